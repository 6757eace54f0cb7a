#include "core/teaching/join.h"

#include "core/curve_geometry.h"

namespace easeline
{
namespace
{

JoinSide joinSideOf(const Bezier& curve, double t, double share)
{
    const Bezier derivative = curve.derivative();
    const Point velocity = derivative.pointAt(t);
    return {curve.pointAt(t), (1 / share) * velocity, tangentAt(curve, t),
            curvatureOf(velocity, derivative.derivative().pointAt(t))};
}

} // namespace

JoinSides::JoinSides(const Bezier& first, const Join& join)
    : arriving(joinSideOf(first, 1, join.share)), leaving(joinSideOf(join.second, 0, 1 - join.share))
{
}

double JoinSides::turn() const
{
    const Point from = arriving.tangent.value_or(Point{});
    const Point to = leaving.tangent.value_or(Point{});
    return std::abs(std::atan2(cross(from, to), dot(from, to)));
}

bool JoinSides::holds(Continuity continuity) const
{
    // Less than this is what rounding leaves after a split.
    constexpr double noise = 1e-7;
    switch (continuity) {
    case Continuity::Position:
        return gap() <= noise;
    case Continuity::Tangent:
        return holds(Continuity::Position) && turn() <= noise;
    case Continuity::Velocity:
        return holds(Continuity::Position)
               && length(leaving.velocity - arriving.velocity) <= noise * (1 + length(arriving.velocity));
    case Continuity::Curvature:
        break;
    }
    return holds(Continuity::Tangent)
           && std::abs(leaving.curvature - arriving.curvature) <= noise * (1 + std::abs(arriving.curvature));
}

Bezier mendedSecond(const Bezier& first, const Join& join, Continuity continuity)
{
    const JoinSides sides(first, join);
    const JoinSide& wanted = sides.arriving;
    if (sides.holds(continuity)) {
        return join.second;
    }
    const double degree = join.second.degree();
    std::vector<Point> points = join.second.controlPoints();
    points[0] = wanted.position;
    if (continuity == Continuity::Position || !wanted.tangent) {
        return Bezier(points);
    }
    const Point along = *wanted.tangent;
    const double given = length(points[1] - points[0]);
    const double leg = continuity == Continuity::Velocity || given == 0
                           ? length(wanted.velocity) * (1 - join.share) / degree
                           : given;
    points[1] = points[0] + leg * along;
    if (continuity == Continuity::Curvature && degree > 1) {
        // The curvature at an end is (n - 1) / n times the third point's height over the tangent, over the
        // leg squared.
        const double height = wanted.curvature * leg * leg * degree / (degree - 1);
        points[2] = points[2] + (height - cross(along, points[2] - points[1])) * Point{-along.y, along.x};
    }
    return Bezier(points);
}

} // namespace easeline
