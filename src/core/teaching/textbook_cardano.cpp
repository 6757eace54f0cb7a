#include "core/teaching/textbook_cardano.h"

#include <numbers>

namespace easeline
{

TextbookCardano solveByTextbook(const CubicEasing& cubic, double x)
{
    const double c = 3 * cubic.p1().x;
    const double b = 3 * (cubic.p2().x - cubic.p1().x) - c;
    const double a = 1 - c - b;
    if (a == 0) {
        return {.t = NAN};
    }
    const double shift = -b / (3 * a);
    const double p = (3 * a * c - b * b) / (3 * a * a);
    const double q = (2 * b * b * b - 9 * a * b * c - 27 * a * a * x) / (27 * a * a * a);
    const double delta = q * q / 4 + p * p * p / 27;
    if (delta > 0 || p >= 0) {
        const double radical = std::sqrt(delta);
        return {shift, p, q, shift + std::cbrt(-q / 2 + radical) + std::cbrt(-q / 2 - radical)};
    }
    const double radius = 2 * std::sqrt(-p / 3);
    const double angle = std::acos(std::clamp(3 * q / (p * radius), -1.0, 1.0));
    const auto root = [&](int k) {
        return shift + radius * std::cos((angle + 2 * std::numbers::pi * k) / 3);
    };
    return {shift, p, q,
            std::ranges::min({root(0), root(1), root(2)}, {}, [](double t) { return std::abs(t - 0.5); })};
}

} // namespace easeline
