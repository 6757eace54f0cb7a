#include "media/tracking/own_edges.h"

#include <algorithm>

namespace easeline
{
namespace
{

/// A side is looked for this many pixels from where it was drawn.
constexpr int snapReach = 32;
/// Beyond an element's edge, nothing else of it shows for this many pixels.
constexpr int clearRoom = 12;
/// The edge of a dark panel on a dark page may be as faint as this.
constexpr double faintStep = FramePair::sharpStep / 2;

/// The part of a box's side that is straight even if its corners are round, or if the box is too large.
Range middleOf(Range side)
{
    return {side.low + 0.2 * side.size(), side.high - 0.2 * side.size()};
}

/// Finds the two sides of a box that lie across one axis.
class SideFinder
{
public:
    /// It looks along the lines that lie in that range of the other axis.
    SideFinder(const FramePair& frames, bool isAlongX, Range lines)
        : m_frames(frames),
          m_isAlongX(isAlongX),
          m_length(isAlongX ? frames.shown.width : frames.shown.height)
    {
        const double lineCount = isAlongX ? frames.shown.height : frames.shown.width;
        m_firstLine = static_cast<int>(std::clamp(lines.low, 0.0, lineCount));
        m_endLine = static_cast<int>(std::clamp(lines.high, 0.0, lineCount));
    }

    Range snapped(Range drawn) const
    {
        const int inwards = std::min(snapReach, static_cast<int>(0.3 * drawn.size()));
        return {snappedSide(drawn.low, -1, inwards), snappedSide(drawn.high, 1, inwards)};
    }

    /// A side at the frame's edge stays there, unless the element has a whole outline that ends before it.
    /// `beside` is the extent along the other axis.
    Range pulledFromFrameEdges(Range sides, Range beside) const
    {
        const auto pulled = [&](double side, int way) {
            const int frameEdge = way > 0 ? m_length : 0;
            for (int distance = 4; distance <= snapReach && way * (frameEdge - side) <= 2; ++distance) {
                if (const int place = frameEdge - way * distance; isEdge(place)) {
                    const SideFinder beyond(m_frames, !m_isAlongX,
                                            middleOf(Range{1.0 * place, 1.0 * place}.including(frameEdge)));
                    return beyond.hasEdgeAt(beside.low) || beyond.hasEdgeAt(beside.high) ? side : place;
                }
            }
            return side;
        };
        const SideFinder other(m_frames, !m_isAlongX, middleOf(sides));
        return other.hasEdgeAt(beside.low) && other.hasEdgeAt(beside.high)
                   ? Range{pulled(sides.low, -1), pulled(sides.high, 1)}
                   : sides;
    }

    /// Whether the element has edges of its own near both sides, with a gap between them and the frame's.
    bool floatsBetween(Range drawn) const
    {
        constexpr int leastGap = 4;
        const Range sides = snapped(drawn);
        return sides.low >= leastGap && sides.high <= m_length - leastGap && hasEdgeAt(sides.low)
               && hasEdgeAt(sides.high);
    }

    /// From an edge near one side of a box to the frame's edge beyond the other side. Nothing unless just one
    /// side has an edge that all the lines cross.
    std::optional<Range> sheetAround(Range drawn) const
    {
        const auto edgeNear = [&](double side, int way) -> std::optional<double> {
            for (int distance = snapReach; distance >= -snapReach; --distance) {
                if (const int place = static_cast<int>(side) + way * distance; crossesAll(place)) {
                    return isClearBeyond(place, way) ? std::optional<double>(place) : std::nullopt;
                }
            }
            return std::nullopt;
        };
        const std::optional<double> low = edgeNear(drawn.low, -1);
        const std::optional<double> high = edgeNear(drawn.high, 1);
        const Range sheet{low.value_or(0), high.value_or(m_length)};
        const bool isFilled = drawn.size() > 0.5 * sheet.size();
        return low.has_value() != high.has_value() && isFilled ? std::optional(sheet) : std::nullopt;
    }

private:
    /// The share of the lines that have a step at the boundary before a pixel, between the pixels `reach` to
    /// each side of it.
    double steppingShareAt(int place, double least, int reach = 1) const
    {
        int count = 0;
        for (int line = m_firstLine; line < m_endLine && place >= reach && place + reach <= m_length;
             ++line) {
            const double step = m_isAlongX
                                    ? m_frames.stepBetween(place - reach, line, place + reach - 1, line)
                                    : m_frames.stepBetween(line, place - reach, line, place + reach - 1);
            count += step > least ? 1 : 0;
        }
        return 1.0 * count / std::max(1, m_endLine - m_firstLine);
    }

