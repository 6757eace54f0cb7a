#include "media/tracking/outline.h"

#include "media/tracking/cutout.h"

#include <algorithm>
#include <cmath>

namespace easeline
{
namespace
{

/// A frame that shows the element somewhere else than the frame of its box does.
struct OtherView {
    GreyImage image;
    Placement placement;
};

/// A few of those, from the nearest to the furthest.
std::vector<OtherView> otherViewsOf(const FollowedElement& followed)
{
    std::vector<std::pair<double, int>> frames;
    for (int frame = followed.span.first; frame <= followed.span.last; ++frame) {
        const Placement at = followed.trail.placements[frame].value_or(Placement{.centre = {}, .opacity = 0});
        const double reach = Shift::between({followed.element.box.centre}, at).reach(followed.element.box);
        if (reach > 1.5 && at.opacity > 0.4 && at.misfit < 0.1 && at.scale > 0.7 && at.visible > 0.5) {
            frames.emplace_back(std::round(reach), frame);
        }
    }
    std::ranges::sort(frames);
    frames.erase(std::ranges::unique(frames, {}, &std::pair<double, int>::first).begin(), frames.end());
    constexpr std::size_t mostViews = 3;
    const std::size_t count = std::min(mostViews, frames.size());
    std::vector<OtherView> views;
    for (std::size_t index = 0; index < count; ++index) {
        const int frame = frames[index * frames.size() / count].second;
        views.push_back({followed.recording.brightness(frame).softened(),
                         followed.trail.placements[frame].value_or(Placement())});
    }
    return views;
}

/// Whether an edge turns up wherever the element would carry it, and does not also stay where it was.
bool movesAlong(Point place, Point slope, Point pivot, std::span<const OtherView> views)
{
    bool hasLeft = false;
    for (const auto& [image, at] : views) {
        const Point carried = at.centre + at.scale * turnedBy(place - pivot, at.angle);
        if (!image.holds(carried)) {
            continue;
        }
        const Point expected = at.opacity / at.scale * turnedBy(slope, at.angle);
        if (length(image.sample(carried).slope - expected) > 0.45 * length(expected)) {
            return false;
        }
        // An edge that slides along itself looks the same whether it moves or not. The short sides of what
        // turns do little else.
        const double leastShare = std::abs(at.angle) > 0.05 ? 0.2 : 0.5;
        const bool crosses =
            std::abs(dot(carried - place, slope)) > leastShare * length(carried - place) * length(slope);
        hasLeft = hasLeft || (crosses && length(image.sample(place).slope - slope) > 0.7 * length(slope));
    }
    return hasLeft;
}

/// The edges that move with the element, measured from the middle of its box.
std::vector<Point> movingEdgesOf(const FollowedElement& followed)
{
    constexpr double leastSlope = 2.5;
    const std::vector<OtherView> views = otherViewsOf(followed);
    const GreyImage shown = followed.recording.brightness(followed.element.frame).softened();
    const Point pivot = followed.element.box.centre;
    std::vector<Point> edges;
    for (int y = 1; y + 1 < shown.height && !views.empty(); ++y) {
        for (int x = 1; x + 1 < shown.width; ++x) {
            const Point place{1.0 * x, 1.0 * y};
            if (const Point slope = shown.sample(place).slope;
                dot(slope, slope) > leastSlope * leastSlope && movesAlong(place, slope, pivot, views)) {
                edges.push_back(place - pivot);
            }
        }
    }
    return edges;
}

/// Where the edges lie along one side. A few pixels match by chance, and those lie apart from each other.
Range extentOf(std::vector<double> places)
{
    constexpr std::ptrdiff_t crowd = 24;
    constexpr double crowdedWithin = 4;
    std::ranges::sort(places);
    auto first = places.begin();
    auto last = std::prev(places.end());
    while (last - first > crowd && first[crowd] - *first > crowdedWithin) {
        ++first;
    }
    while (last - first > crowd && *last - last[-crowd] > crowdedWithin) {
        --last;
    }
    return {*first, *last};
}

Outline outlineAround(const std::vector<Point>& edges, double angle)
{
    const auto along = [&](Point side) {
        std::vector<double> places;
        std::ranges::transform(edges, std::back_inserter(places),
                               [way = turnedBy(side, angle)](Point edge) { return dot(edge, way); });
        return extentOf(std::move(places));
    };
    return {boxOf(along({1, 0}), along({0, 1})), angle};
}

/// An element that runs off the frame shows no edge on that side, so there the trail's outline holds.
Range reachingTo(Range found, Range known, Range frame)
{
    return {known.low <= frame.low + 2 ? known.low : found.low,
            known.high >= frame.high - 2 ? known.high : found.high};
}

} // namespace

Outline outlineOf(const FollowedElement& followed)
{
    constexpr std::size_t leastEdges = 100;
    const Point pivot = followed.element.box.centre;
    const PixelBox known{followed.trail.outline.centre - pivot, followed.trail.outline.size};
    const QSize size = followed.recording.size();
    const bool isSheet = known.size.x >= size.width() || known.size.y >= size.height();
    const std::vector<Point> edges =
        followed.element.isGuessed && !isSheet ? movingEdgesOf(followed) : std::vector<Point>();
    if (edges.size() < leastEdges) {
        return {known};
    }
    // What turns most likely stands upright at one of its rests.
    Outline best = outlineAround(edges, 0);
    for (const int frame : {followed.span.first, followed.span.last}) {
        const Outline other =
            outlineAround(edges, -followed.trail.placements[frame].value_or(Placement()).angle);
        best = other.box.size.x * other.box.size.y < 0.9 * best.box.size.x * best.box.size.y ? other : best;
    }
    const auto along = [&](double Point::* part, double side) {
        return reachingTo(best.box.extent(part), known.extent(part), {-(pivot.*part), side - pivot.*part});
    };
    return best.angle != 0 ? best
                           : Outline{boxOf(along(&Point::x, size.width()), along(&Point::y, size.height()))};
}

} // namespace easeline
