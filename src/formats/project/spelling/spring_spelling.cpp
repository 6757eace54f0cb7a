#include "formats/project/spelling/spring_spelling.h"

#include "core/numeric/decimal.h"
#include "formats/code/lexer.h"
#include "formats/code/platform.h"
#include "formats/project/spelling/number_spelling.h"
#include "formats/project/spelling/spring_numbers.h"

namespace easeline
{
namespace
{

constexpr Words springKeys =
    "mass stiffness tension response duration visualDuration settlingDuration frequency speed "
    "damping friction dampingRatio dampingFraction ratio bounce extraBounce bounciness";

using Tokens = std::span<const CodeToken>;

int depthChange(const CodeToken& token)
{
    return static_cast<int>(token.is("(") || token.is("[") || token.is("{"))
           - static_cast<int>(token.is(")") || token.is("]") || token.is("}"));
}

/// From an opening bracket up to and including the one that closes it. Empty if none does.
Tokens bracketed(Tokens tokens)
{
    int depth = 0;
    const auto end = std::ranges::find_if(
        tokens, [&](const CodeToken& token) { return (depth += depthChange(token)) <= 0; });
    return end == tokens.end() || end == tokens.begin() ? Tokens() : Tokens(tokens.begin(), end + 1);
}

/// What stands between the commas in a pair of brackets.
std::vector<Tokens> itemsIn(Tokens brackets)
{
    std::vector<Tokens> items;
    int depth = 0;
    for (auto start = brackets.begin() + 1, at = start; at != brackets.end(); ++at) {
        depth += depthChange(*at);
        if (depth < 0 || (depth == 0 && at->is(","))) {
            if (at != start) {
                items.emplace_back(start, at);
            }
            start = at + 1;
        }
    }
    return items;
}

/// Rewrites one spring. It changes the spring's own arguments and leaves the rest, comments too, in place.
class SpringWriter
{
public:
    SpringWriter(const Source& source, const CodeForm& form, const SpringEasing& held,
                 const SpringEasing& wanted)
        : m_source(source),
          m_whole(form.whole),
          m_spellings(form.platform->spellings),
          m_held(held),
          m_wanted(wanted)
    {
    }

    QString write()
    {
        const std::vector<CodeToken> all = tokenize(m_source, m_whole);
        Tokens tokens(all);
        // The names before the spring's own, as in `Animation.bouncy`, stay.
        const auto isLink = [&](std::size_t at) {
            return tokens[at].is(".") && tokens[at + 1].type == CodeToken::Type::Name;
        };
        while (tokens.size() > 2 && (isLink(0) || (tokens[0].type == CodeToken::Type::Name && isLink(1)))) {
            const bool isOwnName = isLink(0) && !QChar(tokens[1].text.front()).isUpper();
            tokens = tokens.subspan(1);
            if (isOwnName) {
                break;
            }
        }
        const CodeToken& head = tokens.front();
        const auto form = std::ranges::find_if(
            m_spellings.springs, [&](const SpringForm& each) { return each.names.contains(head.text); });
        if (form == m_spellings.springs.end()) {
            return {};
        }
        m_form = &*form;
        const auto opening = std::ranges::find_if(
            tokens, [](const CodeToken& token) { return token.is("(") || token.is("{") || token.is("."); });
        const Tokens brackets = bracketed({opening, tokens.end()});
        switch (form->style) {
        case SpringForm::Style::Text:
            return head.type == CodeToken::Type::String
                       ? replaced({head.span.start + 1, head.span.end - 1}, asText())
                       : QString();
        case SpringForm::Style::Chain:
            return brackets.empty()
                       ? QString()
                       : inChain({opening + std::ssize(brackets), tokens.end()}, brackets.back().span.end);
        case SpringForm::Style::Object:
            return inObject(head, brackets);
        default:
            return inArguments(head, brackets);
        }
    }

private:
    QString replaced(Span span, const QString& text) const
    {
        return m_source.text({m_whole.start, span.start}) + text + m_source.text({span.end, m_whole.end});
    }

    /// The keys and their values. The place keeps its mass, and the other numbers are scaled to that.
    std::vector<std::pair<QString, QString>> parameters(bool needsMass) const
    {
        std::vector<std::pair<QString, QString>> all;
        const double scale = m_held.mass() / m_wanted.mass();
        m_form->keys.any([&](std::string_view word) {
            const QString key = toQString(word);
            if (key != u"mass" || needsMass) {
                all.emplace_back(key, formatNumber(springNumber(m_spellings, key.toLower(), m_wanted, scale))
                                          + m_spellings.floatSuffix);
            }
            return false;
        });
        return all;
    }

