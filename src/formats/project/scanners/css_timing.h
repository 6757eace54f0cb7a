#pragma once

#include "formats/project/scanners/css_value.h"
#include "formats/project/scanners/scan_collector.h"

namespace easeline
{

/// How many entries, and how many uses of a curve's variable, a collector held at some point.
struct FindingCounts {
    std::size_t entries = 0;
    std::size_t uses = 0;

    static FindingCounts of(const ScanCollector& collector)
    {
        return {collector.entries.size(), collector.variables.curveUses.size()};
    }
};

/// The transitions and animations of one rule. A longhand such as `transition-duration` belongs to curves in
/// other declarations, so these are gathered until the rule ends, and then matched as a browser does it.
class CssTiming
{
public:
    /// Takes one comma-separated item of a value, with all that was found since `start`.
    void addItem(ScanCollector& collector, const CssValue& value, FindingCounts start);

    /// Gives each curve its times and its property. `start` is where the rule began.
    void finish(ScanCollector& collector, FindingCounts start);

private:
    enum class Part : quint8 { Shorthand, Curve, Duration, Delay, Names };

    struct Item {
        CssTime duration;
        CssTime delay;
        Span animated;
        FindingCounts start;
        FindingCounts end;

        bool hasEntry() const { return end.entries > start.entries; }
    };

    struct Declaration {
        Span property;
        std::string_view prefix; ///< Such as "-webkit-".
        Part part;
        bool isAnimation;
        bool isImportant = false;
        std::vector<Item> items = {};
    };

    /// Nothing unless the property is a transition's or an animation's.
    static std::optional<Declaration> declarationOf(const Source& source, const CssValue& value);

    /// The declaration that says this part of the motions whose curves stand in `own`. It may be null.
    const Declaration* winner(const Declaration& own, Part part) const;

    /// The time of the curve at that index, when there are `count` motions and shorter lists repeat.
    static CssTime timeOf(const Declaration& own, std::size_t index, std::size_t count,
                          const Declaration* source, CssTime Item::* time);

    void matchItems(ScanCollector& collector, const Declaration& own) const;
    void warnIfOverridden(ScanCollector& collector, const Declaration& own) const;
    void lendDuration(ScanCollector& collector, FindingCounts start) const;

    std::vector<Declaration> m_declarations;
};

} // namespace easeline
