#include "core/editing/bending.h"

#include "core/editing/handles.h"
#include "core/numeric/decimal.h"

namespace easeline
{

namespace
{

Point pointRoundedTo(Point point, int places)
{
    return {roundedTo(point.x, places), roundedTo(point.y, places)};
}

/// The least change of a segment's two handles that carries its point at one parameter along.
Easing withSegmentBent(const Easing& easing, const CubicSegment& segment, Point grabbed, Point travel,
                       int places)
{
    // Close to an end the handles have almost no hold on the curve, and would fly off.
    const double t = std::clamp(segment.parameterAt(grabbed.x), 0.12, 0.88);
    const Point weights{3 * (1 - t) * (1 - t) * t, 3 * (1 - t) * t * t};
    const Point shares = (1 / dot(weights, weights)) * weights;
    const std::vector<Handle> handles = handlesOf(easing);
    const auto leaving = std::ranges::find_if(handles, [&](const Handle& handle) {
        return handle.role == Handle::Role::Leaving && handle.anchor == segment.p0;
    });
    const auto index = static_cast<int>(leaving - handles.begin());
    return withHandleMoved(
        withHandleMoved(easing, index, pointRoundedTo(segment.p1 + shares.x * travel, places)), index + 1,
        pointRoundedTo(segment.p2 + shares.y * travel, places));
}

/// Lifts the two stops between which the line was grabbed. The first and the last stop stay where they are.
Easing withLineLifted(Easing easing, double time, double lift, int places)
{
    const std::vector<Handle> handles = handlesOf(easing);
    const auto next =
        std::ranges::upper_bound(handles, time, {}, [](const Handle& stop) { return stop.position.x; });
    const auto after = static_cast<int>(next - handles.begin());
    for (const int index : {after - 1, after}) {
        if (index > 0 && index + 1 < std::ssize(handles)) {
            const Point stop = handles[index].position;
            easing = withHandleMoved(easing, index, {stop.x, roundedTo(stop.y + lift, places)});
        }
    }
    return easing;
}

} // namespace

Easing withCurveDragged(const Easing& easing, Point grabbed, Point target, int places)
{
    const Point travel = target - grabbed;
    if (const std::optional<CubicSegment> segment = easing.segmentAt(grabbed.x)) {
        return withSegmentBent(easing, *segment, grabbed, travel, places);
    }
    const std::vector<Handle> handles = handlesOf(easing);
    if (handles.empty()) {
        return easing;
    }
    if (handles.back().role == Handle::Role::Stop) {
        return withLineLifted(easing, grabbed.x, travel.y, places);
    }
    // A sideways drag stretches time about its start, and an upward one lifts the peak or the rebound.
    const Point handle = handles.back().position;
    const double stretch = 1 + travel.x / std::max(grabbed.x, 0.1);
    return withHandleMoved(easing, static_cast<int>(handles.size()) - 1,
                           pointRoundedTo({handle.x * stretch, handle.y + travel.y}, places));
}

std::array<Point, 2> speedHandlesOf(const CubicEasing& cubic)
{
    return {Point{cubic.p1().x, cubic.slopeAt(0)}, Point{cubic.p2().x, cubic.slopeAt(1)}};
}

CubicEasing withSpeedHandleMoved(const CubicEasing& cubic, int index, Point target, int places)
{
    // A handle with no influence could not hold a speed.
    const double influence = std::clamp(roundedTo(index == 0 ? target.x : 1 - target.x, places), 0.01, 1.0);
    const double rise = roundedTo(influence * target.y, places);
    const Checked<CubicEasing> moved =
        index == 0 ? CubicEasing::create({influence, rise}, cubic.p2())
                   : CubicEasing::create(cubic.p1(), {decimalSum(1, -influence), decimalSum(1, -rise)});
    return moved ? *moved : cubic;
}

} // namespace easeline
