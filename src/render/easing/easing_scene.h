#pragma once

#include "formats/motion/track.h"
#include "render/common/viewport.h"

#include <QRectF>

#include <algorithm>
#include <optional>
#include <vector>

namespace easeline
{

/// Everything that the picture of an easing shows, apart from the moment. Its x runs from 0 to 1 over the
/// easing's own duration; the pinned curve and the axis's milliseconds are laid on that.
struct EasingScene {
    Easing easing;
    std::optional<Track> pinned = std::nullopt;
    std::optional<Milliseconds> widestGap = std::nullopt; ///< When it is furthest from the pinned one.
    std::optional<Easing> approximation = std::nullopt;   ///< What an export plays in its place.
    std::vector<Point> stroke = {};                       ///< A sketch in progress.
    std::optional<Track> keptStroke = std::nullopt;       ///< The sketch that the easing was fitted to.
    std::vector<Point> measured = {}; ///< Points to be matched: milliseconds from the start, and progress.
    bool isSketching = false;
    bool isOnWayBack = false; ///< The moment belongs to the pinned curve.
    Milliseconds duration{600};
    Milliseconds delay{0};
    QRectF area = {};
    Viewport view = {};
    bool showsConstruction = true;
    std::optional<int> hoveredHandle = std::nullopt;
    std::optional<int> selectedHandle = std::nullopt;
    std::optional<int> activeSpeedHandle = std::nullopt;
    std::optional<Range> heldSpeeds =
        std::nullopt; ///< The speed graph's scale, while a drag needs it to hold still.
    bool hasFocus = false;
    bool axisHovered = false;

    /// Room beside the graph, for the axes' numbers.
    static constexpr double leftGutter = 58;
    static constexpr double rightGutter = 40;

    Track track() const { return {easing, duration, delay}; }
    /// The x at which another track starts and ends.
    Range spanOf(const Track& other) const
    {
        return {track().timeAt(other.clockAt(0)), track().timeAt(other.clockAt(1))};
    }
    /// The view in which that track's own x from 0 to 1 lies at the right times.
    Viewport viewOf(const Track& other, const Viewport& base) const
    {
        return {base.toPixel({spanOf(other).low, 0}), {base.scale.x * spanOf(other).size(), base.scale.y}};
    }
    /// The x that the graph covers: its own and the pinned curve's, but not so much that it becomes a sliver.
    Range times() const
    {
        const Range both = Range().including(pinned ? spanOf(*pinned) : Range());
        return {std::max(both.low, -2.0), std::min(both.high, 6.0)};
    }

    double speedHeight() const { return std::clamp(area.height() * 0.2, 66.0, 124.0); }
    QRectF plotArea() const { return area.adjusted(0, 0, 0, -speedHeight()); }
    QRectF speedArea() const { return area.adjusted(0, area.height() - speedHeight(), 0, 0); }
    Range shownTimes() const { return {view.toCurve(area.topLeft()).x, view.toCurve(area.topRight()).x}; }

    double readoutsRight() const { return area.right() - rightGutter; }

    friend bool operator==(const EasingScene&, const EasingScene&) = default;
};

} // namespace easeline
