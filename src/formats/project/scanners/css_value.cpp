#include "formats/project/scanners/css_value.h"

#include "formats/code/words.h"
#include "formats/project/scanners/css_text.h"

namespace easeline
{

void CssValue::setProperty(Span property, bool isVariable)
{
    const char last = toAsciiLower(m_source->at(property.end - 1));
    const auto is = [&](std::string_view ending) {
        return last == ending.back() && m_source->endsWith(property, ending);
    };
    m_property = property;
    m_isVariable = isVariable;
    m_isDuration = !isVariable && (is("transition-duration") || is("animation-duration"));
    m_isDelay = !isVariable && (is("transition-delay") || is("animation-delay"));
    m_isNameList = !isVariable && (is("transition-property") || is("animation-name"));
    if (is("transition") || is("animation") || is("timing-function") || is("timingfunction")
        || is("easing")) {
        m_isTiming = true;
    } else if (isVariable) {
        m_isTiming = false;
    }
}

void CssValue::expectTiming(int brackets)
{
    m_isTiming = true;
    m_brackets = brackets;
}

/// The first time of an item is its duration, and the second its delay.
void CssValue::readNumber(Span number, int brackets)
{
    m_item.mayHaveDelay = m_item.mayHaveDelay || (m_item.hasTime && brackets > m_brackets);
    if ((!readsKeywords() && !m_isDuration && !m_isDelay) || (m_source->at(number.end - 1) | 0x20) != 's') {
        return;
    }
    if (brackets > m_brackets) {
        m_item.hasTime = m_item.hasTime || !m_isVariable;
        return;
    }
    m_item.hasStatedTime = true;
    if (m_item.mayBeProperty || m_item.areTimesInDoubt || isCalculated(*m_source, number)) {
        m_item.duration.variable = m_item.mayBeProperty ? Span() : m_item.duration.variable;
        m_item.hasTime = m_item.mayHaveDelay = m_item.areTimesInDoubt = true;
        return;
    }
    const bool isMilliseconds = m_source->endsWith(number, "ms");
    const TimePlace place{{number.start, number.end - (isMilliseconds ? 2 : 1)},
                          isMilliseconds ? 1.0 : 1000.0};
    if (!m_isDelay && !std::exchange(m_item.hasTime, true)) {
        m_item.duration.value = durationIn(*m_source, number);
        m_item.duration.place = m_item.duration.value ? std::optional(place) : std::nullopt;
    } else if (!m_item.delay.place) {
        const bool isNegative = m_source->at(number.start) == '-';
        const Milliseconds size = durationIn(*m_source, {number.start + (isNegative ? 1 : 0), number.end})
                                      .value_or(Milliseconds(0));
        m_item.delay.value = isNegative ? Milliseconds(0) - size : size;
        m_item.delay.place = place;
    }
}

void CssValue::readName(Span name, int brackets, Span range)
{
    // A unit on its own ends a time that a program works out, so a time after it is the delay.
    if (m_source->equals(name, "ms") || m_source->equals(name, "s")) {
        m_item.mayHaveDelay = true;
        if (isOneOf(m_source->at(name.start - 1), "}'\"`")) {
            m_item.hasTime = m_item.hasStatedTime = true;
            m_item.mayBeProperty = false;
        }
        return;
    }
    constexpr std::array<std::string_view, 7> keywords{"linear",      "ease",       "ease-in", "ease-out",
                                                       "ease-in-out", "step-start", "step-end"};
    if (m_isNameList || std::ranges::none_of(keywords, [&](std::string_view word) {
            return m_source->equals(name, word);
        })) {
        constexpr Words settings =
            "infinite normal reverse alternate* forwards backwards both running paused "
            "allow-discrete important";
        if (m_item.animated.size() == 0 && brackets == m_brackets
            && !settings.contains(m_source->view(name))) {
            m_item.animated = name;
        }
        return;
    }
    // A key of a Sass map is no easing, neither where it is defined nor in `map.get()`.
    const bool isKey =
        m_source->at(m_source->trimmed({name.end, std::min(name.end + 8, range.end)}).start) == ':';
    const std::string_view before = textBefore(*m_source, name.start, range);
    const bool isLookedUp = brackets > 0 && before.substr(0, before.find_last_of("()") + 1).ends_with("get(");
    if (m_item.keyword.size() == 0 && !isKey && !isLookedUp) {
        m_item.keyword = name;
    }
}

void CssValue::readVariable(Span name, bool isWhole)
{
    const auto holds = [text = m_source->view(name)](std::string_view part) {
        return !std::ranges::search(text, part, {}, toAsciiLower).empty();
    };
    m_item.mayHaveDelay = m_item.mayHaveDelay || m_item.hasTime;
    const bool isTime = Words("dur time speed delay calc( min( max( clamp(").any(holds);
    if ((!readsKeywords() && !m_isDuration)
        || (!isTime && Words("prop eas curve bezier function name").any(holds))
        || std::exchange(m_item.hasTime, true)) {
        return;
    }
    // A time after it is then the delay.
    m_item.duration.variable = isWhole && (m_isTiming || m_isDuration) ? name : Span();
    m_item.mayBeProperty = !isTime && !m_isDuration && m_item.animated.size() == 0;
}

void CssValue::readCall(Span call, int brackets)
{
    if (brackets == m_brackets) {
        readVariable(call, false);
    }
}

void CssValue::readSubstitution(Span code)
{
    // At the start of an item it is what is animated, as in `animation: ${spin} 1s`.
    if (m_item.animated.size() > 0) {
        readVariable(code, false);
    }
}

bool CssValue::endsMixinItem(qsizetype comma, int brackets, Span range) const
{
    const std::string_view before = textBefore(*m_source, comma, range);
    const Span argument =
        m_source->trimmed({comma - std::ssize(before.substr(before.find_last_of(",(") + 1)), comma});
    return m_isTiming && brackets == m_brackets && m_item.hasTime
           && (m_source->find(" ", argument) < argument.end
               || (m_source->at(comma - 1) == ')' && m_item.ignoresKeyword && m_item.animated.size() > 0));
}

bool CssValue::suggestsMotion() const
{
    const QString name = m_source->label(m_property);
    const auto suggests = [&](const char* hint) {
        return name.contains(QLatin1String(hint), Qt::CaseInsensitive);
    };
    return std::ranges::any_of(std::array{"eas", "timing", "transition", "anim", "curve", "motion"},
                               suggests);
}

/// In a variable, a keyword counts if it stands beside a time, is unmistakable, or the name suggests it.
bool CssValue::isKeywordPlausible() const
{
    return m_item.hasStatedTime || !m_source->equals(m_item.keyword, "linear") || suggestsMotion();
}

std::optional<Span> CssValue::easingKeyword(bool isKnownVariable) const
{
    return m_item.keyword.size() > 0 && !m_item.ignoresKeyword
                   && (m_isTiming || isKnownVariable || isKeywordPlausible())
               ? std::optional(m_item.keyword)
               : std::nullopt;
}

bool CssValue::takesDelayAfter(const Entry& entry) const
{
    return entry.syntax == Syntax::Css && m_isTiming && m_brackets == 0 && m_item.duration.place
           && !m_item.delay.place && !m_item.mayHaveDelay
           && m_item.duration.place->digits.end < entry.spans.front().start
           && (m_source->endsWith(m_property, "transition") || m_source->endsWith(m_property, "animation"));
}

} // namespace easeline
