// Uses each installed header as a program of someone else's would. What it calls is promised to stay.

#include <cstdio>
#include <easeline/core/animator.h>
#include <easeline/core/classic_solvers.h>
#include <easeline/core/cubic_fit.h>
#include <easeline/core/cubic_solver.h>
#include <easeline/core/curve_geometry.h>
#include <easeline/core/difference.h>
#include <easeline/core/path_fit.h>
#include <easeline/core/points_fit.h>

int main()
{
    using namespace easeline;
    using namespace std::chrono_literals;
    const Checked<CubicEasing> ease = CubicEasing::create(0.25, 0.1, 0.25, 1);
    const Checked<SpringEasing> spring = SpringEasing::create(1, 180, 12, 0);
    if (!ease || !spring) {
        return 1;
    }
    double left = 0;
    Animator animator(0, 100, 400ms, *ease, [&](double value) { left = value; });
    animator.step(200ms);

    constexpr double half = 0.802403387584857;
    const std::array errors{left / 100 - half, CubicSolver(*ease).valueAt(0.5) - half,
                            solveByCardano(*ease, 0.5).y - half, bernsteinWeights(2, 0.5)[1] - 0.5,
                            ease->bezier().elevated().pointAt(0.5).x - 0.3125};
    const bool isExact = std::ranges::all_of(errors, [](double error) { return std::abs(error) < 1e-12; });
    const bool fits = largestDifference(*spring, *toPoints(*spring, 0.002)).y <= 0.002
                      && largestDifference(*spring, *toPath(*spring, 0.002)).y <= 0.002
                      && nearestCubic(*ease) == *ease;
    std::puts(isExact && fits ? "The core works." : "The core is wrong.");
    return isExact && fits ? 0 : 1;
}
