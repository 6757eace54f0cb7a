#pragma once

#include "cubic_easing.h"

#include <array>
#include <span>

namespace easeline
{

/// A cubic made ready to be solved many times, within 2e-14 of CubicEasing::valueAt() and several times as
/// fast. A small table gives a first t, and one step of high order finishes it. Where x(t) is too flat for
/// that to be certain, CubicEasing takes over.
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
    static constexpr int intervals = 128;

    CubicEasing m_cubic;
    std::array<double, 3> m_time{};     ///< The coefficients of t³, t² and t in x(t).
    std::array<double, 3> m_progress{}; ///< The same for y(t).

    /// In each even step of x, t is near base + rise·x. These are the bases and the rises, in turn.
    std::array<double, std::size_t{2} * intervals> m_lines{};
    bool m_isDiagonal;
};

} // namespace easeline
