#include "formats/css/css_declarations.h"

#include "core/numeric/decimal.h"
#include "formats/css/css_keyframes.h"
#include "formats/css/css_math.h"
#include "formats/css/css_parser.h"
#include "formats/css/css_variables.h"

#include <QCoreApplication>
#include <QHash>

namespace easeline
{
namespace
{

struct DeclarationText {
    Q_DECLARE_TR_FUNCTIONS(DeclarationText)
};

enum class Property {
    Shorthand, ///< A value with no property is read as a transition's.
    Easing,
    Duration,
    Delay,
    Subject,   ///< What is animated, or the name of the keyframes.
    Variable,  ///< Any easing in it counts, and the rest is passed over.
    Unapplied, ///< It belongs to the animation, but is nothing that a motion holds.
    Unrelated,
};

struct PropertyName {
    Property property = Property::Shorthand;
    bool isAnimation = false;
    QString text = {};
};

/// One part of a value, between commas.
struct Item {
    std::optional<Easing> easing;
    std::vector<std::optional<Milliseconds>> times; ///< Nothing stands for one that only a page can work out.
    QString variable;
    QString name;
    QStringList left;
};

PropertyName propertyNamed(const QString& name, bool isVariable)
{
    if (isVariable || name.startsWith(u"--")) {
        return {Property::Variable, false, name};
    }
    const QString plain = name.startsWith(u'-') ? name.section(u'-', 2) : name;
    const QString family = plain.section(u'-', 0, 0);
    static const QHash<QString, Property> parts{
        {"", Property::Shorthand},         {"timing-function", Property::Easing},
        {"duration", Property::Duration},  {"delay", Property::Delay},
        {"property", Property::Subject},   {"name", Property::Subject},
        {"behavior", Property::Unrelated}, {"fill-mode", Property::Unrelated}};
    if (family != u"transition" && family != u"animation") {
        return {Property::Unrelated};
    }
    return {parts.value(plain.section(u'-', 1), Property::Unapplied), family == u"animation", name};
}

bool atValueEnd(const TokenStream& tokens)
{
    return tokens.atEnd() || tokens.peek().is(u';') || tokens.peek().is(u'}') || tokens.peek().is(u'!');
}

/// Passes over a selector and its brace, if that is what comes next.
bool skipSelector(TokenStream& tokens)
{
    TokenStream ahead = tokens;
    while (!atValueEnd(ahead)) {
        if (ahead.take().is(u'{')) {
            tokens = ahead;
            return true;
        }
    }
    return false;
}

std::optional<PropertyName> readPropertyName(TokenStream& tokens)
{
    TokenStream ahead = tokens;
    const bool variable = ahead.skip(u'$') || ahead.skip(u'@');
    const Token name = ahead.take();
    if (name.type != Token::Type::Word || !ahead.skip(u':')) {
        return std::nullopt;
    }
    tokens = ahead;
    return propertyNamed(name.name, variable);
}

/// Takes a token that is neither an easing nor a time, if it has a place in the item.
bool takeOther(const Token& token, const PropertyName& name, Item& item)
{
    static const QStringList harmless{"allow-discrete", "normal",    "none",   "both",
                                      "forwards",       "backwards", "running"};
    static const QStringList unapplied{"infinite", "reverse", "alternate", "alternate-reverse", "paused"};
    if (name.property == Property::Subject) {
        item.name = token.source.toString();
    }
    if (name.property != Property::Shorthand) {
        return name.property != Property::Easing;
    }
    if (name.isAnimation && (token.type == Token::Type::Number || unapplied.contains(token.name))) {
        item.left << (token.type == Token::Type::Number && token.number == 1
                          ? QStringList()
                          : QStringList{quoted(token.source)});
        return true;
    }
    if (token.type != Token::Type::Word || harmless.contains(token.name)) {
        return token.type == Token::Type::Word;
    }
    return std::exchange(item.name, token.source.toString()).isEmpty();
}

Milliseconds timeIn(const Token& token)
{
    return Milliseconds(decimalShift(token.number, token.name == u"s" ? 3 : 0));
}

/// What stands in the brackets of the `var(` that comes next.
QString variableAt(TokenStream tokens)
{
    const QStringView opening = tokens.take().source;
    QStringView last = opening;
    while (!atValueEnd(tokens) && !tokens.peek().is(u')') && !tokens.peek().is(u',')) {
        last = tokens.take().source;
    }
    return last.end() > opening.end() ? QStringView(opening.end(), last.end()).toString() : QString("var()");
}

ErrorOr<Item> readItem(TokenStream& tokens, const PropertyName& name)
{
    const bool takesEasing = name.property == Property::Shorthand || name.property == Property::Easing
                             || name.property == Property::Variable;
    Item item;
    while (!atValueEnd(tokens) && !tokens.peek().is(u',')) {
        const Token token = tokens.peek();
        if (token.type == Token::Type::Dimension && (token.name == u"s" || token.name == u"ms")) {
            item.times.emplace_back(timeIn(token));
        } else if (token.type == Token::Type::Function && (token.name == u"var" || token.name == u"calc")) {
            item.variable = token.name == u"var" ? variableAt(tokens) : item.variable;
            item.times.emplace_back();
        } else if (takesEasing && startsEasing(tokens) && !item.easing) {
            const ErrorOr<Easing> easing = readEasing(tokens, Grammar::Lenient);
            if (!easing) {
                return easing.error();
            }
            item.easing = *easing;
            continue;
        } else if ((takesEasing && startsEasing(tokens)) || !takeOther(token, name, item)) {
            return tokens.unexpected(item.easing ? DeclarationText::tr("a time, or the end")
                                                 : DeclarationText::tr("a time or an easing"));
        }
        tokens.skipValue();
    }
    return item;
}

/// The transitions or the animations of one rule. A later declaration overrides an earlier one, and a short
/// list is repeated to the length of the longest, as in CSS.
class Timing
{
public:
    void set(const PropertyName& name, const std::vector<Item>& items)
    {
        if (name.property == Property::Shorthand) {
            *this = {};
            m_shorthand = items;
        } else if (name.property == Property::Unapplied) {
            m_left << quoted(name.text);
        } else {
            m_longhands[name.property] = items;
        }
    }

