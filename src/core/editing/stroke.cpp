#include "core/editing/stroke.h"

#include "core/cubic_fit.h"
#include "core/difference.h"
#include "core/fitting/segment_fit.h"
#include "core/numeric/decimal.h"
#include "core/numeric/minimize.h"
#include "core/points_fit.h"

#include <numbers>

namespace easeline
{

namespace
{

constexpr double shortestStroke = 0.15; ///< As a share of the graph's width.
constexpr double leastRise = 0.3;   ///< A stroke that rises less is not stretched, which would magnify noise.
constexpr double handTremor = 0.02; ///< How far a hand strays from the line that it means.

/// A stroke that is straight but for a hand's tremor gives a straight cubic.
CubicEasing cubicThroughStroke(const PointsEasing& stroke)
{
    const CubicEasing straight = *CubicEasing::create(0.3, 0.3, 0.7, 0.7);
    return largestDifference(stroke, straight).y < handTremor ? straight : nearestCubic(stroke);
}

/// A smooth path with as few segments as the shape needs.
PathEasing pathThroughStroke(const PointsEasing& stroke)
{
    const auto slope = [&](double x) {
        const Range around{std::max(0.0, x - 0.02), std::min(1.0, x + 0.02)};
        return (stroke.valueAt(around.high) - stroke.valueAt(around.low)) / around.size();
    };
    PathFit fit([&](double x) { return stroke.valueAt(x); }, slope,
                handTremor * Easing(stroke).range().size());
    fit.follow({{0, 0}, directionOf(slope(0))}, {{1, 1}, directionOf(slope(1))});
    const Checked<PathEasing> path = PathEasing::create(std::move(fit.points));
    return path ? *path : PathEasing(CubicEasing());
}

/// Squares, because the worst point of a hand's stroke says little about what it meant.
template <typename Function>
double squaredDistance(const PointsEasing& stroke, const Function& valueAt)
{
    double sum = 0;
    for (const Point stop : stroke.stops()) {
        sum += std::pow(valueAt(stop.x) - stop.y, 2);
    }
    return sum;
}

template <typename Shape>
Shape nearestToStroke(const PointsEasing& stroke, const std::vector<Shape>& candidates)
{
    return *std::ranges::min_element(candidates, {}, [&](const Shape& shape) {
        return squaredDistance(stroke, [&](double x) { return shape.valueAt(x); });
    });
}

Checked<SpringEasing> springThroughStroke(const PointsEasing& stroke, Milliseconds duration)
{
    // The two numbers are the logarithms of the period, as a share of the stroke, and of the damping ratio.
    const auto springOf = [](const std::array<double, 2>& n) {
        return Oscillator{2 * std::numbers::pi / std::clamp(std::exp(n[0]), 0.05, 4.0),
                          std::clamp(std::exp(n[1]), 0.05, 2.0), 0};
    };
    const auto cost = [&](const std::array<double, 2>& n) {
        return squaredDistance(stroke, [spring = springOf(n)](double x) { return spring.positionAt(x); });
    };
    Trial<2> start{{}, HUGE_VAL};
    for (int period = -28; period <= 10; ++period) {
        for (int ratio = -10; ratio <= 2; ++ratio) {
            const std::array at{period / 10.0, ratio / 4.0};
            start = std::ranges::min(start, Trial<2>{at, cost(at)}, {}, &Trial<2>::cost);
        }
    }
    const Oscillator best = springOf(minimize(cost, start.at, 0.1, 80).at);
    const double period = roundedToDigits(periodOf(best) * duration.count() / 1000, 2);
    return SpringEasing::create(fromPeriodAndBounce(period, roundedTo(bounceOf(best), 2)), 1, 6);
}

BounceEasing bounceThroughStroke(const PointsEasing& stroke)
{
    std::vector<BounceEasing> balls;
    for (int count = 1; count <= 8; ++count) {
        for (int percent = 10; percent < 95; ++percent) {
            balls.push_back(*BounceEasing::create(count, percent / 100.0));
        }
    }
    return nearestToStroke(stroke, balls);
}

StepsEasing stepsThroughStroke(const PointsEasing& stroke)
{
    std::vector<StepsEasing> stairs;
    for (int count = 2; count <= 12; ++count) {
        for (const Jump jump : {Jump::End, Jump::Start, Jump::None, Jump::Both}) {
            stairs.push_back(*StepsEasing::create(count, jump));
        }
    }
    return nearestToStroke(stroke, stairs);
}

} // namespace

std::optional<PointsEasing> tidyStroke(std::vector<Point> stroke)
{
    if (!stroke.empty() && stroke.back().x < stroke.front().x) {
        std::ranges::reverse(stroke);
    }
    const Checked<PointsEasing> raw = PointsEasing::create(std::move(stroke));
    if (!raw || raw->stops().back().x - raw->stops().front().x < shortestStroke) {
        return std::nullopt;
    }
    constexpr int count = 96;
    const Point first = raw->stops().front();
    const Point last = raw->stops().back();
    std::vector<Point> stops;
    for (int i = 0; i <= count; ++i) {
        const double x = static_cast<double>(i) / count;
        const double y = i == 0 ? first.y : raw->valueAt(std::lerp(first.x, last.x, x));
        // A stroke that rises is stretched to the full height; any other is tilted to it.
        stops.push_back({x, last.y - first.y > leastRise ? (y - first.y) / (last.y - first.y)
                                                         : y - first.y + x * (1 - last.y + first.y)});
    }
    stops.back().y = 1;
    for (int pass = 0; pass < 3; ++pass) {
        const std::vector<Point> rough = stops;
        for (int i = 1; i < count; ++i) {
            stops[i].y = (rough[i - 1].y + 2 * rough[i].y + rough[i + 1].y) / 4;
        }
    }
    const Checked<PointsEasing> tidied = PointsEasing::create(std::move(stops));
    return tidied ? std::optional(*tidied) : std::nullopt;
}

Checked<Easing> fittedToStroke(Kind kind, const PointsEasing& stroke, Milliseconds duration)
{
    switch (kind) {
    case Kind::Path:
        return Easing(pathThroughStroke(stroke));
    case Kind::Spring:
        return asEasing(springThroughStroke(stroke, duration));
    case Kind::Bounce:
        return Easing(bounceThroughStroke(stroke));
    case Kind::Steps:
        return Easing(stepsThroughStroke(stroke));
    case Kind::Points:
        return asEasing(toPoints(pathThroughStroke(stroke), handTremor));
    case Kind::Bezier:
    case Kind::Formula:
        break;
    }
    return Easing(cubicThroughStroke(stroke));
}

} // namespace easeline
