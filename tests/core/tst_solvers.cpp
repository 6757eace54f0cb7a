#include "core/numeric/solver_statistics.h"
#include "core/teaching/textbook_cardano.h"
#include "tests/support/support.h"

#include <numbers>

namespace easeline::test::solvers_test
{

class SolversTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { forbidWarnings(); }

    void eachIsWithinItsBoundOnTheReference()
    {
        for (const auto& [method, bound] : {std::pair(Method::Newton, 1e-3), std::pair(Method::Cardano, 1e-9),
                                            std::pair(Method::Table, 1e-3)}) {
            double worst = 0;
            for (const QStringList& row : readTable(dataPath("cubic-reference.tsv"))) {
                const Solvers solvers(
                    cubic(row[1].toDouble(), row[2].toDouble(), row[3].toDouble(), row[4].toDouble()));
                const Solution solution = solvers.solve(method, row[5].toDouble());
                QVERIFY(solution.t >= 0 && solution.t <= 1);
                if (row[0] == "ordinary") {
                    COMPARE_WITHIN(solution.y, row[6].toDouble(), bound);
                    worst = std::max(worst, std::abs(solution.y - row[6].toDouble()));
                }
            }
            qInfo("method %d, largest error: %.2g", static_cast<int>(method), worst);
        }
    }

    void cardanoStaysRightAsAGoesToZero()
    {
        Random random(12);
        for (int i = 0; i < 20'000; ++i) {
            const double x1 =
                i % 2 == 0 ? 1.0 / 3 + std::pow(10, random.real(-17, -1)) : random.real(0.01, 0.6);
            const double x2 =
                x1 + 1.0 / 3 + (random.oneIn(2) ? 1 : -1) * std::pow(10, random.real(-18, -1.5));
            const CubicEasing curve = i % 5 == 0 ? random.cubic() : cubic(x1, 0, x2, 1);
            const double x = random.real(0, 1);
            COMPARE_WITHIN(solveByCardano(curve, x).y, bisectedValue(curve, x), 1e-9);
        }
    }

    void cardanoStaysRightBesideAVerticalTangent()
    {
        for (int step = 3; step < 160; ++step) {
            const double gap = std::exp2(-step / 3.0);
            for (const double x : {0.5 - gap / 2, 0.5 + gap / 2}) {
                // Here x(t) = 1/2 + 4·s³ with s = t - 1/2, and y(t) = 1/2 + 3s/2 - 2·s³.
                const double s = std::cbrt((x - 0.5) / 4);
                COMPARE_WITHIN(solveByCardano(cubic(1, 0, 0, 1), x).y, 0.5 + 1.5 * s - 2 * s * s * s, 1e-14);
            }
            // Here x(t) = t³, and then 1 - (1 - t)³.
            const double late = 1 - gap;
            COMPARE_WITHIN(solveByCardano(cubic(0, 1, 0, 1), gap).t, std::cbrt(gap), 1e-14);
            COMPARE_WITHIN(solveByCardano(cubic(1, 0, 1, 0), late).t, 1 - std::cbrt(1 - late), 1e-14);
        }
        Random random(14);
        const auto tiny = [&] { return random.oneIn(4) ? 0 : std::pow(10, random.real(-17, -1)); };
        for (int i = 0; i < 3000; ++i) {
            // The gap is wide enough that the last digit of x or of a handle moves y by less than the bound.
            const double gap = std::pow(10, random.real(-9, -1));
            const double any = random.oneIn(2) ? random.real(0, 1) : tiny();
            for (const auto& [curve, x] :
                 {std::pair(cubic(1 - tiny(), 0, tiny(), 1), 0.5 + (random.oneIn(2) ? gap : -gap)),
                  std::pair(cubic(tiny(), 1, any, 1), gap),
                  std::pair(cubic(1 - any, 0, 1 - tiny(), 0), 1 - gap)}) {
                COMPARE_WITHIN(solveByCardano(curve, x).y, bisectedValue(curve, x), 1e-9);
            }
        }
    }

    void cardanoTakesEveryBranch()
    {
        using Branch = CardanoTrace::Branch;
        const auto trace = [](double x1, double x2, double x) {
            CardanoTrace found;
            solveByCardano(cubic(x1, 0, x2, 1), x, &found);
            return found;
        };
        QCOMPARE(trace(1.0 / 3, 2.0 / 3, 0.3).branch, Branch::Linear);
        QCOMPARE(trace(0, 1.0 / 3, 0.25).branch, Branch::Quadratic);
        QCOMPARE(trace(0, 0, 0.125).branch, Branch::OneRealRoot);
        QCOMPARE(trace(1, 0, 0.5).branch, Branch::RepeatedRoot);
        QCOMPARE(trace(1, 0, 0.5).roots, (std::vector{0.5, 0.5, 0.5}));
        const CardanoTrace three = trace(0, 1, 0.5); // 3t² - 2t³ = 1/2
        QCOMPARE(three.branch, Branch::ThreeRealRoots);
        COMPARE_WITHIN(three.roots[0], (1 - std::numbers::sqrt3) / 2, 1e-15);
        COMPARE_WITHIN(three.roots[2], (1 + std::numbers::sqrt3) / 2, 1e-15);
    }

