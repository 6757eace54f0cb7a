// Holds the solvers to the accuracy that docs/performance.md claims. It uses no Qt, so that it can also run
// on another processor under an emulator. Usage: easeline-accuracy tests/data/cubic-reference.tsv

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <easeline/core/classic_solvers.h>
#include <easeline/core/cubic_solver.h>
#include <fstream>
#include <random>
#include <sstream>
#include <string>
#include <vector>

namespace
{

using namespace easeline;

/// A curve, some times, and the true progress at each.
struct Case {
    CubicEasing curve;
    std::vector<double> xs;
    std::vector<double> ys;
};

using Cases = std::vector<Case>;

/// The rows of the reference table whose first column starts with `kind`.
Cases referenceRows(const char* path, const std::string& kind)
{
    Cases rows;
    std::ifstream file(path);
    for (std::string line; std::getline(file, line);) {
        std::istringstream cells(line);
        std::string rowKind;
        Point p1;
        Point p2;
        Point truth;
        if (cells >> rowKind >> p1.x >> p1.y >> p2.x >> p2.y >> truth.x >> truth.y
            && rowKind.starts_with(kind)) {
            rows.push_back({*CubicEasing::create(p1, p2), {truth.x}, {truth.y}});
        }
    }
    return rows;
}

/// Plain bisection in long double, which shares nothing with the solvers.
double bisected(const CubicEasing& curve, double x)
{
    const auto at = [](long double first, long double second, long double t) {
        return 3 * (1 - t) * t * ((1 - t) * first + t * second) + t * t * t;
    };
    long double t = 0.5;
    for (int halvings = 2; halvings < 66; ++halvings) {
        t += std::ldexp(at(curve.p1().x, curve.p2().x, t) < x ? 1.0L : -1.0L, -halvings);
    }
    return static_cast<double>(at(curve.p1().y, curve.p2().y, t));
}

/// Curves with heights from -1 to 2. Many have a handle on an edge, and many times lie near 0.
Cases seededCases()
{
    std::mt19937_64 engine(9);
    const auto share = [&] { return static_cast<double>(engine() >> 11) * 0x1p-53; };
    const auto handle = [&] {
        const double x = engine() % 4 == 0 ? std::round(share()) : share();
        return Point{x, 3 * share() - 1};
    };
    Cases cases(1000);
    for (Case& made : cases) {
        const Point p1 = handle();
        made.curve = *CubicEasing::create(p1, handle());
        while (made.xs.size() < 70) {
            made.xs.push_back(engine() % 4 == 0 ? std::pow(share(), 6) : share());
            made.ys.push_back(bisected(made.curve, made.xs.back()));
        }
    }
    return cases;
}

template <typename Solve>
auto oneByOne(Solve solve)
{
    return [solve](const Case& given) {
        std::vector<double> ys(given.xs.size());
        std::ranges::transform(given.xs, ys.begin(), [&](double x) { return solve(given.curve, x); });
        return ys;
    };
}

std::vector<double> inOneBatch(const Case& given)
{
    std::vector<double> ys(given.xs.size());
    CubicSolver(given.curve).valuesAt(given.xs, ys);
    return ys;
}

/// Prints the largest error, and tells whether it is within the claim.
template <typename Solve>
bool holds(const char* what, double claim, const Cases& cases, const Solve& solve)
{
    double worst = 0;
    for (const Case& given : cases) {
        const std::vector<double> ys = solve(given);
        for (std::size_t index = 0; index < ys.size(); ++index) {
            const double error = std::abs(ys[index] - given.ys[index]);
            worst = std::max(worst, std::isnan(error) ? HUGE_VAL : error);
        }
    }
    std::printf("%s %s: %.2g, claimed %g\n", worst <= claim ? "PASS" : "FAIL", what, worst, claim);
    return worst <= claim;
}

} // namespace

int main(int argc, char* argv[])
{
    const Cases reference = referenceRows(argc == 2 ? argv[1] : "", "");
    if (reference.size() != 720) {
        std::fputs("Give the path of cubic-reference.tsv, which has 720 rows.\n", stderr);
        return 2;
    }
    const Cases ordinary = referenceRows(argv[1], "ordinary");
    const Cases seeded = seededCases();
    const auto unprepared = oneByOne([](const CubicEasing& curve, double x) { return curve.valueAt(x); });
    const auto prepared =
        oneByOne([](const CubicEasing& curve, double x) { return CubicSolver(curve).valueAt(x); });
    const auto newton =
        oneByOne([](const CubicEasing& curve, double x) { return solveByNewton(curve, x).y; });
    const auto cardano =
        oneByOne([](const CubicEasing& curve, double x) { return solveByCardano(curve, x).y; });
    const auto table =
        oneByOne([](const CubicEasing& curve, double x) { return SampleTable(curve).solve(x).y; });
    const std::vector<bool> results{
        holds("CubicEasing, reference rows", 5e-16, reference, unprepared),
        holds("CubicEasing, seeded curves", 4e-15, seeded, unprepared),
        holds("CubicSolver, reference rows", 2e-14, reference, prepared),
        holds("CubicSolver, seeded curves", 2e-14, seeded, prepared),
        holds("CubicSolver in batches, reference rows", 2e-14, reference, inOneBatch),
        holds("CubicSolver in batches, seeded curves", 2e-14, seeded, inOneBatch),
        holds("Newton, ordinary rows", 3e-5, ordinary, newton),
        holds("Cardano, ordinary rows", 1e-14, ordinary, cardano),
        holds("Table, ordinary rows", 4e-6, ordinary, table),
    };
    return std::ranges::count(results, false) == 0 ? 0 : 1;
}