    /// Returns the variable that stood in the way of a reading, if one did.
    QString addTo(std::vector<Reading>& readings, const QString& subject) const
    {
        std::size_t count = m_shorthand.size();
        for (const auto& [property, items] : m_longhands) {
            count = m_shorthand.empty() ? std::max(count, items.size()) : count;
        }
        if (const auto subjects = m_longhands.find(Property::Subject); subjects != m_longhands.end()) {
            count = subjects->second.size();
        }
        QString unresolved;
        for (std::size_t index = 0; index < count; ++index) {
            const Item whole = m_shorthand.empty() ? Item() : m_shorthand[index % m_shorthand.size()];
            const Item timing = part(Property::Easing, index).value_or(whole);
            if (!timing.easing && !timing.variable.isEmpty()) {
                unresolved = timing.variable;
            } else if (timing.easing || timeOf(Property::Duration, index, whole)) {
                readings.push_back(readingOf(index, whole, timing.easing, subject));
            }
        }
        return unresolved;
    }

private:
    std::optional<Item> part(Property property, std::size_t index) const
    {
        const auto found = m_longhands.find(property);
        return found == m_longhands.end() ? std::nullopt
                                          : std::optional(found->second[index % found->second.size()]);
    }

    /// In a shorthand the first time is the duration, and a second is the delay.
    std::optional<Milliseconds> timeOf(Property property, std::size_t index, const Item& whole) const
    {
        const std::optional<Item> own = part(property, index);
        const std::size_t place = !own && property == Property::Delay ? 1 : 0;
        const auto& times = own ? own->times : whole.times;
        return place < times.size() ? times[place] : std::nullopt;
    }

    Reading readingOf(std::size_t index, const Item& whole, const std::optional<Easing>& easing,
                      const QString& subject) const
    {
        const Milliseconds delay = timeOf(Property::Delay, index, whole).value_or(Milliseconds(0));
        Reading reading{{easing.value_or(Easing()), std::nullopt,
                         std::abs(delay.count()) <= numberLimit ? delay : Milliseconds(0)}};
        if (const std::optional<Milliseconds> duration = timeOf(Property::Duration, index, whole)) {
            reading.platform = "CSS";
            reading.subject =
                subject.arg(shortened(part(Property::Subject, index).value_or(whole).name)).trimmed();
            reading.setDuration(*duration);
        }
        if (!easing) {
            reading.notes << DeclarationText::tr("No easing is named, so this is CSS's default: ease");
        }
        if (std::ranges::any_of(whole.times, [](const auto& time) { return !time; })
            || !part(Property::Duration, index).value_or(Item()).variable.isEmpty()) {
            reading.notes << DeclarationText::tr("A time that only the page can work out was left out");
        }
        if (const QStringList left = whole.left + m_left; !left.isEmpty()) {
            reading.notes << DeclarationText::tr("Left out: %1").arg(left.mid(0, 8).join(", "));
        }
        return reading;
    }

