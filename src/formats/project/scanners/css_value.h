#pragma once

#include "formats/project/findings.h"

namespace easeline
{

/// A duration or a delay, as far as a style sheet states it.
struct CssTime {
    std::optional<Milliseconds> value = std::nullopt;
    std::optional<TimePlace> place = std::nullopt;
    Span variable = {}; ///< The variable that stands for it, if one does.
};

/// The times and keywords in the value of one CSS declaration, which it is told of in the order of the text.
/// A value has comma-separated items, each with one easing, one duration and one delay.
class CssValue
{
public:
    explicit CssValue(const Source& source) : m_source(&source) {}

    /// The property decides whether times and keywords mean anything.
    void setProperty(Span property, bool isVariable);

    /// What follows is a transition or the like, though no property says so. It stands in that many brackets.
    void expectTiming(int brackets);

    Span property() const { return m_property; }
    bool isVariable() const { return m_isVariable; }

    /// Whether it is a transition, an animation or a timing function.
    bool isTiming() const { return m_isTiming; }

    /// Whether it is a `transition-duration` or an `animation-duration`.
    bool isDuration() const { return m_isDuration; }

    /// Whether it is a `transition-property` or an `animation-name`.
    bool isNameList() const { return m_isNameList; }

    /// Whether it says anything at all of a transition or an animation.
    bool isOfMotion() const { return m_isTiming || m_isDuration || m_isDelay || m_isNameList; }

    bool readsKeywords() const { return m_isTiming || m_isVariable; }

    /// `brackets` is how many are open around it.
    void readNumber(Span number, int brackets);
    void readName(Span name, int brackets, Span range);

    /// `--a` of `var(--a)`, or `$a`. `isWhole` is false if it is part of a calculation.
    void readVariable(Span name, bool isWhole);
    /// A function that is no easing, with its arguments, such as `calc(…)` or one of Sass.
    void readCall(Span call, int brackets);
    /// What stands in a JavaScript template's `${…}`.
    void readSubstitution(Span code);
    /// The item's easing is a function, or else what looked like a value was a selector.
    void ignoreKeyword() { m_item.ignoresKeyword = true; }

    /// Whether a comma in a mixin's brackets ends a whole transition, and not one of the parts of one.
    bool endsMixinItem(qsizetype comma, int brackets, Span range) const;

    /// The keyword that is the item's easing, such as `ease-in`. `isKnownVariable` says that the value is
    /// that of a variable which holds a curve elsewhere.
    std::optional<Span> easingKeyword(bool isKnownVariable) const;

    const CssTime& duration() const { return m_item.duration; }
    const CssTime& delay() const { return m_item.delay; }
    /// A transition's property, or the name of an animation's keyframes.
    Span animated() const { return m_item.animated; }

    /// Whether the property's name suggests that it holds a motion.
    bool suggestsMotion() const;
    /// Whether a delay can be added after that easing of this item.
    bool takesDelayAfter(const Entry& entry) const;

    void startItem() { m_item = {}; }

private:
    struct Item {
        Span keyword;
        Span animated;
        CssTime duration;
        CssTime delay;
        bool hasTime = false; ///< Something has taken the duration's place.
        bool hasStatedTime = false;
        bool mayBeProperty = false;   ///< What took the duration's place may be what is animated instead.
        bool areTimesInDoubt = false; ///< No further time can be told for a duration or a delay.
        bool mayHaveDelay = false;    ///< A variable or a calculation follows the duration.
        bool ignoresKeyword = false;
    };

    bool isKeywordPlausible() const;

    const Source* m_source;
    Span m_property;
    bool m_isVariable = false;
    bool m_isTiming = false;
    bool m_isDuration = false;
    bool m_isDelay = false;
    bool m_isNameList = false;
    int m_brackets = 0;
    Item m_item;
};

} // namespace easeline
