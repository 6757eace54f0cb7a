#include "formats/code/code_search.h"
#include "formats/platforms/platforms.h"
#include "formats/project/scanners/scanners.h"
#include "formats/text/files.h"

#include <QDir>
#include <QRegularExpression>

namespace easeline
{
namespace
{

/// A program larger than this was written by a tool. The readers are too slow for it, so only its CSS is
/// found.
constexpr qsizetype largestProgram = qsizetype{1} << 20;

/// Most files hold none of these, and need not be parsed.
bool mayHoldCurve(std::string_view text)
{
    constexpr Words hints =
        "Ease Easing easing ease: ease= ease( ease- easeIn easeOut .ease Curve curve pring ezier nterpolator "
        "stiffness tension KeySpline Keyframe( .animation( Animation. withAnimation UIView.animate "
        "CAMediaTiming";
    return hints.any([&](std::string_view hint) { return text.find(hint) != std::string_view::npos; });
}

/// The major version of a package in the nearest package.json above the file that names it, or else nothing.
QString versionInManifest(const QString& path, std::string_view package)
{
    const QRegularExpression dependency(u'"' + QRegularExpression::escape(toQString(package))
                                        + R"x("\s*:\s*"\D{0,3}(\d+))x");
    QDir folder = QFileInfo(path).absoluteDir();
    do {
        const ErrorOr<QByteArray> manifest = readWholeFile(folder.filePath("package.json"));
        if (const QRegularExpressionMatch match =
                dependency.match(manifest ? QString::fromUtf8(*manifest) : QString());
            match.hasMatch()) {
            return match.captured(1);
        }
    } while (!folder.exists(".git") && folder.cdUp());
    return {};
}

bool isRuledOut(const Platform& platform, std::string_view text, const QString& path)
{
    return !platform.version.isEmpty() && platform.libraries.any([&](std::string_view package) {
        const QString version =
            text.find(package) != std::string_view::npos ? versionInManifest(path, package) : QString();
        // A version before or after those that we know is taken for the nearest of them.
        return !version.isEmpty() && std::clamp(version.toInt(), 3, 4) != platform.version.toInt();
    });
}

/// The nearest variables, keys and calls around a node, from the outside in.
QString nameAround(const Node& start)
{
    constexpr Words plain =
        "ease easing curve transition config interpolator type animationSpec className class bezier "
        "bezierCurve options animation timingFunction child children builder div span else async launch ...";
    QStringList names;
    for (const Node* node = &start.first(); node != nullptr && names.size() < 2;
         node = node->parent != nullptr ? &node->parent->first() : nullptr) {
        const Node& last = node->last();
        const bool isHolder =
            node != &start.first() && last.isNamed()
            && (last.block != nullptr || last.type == Node::Type::Element || names.isEmpty());
        if (!node->label.empty() && !plain.containsKey(node->label)) {
            names.prepend(toQString(node->label));
        } else if (isHolder && !last.text.empty() && !plain.containsKey(last.text)) {
            names.prepend(toQString(last.text));
        }
        if (node->isDeclaration && !names.isEmpty()) {
            break;
        }
    }
    return names.join(u' ').simplified().left(80);
}

struct WrittenNumber {
    Span span;
    double value;
};

/// The numbers that went into a finding, those in its strings too, in the order of the text.
std::vector<WrittenNumber> numbersOf(const Source& source, const Finding& finding)
{
    std::vector<WrittenNumber> numbers;
    for (const Node* node : finding.used) {
        if (node->type == Node::Type::Number) {
            numbers.push_back({node->span, node->number});
        }
        for (qsizetype at = node->span.start; node->type == Node::Type::String && at < node->span.end; ++at) {
            const std::string_view rest = source.view({at, node->span.end});
            const auto size =
                static_cast<qsizetype>(std::min(rest.find_first_not_of("-.0123456789"), rest.size()));
            bool isNumber = false;
            if (const double value = size > 0 ? source.text({at, at + size}).toDouble(&isNumber) : 0;
                isNumber) {
                numbers.push_back({{at, at + size}, value});
            }
            at += size;
        }
    }
    std::ranges::sort(numbers, {}, [](const WrittenNumber& number) { return number.span.start; });
    return numbers;
}

/// Empty unless the text states the cubic's four numbers, one after the other.
std::vector<Span> cubicSpans(const Source& source, const Finding& finding, const CubicEasing& cubic)
{
    const std::vector<WrittenNumber> numbers = numbersOf(source, finding);
    const std::array wanted{cubic.p1().x, cubic.p1().y, cubic.p2().x, cubic.p2().y};
    std::vector<Span> spans;
    std::ranges::transform(std::ranges::search(numbers, wanted, {}, &WrittenNumber::value),
                           std::back_inserter(spans), &WrittenNumber::span);
    return spans;
}

void findSpringParameters(const Finding& finding, Entry& entry, CodeForm& form)
{
    constexpr Words keys = "mass stiffness tension damping friction dampingRatio damping-ratio "
                           "dampingFraction ratio response duration visualDuration bounce "
                           "usingSpringWithDamping withDuration animateWithDuration springDuration";
    std::vector<const Node*> values;
    std::ranges::copy_if(finding.used, std::back_inserter(values), [&](const Node* node) {
        return keys.containsKey(node->key()) && node->previous == nullptr
               && (node->type == Node::Type::Number || node->last().type == Node::Type::Name);
    });
    std::ranges::sort(values, {}, [](const Node* node) { return node->span.start; });
    for (const Node* value : values) {
        entry.spans.push_back({value->span.start, value->last().span.end});
        form.keys << toQString(value->key()).toLower();
    }
}

Entry entryOf(const Source& source, const Finding& finding)
{
    const Reading& reading = finding.readings.front();
    const QString name = nameAround(*finding.node);
    Entry entry{.motion = reading.motion,
                .spans = {},
                .name = name.isEmpty() ? finding.platform->name : name,
                .durationAt = reading.durationAt,
                .delayAt = reading.delayAt};
    CodeForm form{.platform = finding.platform, .whole = reading.span};
    if (const Node& start = finding.node->first();
        start.isDeclaration && start.parent != nullptr && start.parent->parent == nullptr) {
        form.variable = toQString(start.label);
    }
    if (const auto* cubic = reading.motion.easing.as<CubicEasing>()) {
        entry.syntax = Syntax::CodeNumbers;
        entry.spans = cubicSpans(source, finding, *cubic);
    } else if (reading.motion.easing.kind() == Kind::Spring) {
        entry.syntax = Syntax::CodeSpring;
        findSpringParameters(finding, entry, form);
    }
    if (entry.spans.empty()) {
        entry.syntax = Syntax::CodeName;
        entry.spans = {reading.span};
        form.text = reading.motion.easing.kind() == Kind::Spring ? QString() : source.text(reading.span);
    }
    entry.code = std::make_shared<const CodeForm>(std::move(form));
    return entry;
}

/// An object with a `tension` or a list of four numbers may be anything, so those need a sign of their
/// platform.
bool isCredible(const SyntaxTree& tree, const Finding& finding)
{
    const Node& node = *finding.node;
    const auto isCurveKey = [&](const Node* use) {
        return finding.platform->curveKeys.containsKey(use->key());
    };
    if (node.type == Node::Type::Block) {
        return finding.evidence >= 2
               || (node.child("stiffness") != nullptr && node.child("damping") != nullptr);
    }
    if (node.type == Node::Type::List && node.isDeclaration) {
        return Words("ease* *ease *easing *bezier").containsKey(node.label)
               || std::ranges::any_of(tree.usesOf(node.label), isCurveKey);
    }
    const Node* before = node.first().sibling(-1);
    const bool isImport = before != nullptr && before->is("import using static") && !node.first().startsLine;
    return finding.evidence >= 0 && !isImport;
}

/// CSS that a program hands to the browser stays as the CSS scanner found it.
bool isPlainCss(const Finding& finding)
{
    return finding.platform->name == u"CSS" || finding.platform->name == u"Web Animations"
           || (finding.platform->name == u"Tailwind" && !finding.readings.empty()
               && finding.readings.front().subject.contains(u'['));
}

void addFinding(ScanCollector& collector, const Finding& finding, std::size_t earlier,
                std::vector<bool>& isReplaced)
{
    const Reading& reading = finding.readings.front();
    const std::span found = std::span(collector.entries).first(earlier);
    const auto startOf = [](const Entry& entry) { return entry.spans.front().start; };
    const auto first = std::ranges::lower_bound(found, reading.span.start, {}, startOf);
    const auto last = std::ranges::lower_bound(found, reading.span.end, {}, startOf);
    const bool isKnown = first != last && first->syntax != Syntax::Css && first->syntax != Syntax::ClassName;
    if (!isPlainCss(finding) && !isKnown) {
        std::fill(isReplaced.begin() + (first - found.begin()), isReplaced.begin() + (last - found.begin()),
                  true);
        collector.entries.push_back(entryOf(collector.source, finding));
    } else if (last - first == 1 && !first->motion.givenDuration) {
        first->motion.givenDuration = reading.motion.givenDuration;
        first->motion.delay = reading.motion.delay;
        first->durationAt = reading.durationAt;
        first->delayAt = reading.delayAt;
    }
}

} // namespace

bool isCodeEnding(const QString& ending)
{
    const std::string name = ending.toStdString();
    return std::ranges::any_of(
        allPlatforms(), [&](const Platform* platform) { return platform->fileEndings.contains(name); });
}

void scanCode(ScanCollector& collector, const QString& path)
{
    const Source& source = collector.source;
    const std::string ending = QFileInfo(path).suffix().toLower().toStdString();
    const std::string_view text = source.view({0, source.size()});
    if (!isCodeEnding(QString::fromStdString(ending)) || source.size() > largestProgram
        || collector.isUnread() || isMinified(source) || !mayHoldCurve(text)) {
        return;
    }
    std::vector<const Platform*> platforms;
    std::ranges::copy_if(allPlatforms(), std::back_inserter(platforms), [&](const Platform* platform) {
        return platform->fileEndings.contains(ending) && !isRuledOut(*platform, text, path);
    });
    std::ranges::sort(collector.entries, {}, [](const Entry& entry) { return entry.spans.front().start; });
    const std::size_t earlier = collector.entries.size();
    std::vector<bool> isReplaced(earlier);
    const SyntaxTree tree(source, {0, source.size()});
    for (const Finding& finding : findCurves(tree, platforms, tree.nodes().size())) {
        if (!isCredible(tree, finding)) {
            continue;
        }
        if (!finding.readings.empty() && !finding.readings.front().isDefault) {
            addFinding(collector, finding, earlier, isReplaced);
        } else if (finding.error && !isPlainCss(finding) && finding.node->type != Node::Type::Element) {
            collector.addComputed(finding.node->span);
        }
    }
    std::vector<Entry> entries;
    std::map<qsizetype, std::size_t> entryAt;
    for (std::size_t index = 0; index < collector.entries.size(); ++index) {
        Entry& entry = collector.entries[index];
        if (index < earlier && isReplaced[index]) {
            continue;
        }
        // Each use of a variable leads to the same text.
        if (const auto [known, isNew] = entryAt.emplace(entry.spans.front().start, entries.size()); isNew) {
            entries.push_back(std::move(entry));
        } else {
            entries[known->second].aliases << entry.name;
            entries[known->second].durationAt.reset();
            entries[known->second].delayAt.reset();
        }
    }
    collector.entries = std::move(entries);
}

} // namespace easeline
