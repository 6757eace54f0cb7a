#include "core/numeric/cubic_value.h"

#include "core/numeric/cubic_parameter.h"
#include "core/numeric/cubic_step.h"
#include "core/numeric/vectorised.h"

#include <optional>

namespace easeline
{
namespace
{

/// The height of the easing with those handles at time x, for a parameter up to 1/2. It is several times as
/// fast as carefulParameter() and as exact, but gives nothing where x(t) is flat or the easing very steep.
[[gnu::always_inline]] inline std::optional<double> solveFirstHalf(Point p1, Point p2, double x)
{
    const UnitCubic time = UnitCubic::withControls(p1.x, p2.x);
    // Start from the parabola that leaves 0 as the cubic does, and meets it again at t = 0.4. The small
    // number keeps a straight line from dividing by zero.
    const double bend = (0.8 + 1e-4 + 3.6 * p2.x) - 9.6 * p1.x;
    double t = (std::sqrt(std::abs(time.c * time.c + (2 * x) * bend)) - time.c) * (1 / bend);
    UnitCubic::Local here = time.around(t, x);
    for (int round = 0; round < 3; ++round) {
        // Householder's step of the fourth order.
        const double slopeSquared = here.slope * here.slope;
        const double missByBend = here.miss * here.bend;
        t -= (here.miss * slopeSquared - here.miss * missByBend)
             / ((here.slope * slopeSquared + here.miss * (here.miss * time.a))
                - (2 * here.slope) * missByBend);
        here = time.around(t, x);
        if (std::abs(here.miss) < 1e-6 * here.slope * here.slope) [[likely]] {
            const UnitCubic::Local end = UnitCubic::withControls(p1.y, p2.y).around(t, 0);
            // A rounding error in x(t) reaches t divided by the slope, and y times the easing's steepness.
            if (!(t > 0 && here.slope > 0.4 * t && here.slope > 0.7 * x * std::abs(end.slope))) [[unlikely]] {
                break;
            }
            // What is left of the way is so short that two terms of the height's series cover it.
            const double perSlope = 1 / here.slope;
            const double step = here.miss * perSlope;
            // Bernstein's form loses fewer digits than the powers do.
            const double height = 3 * ((1 - t) * t) * ((1 - t) * p1.y + t * p2.y) + t * t * t;
            return (height - step * end.slope)
                   + (step * step) * (end.bend - end.slope * here.bend * perSlope);
        }
    }
    return std::nullopt;
}

[[gnu::always_inline]] inline std::optional<double> solveFromNearerEnd(Point p1, Point p2, double x)
{
    // Near an end, small numbers keep their digits.
    if (x <= 0.125 + 0.375 * (p1.x + p2.x)) {
        return solveFirstHalf(p1, p2, x);
    }
    const std::optional<double> rest = solveFirstHalf({1 - p2.x, 1 - p2.y}, {1 - p1.x, 1 - p1.y}, 1 - x);
    return rest ? std::optional(1 - *rest) : std::nullopt;
}

/// This is never inlined, so that the common case needs no stack frame.
[[gnu::noinline]] double carefulHeight(const CubicEasing& cubic, double x)
{
    return cubic.pointAt(carefulParameter(cubic.p1().x, cubic.p2().x, x)).y + 0.0;
}

EASELINE_VECTORISED double solveHeight(const CubicEasing& cubic, double x)
{
    const std::optional<double> quick = solveFromNearerEnd(cubic.p1(), cubic.p2(), x);
    return quick ? *quick : carefulHeight(cubic, x);
}

} // namespace

double heightInside(const CubicEasing& cubic, double x)
{
    return solveHeight(cubic, x);
}

double parameterInside(double x1, double x2, double x)
{
    // With heights of one and two thirds, the height is the parameter.
    const std::optional<double> quick = solveFromNearerEnd({x1, 1.0 / 3}, {x2, 2.0 / 3}, x);
    return quick ? *quick : carefulParameter(x1, x2, x);
}

} // namespace easeline
