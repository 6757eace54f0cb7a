#include "cubic_solver.h"

// One copy of a function for each instruction set, of which the loader picks one.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__SANITIZE_THREAD__)
#define EASELINE_VECTORISED __attribute__((target_clones("arch=x86-64-v4", "arch=x86-64-v3", "default")))
#else
#define EASELINE_VECTORISED
#endif

namespace easeline
{
namespace
{

/// x(t) = a·t³ + b·t² + c·t.
struct Powers {
    /// Not a constructor, which Clang 19 fails to emit for a function that has clones.
    static Powers of(const CubicEasing& cubic)
    {
        const double c = 3 * cubic.p1().x;
        const double b = 3 * cubic.p2().x - 2 * c;
        return {.c = c, .b = b, .a = 1 - c - b};
    }

    double at(double t) const { return ((a * t + b) * t + c) * t; }
    double slopeAt(double t) const { return (3 * a * t + 2 * b) * t + c; }

    double halleyStep(double t, double x) const
    {
        const double miss = at(t) - x;
        const double slope = slopeAt(t);
        return miss * slope / (slope * slope - miss * (3 * a * t + b));
    }

    /// The parameter, or -1 if it cannot be vouched for. Halley's error is the cube of the last step over
    /// the square of the slope, and rounding's is 1e-16 over the slope; both stay below 1e-14 here.
    double refined(double t, double x) const
    {
        t -= halleyStep(t, x);
        const double step = halleyStep(t, x);
        t -= step;
        const double slope = slopeAt(t);
        const double trust = std::min(slope - 0.04, 4e-6 * slope - std::abs(step));
        const double inside = std::min(t, 1 - t);
        return std::min(trust, inside) > 0 ? t : -1;
    }

    double c;
    double b;
    double a;
};

double heightAt(double t, double y1, double y2)
{
    return 3 * (1 - t) * t * ((1 - t) * y1 + t * y2) + t * t * t;
}

/// For x in 0..1.
double guessFrom(const float* table, int intervals, double x)
{
    const double position = x * intervals;
    const int index = static_cast<int>(position);
    return table[index] + (position - index) * (table[index + 1] - table[index]);
}

/// Near a flat end the table's guess is poor, and a few more steps are still far cheaper than the careful
/// solver.
double retried(const CubicEasing& cubic, double guess, double x)
{
    const Powers time = Powers::of(cubic);
    for (int round = 0; round < 3 && x > 0 && x < 1; ++round) {
        guess -= time.halleyStep(guess, x);
        if (const double t = time.refined(guess, x); t > 0) {
            return t;
        }
    }
    return cubic.parameterAt(x);
}

EASELINE_VECTORISED double solveOne(const CubicEasing& cubic, const float* table, int intervals, double x)
{
    const double guess = guessFrom(table, intervals, x);
    const double t = Powers::of(cubic).refined(guess, x);
    return heightAt(t > 0 ? t : retried(cubic, guess, x), cubic.p1().y, cubic.p2().y);
}

EASELINE_VECTORISED void refineAll(Powers time, const double* __restrict xs, double* __restrict ts,
                                   std::size_t count)
{
    for (std::size_t i = 0; i < count; ++i) {
        ts[i] = time.refined(ts[i], xs[i]);
    }
}

EASELINE_VECTORISED void guessAll(const float* __restrict table, int intervals, const double* __restrict xs,
                                  double* __restrict ts, std::size_t count)
{
    for (std::size_t i = 0; i < count; ++i) {
        const double x = xs[i] > 0 ? xs[i] : 0;
        ts[i] = guessFrom(table, intervals, x < 1 ? x : 1);
    }
}

EASELINE_VECTORISED void heightsAll(double y1, double y2, double* __restrict values, std::size_t count)
{
    for (std::size_t i = 0; i < count; ++i) {
        values[i] = heightAt(values[i], y1, y2);
    }
}

} // namespace

CubicSolver::CubicSolver(const CubicEasing& cubic)
    : m_cubic(cubic), m_isDiagonal(cubic.p1().x == cubic.p1().y && cubic.p2().x == cubic.p2().y)
{
    // Walk along t, and read each even step of x off the chord that crosses it.
    const Powers time = Powers::of(cubic);
    int filled = 1;
    double before = 0;
    for (int step = 1; step <= intervals; ++step) {
        const double after =
            step == intervals ? intervals : intervals * time.at(static_cast<double>(step) / intervals);
        for (; filled <= after && filled <= intervals; ++filled) {
            m_table[filled] = static_cast<float>((step - (after - filled) / (after - before)) / intervals);
        }
        before = after;
    }
    m_table.back() = 1;
}

double CubicSolver::valueAt(double x) const
{
    return x > 0 && x < 1 && !m_isDiagonal ? solveOne(m_cubic, m_table.data(), intervals, x)
                                           : m_cubic.valueAt(x);
}

void CubicSolver::parametersAt(std::span<const double> xs, std::span<double> ts) const
{
    const std::size_t count = std::min(xs.size(), ts.size());
    guessAll(m_table.data(), intervals, xs.data(), ts.data(), count);
    refineAll(Powers::of(m_cubic), xs.data(), ts.data(), count);
    for (std::size_t i = 0; i < count; ++i) {
        if (ts[i] < 0 || !(xs[i] > 0 && xs[i] < 1)) {
            ts[i] = retried(m_cubic, guessFrom(m_table.data(), intervals, xs[i] > 0 && xs[i] < 1 ? xs[i] : 0),
                            xs[i]);
        }
    }
}

void CubicSolver::valuesAt(std::span<const double> xs, std::span<double> ys) const
{
    const std::size_t count = std::min(xs.size(), ys.size());
    parametersAt(xs, ys);
    heightsAll(m_cubic.p1().y, m_cubic.p2().y, ys.data(), count);
    for (std::size_t i = 0; i < count; ++i) {
        if (m_isDiagonal || !(xs[i] > 0 && xs[i] < 1)) {
            ys[i] = m_cubic.valueAt(xs[i]);
        }
    }
}

} // namespace easeline
