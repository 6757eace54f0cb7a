#pragma once

#include "cubic_easing.h"

#include <array>
#include <span>

namespace easeline
{

/// A cubic made ready to be solved many times, as exactly as CubicEasing::valueAt() and several times as
/// fast. A small table gives a first t, and a step of Halley's and one of Newton's finish it. Where x(t) is
/// too flat for that to be certain, the careful solver takes over.
class CubicSolver
{
public:
    explicit CubicSolver(const CubicEasing& cubic);

    double valueAt(double x) const;

    /// Uses the widest vector instructions that the processor has. Both spans must be of one size, and apart.
    void valuesAt(std::span<const double> xs, std::span<double> ys) const;

    /// As valuesAt(), but gives the parameters.
    void parametersAt(std::span<const double> xs, std::span<double> ts) const;

private:
    static constexpr int intervals = 64;

    CubicEasing m_cubic;
    std::array<double, 3> m_powers{}; ///< x(t) = a·t³ + b·t² + c·t.

    // In each even step of x, t is near base + rise·x. The last entry is for x = 1 alone.
    std::array<double, intervals + 1> m_bases{};
    std::array<double, intervals + 1> m_rises{};
    bool m_isDiagonal;
};

} // namespace easeline
