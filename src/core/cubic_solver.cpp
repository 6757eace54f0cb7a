#include "cubic_solver.h"

#include "core/numeric/cubic_step.h"
#include "core/numeric/vectorised.h"

#include <bit>
#include <cstdint>
#include <cstring>

namespace easeline
{
namespace
{

constexpr int tableSteps = 128;

/// As many as a mask has bits.
constexpr std::size_t blockSize = 64;

UnitCubic cubicFrom(const std::array<double, 3>& powers)
{
    return {powers[0], powers[1], powers[2]};
}

/// Whether the step from t ends within about 2e-15 of the root. Rounding adds up to 2e-16·t divided by the
/// slope, so a flat stretch is never certain.
bool isCertain(const UnitCubic::Series& series, double t, double slope)
{
    return series.endsWithin(1e-15) && slope > 0.15 * t;
}

bool isInside(double x)
{
    return x * (1 - x) > 0;
}

/// Where the table holds the line for an x from 0 to below 1.
int placeOf(double x)
{
    return 2 * static_cast<int>(x * tableSteps);
}

/// This is never inlined, so that the common case, which does not call it, needs no stack frame.
[[gnu::noinline]] double carefulValue(const CubicEasing& cubic, double x)
{
    return cubic.valueAt(x);
}

EASELINE_VECTORISED double solveOne(const CubicEasing& cubic, const std::array<double, 3>& time,
                                    const std::array<double, 3>& progress, const double* lines, double x)
{
    if (!isInside(x)) [[unlikely]] {
        return carefulValue(cubic, x);
    }
    const double* line = lines + placeOf(x);
    const double t = line[0] + line[1] * x;
    const UnitCubic::Local here = cubicFrom(time).around(t, x);
    const UnitCubic::Series series = cubicFrom(time).seriesAt(here);
    if (!isCertain(series, t, here.slope)) [[unlikely]] {
        return carefulValue(cubic, x);
    }
    return cubicFrom(progress).at(series.stepFrom(t));
}

/// Gives `output` at the parameter of each x, with no branch. Returns a bit for each result
/// that is not certain.
EASELINE_VECTORISED std::uint64_t solveBlock(const UnitCubic& timeCubic, const UnitCubic& outputCubic,
                                             const double* __restrict lines, const double* __restrict xs,
                                             double* __restrict results, std::uint64_t count)
{
    const UnitCubic time = timeCubic;
    const UnitCubic output = outputCubic;
    // One long loop would mostly wait for its own results. In short ones the processor overlaps many rounds.
    // NOLINTBEGIN(*-member-init): each array is written before it is read.
    std::array<int, blockSize> places;
    std::array<double, 2 * blockSize> picked;
    std::array<double, blockSize> slopes;
    std::array<double, blockSize> newtons;
    std::array<double, blockSize> ps;
    std::array<double, blockSize> qs;
    // NOLINTEND(*-member-init)
    for (std::uint64_t i = 0; i < count; ++i) {
        places[i] = placeOf(isInside(xs[i]) ? xs[i] : 0);
    }
    for (std::uint64_t i = 0; i < count; ++i) {
        std::memcpy(&picked[2 * i], lines + places[i], 2 * sizeof(double));
    }
    for (std::uint64_t i = 0; i < count; ++i) {
        results[i] = picked[2 * i] + picked[2 * i + 1] * xs[i];
    }
    for (std::uint64_t i = 0; i < count; ++i) {
        const UnitCubic::Local here = time.around(results[i], xs[i]);
        const UnitCubic::Series series = time.seriesAt(here);
        slopes[i] = isInside(xs[i]) ? here.slope : -HUGE_VAL;
        newtons[i] = series.newton;
        ps[i] = series.p;
        qs[i] = series.q;
    }
    std::uint64_t doubtful = 0;
    for (std::uint64_t i = 0; i < count; ++i) {
        const UnitCubic::Series series{newtons[i], ps[i], qs[i]};
        doubtful |= static_cast<std::uint64_t>(!isCertain(series, results[i], slopes[i])) << i;
        results[i] = series.stepFrom(results[i]);
    }
    for (std::uint64_t i = 0; i < count; ++i) {
        results[i] = output.at(results[i]);
    }
    return doubtful;
}

template <typename Careful>
void solveAll(const UnitCubic& time, const UnitCubic& output, const double* lines, std::span<const double> xs,
              std::span<double> results, const Careful& careful)
{
    const std::size_t count = std::min(xs.size(), results.size());
    for (std::size_t first = 0; first < count; first += blockSize) {
        std::uint64_t doubtful =
            solveBlock(time, output, lines, &xs[first], &results[first], std::min(blockSize, count - first));
        for (; doubtful != 0; doubtful &= doubtful - 1) {
            const std::size_t index = first + std::countr_zero(doubtful);
            results[index] = careful(xs[index]);
        }
    }
}

} // namespace

CubicSolver::CubicSolver(const CubicEasing& cubic)
    : m_cubic(cubic), m_isDiagonal(cubic.p1().x == cubic.p1().y && cubic.p2().x == cubic.p2().y)
{
    static_assert(intervals == tableSteps);
    const UnitCubic time = UnitCubic::withControls(cubic.p1().x, cubic.p2().x);
    const UnitCubic progress = UnitCubic::withControls(cubic.p1().y, cubic.p2().y);
    m_time = {time.a, time.b, time.c};
    m_progress = {progress.a, progress.b, progress.c};
    // Walk along t, and read each even step of x off the chord that crosses it.
    std::array<double, intervals + 1> knots{};
    int filled = 1;
    double before = 0;
    for (int step = 1; step <= intervals; ++step) {
        const double after =
            step == intervals ? intervals : intervals * time.at(static_cast<double>(step) / intervals);
        for (; filled <= after && filled <= intervals; ++filled) {
            knots[filled] = (step - (after - filled) / (after - before)) / intervals;
        }
        before = after;
    }
    for (std::size_t index = 0; index < intervals; ++index) {
        const double gain = knots[index + 1] - knots[index];
        m_lines[2 * index] = knots[index] - gain * static_cast<double>(index);
        m_lines[2 * index + 1] = gain * intervals;
    }
}

double CubicSolver::valueAt(double x) const
{
    return m_isDiagonal ? carefulValue(m_cubic, x) : solveOne(m_cubic, m_time, m_progress, m_lines.data(), x);
}

void CubicSolver::parametersAt(std::span<const double> xs, std::span<double> ts) const
{
    constexpr UnitCubic parameterItself{0, 0, 1};
    solveAll(cubicFrom(m_time), parameterItself, m_lines.data(), xs, ts,
             [this](double x) { return m_cubic.parameterAt(x); });
}

void CubicSolver::valuesAt(std::span<const double> xs, std::span<double> ys) const
{
    const auto careful = [this](double x) { return m_cubic.valueAt(x); };
    if (m_isDiagonal) {
        std::ranges::transform(xs.first(std::min(xs.size(), ys.size())), ys.begin(), careful);
    } else {
        solveAll(cubicFrom(m_time), cubicFrom(m_progress), m_lines.data(), xs, ys, careful);
    }
}

} // namespace easeline