    QString joined(bool needsMass, const QString& separator) const
    {
        QStringList items;
        for (const auto& [key, value] : parameters(needsMass)) {
            items << key + (m_form->style == SpringForm::Style::NamedArguments ? " = " : ": ") + value;
        }
        return items.join(separator);
    }

    /// A key of another set, such as `duration`, may have made a spring that tells nothing of the usual mass.
    bool tellsOfMass(std::string_view key) const { return key == "mass" || !m_form->keys.containsKey(key); }

    QString asText() const
    {
        // It takes no number above 100, and a lighter spring plays the same.
        constexpr double most = 100;
        const double scale = std::min(1.0, most / std::max(m_wanted.stiffness(), m_wanted.damping()));
        const auto scaled = [&](double number) { return roundedToDigits(scale * number, 7); };
        return QStringLiteral("spring(%1)")
            .arg(joinNumbers({scaled(m_wanted.mass()), scaled(m_wanted.stiffness()),
                              scaled(m_wanted.damping()), m_wanted.velocity()}));
    }

    QString inChain(Tokens links, qsizetype start) const
    {
        QString kept;
        bool needsMass = false;
        qsizetype done = start;
        while (links.size() > 2 && links[0].is(".") && !bracketed(links.subspan(2)).empty()) {
            const Tokens call = bracketed(links.subspan(2));
            const bool isOurs = springKeys.containsKey(links[1].text);
            kept += isOurs ? QString() : m_source.text({done, call.back().span.end});
            needsMass = needsMass || (isOurs && tellsOfMass(links[1].text));
            done = call.back().span.end;
            links = links.subspan(2 + call.size());
        }
        QString ours;
        for (const auto& [key, value] : parameters(needsMass)) {
            ours += QStringLiteral(".%1(%2)").arg(key, value);
        }
        return replaced({start, done}, ours + kept);
    }

    QString inObject(const CodeToken& head, Tokens brackets) const
    {
        const QString object = "{ " + joined(brackets.empty() && m_held.mass() != 1, ", ") + " }";
        if (brackets.empty()) {
            return head.type == CodeToken::Type::Name ? object : QString();
        }
        if (brackets.front().is("{")) {
            return inList(brackets);
        }
        const std::vector<Tokens> arguments = itemsIn(brackets);
        const auto position = static_cast<std::size_t>(m_form->position);
        if (arguments.size() == position) {
            const qsizetype end = (arguments.empty() ? brackets.front() : arguments.back().back()).span.end;
            return replaced({end, end}, (arguments.empty() ? "" : ", ") + object);
        }
        if (arguments.size() < position) {
            const qsizetype inside = brackets.front().span.end;
            return position == 1 ? replaced({inside, inside}, "undefined, " + object) : QString();
        }
        const Tokens settings = arguments[position];
        if (settings.size() == 1 && settings.front().text == "undefined") {
            return replaced(settings.front().span, object);
        }
        if (settings.size() == 1 && settings.front().text.ends_with("SpringConfig")) {
            return replaced(settings.front().span, "{ " + joined(true, ", ") + " }"); // One of Reanimated's.
        }
        return settings.front().is("{") && !bracketed(settings).empty() ? inList(bracketed(settings))
                                                                        : QString();
    }

    QString inArguments(const CodeToken& head, Tokens brackets) const
    {
        if (head.type != CodeToken::Type::Name) {
            return {};
        }
        QString text = brackets.empty() || !brackets.front().is("(")
                           ? replaced({head.span.end, head.span.end}, u'(' + joined(false, ", ") + u')')
                           : inList(brackets);
        if (m_form->call != nullptr && !text.isEmpty()) {
            text.replace(m_source.text({m_whole.start, head.span.start}).size(), head.span.size(),
                         m_form->call);
        }
        return text;
    }

    /// Whether an item of a list is one of the spring's parameters. In Kotlin the first two need no name.
    bool isParameter(Tokens item, std::size_t position) const
    {
        const bool hasKey = item.size() > 1 && (item[1].is(":") || item[1].is("="));
        if (!hasKey && m_form->style == SpringForm::Style::NamedArguments) {
            return position < 2;
        }
        return (hasKey || item.size() == 1) && springKeys.containsKey(item.front().text);
    }