    /// A thin line behind a scrim makes a step too, but is as bright on one side as on the other.
    bool crossesAll(int place) const
    {
        return steppingShareAt(place, faintStep) > 0.9 && steppingShareAt(place, faintStep, 4) > 0.9;
    }

    bool isEdge(int place, double leastStep = faintStep) const
    {
        return steppingShareAt(place, leastStep) > 0.6;
    }

    bool hasEdgeAt(double side, double leastStep = faintStep) const
    {
        const auto place = static_cast<int>(std::lround(side));
        return isEdge(place - 1, leastStep) || isEdge(place, leastStep) || isEdge(place + 1, leastStep);
    }

    /// The first few pixels are passed over, because compression rings beside an edge.
    bool isClearBeyond(int place, int way) const
    {
        for (int distance = 4; distance <= clearRoom; ++distance) {
            if (steppingShareAt(place + way * distance, FramePair::sharpStep) > 0.1) {
                return false;
            }
        }
        return true;
    }

    /// `way` is the direction that leads out of the box.
    double snappedSide(double drawn, int way, int inwards) const
    {
        const auto side = static_cast<int>(std::lround(drawn));
        const int frameEdge = way > 0 ? m_length : 0;
        const int room = way * (frameEdge - side);
        // Compression's blocks make faint edges too, so a sharp one comes first.
        for (const double leastStep : {FramePair::sharpStep, faintStep}) {
            if (room <= 2 || hasEdgeAt(drawn, leastStep)) {
                return drawn;
            }
            for (int distance = std::min(snapReach, room); distance >= -inwards; --distance) {
                if (const int place = side + way * distance; isEdge(place, leastStep)) {
                    // If more lies beyond it, it may be a neighbour's edge or a line inside the element.
                    return isClearBeyond(place, way) ? place : drawn;
                }
            }
        }
        // A sheet that runs off the frame has no edge there.
        return room <= snapReach / 2 ? frameEdge : drawn;
    }

    const FramePair& m_frames;
    bool m_isAlongX;
    int m_length;
    int m_firstLine = 0;
    int m_endLine = 0;
};

} // namespace

double FramePair::stepBetween(int x, int y, int otherX, int otherY) const
{
    const double shade = std::clamp(-changeAt(x, y) / (behindAt(x, y) + 10), 0.0, 0.5);
    const double stepBehind = behindAt(otherX, otherY) - behindAt(x, y);
    return std::abs(changeAt(otherX, otherY) - changeAt(x, y) + shade * stepBehind)
           - 0.2 * std::abs(stepBehind);
}

std::optional<PixelBox> sheetAround(const FramePair& frames, const PixelBox& box)
{
    const Range width{0, 1.0 * frames.shown.width};
    const Range height{0, 1.0 * frames.shown.height};
    const Range drawnAcross = box.extent(&Point::x);
    const Range drawnDown = box.extent(&Point::y);
    // The edge of a banner that is nearly as wide as the screen crosses nearly all of it too.
    if (const std::optional<Range> across = SideFinder(frames, true, height).sheetAround(drawnAcross);
        across && !SideFinder(frames, false, middleOf(drawnAcross)).floatsBetween(drawnDown)) {
        return boxOf(*across, height);
    }
    const std::optional<Range> down = SideFinder(frames, false, width).sheetAround(drawnDown);
    return down && !SideFinder(frames, true, middleOf(drawnDown)).floatsBetween(drawnAcross)
               ? std::optional(boxOf(width, *down))
               : std::nullopt;
}

PixelBox snappedToEdges(const FramePair& frames, const PixelBox& drawn)
{
    const Range across = drawn.extent(&Point::x);
    const Range down = drawn.extent(&Point::y);
    const SideFinder sides(frames, true, middleOf(down));
    const SideFinder topAndBottom(frames, false, middleOf(across));
    const Range width = sides.snapped(across);
    const Range height = topAndBottom.snapped(down);
    return boxOf(sides.pulledFromFrameEdges(width, height), topAndBottom.pulledFromFrameEdges(height, width));
}

} // namespace easeline
