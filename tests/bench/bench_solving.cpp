#include "core/classic_solvers.h"
#include "core/cubic_solver.h"
#include "tests/support/text_support.h"

#include <QEasingCurve>

#include <benchmark/benchmark.h>

namespace easeline::bench
{
namespace
{

std::vector<CubicEasing> commonCurves()
{
    using test::cubic;
    return {cubic(0.25, 0.1, 0.25, 1),  cubic(0.42, 0, 1, 1),  cubic(0, 0, 0.58, 1),
            cubic(0.42, 0, 0.58, 1),    cubic(0.4, 0, 0.2, 1), cubic(0.2, 0, 0, 1),
            cubic(0.34, 1.56, 0.64, 1), cubic(0.16, 1, 0.3, 1)};
}

QEasingCurve qtCurve(const CubicEasing& cubic)
{
    QEasingCurve curve(QEasingCurve::BezierSpline);
    curve.addCubicBezierSegment({cubic.p1().x, cubic.p1().y}, {cubic.p2().x, cubic.p2().y}, {1, 1});
    return curve;
}

/// `solveAll` fills the ys for the xs on what `prepare` made of a curve. Preparing is timed only if asked.
template <typename Prepare, typename SolveAll>
void timeSolving(benchmark::State& state, const std::vector<CubicEasing>& curves, bool timesPreparing,
                 Prepare prepare, SolveAll solveAll)
{
    test::Random random(1);
    // Too many times for the processor to learn their branches by heart.
    std::vector<double> times(1 << 16);
    std::ranges::generate(times, [&] { return random.real(0, 1); });
    std::vector<double> ys(timesPreparing ? 100 : 1024);
    std::vector<decltype(prepare(curves.front()))> prepared;
    std::ranges::transform(curves, std::back_inserter(prepared), prepare);
    std::size_t round = 0;
    for ([[maybe_unused]] const auto& iteration : state) {
        const std::span<const double> xs =
            std::span(times).subspan(round * 1031 % (times.size() - ys.size()), ys.size());
        if (timesPreparing) {
            solveAll(prepare(curves[round % curves.size()]), xs, ys);
        } else {
            solveAll(prepared[round % curves.size()], xs, ys);
        }
        ++round;
        benchmark::DoNotOptimize(ys.data());
        benchmark::ClobberMemory();
    }
    state.counters["each"] =
        benchmark::Counter(static_cast<double>(ys.size()),
                           benchmark::Counter::kIsIterationInvariantRate | benchmark::Counter::kInvert);
}

template <typename Solve>
auto oneByOne(Solve solve)
{
    return [solve](const auto& curve, std::span<const double> xs, std::span<double> ys) {
        std::ranges::transform(xs, ys.begin(), [&](double x) { return solve(curve, x); });
    };
}

const bool solvingIsRegistered = [] {
    const auto itself = [](const CubicEasing& cubic) { return cubic; };
    const auto solver = [](const CubicEasing& cubic) { return CubicSolver(cubic); };
    const auto byValueAt = oneByOne([](const auto& curve, double x) { return curve.valueAt(x); });
    const auto byQt = oneByOne([](const QEasingCurve& curve, double x) { return curve.valueForProgress(x); });
    const auto add = [](const std::string& name, bool timesPreparing, auto prepare, auto solveAll) {
        const auto addFor = [&](const std::string& title, const std::vector<CubicEasing>& curves) {
            benchmark::RegisterBenchmark(title.c_str(), [=](benchmark::State& state) {
                timeSolving(state, curves, timesPreparing, prepare, solveAll);
            });
        };
        addFor(name, commonCurves());
        // A vertical tangent in the middle sends the most times to the careful solver.
        addFor(name + ", vertical tangent", {test::cubic(1, 0, 0, 1)});
    };
    add("one/QEasingCurve", false, qtCurve, byQt);
    add("one/newton 1e-7", false, itself,
        oneByOne([](const CubicEasing& cubic, double x) { return solveByNewton(cubic, x, 1e-7).y; }));
    add("one/CubicEasing, unprepared", false, itself, byValueAt);
    add("one/CubicSolver", false, solver, byValueAt);
    add("one/Easing", false, [](const CubicEasing& cubic) { return Easing(cubic); }, byValueAt);
    add("many/CubicSolver", false, solver,
        [](const CubicSolver& curve, std::span<const double> xs, std::span<double> ys) {
            curve.valuesAt(xs, ys);
        });
    add("make and 100/QEasingCurve", true, qtCurve, byQt);
    add("make and 100/Easing", true, [](const CubicEasing& cubic) { return Easing(cubic); }, byValueAt);
    return true;
}();

} // namespace
} // namespace easeline::bench