    /// Whether the rest of the line is a comma and perhaps a comment.
    bool endsLineWithComma(qsizetype position) const
    {
        const std::string_view rest = m_source.view({position, m_source.size()});
        return rest.starts_with(",\n") || rest.starts_with(",\r") || rest.starts_with(", //");
    }

    /// Ours take the place of the first parameter. With none they go first in a call, and last in an object.
    QString inList(Tokens brackets) const
    {
        const std::vector<Tokens> items = itemsIn(brackets);
        const bool isObject = brackets.front().is("{");
        const qsizetype inside = brackets.front().span.end;
        if (items.empty()) {
            return replaced({inside, inside},
                            isObject ? u' ' + joined(false, ", ") + u' ' : joined(false, ", "));
        }
        const QString lead = m_source.text({inside, items.front().front().span.start});
        const qsizetype lineStart = lead.lastIndexOf(u'\n');
        const QString separator =
            lineStart < 0 ? ", " : u',' + lead.mid(lineStart - (lead.contains(u"\r\n") ? 1 : 0));
        std::vector<std::size_t> ours;
        for (std::size_t index = 0; index < items.size(); ++index) {
            if (isParameter(items[index], index)) {
                ours.push_back(index);
            }
        }
        const QString all =
            joined(std::ranges::any_of(
                       ours, [&](std::size_t index) { return tellsOfMass(items[index].front().text); }),
                   separator);
        if (ours.empty()) {
            const qsizetype at = isObject ? items.back().back().span.end : items.front().front().span.start;
            return replaced({at, at}, isObject ? separator + all : all + separator);
        }
        QString text = all;
        qsizetype done = items[ours.front()].back().span.end;
        for (const std::size_t index : std::span(ours).subspan(1)) {
            const qsizetype gapStart = items[index - 1].back().span.end;
            const Span gap{std::max(done, gapStart), items[index].front().span.start};
            const bool hasComment = holdsAnyOf(m_source.view(gap), "/");
            const qsizetype end = items[index].back().span.end;
            if (hasComment && !endsLineWithComma(end)) {
                return {}; // The comment would swallow what follows, or leave a comma too many.
            }
            // A comment stays, with the comma before it. Then the one after the item goes.
            text += m_source.text({done, hasComment ? m_source.trimmed(gap).end : gap.start});
            done = end + (hasComment ? 1 : 0);
        }
        return replaced({items[ours.front()].front().span.start, done}, text);
    }

    const Source& m_source;
    Span m_whole;
    const Spellings& m_spellings;
    const SpringEasing& m_held;
    const SpringEasing& m_wanted;
    const SpringForm* m_form = nullptr;
};

} // namespace

bool canSpellOutSpring(const CodeForm& form)
{
    return form.text.isEmpty() && !form.platform->spellings.springs.empty();
}

QStringList springInCode(const CodeForm& form, const QStringList& old, const SpringEasing& held,
                         const SpringEasing& wanted)
{
    // Where the code states no mass, the others are scaled to the platform's own.
    const bool takesMass =
        form.keys.contains("mass") && !(form.platform->spellings.misplaysMass && held.mass() == 1);
    const double scale = takesMass ? 1 : held.mass() / wanted.mass();
    QStringList neighbours = old;
    neighbours.removeIf([](const QString& text) { return text.front().isLetter(); });
    neighbours << QString(u'0') + form.platform->spellings.floatSuffix;
    QStringList texts;
    for (qsizetype index = 0; index < old.size(); ++index) {
        // Beside a ratio, a duration is the time to settle.
        const QString& key = form.keys[index];
        const std::optional<double> timeScale = key == u"duration" ? form.openings.springTimeScale : 1;
        if (!timeScale) {
            return {QString()};
        }
        const bool isSettling = key == u"animatewithduration"
                                || (key == u"duration" && form.keys.contains("dampingratio")
                                    && form.platform->spellings.springDuration == nullptr);
        const double number =
            springNumber(form.platform->spellings, isSettling ? "withduration" : key, wanted, scale);
        texts << numberLike(timeScale != 1 ? roundedToDigits(number * *timeScale, 7) : number, old[index],
                            neighbours);
        if (form.platform->spellings.hasTypedNumbers && key != u"stiffness") {
            texts.last() = withDecimalPoint(texts.last());
        }
    }
    return texts;
}

QString springSpelledOut(const Source& source, const CodeForm& form, const SpringEasing& held,
                         const SpringEasing& wanted)
{
    return SpringWriter(source, form, held, wanted).write();
}

} // namespace easeline