    std::vector<Item> m_shorthand;
    std::map<Property, std::vector<Item>> m_longhands;
    QStringList m_left;
};

class StyleReader
{
public:
    ErrorOr<std::vector<Reading>> read(const QString& text)
    {
        TokenStream tokens(text);
        while (!tokens.atEnd()) {
            if (tokens.skip(u'}') || (!tokens.peek().is(u';') && skipSelector(tokens))) {
                endRule();
            } else if (const std::optional<Error> error =
                           tokens.skip(u';') ? std::nullopt : readDeclaration(tokens)) {
                return *error;
            }
        }
        endRule();
        addVariables();
        if (!m_readings.empty()) {
            return m_readings;
        }
        return Error{m_unresolved.isEmpty()
                         ? QString()
                         : DeclarationText::tr(
                               "%1 needs a page or a style sheet to resolve it; paste its definition too")
                               .arg(quoted(m_unresolved))};
    }

private:
    std::optional<Error> readDeclaration(TokenStream& tokens)
    {
        const std::optional<PropertyName> written = readPropertyName(tokens);
        const PropertyName name = written.value_or(PropertyName());
        const bool isEasing = startsEasing(tokens);
        std::vector<Item> items;
        do {
            const ErrorOr<Item> item = readItem(tokens, name);
            if (!item) {
                // Text that starts with neither a property nor an easing may be anything but CSS.
                return written || isEasing ? item.error() : Error{};
            }
            items.push_back(*item);
        } while (tokens.skip(u','));
        while (tokens.skip(u'!')) {
            tokens.take();
        }
        if (name.property == Property::Variable) {
            m_variables.emplace_back(name.text, items.front());
        } else if (name.property != Property::Unrelated) {
            (name.isAnimation ? m_animations : m_transitions).set(name, items);
        }
        return std::nullopt;
    }

    void endRule()
    {
        for (const auto& [timing, subject] :
             {std::pair(&m_transitions, DeclarationText::tr("%1 transition")),
              std::pair(&m_animations, DeclarationText::tr("%1 animation"))}) {
            const QString variable = std::exchange(*timing, {}).addTo(m_readings, subject);
            m_unresolved = m_unresolved.isEmpty() ? variable : m_unresolved;
        }
    }

    /// A variable's duration is in one of the same name and "duration", or else in the only such variable.
    void addVariables()
    {
        QHash<QString, Milliseconds> durations;
        for (const auto& [name, item] : m_variables) {
            if (name.contains(u"duration") && item.times.size() == 1 && item.times.front()) {
                durations[name] = item.times.front().value_or(Milliseconds(0));
            }
        }
        for (const auto& [name, item] : m_variables) {
            if (!item.easing) {
                continue;
            }
            Reading reading{.motion = {*item.easing}, .platform = "CSS", .subject = shortened(name)};
            const auto paired =
                durations.size() == 1 ? durations.cbegin() : durations.constFind(name + "-duration");
            if (!item.times.empty() && item.times.front()) {
                reading.setDuration(item.times.front().value_or(Milliseconds(0)));
            } else if (paired != durations.cend()) {
                reading.setDuration(*paired);
            }
            m_readings.push_back(reading);
        }
    }

    Timing m_transitions;
    Timing m_animations;
    std::vector<std::pair<QString, Item>> m_variables;
    std::vector<Reading> m_readings;
    QString m_unresolved;
};

} // namespace

ErrorOr<std::vector<Reading>> parseDeclarations(const QString& text)
{
    QStringList notes;
    QString rules = withVariablesResolved(text, notes);
    const std::optional<Keyframes> keyframes = takeKeyframes(rules);
    const ErrorOr<std::vector<Reading>> read = StyleReader().read(rules);
    std::vector<Reading> readings = read ? *read : std::vector<Reading>();
    if (keyframes && (read || read.error().message.isEmpty())) {
        applyKeyframes(*keyframes, readings);
    }
    if (readings.empty()) {
        return read ? Error{} : read.error();
    }
    for (Reading& reading : readings) {
        reading.notes << notes;
    }
    return readings;
}

} // namespace easeline