    void newtonsTraceIsItsRealSearch()
    {
        Random random(13);
        for (int i = 0; i < 2000; ++i) {
            const CubicEasing curve = random.cubic();
            const double x = random.real(0, 1);
            SearchTrace trace;
            const Solution solution = solveByNewton(curve, x, 1e-9, &trace);
            QVERIFY(trace.front().t == x && trace.back().t == solution.t
                    && std::ssize(trace) == solution.steps);
            COMPARE_WITHIN(curve.pointAt(solution.t).x, x, 1.001e-9);
            QVERIFY(std::ranges::count(trace, SearchStep::Kind::Newton, &SearchStep::kind) <= 9);
            const Bezier velocity = curve.bezier().derivative();
            for (std::size_t step = 1; step < trace.size(); ++step) {
                const SearchStep& before = trace[step - 1];
                if (trace[step].kind == SearchStep::Kind::Newton) {
                    COMPARE_WITHIN((before.t - trace[step].t) * velocity.pointAt(before.t).x, before.miss,
                                   1e-9 * (1 + std::abs(before.miss)));
                } else {
                    QCOMPARE(trace[step].bracket.size(),
                             before.kind == SearchStep::Kind::Newton ? 1 : before.bracket.size() / 2);
                    QVERIFY(trace[step].bracket.including(curve.parameterAt(x)) == trace[step].bracket);
                }
            }
        }
    }

    void newtonFliesOffAndComesBack()
    {
        SearchTrace trace;
        solveByNewton(cubic(1, 0, 0, 1), 0.3, 1e-5, &trace);
        QCOMPARE(trace.size(), 6U); // The guess and five steps.
        QCOMPARE(trace.back().kind, SearchStep::Kind::Newton);
        COMPARE_WITHIN(trace[1].t, 0.3 - 0.168 / 0.48, 1e-12);
    }

    void theSurveyFindsWhatADenseScanDoes()
    {
        for (const auto& [curve, flat] :
             {std::pair(cubic(1, 0, 0, 1), 0.5), std::pair(cubic(0, 1, 0, 1), 0.0),
              std::pair(cubic(1, 0, 1, 0), 1.0), std::pair(cubic(0.99, 0, 0.02, 1), 0.504)}) {
            const Solvers solvers(curve);
            for (const MethodStatistics& measured :
                 {measureMethods(curve, {})[0], measureMethods(curve, {})[2]}) {
                double scanned = 0;
                for (int step = -1000; step <= 1000; ++step) {
                    const double x = std::clamp(flat + 0.01 * std::pow(step / 1000.0, 5), 0.0, 1.0);
                    scanned =
                        std::max(scanned, std::abs(solvers.solve(measured.method, x).y - curve.valueAt(x)));
                }
                QVERIFY2(measured.worstError >= 0.8 * scanned,
                         qPrintable(QString::number(measured.worstError / scanned)));
                QCOMPARE(std::abs(solvers.solve(measured.method, measured.worstTime).y
                                  - curve.valueAt(measured.worstTime)),
                         measured.worstError);
            }
        }
        QVERIFY(measureMethods(cubic(1, 0, 0, 1), {})[0].worstError > 2e-2);
    }

    void theTextbookIsRightUntilAIsNearlyZero()
    {
        for (const CubicEasing& curve : {CubicEasing(), cubic(0.05, 0.6, 0.95, 0.4)}) {
            COMPARE_WITHIN(curve.pointAt(solveByTextbook(curve, 0.3).t).y, bisectedValue(curve, 0.3), 1e-12);
        }
        // NOLINTNEXTLINE(modernize-use-std-numbers): it is not log10(e).
        const auto hard = measureMethods(cubic(0.1, 0, 0.43333333, 1), {});
        QVERIFY(hard[1].worstError < 1e-12 && hard[3].isTextbook && hard[3].worstError > 0.01);
    }

    void aTableInterpolatesBetweenItsSamples()
    {
        const SampleTable table(cubic(0, 1, 0, 1), 3); // (0, 0), (1/8, 7/8), (1, 1)
        QCOMPARE(table.solve(0.0625).y, 0.4375);
        QCOMPARE(table.solve(0.5625).y, 0.9375);
        QCOMPARE(table.solve(1).y, 1.0);
    }

    void theSurveyFollowsTheOptions()
    {
        const auto coarse = measureMethods({}, {1e-2, 11});
        const auto fine = measureMethods({}, {1e-9, 101});
        QVERIFY(coarse[0].worstError > 1e-3 && fine[0].worstError < 1e-8
                && fine[0].meanSteps > coarse[0].meanSteps);
        COMPARE_WITHIN(coarse[2].worstError / fine[2].worstError, 100,
                       40); // A chord's error goes with the square of its length.
    }
};

const Registration<SolversTest> registration("core/solvers");

} // namespace easeline::test::solvers_test

#include "tst_solvers.moc"
