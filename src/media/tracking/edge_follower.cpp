#include "media/tracking/edge_follower.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace easeline
{
namespace
{

/// Looks for a long edge across the direction of a slide.
class EdgeFinder
{
public:
    EdgeFinder(const PixelBox& box, bool isVertical) : m_box(box), m_isVertical(isVertical) {}

    double along(Point point) const { return m_isVertical ? point.y : point.x; }

    /// How much the brightness rises at each line of pixels: the median across the box, which text does not
    /// sway.
    std::vector<double> risesIn(const GreyImage& frame) const
    {
        const GreyImage image = frame.softened();
        const int breadth = m_isVertical ? image.width : image.height;
        const double middle = m_isVertical ? m_box.centre.x : m_box.centre.y;
        const double reach = 0.4 * (m_isVertical ? m_box.size.x : m_box.size.y);
        std::vector<double> rises(m_isVertical ? image.height : image.width);
        std::array<int, 21> across{};
        for (int line = 1; line + 1 < std::ssize(rises); ++line) {
            for (int probe = 0; probe < std::ssize(across); ++probe) {
                const int place =
                    std::clamp(static_cast<int>(middle + reach * (probe / 10.0 - 1)), 0, breadth - 1);
                across.at(probe) = m_isVertical ? image.at(place, line + 1) - image.at(place, line - 1)
                                                : image.at(line + 1, place) - image.at(line - 1, place);
            }
            std::ranges::sort(across);
            rises[line] = across[across.size() / 2];
        }
        return rises;
    }

    /// The place (x) and the size (y) of the steepest rise within a range, or with a negative sign, of the
    /// steepest fall.
    static Point steepest(const std::vector<double>& rises, Range range, double sign)
    {
        Point best;
        const int last = std::min(static_cast<int>(range.high), static_cast<int>(rises.size()) - 3);
        for (int line = std::max(2, static_cast<int>(range.low)); line <= last; ++line) {
            const double before = sign * rises[line - 1];
            const double here = sign * rises[line];
            const double after = sign * rises[line + 1];
            if (here > best.y && here >= before && here > after) {
                best = {line + 0.5 + (before - after) / (2 * (before - 2 * here + after)), here};
            }
        }
        return best;
    }

private:
    PixelBox m_box;
    bool m_isVertical;
};

bool isRecognised(const std::optional<Placement>& placement)
{
    return placement && placement->misfit < 0.06 && placement->visible > 0.3;
}

/// Follows the edge from the frame after `lastGood`, for as long as it can be seen.
void followEdgeFrom(const Recording& recording, const Element& element, int lastGood, int lastFrame,
                    Trail& trail)
{
    const int way = lastFrame > lastGood ? 1 : -1;
    const Placement good = trail.placements[lastGood].value_or(Placement());
    const Point travel = good.centre - element.box.centre;
    const bool isVertical = std::abs(travel.y) > std::abs(travel.x);
    const EdgeFinder finder(element.box, isVertical);
    const double outward = std::copysign(1.0, finder.along(travel));
    if (length(travel) < 8 || std::abs(finder.along(travel)) < 0.995 * length(travel)) {
        return;
    }
    const std::vector<double> goodRises = finder.risesIn(recording.brightness(lastGood));
    const double side = finder.along(good.centre) - outward * finder.along(element.box.size) / 2;
    const Point rise = EdgeFinder::steepest(goodRises, {side - 10, side + 10}, 1);
    const Point fall = EdgeFinder::steepest(goodRises, {side - 10, side + 10}, -1);
    const Point known = rise.y > fall.y ? rise : fall;
    // An edge that is there once the element has gone belongs to the background.
    const std::vector<double> emptyRises = finder.risesIn(recording.brightness(lastFrame));
    double last = known.x;
    bool isGone = known.y < 4;
    for (int frame = lastGood + way; frame != lastFrame + way; frame += way) {
        trail.placements[frame].reset();
        if (isGone) {
            continue;
        }
        std::vector<double> rises = finder.risesIn(recording.brightness(frame));
        std::ranges::transform(rises, emptyRises, rises.begin(), [](double now, double empty) {
            return std::abs(empty) > 0.5 * std::abs(now) ? 0 : now;
        });
        // The first edge on the way out is the element's own. Stronger ones may follow inside it.
        const double least = std::max(3.0, 0.2 * known.y);
        Point edge;
        for (int step = -1; edge.y < least && step < std::ssize(rises); ++step) {
            const double place = last + outward * step;
            edge = EdgeFinder::steepest(rises, {place - 2, place + 2}, rise.y > fall.y ? 1 : -1);
        }
        isGone = edge.y < least;
        if (!isGone) {
            last = edge.x;
            const Point centre =
                good.centre + (isVertical ? Point{0, last - known.x} : Point{last - known.x, 0});
            trail.placements[frame] = Placement{.centre = centre, .visible = 0.1};
        }
    }
}

} // namespace

void followLastEdge(const Recording& recording, const Element& element, FrameSpan span, int way, Trail& trail)
{
    const int end = way > 0 ? span.last : span.first;
    int lastGood = element.frame;
    for (int frame = element.frame; frame != end + way; frame += way) {
        lastGood = isRecognised(trail.placements[frame]) ? frame : lastGood;
    }
    if (lastGood != end && trail.placements[lastGood].value_or(Placement()).visible < 0.98) {
        followEdgeFrom(recording, element, lastGood, end, trail);
    }
}

} // namespace easeline
