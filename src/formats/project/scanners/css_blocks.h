#pragma once

#include "formats/project/scanners/scan_collector.h"

namespace easeline
{

class CssValue;

/// The rules that are open at some point of a style sheet. The outermost is the sheet itself.
class CssBlocks
{
public:
    explicit CssBlocks(ScanCollector& collector);

    void open(Span selector);

    /// A rule's own duration goes to those of its easings that have none beside them.
    void close();

    std::size_t depth() const { return m_blocks.size(); }

    /// Notes that the collector's entry with this index stands in that value of the innermost rule.
    void addOwnEntry(const CssValue& value, std::size_t index);

    /// Takes one time of the innermost rule's `transition-duration` or `animation-duration`. `hasMore` is
    /// true if a comma follows it.
    void setDuration(const CssValue& value, bool hasMore);

    /// Takes a `transition-delay` or an `animation-delay`, which overrides the shorthands before it.
    void setDelay(const CssValue& value, bool hasMore);

    /// The innermost selector, with the name of its keyframes if it is one of them. With none, `outerName`.
    QString name(const QString& outerName);

    /// Whether a variable that is declared here is known to every rule.
    bool isGlobal(bool isCustomProperty) const;

    /// Whether the innermost selector is a keyframe's `from`, `to` or percentage.
    bool isKeyframe() const;

private:
    /// What a rule says of either its transitions or its animations.
    struct Family {
        std::vector<std::size_t> all;        ///< Its entries, by their rising indexes.
        std::vector<std::size_t> timed;      ///< Those that play in the rule's own duration.
        std::vector<std::size_t> shorthands; ///< Those that will, if such a duration follows.
        std::vector<std::size_t> delayed;    ///< Those that a later delay overrides.
        Span property;                       ///< That of the duration. Empty if the rule has none.
        std::optional<Milliseconds> duration;
        std::optional<TimePlace> durationAt;
        Span durationVariable;
        bool isInList = false; ///< A comma followed the last duration.
    };

    struct Block {
        Span selector;
        std::size_t firstEntry;
        std::size_t firstUse;
        QString name = {}; ///< Made when first needed.
        Family transitions = {};
        Family animations = {};
    };

    /// Null unless the property is a transition's or an animation's, with that ending after its first word.
    Family* familyOf(const CssValue& value, std::string_view ending);
    void overrideShorthands(const Family& family, const CssValue& value, Entry& longhand);
    void giveDuration(Entry& entry, const Family& family);

    ScanCollector& m_collector;
    const Source& m_source;
    std::vector<Block> m_blocks;
};

/// Notes that an entry's duration stands in the variable of that name, if it has none of its own.
void addCssDurationUse(ScanCollector& collector, const Entry& entry, Span name);

/// Gives a use of a curve's variable that duration, or the variable that stands for one, if it has neither
/// yet.
void giveCssDuration(const Source& source, FileVariables::CurveUse& use, std::optional<Milliseconds> duration,
                     Span variable);

} // namespace easeline
