#include "cubic_easing.h"

#include "decimal.h"
#include "roots.h"

#include <array>
#include <limits>

namespace easeline
{
namespace
{

/// An unevaluated sum of two doubles, good for about 32 digits (Dekker, 1971).
struct Wide {
    double high;
    double low = 0;
};

Wide operator+(Wide a, Wide b)
{
    const double sum = a.high + b.high;
    const double shareOfB = sum - a.high;
    return {sum, (a.high - (sum - shareOfB)) + (b.high - shareOfB) + a.low + b.low};
}

Wide operator*(Wide a, double b)
{
    const double product = a.high * b;
    return {product, std::fma(a.high, b, -product) + a.low * b};
}

/// x(t) - x, still right when the two agree in all their 16 digits.
double compensatedResidual(double x1, double x2, double t, double x)
{
    const Wide c = Wide{x1} * 3;
    const Wide b = Wide{x2} * 3 + Wide{x1} * -6;
    const Wide a = Wide{1} + c + Wide{x2} * -3;
    const Wide residual = ((a * t + b) * t + c) * t + Wide{-x};
    return residual.high + residual.low;
}

/// One coordinate of the cubic, whose control values are 0, `first`, `second` and 1.
struct Coordinate {
    double first;
    double second;

    double at(double t) const { return 3 * (1 - t) * t * ((1 - t) * first + t * second) + t * t * t; }

    double velocity(double t) const
    {
        return 3 * ((1 - t) * (1 - t) * first + 2 * (1 - t) * t * (second - first) + t * t * (1 - second));
    }

    double acceleration(double t) const
    {
        return 6 * ((1 - t) * (second - 2 * first) + t * (1 - 2 * second + first));
    }

    /// A third of the velocity, as the coefficients of t², t and 1.
    std::array<double, 3> velocityTerms() const
    {
        return {1 + 3 * (first - second), 2 * (second - 2 * first), first};
    }
};

} // namespace

Checked<CubicEasing> CubicEasing::create(double x1, double y1, double x2, double y2)
{
    for (const auto& [field, value] : {NamedNumber{"x1", x1}, NamedNumber{"x2", x2}}) {
        if (value < 0 || value > 1) {
            return Fault{Fault::Reason::OutsideUnitRange, field, value};
        }
    }
    if (const auto fault = checkSizes({{"x1", x1}, {"y1", y1}, {"x2", x2}, {"y2", y2}})) {
        return *fault;
    }
    return CubicEasing({x1 + 0.0, y1 + 0.0}, {x2 + 0.0, y2 + 0.0});
}

Point CubicEasing::pointAt(double t) const
{
    return {Coordinate{m_p1.x, m_p2.x}.at(t), Coordinate{m_p1.y, m_p2.y}.at(t)};
}

double CubicEasing::parameterAt(double x) const
{
    if (!(x > 0 && x < 1)) {
        return std::clamp(x, 0.0, 1.0);
    }
    // A rounding error in x(t) reaches t divided by the slope, so flat stretches get the wide arithmetic.
    constexpr double flatSlope = 0.25;
    const Coordinate time{m_p1.x, m_p2.x};
    const auto residual = [&](double t) {
        const double slope = time.velocity(t);
        return ValueAndSlope{slope > flatSlope ? time.at(t) - x : compensatedResidual(m_p1.x, m_p2.x, t, x),
                             slope};
    };
    return findRisingRoot(residual, {0, 1}, x, 1e-15);
}

double CubicEasing::valueAt(double x) const
{
    if (x < 0) {
        return slopeBeforeStart() * x + 0.0;
    }
    if (x > 1) {
        return 1 + slopeAfterEnd() * (x - 1);
    }
    if (m_p1.x == m_p1.y && m_p2.x == m_p2.y) {
        return x;
    }
    return Coordinate{m_p1.y, m_p2.y}.at(parameterAt(x)) + 0.0;
}

double CubicEasing::slopeAt(double x) const
{
    if (x < 0) {
        return slopeBeforeStart();
    }
    return x > 1 ? slopeAfterEnd() : slopeAtParameter(parameterAt(x));
}

double CubicEasing::slopeAtParameter(double t) const
{
    const Coordinate x{m_p1.x, m_p2.x};
    const Coordinate y{m_p1.y, m_p2.y};
    Point direction{x.velocity(t), y.velocity(t)};
    if (direction == Point{}) {
        // The point stands still for an instant; it leaves along its acceleration and arrives against it.
        direction = (t < 1 ? 1 : -1) * Point{x.acceleration(t), y.acceleration(t)};
    }
    if (direction == Point{}) {
        return 1; // Only on the diagonal do both vanish.
    }
    return direction.x > 0 ? direction.y / direction.x
                           : std::copysign(std::numeric_limits<double>::infinity(), direction.y);
}

double CubicEasing::slopeBeforeStart() const
{
    const Point through = m_p1.x > 0 ? m_p1 : m_p2;
    return through.x > 0 ? through.y / through.x : 0;
}

double CubicEasing::slopeAfterEnd() const
{
    const Point through = m_p2.x < 1 ? m_p2 : m_p1;
    return through.x < 1 ? (1 - through.y) / (1 - through.x) : 0;
}

Range CubicEasing::range() const
{
    Range range;
    if (range.including(m_p1.y).including(m_p2.y) == range) {
        return range;
    }
    const Coordinate y{m_p1.y, m_p2.y};
    const auto [a, b, c] = y.velocityTerms();
    for (const double t : quadraticRoots(a, b, c)) {
        if (t > 0 && t < 1) {
            range = range.including(y.at(t));
        }
    }
    return range;
}

Point CubicEasing::peakSpeed() const
{
    // The slope y'/x' is extreme where y''x' - y'x'', a quadratic, is 0. Between the ends x' vanishes
    // only at t = 0.5.
    const auto [xa, xb, xc] = Coordinate{m_p1.x, m_p2.x}.velocityTerms();
    const auto [ya, yb, yc] = Coordinate{m_p1.y, m_p2.y}.velocityTerms();
    std::vector<double> candidates =
        quadraticRoots(ya * xb - yb * xa, 2 * (ya * xc - yc * xa), yb * xc - yc * xb);
    candidates.insert(candidates.begin(), {0, 0.5, 1});
    Point peak;
    for (const double t : candidates) {
        const double speed = t >= 0 && t <= 1 ? std::abs(slopeAtParameter(t)) : 0;
        if (speed > peak.y) {
            peak = {pointAt(t).x, speed};
        }
    }
    return peak;
}

std::vector<double> CubicEasing::landmarks() const
{
    constexpr int shares = 64;
    std::vector<double> times;
    for (int i = 1; i < shares; ++i) {
        times.push_back(pointAt(static_cast<double>(i) / shares).x);
    }
    return times;
}

CubicEasing CubicEasing::reversed() const
{
    return {mirrored(m_p2), mirrored(m_p1)};
}

Point mirrored(Point point)
{
    return {decimalSum(1, -point.x), std::min(decimalSum(1, -point.y), numberLimit)};
}

} // namespace easeline
