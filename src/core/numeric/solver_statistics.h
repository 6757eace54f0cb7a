#pragma once

#include "core/classic_solvers.h"

#include <array>

namespace easeline
{

inline constexpr std::array classicMethods{Method::Newton, Method::Cardano, Method::Table};

/// How one method does across the whole curve.
struct MethodStatistics {
    Method method = Method::Newton;
    bool isTextbook = false;        ///< Cardano's formula as books print it, in place of ours.
    std::vector<Point> errors = {}; ///< Rising x, and the distance in y from the exact solver.
    double worstError = 0;          ///< The largest that was found. It is infinite where there is no answer.
    double worstTime = 0;
    double meanSteps = 0;
    double nanoseconds = 0; ///< For one solve: the best of a few passes, without building the table.
};

/// The three classic methods, and then the textbook's formula. Errors are sought at even steps of x, ever
/// closer to where x(t) is flattest, and then around the largest. Steps and times are means over the even
/// steps.
std::vector<MethodStatistics> measureMethods(const CubicEasing& cubic, SolverOptions options);

} // namespace easeline
