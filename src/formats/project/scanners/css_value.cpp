#include "formats/project/scanners/css_value.h"

#include "formats/code/words.h"

namespace easeline
{

std::string_view textBefore(const Source& source, qsizetype position, Span range)
{
    constexpr qsizetype reach = 80;
    return source.view({std::max(range.start, position - reach), position});
}

void CssValue::setProperty(Span property, bool isVariable)
{
    const auto is = [&](std::string_view ending) { return m_source->endsWith(property, ending); };
    m_property = property;
    m_isVariable = isVariable;
    m_isDuration = !isVariable && (is("transition-duration") || is("animation-duration"));
    m_isDelay = !isVariable && (is("transition-delay") || is("animation-delay"));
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
    if ((!readsKeywords() && !m_isDuration && !m_isDelay) || brackets > m_brackets
        || (m_source->at(number.end - 1) | 0x20) != 's') {
        return;
    }
    const bool isMilliseconds = m_source->endsWith(number, "ms");
    const TimePlace place{{number.start, number.end - (isMilliseconds ? 2 : 1)},
                          isMilliseconds ? 1.0 : 1000.0};
    const std::optional<Milliseconds> time = durationIn(*m_source, number);
    if (!m_isDelay && !std::exchange(m_item.hasTime, true)) {
        m_item.duration = time;
        m_item.durationAt = time ? std::optional(place) : std::nullopt;
    } else if (!m_item.delayAt) {
        m_item.delay = time.value_or(Milliseconds(0));
        m_item.delayAt = place;
    }
}

void CssValue::readName(Span name, int brackets, Span range)
{
    // A unit on its own ends a time that a program works out, so a time after it is the delay.
    if (m_source->equals(name, "ms") || m_source->equals(name, "s")) {
        m_item.mayHaveDelay = true;
        m_item.hasTime = m_item.hasTime || isOneOf(m_source->at(name.start - 1), "}'\"`");
        return;
    }
    constexpr std::array<std::string_view, 7> keywords{"linear",      "ease",       "ease-in", "ease-out",
                                                       "ease-in-out", "step-start", "step-end"};
    if (std::ranges::none_of(keywords, [&](std::string_view word) { return m_source->equals(name, word); })) {
        m_item.animated = m_item.animated.size() == 0 && brackets == 0 ? name : m_item.animated;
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
        return text.find(part) != std::string_view::npos;
    };
    m_item.mayHaveDelay = m_item.mayHaveDelay || m_item.hasTime;
    // A time after it is then the delay.
    if ((m_isTiming || m_isDuration) && !Words("prop eas curve bezier function name").any(holds)
        && !std::exchange(m_item.hasTime, true) && isWhole) {
        m_item.durationVariable = name;
    }
}

void CssValue::readSubstitution(Span code)
{
    // At the start of an item it is what is animated, as in `animation: ${spin} 1s`.
    if (m_item.animated.size() > 0) {
        readVariable(code, false);
    }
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
    return m_item.hasTime || !m_source->equals(m_item.keyword, "linear") || suggestsMotion();
}

std::optional<Span> CssValue::easingKeyword() const
{
    return m_item.keyword.size() > 0 && !m_item.ignoresKeyword && (m_isTiming || isKeywordPlausible())
               ? std::optional(m_item.keyword)
               : std::nullopt;
}

void CssValue::describe(Entry& entry) const
{
    entry.motion.givenDuration = m_item.duration;
    entry.motion.delay = m_item.delay;
    entry.durationAt = m_item.durationAt;
    entry.delayAt = m_item.delayAt;
    entry.takesDelay =
        entry.syntax == Syntax::Css && m_isTiming && m_brackets == 0 && m_item.durationAt && !m_item.delayAt
        && !m_item.mayHaveDelay && m_item.durationAt->digits.end < entry.spans.front().start
        && (m_source->endsWith(m_property, "transition") || m_source->endsWith(m_property, "animation"));
    if (m_item.animated.size() > 0 && m_source->endsWith(m_property, "transition")) {
        entry.property = m_source->label(m_item.animated);
    }
}

} // namespace easeline
