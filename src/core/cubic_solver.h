#pragma once

#include "cubic_easing.h"

#include <array>
#include <span>

namespace easeline
{

/// A cubic made ready to be solved many times, as exactly as CubicEasing::valueAt() and several times as
/// fast. A small table gives a first t, and two of Halley's steps finish it. Where x(t) is too flat for
/// that to be certain, the careful solver takes over.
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
    std::array<float, intervals + 2> m_table{}; ///< t at even steps of x.
    bool m_isDiagonal;
};

} // namespace easeline
