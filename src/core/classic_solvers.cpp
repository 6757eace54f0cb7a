#include "classic_solvers.h"

#include "core/numeric/roots.h"

#include <numbers>

namespace easeline
{
namespace
{

/// x(t) = a·t³ + b·t² + c·t.
struct TimePolynomial {
    TimePolynomial(double x1, double x2) : c(3 * x1), b(3 * (x2 - x1) - c), a(1 - c - b) {}
    explicit TimePolynomial(const CubicEasing& cubic) : TimePolynomial(cubic.p1().x, cubic.p2().x) {}

    double at(double t) const { return ((a * t + b) * t + c) * t; }
    double slopeAt(double t) const { return (3 * a * t + 2 * b) * t + c; }

    double c;
    double b;
    double a;
};

/// Fills in the discriminant, the branch and the real roots. Returns the real part of the complex pair,
/// if that may be the answer: next to a double root, rounding alone can push it off the real line.
double solveTrueCubic(CardanoTrace& trace, double x)
{
    const double a = trace.a;
    const double b = trace.b;
    const double c = trace.c;

    // With t = s + shift, the cubic is s³ + p·s + q. At s = 0 the slope of x(t) is a·p, and within 0..1 only
    // rounding can make that negative.
    const double shift = -b / (3 * a);
    const bool isFlattestInside = a > 0 && shift > 0 && shift < 1;
    const double p = std::max(c / a - 3 * shift * shift, isFlattestInside ? 0 : -HUGE_VAL);
    const double q = shift * (c / a - 2 * shift * shift) - x / a;

    // The first form cannot cancel while p is not negative, as at a vertical tangent. The second keeps its
    // digits where p and q are huge because `a` is nearly 0.
    trace.discriminant =
        p >= 0 ? -a * a * a * a * (27 * q * q + 4 * p * p * p)
               : c * c * (b * b - 4 * a * c) + x * (4 * b * b * b - 18 * a * b * c - 27 * a * a * x);
    const double radical = std::sqrt(std::abs(trace.discriminant) / 108) / (a * a);

    if (trace.discriminant < 0) {
        trace.branch = CardanoTrace::Branch::OneRealRoot;
        const double u = std::cbrt(-q / 2 - std::copysign(radical, q));
        const double v = -p / (3 * u);
        const double real = u + v + shift;
        const Point pair{shift - (u + v) / 2, std::numbers::sqrt3 / 2 * (u - v)};
        trace.roots = {std::abs(real) >= length(pair) ? real : x / (a * (pair.x * pair.x + pair.y * pair.y))};
        return p >= 0 ? trace.roots.front() : pair.x;
    }

    trace.branch =
        trace.discriminant == 0 ? CardanoTrace::Branch::RepeatedRoot : CardanoTrace::Branch::ThreeRealRoots;
    const double radius = 2 * std::sqrt(std::max(0.0, -p / 3));
    const double angle = std::atan2(radical, -q / 2) / 3;
    const double highest = shift + radius * std::cos(angle);
    const double lowest = shift + radius * std::cos(angle + 2 * std::numbers::pi / 3);
    const double largest = std::abs(highest) >= std::abs(lowest) ? highest : lowest;
    const double product = largest == 0 ? 0 : x / (a * largest);
    const double sum = largest == 0 ? 0 : (c / a - product) / largest;
    trace.roots = quadraticRoots(1, -sum, product);
    if (trace.roots.size() < 2) {
        trace.roots = {sum / 2, sum / 2};
    }
    trace.roots.push_back(largest);
    std::ranges::sort(trace.roots);
    return largest;
}

/// The t in 0..1 at which the polynomial is x.
double solveClosedForm(const TimePolynomial& time, double x, CardanoTrace& found)
{
    // A coefficient this small is what rounding left of 0.
    constexpr double noise = 1e-14;
    found = {time.a, time.b, time.c, 0, CardanoTrace::Branch::Linear, {}};
    double best = 1;
    if (std::abs(time.a) > noise) {
        best = std::clamp(solveTrueCubic(found, x), 0.0, 1.0);
    } else if (std::abs(time.b) > noise) {
        found.branch = CardanoTrace::Branch::Quadratic;
        found.discriminant = time.c * time.c + 4 * time.b * x;
        found.roots = quadraticRoots(time.b, time.c, -x);
    } else {
        found.roots = {x / time.c};
    }
    for (const double root : found.roots) {
        const double t = std::clamp(root, 0.0, 1.0);
        best = std::abs(time.at(t) - x) <= std::abs(time.at(best) - x) ? t : best;
    }
    return best;
}

} // namespace

Solution solveByNewton(const CubicEasing& cubic, double x, double tolerance, SearchTrace* trace)
{
    if (std::isnan(x)) {
        return {x, x, 0};
    }
    constexpr int newtonLimit = 8;
    constexpr int bisectionLimit = 72;
    constexpr double flatSlope = 1e-6;
    const TimePolynomial time(cubic);
    SearchStep step{SearchStep::Kind::Newton, {0, 1}, x, 0};
    int count = 0;
    // Outside 0..1 the polynomial may have other roots, which are not on the curve.
    const auto succeeds = [&] {
        ++count;
        step.miss = time.at(step.t) - x;
        if (trace != nullptr) {
            trace->push_back(step);
        }
        return std::abs(step.miss) <= tolerance && step.t >= 0 && step.t <= 1;
    };
    bool isSolved = succeeds();
    for (int taken = 0; !isSolved && taken < newtonLimit; ++taken) {
        const double slope = time.slopeAt(step.t);
        if (std::abs(slope) < flatSlope) {
            break;
        }
        step.t -= step.miss / slope;
        isSolved = succeeds();
    }
    step.kind = SearchStep::Kind::Bisection;
    for (int taken = 0; !isSolved && taken < bisectionLimit; ++taken) {
        step.t = (step.bracket.low + step.bracket.high) / 2;
        isSolved = succeeds();
        (step.miss < 0 ? step.bracket.low : step.bracket.high) = step.t;
    }
    return {step.t, cubic.pointAt(step.t).y, count};
}

Solution solveByCardano(const CubicEasing& cubic, double x, CardanoTrace* trace)
{
    if (std::isnan(x)) {
        return {x, x, 0};
    }
    // Doubles are densest near 0, so the later half is solved from the far end, with the curve turned round.
    CardanoTrace own;
    CardanoTrace& found = trace != nullptr ? *trace : own;
    if (x <= 0.5) {
        const double t = solveClosedForm(TimePolynomial(cubic), x, found);
        return {t, cubic.pointAt(t).y, 1};
    }
    const double t = 1 - solveClosedForm({1 - cubic.p2().x, 1 - cubic.p1().x}, 1 - x, found);
    const TimePolynomial time(cubic);
    found.a = time.a;
    found.b = time.b;
    found.c = time.c;
    std::ranges::reverse(found.roots);
    std::ranges::transform(found.roots, found.roots.begin(), [](double root) { return 1 - root; });
    return {t, cubic.pointAt(t).y, 1};
}

SampleTable::SampleTable(const CubicEasing& cubic, int size) : m_samples(std::max(size, 2))
{
    for (std::size_t index = 0; index < m_samples.size(); ++index) {
        m_samples[index] = cubic.pointAt(parameterOf(index));
    }
}

Solution SampleTable::solve(double x, SearchTrace* trace) const
{
    if (std::isnan(x)) {
        return {x, x, 0};
    }
    std::size_t low = 0;
    std::size_t high = m_samples.size() - 1;
    int steps = 0;
    for (; high - low > 1; ++steps) {
        const std::size_t middle = (low + high) / 2;
        if (trace != nullptr) {
            trace->push_back({SearchStep::Kind::Lookup,
                              {parameterOf(low), parameterOf(high)},
                              parameterOf(middle),
                              m_samples[middle].x - x});
        }
        (m_samples[middle].x <= x ? low : high) = middle;
    }
    const double width = m_samples[high].x - m_samples[low].x;
    const double share = width > 0 ? (x - m_samples[low].x) / width : 0;
    return {std::lerp(parameterOf(low), parameterOf(high), share),
            std::lerp(m_samples[low].y, m_samples[high].y, share), steps};
}

Solution Solvers::solve(Method method, double x, SearchTrace* trace) const
{
    switch (x > 0 && x < 1 ? method : Method::Exact) {
    case Method::Newton:
        return solveByNewton(m_cubic, x, m_tolerance, trace);
    case Method::Cardano:
        return solveByCardano(m_cubic, x);
    case Method::Table:
        return m_table.solve(x, trace);
    case Method::Exact:
        break;
    }
    return {m_cubic.parameterAt(x), m_cubic.valueAt(x), 0};
}

} // namespace easeline
