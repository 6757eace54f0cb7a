#include "formats/paste/paste.h"

#include "formats/code/code_search.h"
#include "formats/css/css_declarations.h"
#include "formats/css/css_parser.h"
#include "formats/motion/easing_text.h"
#include "formats/motion/presets.h"
#include "formats/paste/bare_curves.h"
#include "formats/paste/loose_times.h"
#include "formats/platforms/platforms.h"
#include "formats/text/text_input.h"

#include <QRegularExpression>

namespace easeline
{
namespace
{

struct PasteText {
    Q_DECLARE_TR_FUNCTIONS(PasteText)
};

using Readings = std::vector<Reading>;

constexpr std::size_t mostFindings = 40;

/// Without the fences of a chat message's code block, and without the quotes and the comma or semicolon that
/// come along when a string is copied out of code.
QString withoutWrapping(QString text)
{
    static const QRegularExpression fence(R"(```(?:[a-z+#-]++(?=\r?\n))?)");
    static const QRegularExpression string(R"re(\A(["'`])((?:(?!\1).)*+)\1\s*+[,;]?\z)re",
                                           QRegularExpression::DotMatchesEverythingOption);
    text = text.replace(fence, " ").trimmed();
    const QRegularExpressionMatch match = string.match(text);
    return match.hasMatch() ? match.captured(2).trimmed() : text;
}

/// Tailwind's classes and the sites' links are found in strings, so loose ones are put into one. Bare
/// arithmetic becomes a function.
QString asCode(const QString& text)
{
    static const QRegularExpression classes(R"(\A(?:@apply\s++)?([^"'{};=]*+);?\z)");
    static const QRegularExpression utility(
        R"((?:\A|[\s:!])(?:(?:duration|delay)-[\d\[]|(?:ease|animate)-\[|animate-(?:spin|ping|pulse|bounce|in|out)\b|\[(?:transition|animation)|ease-linear|transition(?:-(?:all|colors|opacity|shadow|transform))?+\s++(?:\S++\s++){0,8}?ease-))");
    static const QRegularExpression site(
        R"((?<![\w./])((?:www\.)?(?:cubic-bezier\.com|easings\.net|easingwizard\.com)[/?#]))");

    if (const QRegularExpressionMatch match = classes.match(text);
        match.hasMatch() && text.contains(utility) && !text.contains(": ")) {
        return "class=\"" + match.captured(1).simplified() + u'"';
    }
    static const QRegularExpression svelteModifier(R"(\|(?:global|local)(?==))");
    static const QRegularExpression arithmetic(
        R"(\A(?:(?:y|f\([tx]\))\s*+=)?+((?:[-+*/^()\d\s.,<>?:]|\b(?:([tx])|Math|PI|pow|sin|cos|sqrt|exp)\b){3,300}+);?\z)");
    if (const QRegularExpressionMatch match = arithmetic.match(text); match.hasCaptured(2)) {
        return "ease = " + match.captured(2) + " => " + match.captured(1).replace(u'^', "**");
    }
    return QString(text).remove(svelteModifier).replace(site, R"(https://\1)");
}

/// A key such as `ease:` whose value no platform could read.
const Node* unreadCurveIn(const SyntaxTree& tree, const std::vector<Finding>& findings)
{
    const auto isUnread = [&](const Node& node) {
        const Node& meant = tree.resolved(node);
        const auto isInside = [&](const Finding& finding) {
            return finding.covers(node) || finding.covers(meant);
        };
        return node.parent != nullptr && node.previous == nullptr && node.type != Node::Type::Block
               && !node.isDeclaration
               && Words("ease easing curve interpolator timingFunction easingCurve animationSpec")
                      .containsKey(node.key())
               && std::ranges::none_of(findings, isInside);
    };
    const auto found = std::ranges::find_if(tree.nodes(), isUnread);
    return found == tree.nodes().end() ? nullptr : &*found;
}

Error unreadCurve(const SyntaxTree& tree, const Node& value)
{
    const QString text =
        quoted(value.type == Node::Type::String ? toQString(value.text) : tree.textFrom(value));
    if (value.type == Node::Type::Expression) {
        return {PasteText::tr("The easing %1 is worked out by the program as it runs, so it cannot be read")
                    .arg(text)};
    }
    return {PasteText::tr(
                "The easing %1 is not a name that Easeline knows; if your project defines it, paste that too")
                .arg(text)};
}

/// Adds the animations that name no curve. Beside others, only one that has a duration of its own counts.
void addDefaultCurves(const SyntaxTree& tree, std::vector<Finding>& findings)
{
    const std::vector<Finding> named = findings;
    if (named.size() >= mostFindings) {
        return;
    }
    for (Finding& plain : findDefaultCurves(tree, allPlatforms(), mostFindings)) {
        const auto isInside = [&](const Finding& other) {
            return other.node->span.start >= plain.node->span.start
                   && other.node->span.end <= plain.node->span.end;
        };
        const auto overlaps = [&](const Finding& other) {
            return isInside(other) || other.used.contains(plain.node)
                   || (plain.node->block != nullptr && plain.node->holds(*other.node));
        };
        const auto isInherited = [&](const Finding& other) {
            return plain.used.contains(other.node) && !overlaps(other);
        };
        const bool hasOwnTime = !plain.readings.empty()
                                && (plain.readings.front().durationAt || plain.unknownTime != nullptr
                                    || plain.readings.front().motion.delay.count() != 0);
        if (!plain.readings.empty() && !plain.readings.front().isDefault) {
            // A curve among a timeline's defaults is not a motion by itself once an animation plays it.
            std::erase_if(findings, [&](const Finding& other) {
                return isInherited(other) && other.node->type != Node::Type::Call;
            });
            findings.push_back(std::move(plain));
        } else if (named.empty() || (hasOwnTime && std::ranges::none_of(named, overlaps))) {
            findings.push_back(std::move(plain));
        }
    }
}

/// Takes out the curves that a sentence speaks against, as in "not ease-in, use ease-out", and says so.
QStringList passOverRejected(const SyntaxTree& tree, std::vector<Finding>& findings)
{
    static const QRegularExpression against(
        R"((?:\bnot|\bno|n't (?:use|like|want)|instead of|rather than|\bfrom|\breplace|\bchange|\bswap)\s++(?:the\s++)?[`"']?\z)",
        QRegularExpression::CaseInsensitiveOption);
    const auto isRejected = [&](const Finding& finding) {
        constexpr qsizetype reach = 24;
        const qsizetype start = finding.node->first().span.start;
        return finding.node->first().parent == &tree.root()
               && tree.source().text({std::max<qsizetype>(0, start - reach), start}).contains(against);
    };
    QStringList notes;
    if (!std::ranges::all_of(findings, isRejected)) {
        for (const Finding& finding : findings) {
            notes << (isRejected(finding)
                          ? QStringList{PasteText::tr("The text speaks against %1, so that was passed over")
                                            .arg(quoted(tree.textFrom(finding.node->first())))}
                          : QStringList());
        }
        std::erase_if(findings, isRejected);
    }
    return notes;
}

/// A variable that holds four numbers may as well be a colour or a box.
void doubtPlainList(const SyntaxTree& tree, Finding& finding)
{
    constexpr Words curveNames = "ease* *ease *easing *curve *bezier";
    const Node& node = *finding.node;
    const auto isCurveUse = [&](const Node* use) { return curveNames.containsKey(use->key()); };
    if (node.type == Node::Type::List && node.isDeclaration && finding.evidence <= 0
        && !curveNames.containsKey(node.label) && std::ranges::none_of(tree.usesOf(node), isCurveUse)) {
        for (Reading& reading : finding.readings) {
            reading.notes
                << PasteText::tr(
                       "Nothing in the text says that %1 is a curve; its numbers were taken for one")
                       .arg(quoted(toQString(node.label)));
        }
    }
}

/// The error has no message if nothing in the text looks like an easing.
ErrorOr<Readings> readCode(const QString& text)
{
    const Source source(text.toUtf8());
    const SyntaxTree tree(source, {0, source.size()});
    if (tree.nestsTooDeeply()) {
        return tooDeep();
    }
    std::vector<Finding> findings = findCurves(tree, allPlatforms(), mostFindings);
    const Node* unread = findings.size() < mostFindings ? unreadCurveIn(tree, findings) : nullptr;
    if (unread == nullptr) {
        addDefaultCurves(tree, findings);
    }
    const QStringList passedOver = passOverRejected(tree, findings);
    Readings readings;
    std::optional<Error> error = unread != nullptr ? std::optional(unreadCurve(tree, *unread)) : std::nullopt;
    for (Finding& finding : findings) {
        doubtPlainList(tree, finding);
        readings.insert(readings.end(), finding.readings.begin(), finding.readings.end());
        error = finding.error ? finding.error : error;
    }
    if (readings.empty()) {
        return error.value_or(Error());
    }
    for (Reading& reading : readings) {
        reading.notes << passedOver;
        if (error) {
            reading.notes << PasteText::tr("Another easing in the text was left out. %1").arg(error->message);
        }
        if (findings.size() < mostFindings) {
            addLooseTimes(tree, findings, reading);
        }
    }
    return readings;
}

ErrorOr<Readings> readAnything(const QString& text)
{
    if (const Preset* preset = findPreset(text)) {
        return Readings{{{preset->easing}}};
    }
    if (const std::optional<ErrorOr<Reading>> bare = readBareCurve(text)) {
        return *bare ? ErrorOr<Readings>(Readings{**bare}) : bare->error();
    }
    const QString code = asCode(text);
    static const QRegularExpression lineComment(R"((?m)^[ \t]*+//.*+)");
    static const QRegularExpression sentence(R"(\A[^:{]*?\b(?:not|use|try|instead|than|to|with)\s)",
                                             QRegularExpression::CaseInsensitiveOption);
    const bool hasClasses = code.count(u"class=") > text.count(u"class=") || text.contains(u"@apply ");
    ErrorOr<Readings> css = hasClasses || text.contains(sentence)
                                ? Error()
                                : parseDeclarations(QString(text).remove(lineComment));
    if (css) {
        return css;
    }
    ErrorOr<Readings> found = readCode(code);
    if (!found && found.error().message.isEmpty() && code.contains(u'`')) {
        found = readCode(QString(code).replace(u'`', u' ')); // In a chat message, backticks mark code.
    }
    if (const std::optional<Reading> aside =
            found || !found.error().message.isEmpty() ? std::nullopt : findFourNumbersInSentence(text)) {
        return Readings{*aside};
    }
    const bool isBadCss = !css.error().message.isEmpty() && !text.contains(u'"') && !text.contains(u'\'')
                          && !text.contains(u'`');
    if (found && isBadCss && found->front().platform == u"CSS") {
        Readings doubted = *found;
        doubted.front().notes
            << PasteText::tr("The rest of the text was left out. %1").arg(css.error().message);
        return doubted;
    }
    return !found && isBadCss && (found.error().message.isEmpty() || startsEasing(TokenStream(text))) ? css
                                                                                                      : found;
}

/// Of readings that play alike, or of which one only lacks the time, the fuller one stays.
Readings withoutRepeats(const Readings& readings)
{
    Readings kept;
    for (const Reading& reading : readings) {
        const auto isSame = [&](const Reading& other) {
            return other.motion.easing == reading.motion.easing
                   && (other.motion == reading.motion || !other.motion.knownDuration()
                       || !reading.motion.knownDuration());
        };
        const auto same = std::ranges::find_if(kept, isSame);
        if (same == kept.end()) {
            kept.push_back(reading);
        } else {
            const QStringList notes = same->notes + reading.notes;
            *same = same->motion.knownDuration() ? *same : reading;
            same->notes = notes;
            same->notes.removeDuplicates();
        }
        if (kept.size() > mostReadings) {
            break;
        }
    }
    return kept;
}

} // namespace

QString Pasted::note() const
{
    QStringList sentences = readings.front().notes;
    QStringList others;
    for (const Reading& other : std::span(readings).subspan(1)) {
        others << QStringLiteral("%1 (%2)").arg(other.description(), shortened(toText(other.motion.easing)));
    }
    if (!others.isEmpty()) {
        sentences.prepend(PasteText::tr("Took %1. It could also mean %2%3")
                              .arg(readings.front().description(), others.join(PasteText::tr(", or ")),
                                   hasMore ? PasteText::tr(", and more") : QString()));
    }
    return sentences.join(". ");
}

ErrorOr<Pasted> parsePasted(const QString& text)
{
    if (const auto error = checkEasingTextSize(text)) {
        return *error;
    }
    const QString plain = withoutWrapping(plainCharacters(text));
    if (TokenStream(plain).atEnd()) {
        return Error{PasteText::tr("The text is empty; give an easing such as cubic-bezier(0.2, 0, 0, 1)")};
    }
    const ErrorOr<Readings> readings = readAnything(plain);
    if (!readings) {
        return readings.error().message.isEmpty()
                   ? Error{PasteText::tr("%1 holds no easing that Easeline knows; try one such as ease-out "
                                         "or cubic-bezier(0.2, 0, 0, 1)")
                               .arg(quoted(plain))}
                   : readings.error();
    }
    Pasted pasted{withoutRepeats(*readings)};
    pasted.hasMore = pasted.readings.size() > mostReadings;
    pasted.readings.resize(std::min(pasted.readings.size(), mostReadings));
    if (pasted.readings.size() == 1) {
        noteUnreadTimes(plain, pasted.readings.front());
    }
    return pasted;
}

} // namespace easeline
