#include "path_fit.h"

#include "decimal.h"
#include "minimize.h"
#include "roots.h"

#include <functional>

namespace easeline
{
namespace
{

void addLine(std::vector<Point>& points, Point to)
{
    const Point from = points.back();
    if (from != to) {
        points.insert(points.end(), {from, to, to});
    }
}

/// A point of the curve, and the direction of length 1 in which a segment passes through it.
struct Pose {
    Point at;
    Point direction;
};

Point directionOf(double slope)
{
    return std::abs(slope) > 1e5 ? Point{0, std::copysign(1, slope)}
                                 : 1 / std::hypot(1, slope) * Point{1, slope};
}

class PathFit
{
public:
    using Function = std::function<double(double)>;

    PathFit(Function value, Function slope, double tolerance)
        : m_value(std::move(value)),
          m_slope(std::move(slope)),
          m_tolerance(tolerance),
          m_places(static_cast<int>(std::ceil(-std::log10(tolerance))) + 1)
    {
    }

    std::vector<Point> points{{0, 0}};

    double tidy(double y) const { return roundedTo(y, m_places); }

    /// Adds segments for a smooth stretch, halving it until each is close enough.
    void follow(const Pose& from, const Pose& to, int depth = 0)
    {
        const auto [segment, error] = bestSegment(from, to);
        if (error <= 0.98 * m_tolerance || depth == 24 || points.size() > std::size_t{3} * elementLimit) {
            points.insert(points.end(), {segment.p1, segment.p2, segment.p3});
            return;
        }
        const double x =
            shortestBetween(std::lerp(from.at.x, to.at.x, 0.45), std::lerp(from.at.x, to.at.x, 0.55));
        const Pose middle{{x, tidy(m_value(x))}, directionOf(m_slope(x))};
        follow(from, middle, depth + 1);
        follow(middle, to, depth + 1);
    }

private:
    double errorOf(const CubicSegment& segment, int probes) const
    {
        double worst = 0;
        for (int probe = 0; probe < probes; ++probe) {
            const Point point = segment.pointAt((probe + 0.5) / probes);
            worst = std::max(worst, std::abs(point.y - m_value(point.x)));
        }
        return worst;
    }

    /// The ends and their directions are given; the two handles' lengths are searched for.
    std::pair<CubicSegment, double> bestSegment(const Pose& from, const Pose& to) const
    {
        const Point span = to.at - from.at;
        const auto reach = [&](Point direction, double share) {
            return std::clamp(share, 0.02, 1.0)
                   * (direction.x > 0 ? span.x / direction.x : 2 * std::abs(span.y)) * direction;
        };
        const auto segmentOf = [&](const std::array<double, 2>& shares) {
            return CubicSegment{from.at, from.at + reach(from.direction, shares[0]),
                                to.at - reach(to.direction, shares[1]), to.at};
        };
        const auto cost = [&](const std::array<double, 2>& shares) { return errorOf(segmentOf(shares), 16); };
        Trial<2> best{{1.0 / 3, 1.0 / 3}, cost({1.0 / 3, 1.0 / 3})};
        if (best.cost > m_tolerance / 4) {
            best = minimize(cost, best.at, 0.15, 40);
        }
        CubicSegment segment = segmentOf(best.at);
        const int places = m_places + std::max(0, static_cast<int>(-std::log10(span.x * 2)));
        for (Point* handle : {&segment.p1, &segment.p2}) {
            *handle = {std::clamp(roundedTo(handle->x, places), from.at.x, to.at.x),
                       roundedTo(handle->y, places)};
        }
        return {segment, errorOf(segment, 96)};
    }

    Function m_value;
    Function m_slope;
    double m_tolerance;
    int m_places;
};

Checked<PathEasing> straightPath(const Features& features)
{
    std::vector<Point> points{{0, 0}};
    for (const Feature& feature : features) {
        addLine(points, {feature.x, feature.before});
        addLine(points, {feature.x, feature.after});
    }
    addLine(points, {1, 1});
    return PathEasing::create(std::move(points));
}

} // namespace

Checked<PathEasing> toPath(const Easing& easing, double tolerance)
{
    if (const auto* path = easing.as<PathEasing>()) {
        return *path;
    }
    if (const auto* cubic = easing.as<CubicEasing>()) {
        return PathEasing(*cubic);
    }
    const Features& features = easing.features();
    if (easing.isStraight()) {
        return straightPath(features);
    }
    if (features.size() > elementLimit) {
        return Fault{Fault::Reason::TooMany, "segments", static_cast<double>(features.size())};
    }

    PathFit fit([&](double x) { return easing.valueAt(x); }, [&](double x) { return easing.slopeAt(x); },
                tolerance);
    const auto poseAt = [&](const Feature& feature, double side) {
        const bool isEnd = feature.x == 0 || feature.x == 1;
        const double y = side > 0 ? feature.after : feature.before;
        const double slack = tolerance / 20 / std::max(10.0, std::abs(easing.slopeAt(feature.x)));
        // A snap at an end is smoothed over if the tolerance has room for it.
        const Point at = isEnd && std::abs(feature.jump()) < 0.6 * tolerance
                             ? Point{feature.x, feature.x}
                             : Point{shortestBetween(feature.x - slack, feature.x + slack), fit.tidy(y)};
        return Pose{at, directionOf(isEnd || feature.isSharp ? easing.slopeAt(feature.x + side * 1e-12) : 0)};
    };
    for (std::size_t from = 0, to = 1; to < features.size(); ++to) {
        // An arc between two landings is one parabola, which one segment follows.
        const bool isTopOfArc = to + 1 < features.size() && !features[to].isSharp
                                && (features[from].isSharp || features[to + 1].isSharp);
        const Pose start = poseAt(features[from], 1);
        const Pose end = poseAt(features[to], -1);
        if (!isTopOfArc && end.at.x > start.at.x) {
            addLine(fit.points, start.at);
            fit.follow(start, end);
            from = to;
        }
    }
    addLine(fit.points, {1, 1});
    return PathEasing::create(std::move(fit.points));
}

std::optional<PointsEasing> tidyStroke(std::vector<Point> stroke)
{
    if (!stroke.empty() && stroke.back().x < stroke.front().x) {
        std::ranges::reverse(stroke);
    }
    const Checked<PointsEasing> raw = PointsEasing::create(std::move(stroke));
    if (!raw || raw->stops().back().x - raw->stops().front().x < 0.15) {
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
        stops.push_back({x, last.y - first.y > 0.3 ? (y - first.y) / (last.y - first.y)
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

PathEasing pathThroughStroke(const PointsEasing& stroke)
{
    const auto slope = [&](double x) {
        const Range around{std::max(0.0, x - 0.02), std::min(1.0, x + 0.02)};
        return (stroke.valueAt(around.high) - stroke.valueAt(around.low)) / around.size();
    };
    PathFit fit([&](double x) { return stroke.valueAt(x); }, slope, 0.02 * Easing(stroke).range().size());
    fit.follow({{0, 0}, directionOf(slope(0))}, {{1, 1}, directionOf(slope(1))});
    const Checked<PathEasing> path = PathEasing::create(std::move(fit.points));
    return path ? *path : PathEasing(CubicEasing());
}

} // namespace easeline
