#pragma once

#include "formats/project/scanners/css_timing.h"

namespace easeline
{

/// The rules that are open at some point of a style sheet. The outermost is the sheet itself.
class CssBlocks
{
public:
    explicit CssBlocks(ScanCollector& collector);

    void open(Span selector);

    /// The rule's easings get their times only now.
    void close();

    std::size_t depth() const { return m_blocks.size(); }

    /// Takes one item of a value in the innermost rule, with all that was found since `start`.
    void addItem(const CssValue& value, FindingCounts start)
    {
        m_blocks.back().timing.addItem(m_collector, value, start);
    }

    /// The innermost selector, with the name of its keyframes if it is one of them. With none, `outerName`.
    QString name(const QString& outerName);

    /// Whether a variable that is declared here is known to every rule.
    bool isGlobal(bool isCustomProperty) const;

    /// Whether the innermost selector is a keyframe's `from`, `to` or percentage.
    bool isKeyframe() const;

private:
    struct Block {
        Span selector;
        FindingCounts start;
        QString name = {}; ///< Made when first needed.
        CssTiming timing = {};
    };

    ScanCollector& m_collector;
    const Source& m_source;
    std::vector<Block> m_blocks;
};

/// A keyframe's own curve overrides that of the animation which plays it. This warns the animation's entry,
/// and that of a last keyframe, whose curve never plays.
void warnOfKeyframeCurves(std::span<Entry> entries);

/// Warns an entry that stands as `ease` does in `var(--soft, ease)`.
void warnOfFallback(const Source& source, Entry& entry);

} // namespace easeline
