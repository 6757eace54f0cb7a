#include "core/numeric/solver_statistics.h"

#include "core/teaching/textbook_cardano.h"

#include <chrono>
#include <functional>

namespace easeline
{
namespace
{

using TimeSolver = std::function<Solution(double x)>;

/// A prime, so that the times do not fall on a table's own samples.
constexpr int evenCount = 307;

double evenTime(int index)
{
    return (index + 0.37) / evenCount;
}

/// Where x(t) is flat, a small error in x is a large one in y. That is at an end, or where its slope is
/// least.
std::vector<double> timesToSurvey(const CubicEasing& cubic, double tolerance)
{
    std::vector<double> times;
    times.reserve(evenCount);
    for (int index = 0; index < evenCount; ++index) {
        times.push_back(evenTime(index));
    }
    const double x1 = cubic.p1().x;
    const double x2 = cubic.p2().x;
    const double a = 1 + 3 * (x1 - x2);
    const Bezier velocity = cubic.bezier().derivative();
    for (const double flat : {0.0, 1.0, a > 0 ? (2 * x1 - x2) / a : -1}) {
        if (flat < 0 || flat > 1 || velocity.pointAt(flat).x > 0.5) {
            continue;
        }
        for (const double side : {-1.0, 1.0}) {
            times.push_back(cubic.pointAt(flat).x + side * 0.9999 * tolerance);
            for (int step = 18; step < 120; ++step) {
                times.push_back(cubic.pointAt(std::clamp(flat + side * std::exp2(-step / 6.0), 0.0, 1.0)).x);
            }
        }
    }
    std::erase_if(times, [](double x) { return x <= 0 || x >= 1; });
    std::ranges::sort(times);
    times.erase(std::ranges::unique(times).begin(), times.end());
    return times;
}

double missInY(const Solution& solution, double exact)
{
    return std::isnan(solution.y) ? HUGE_VAL : std::abs(solution.y - exact);
}

/// An error is a row of teeth, so it is sampled ever more finely around the highest one.
void closeInOnWorst(MethodStatistics& measured, const TimeSolver& solve, const CubicEasing& cubic)
{
    constexpr int pieces = 24;
    std::vector<Point>& errors = measured.errors;
    const auto top = std::ranges::max_element(errors, {}, &Point::y);
    Point worst = *top;
    Range around{top == errors.begin() ? 0 : (top - 1)->x, top + 1 == errors.end() ? 1 : (top + 1)->x};
    for (int round = 0; round < 3; ++round) {
        const double pitch = around.size() / pieces;
        for (int piece = 1; piece < pieces; ++piece) {
            const double x = around.low + piece * pitch;
            worst = std::ranges::max(worst, Point{x, missInY(solve(x), cubic.valueAt(x))}, {}, &Point::y);
        }
        around = {std::max(worst.x - pitch, 0.0), std::min(worst.x + pitch, 1.0)};
    }
    errors.insert(std::ranges::lower_bound(errors, worst.x, {}, &Point::x), worst);
    measured.worstTime = worst.x;
    measured.worstError = worst.y;
}

void measureCost(MethodStatistics& measured, const TimeSolver& solve)
{
    constexpr int passes = 5;
    measured.nanoseconds = HUGE_VAL;
    for (int pass = 0; pass < passes; ++pass) {
        int steps = 0;
        const auto start = std::chrono::steady_clock::now();
        for (int index = 0; index < evenCount; ++index) {
            steps += solve(evenTime(index)).steps;
        }
        const std::chrono::duration<double, std::nano> spent = std::chrono::steady_clock::now() - start;
        measured.nanoseconds = std::min(measured.nanoseconds, spent.count() / evenCount);
        measured.meanSteps = static_cast<double>(steps) / evenCount;
    }
}

} // namespace

std::vector<MethodStatistics> measureMethods(const CubicEasing& cubic, SolverOptions options)
{
    std::vector<Point> exact;
    for (const double x : timesToSurvey(cubic, options.tolerance)) {
        exact.push_back({x, cubic.valueAt(x)});
    }
    std::vector<MethodStatistics> statistics;
    const auto measure = [&](MethodStatistics measured, const TimeSolver& solve) {
        for (const Point point : exact) {
            measured.errors.push_back({point.x, missInY(solve(point.x), point.y)});
        }
        closeInOnWorst(measured, solve, cubic);
        measureCost(measured, solve);
        statistics.push_back(std::move(measured));
    };
    const Solvers solvers(cubic, options);
    for (const Method method : classicMethods) {
        measure({method}, [&](double x) { return solvers.solve(method, x); });
    }
    measure({Method::Cardano, true}, [&](double x) {
        const double t = solveByTextbook(cubic, x).t;
        return Solution{t, cubic.pointAt(std::clamp(t, 0.0, 1.0)).y, 1};
    });
    return statistics;
}

} // namespace easeline
