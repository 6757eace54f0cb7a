#include "core/fitting/turning_point.h"

#include <algorithm>
#include <cmath>
#include <span>

namespace easeline
{
namespace
{

/// The parabola through three points, at a time.
double parabolaAt(std::span<const Point> points, double time)
{
    const auto slope = [](Point a, Point b) { return (b.y - a.y) / (b.x - a.x); };
    const double first = slope(points[0], points[1]);
    const double bend = (slope(points[1], points[2]) - first) / (points[2].x - points[0].x);
    return points[0].y + (time - points[0].x) * (first + bend * (time - points[1].x));
}

/// How high a turn between one point and the next would be: there the way out and the way back cross, if each
/// goes on as it went.
double peakAfter(std::span<const Point> points, std::size_t index)
{
    constexpr int steps = 32;
    double peak = -HUGE_VAL;
    for (int step = 0; step <= steps; ++step) {
        const double time = std::lerp(points[index].x, points[index + 1].x, 1.0 * step / steps);
        peak = std::max(peak, std::min(parabolaAt(points.subspan(index - 2), time),
                                       parabolaAt(points.subspan(index + 1), time)));
    }
    return peak;
}

} // namespace

void partAtTurningPoint(MeasuredMotion& out, MeasuredMotion& back)
{
    constexpr std::size_t fewestPoints = 5;
    if (std::min(out.points.size(), back.points.size()) < fewestPoints
        || out.points.back().x != back.points.front().x) {
        return;
    }
    const auto converted = [](double y, const MeasuredMotion& from, const MeasuredMotion& to) {
        return to.progressOf(lerp(from.from, from.to, y));
    };
    std::vector<Point> both = out.points;
    for (const Point point : std::span(back.points).subspan(1)) {
        both.push_back({point.x, converted(point.y, back, out)});
    }
    const auto shared = both.begin() + std::ssize(out.points) - 1;
    const auto top = std::ranges::max_element(shared - 1, shared + 2, {}, &Point::y);
    const auto index = static_cast<std::size_t>(top - both.begin());
    const double before = peakAfter(both, index - 1);
    const double after = peakAfter(both, index);
    // Frames that are uneven in time can bend a parabola without limit.
    constexpr double mostRise = 0.3;
    const double peak = std::clamp(std::max(before, after), top->y, top->y + mostRise);

    // The frames at the peak may belong to both motions. Each ends at the first frame beyond those.
    const double slack = std::max(0.004, 3 * noiseOf(both));
    const auto isBelow = [&](Point point) { return point.y < peak - slack; };
    const auto firstBack = std::find_if(after > before ? top + 1 : top, both.end() - 1, isBelow);
    const auto lastOut =
        std::find_if(std::make_reverse_iterator(after > before ? top + 1 : top), both.rend() - 1, isBelow);
    out.points.assign(both.begin(), firstBack);
    out.window.high = firstBack->x;
    back.points.assign(lastOut.base(), both.end());
    back.window.low = lastOut->x;
    for (Point& point : back.points) {
        point.y = converted(point.y, out, back);
    }
    constexpr double chance = 0.95;
    // The further the peak is above the highest point, the less exactly it is known.
    const double weight = 0.3 / (1 + std::pow((peak - top->y) / 0.01, 2));
    out.end.guesses = {{peak, chance, weight}};
    back.start.guesses = {{converted(peak, out, back), chance, weight}};
}

} // namespace easeline
