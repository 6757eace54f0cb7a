#include "cubic_segment.h"

#include "core/numeric/cubic_value.h"
#include "core/numeric/roots.h"

#include <array>
#include <limits>

namespace easeline
{
namespace
{

/// One coordinate's four control values.
struct Coordinate {
    double a;
    double b;
    double c;
    double d;

    double at(double t) const
    {
        const double s = 1 - t;
        return s * s * s * a + 3 * s * t * (s * b + t * c) + t * t * t * d;
    }

    double velocity(double t) const
    {
        return 3 * ((1 - t) * (1 - t) * (b - a) + 2 * (1 - t) * t * (c - b) + t * t * (d - c));
    }
    double acceleration(double t) const { return 6 * ((1 - t) * (c - 2 * b + a) + t * (d - 2 * c + b)); }

    /// A third of the velocity, as the coefficients of t², t and 1.
    std::array<double, 3> velocityTerms() const { return {d - a + 3 * (b - c), 2 * (c - 2 * b + a), b - a}; }
};

Coordinate coordinateOf(const CubicSegment& segment, double Point::* member)
{
    return {segment.p0.*member, segment.p1.*member, segment.p2.*member, segment.p3.*member};
}

} // namespace

bool CubicSegment::runsForward() const
{
    // x' has the Bernstein coefficients first, middle and last. The slack forgives the rounding of a
    // split at a vertical tangent.
    const double first = p1.x - p0.x;
    const double middle = p2.x - p1.x;
    const double last = p3.x - p2.x;
    return first >= 0 && last >= 0 && p3.x >= p0.x
           && middle >= -std::sqrt(first * last) - 1e-9 * (p3.x - p0.x);
}

Point CubicSegment::pointAt(double t) const
{
    return {coordinateOf(*this, &Point::x).at(t), coordinateOf(*this, &Point::y).at(t)};
}

double CubicSegment::parameterAt(double x) const
{
    if (std::isnan(x)) {
        return x;
    }

    if (!(x > p0.x && x < p3.x)) {
        return x >= p3.x ? 1 : 0;
    }
    const double width = p3.x - p0.x;
    const double x1 = (p1.x - p0.x) / width;
    const double x2 = (p2.x - p0.x) / width;
    return parameterInside(x1, x2, (x - p0.x) / width);
}

double CubicSegment::slopeAtParameter(double t) const
{
    const Coordinate x = coordinateOf(*this, &Point::x);
    const Coordinate y = coordinateOf(*this, &Point::y);
    Point direction{x.velocity(t), y.velocity(t)};
    if (direction == Point{}) {
        // The point stands still for an instant; it leaves along its acceleration and arrives against it.
        direction = (t < 1 ? 1 : -1) * Point{x.acceleration(t), y.acceleration(t)};
    }
    if (direction == Point{}) {
        direction = p3 - p0; // Only on a straight line do both vanish.
    }
    if (direction.x > 0 || direction.y == 0) {
        return direction.y == 0 ? 0 : direction.y / direction.x;
    }
    return std::copysign(std::numeric_limits<double>::infinity(), direction.y);
}

std::vector<double> CubicSegment::turningParameters() const
{
    const auto [a, b, c] = coordinateOf(*this, &Point::y).velocityTerms();
    std::vector<double> roots = quadraticRoots(a, b, c);
    constexpr double atAnEnd = 1e-9; // A root this near an end is a level end, not a turn.
    std::erase_if(roots, [](double t) { return t < atAnEnd || t > 1 - atAnEnd; });
    return roots;
}

Point CubicSegment::peakSpeed() const
{
    // The slope y'/x' is extreme where y''x' - y'x'', a quadratic, is 0, and where x' is least.
    const auto [xa, xb, xc] = coordinateOf(*this, &Point::x).velocityTerms();
    const auto [ya, yb, yc] = coordinateOf(*this, &Point::y).velocityTerms();
    std::vector<double> candidates =
        quadraticRoots(ya * xb - yb * xa, 2 * (ya * xc - yc * xa), yb * xc - yc * xb);
    candidates.insert(candidates.begin(), {0, xa > 0 ? -xb / (2 * xa) : 0, 1});
    Point peak;
    for (const double t : candidates) {
        const double speed = t >= 0 && t <= 1 ? std::abs(slopeAtParameter(t)) : 0;
        if (speed > peak.y) {
            peak = {pointAt(t).x, speed};
        }
    }
    return peak;
}

} // namespace easeline
