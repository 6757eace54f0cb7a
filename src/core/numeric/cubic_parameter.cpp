#include "core/numeric/cubic_parameter.h"

#include "core/numeric/roots.h"

namespace easeline
{
namespace
{

/// An unevaluated sum of two doubles, good for about 32 digits (Dekker, 1971).
struct DoubleDouble {
    double high;
    double low = 0;
};

DoubleDouble operator+(DoubleDouble a, DoubleDouble b)
{
    const double sum = a.high + b.high;
    const double shareOfB = sum - a.high;
    return {sum, (a.high - (sum - shareOfB)) + (b.high - shareOfB) + a.low + b.low};
}

DoubleDouble operator*(DoubleDouble a, double b)
{
    const double product = a.high * b;
    return {product, std::fma(a.high, b, -product) + a.low * b};
}

/// x(t) - x, still right when the two agree in all their 16 digits.
double compensatedResidual(double x1, double x2, double t, double x)
{
    const DoubleDouble c = DoubleDouble{x1} * 3;
    const DoubleDouble b = DoubleDouble{x2} * 3 + DoubleDouble{x1} * -6;
    const DoubleDouble a = DoubleDouble{1} + c + DoubleDouble{x2} * -3;
    const DoubleDouble residual = ((a * t + b) * t + c) * t + DoubleDouble{-x};
    return residual.high + residual.low;
}

} // namespace

double carefulParameter(double x1, double x2, double x)
{
    const auto residual = [&](double t) {
        const double s = 1 - t;
        const double slope = 3 * (s * s * x1 + 2 * s * t * (x2 - x1) + t * t * (1 - x2));
        // A rounding error in x(t) reaches t divided by the slope, so flat stretches are worked out to 32
        // digits.
        constexpr double flatSlope = 0.25;
        return ValueAndSlope{slope > flatSlope ? 3 * s * t * (s * x1 + t * x2) + t * t * t - x
                                               : compensatedResidual(x1, x2, t, x),
                             slope};
    };
    return findRisingRoot(residual, {0, 1}, x, 1e-15);
}

} // namespace easeline
