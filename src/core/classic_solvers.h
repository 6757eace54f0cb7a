#pragma once

#include "cubic_easing.h"

#include <vector>

namespace easeline
{

// The three ways in which other software finds y for x. Each solves for x in 0..1, and each can keep a
// trace of the very steps that gave its answer.

struct Solution {
    double t = 0;
    double y = 0;
    int steps = 0; ///< Evaluations of x(t), or table look-ups.
};

struct SearchStep {
    enum class Kind { Newton, Bisection, Lookup };

    Kind kind;
    Range bracket; ///< Where t was known to lie before this step.
    double t;      ///< The parameter that was tried.
    double miss;   ///< x(t) - x.
};

using SearchTrace = std::vector<SearchStep>;

inline constexpr double defaultNewtonTolerance = 1e-5;
inline constexpr int defaultTableSize = 1001;

/// Up to 8 plain Newton steps from t = x, which may leave 0..1. They stop early at a flat slope, or when t is
/// in 0..1 and x(t) is within the tolerance of x. If they fail, 0..1 is bisected afresh.
Solution solveByNewton(const CubicEasing& cubic, double x, double tolerance = defaultNewtonTolerance,
                       SearchTrace* trace = nullptr);

struct CardanoTrace {
    enum class Branch { Linear, Quadratic, OneRealRoot, RepeatedRoot, ThreeRealRoots };

    double a = 0; ///< Of a·t³ + b·t² + c·t - x.
    double b = 0;
    double c = 0;
    double discriminant =
        0; ///< Of the cubic, or of the quadratic in that branch. Positive if all roots are real.
    Branch branch = Branch::Linear;
    std::vector<double> roots; ///< The real ones, rising.
};

/// The closed form, with no iteration. Only the largest root is taken from Cardano's formula, because
/// the others drown in its rounding when `a` is nearly 0; they follow from it by Vieta's formulas.
Solution solveByCardano(const CubicEasing& cubic, double x, CardanoTrace* trace = nullptr);

/// Points at evenly spaced t, both ends among them.
class SampleTable
{
public:
    /// At least 2 samples are taken.
    explicit SampleTable(const CubicEasing& cubic, int size = defaultTableSize);

    const std::vector<Point>& samples() const { return m_samples; }
    double parameterOf(std::size_t index) const
    {
        return static_cast<double>(index) / static_cast<double>(m_samples.size() - 1);
    }

    /// Binary search for the pair around x, then a straight line between the two.
    Solution solve(double x, SearchTrace* trace = nullptr) const;

private:
    std::vector<Point> m_samples;
};

enum class Method { Exact, Newton, Cardano, Table };

struct SolverOptions {
    double tolerance = defaultNewtonTolerance;
    int tableSize = defaultTableSize;

    friend bool operator==(const SolverOptions&, const SolverOptions&) = default;
};

/// One curve, ready to be solved by any method.
class Solvers
{
public:
    explicit Solvers(const CubicEasing& cubic, SolverOptions options = {})
        : m_cubic(cubic), m_tolerance(options.tolerance), m_table(cubic, options.tableSize)
    {
    }

    /// At 0, at 1 and beyond them there is nothing to solve, and all methods agree with CSS.
    Solution solve(Method method, double x, SearchTrace* trace = nullptr) const;

private:
    CubicEasing m_cubic;
    double m_tolerance;
    SampleTable m_table;
};

} // namespace easeline
