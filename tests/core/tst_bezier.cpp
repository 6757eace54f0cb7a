#include "core/bezier.h"
#include "core/curve_geometry.h"
#include "tests/support/support.h"

namespace easeline::test::bezier_test
{

namespace
{

/// The Bernstein sum, which shares nothing with de Casteljau's construction.
Point bernsteinSum(const Bezier& curve, double t)
{
    const int n = curve.degree();
    Point sum;
    for (int i = 0; i <= n; ++i) {
        const double ways = std::round(std::tgamma(n + 1) / std::tgamma(i + 1) / std::tgamma(n - i + 1));
        sum = sum + ways * std::pow(t, i) * std::pow(1 - t, n - i) * curve.controlPoints()[i];
    }
    return sum;
}

} // namespace

class BezierTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { forbidWarnings(); }

    void levelsOfAParabola()
    {
        const Bezier::Levels expected{{{0, 0}, {4, 8}, {8, 0}}, {{1, 2}, {5, 6}}, {{2, 3}}};
        QVERIFY(Bezier({{0, 0}, {4, 8}, {8, 0}}).levelsAt(0.25) == expected);
    }

    void agreesWithBernsteinAtEveryDegree()
    {
        Random random(1);
        for (int degree = 0; degree <= 32; ++degree) {
            const Bezier curve = random.bezier(degree);
            const double t = random.real(0, 1);
            COMPARE_WITHIN(length(curve.pointAt(t) - bernsteinSum(curve, t)), 0, 1e-14);
            QCOMPARE(curve.levelsAt(t).size(), degree + 1U);
            QCOMPARE(curve.levelsAt(t).back().front(), curve.pointAt(t));
            QCOMPARE(curve.pointAt(0), curve.controlPoints().front());
            QCOMPARE(curve.pointAt(1), curve.controlPoints().back());
        }
    }

    void derivativeIsTheDifferenceQuotient()
    {
        Random random(2);
        for (int degree = 0; degree <= 32; ++degree) {
            const Bezier curve = random.bezier(degree);
            const double t = random.real(0, 1);
            const Point quotient = 0.5e6 * (bernsteinSum(curve, t + 1e-6) - bernsteinSum(curve, t - 1e-6));
            COMPARE_WITHIN(length(curve.derivative().pointAt(t) - quotient), 0, 1e-7);
        }
    }

    void elevationKeepsTheShapeAndClosesIn()
    {
        const Bezier original({{0, 0}, {0, 1}, {1, 1}, {1, 0}});
        Bezier curve = original;
        double top = 1;
        while (curve.degree() < 32) {
            curve = curve.elevated();
            COMPARE_WITHIN(length(curve.pointAt(0.37) - bernsteinSum(original, 0.37)), 0, 1e-14);
            const double newTop = boundsOf(curve.controlPoints()).second.high;
            QVERIFY(newTop <= top + 1e-15 && newTop > 0.75);
            top = newTop;
        }
        QVERIFY(top < 0.78);
    }

    void weightsSumToOneAndGiveThePoint()
    {
        QCOMPARE(binomial(32, 16), 601080390.0);
        Random random(11);
        for (int degree = 1; degree <= 32; ++degree) {
            const Bezier curve = random.bezier(degree);
            const double t = random.real(0, 1);
            const std::vector<double> weights = bernsteinWeights(degree, t);
            Point sum;
            for (int i = 0; i <= degree; ++i) {
                sum = sum + weights[i] * curve.controlPoints()[i];
            }
            COMPARE_WITHIN(std::reduce(weights.begin(), weights.end()), 1, 1e-14);
            COMPARE_WITHIN(length(sum - bernsteinSum(curve, t)), 0, 1e-14);
        }
    }

    void hullTangentAndCurvature()
    {
        QVERIFY((convexHull({{0, 0}, {1, 1}, {2, 0}, {1, 0}, {2, 2}, {0, 2}, {2, 2}})
                 == std::vector<Point>{{0, 0}, {2, 0}, {2, 2}, {0, 2}}));
        QCOMPARE(convexHull({{0, 0}, {2, 2}, {1, 1}}).size(), 2U);
        QCOMPARE(convexHull({{1, 1}, {1, 1}, {1, 1}}).size(), 1U);
        QVERIFY(tangentAt(Bezier({{0, 0}, {1, 1}, {0, 1}, {1, 0}}), 0.5) == (Point{0, -1})); // A cusp.
        QVERIFY(tangentAt(Bezier({{0, 0}, {1, 0}, {1, 0}}), 1) == (Point{1, 0}));
        QVERIFY(!tangentAt(Bezier({{1, 1}, {1, 1}}), 0.5));
        QCOMPARE(curvatureOf({0, 3}, {-3, 0}), 1.0 / 3); // A circle of radius 3.
        QCOMPARE(curvatureOf({0, 0}, {1, 0}), 0.0);
    }

    void splitKeepsTheShape()
    {
        Random random(3);
        for (int degree = 1; degree <= 32; ++degree) {
            const Bezier curve = random.bezier(degree);
            const double t = random.real(0, 1);
            const double u = random.real(0, 1);
            const auto [before, after] = curve.splitAt(t);
            COMPARE_WITHIN(length(before.pointAt(u) - bernsteinSum(curve, u * t)), 0, 1e-14);
            COMPARE_WITHIN(length(after.pointAt(u) - bernsteinSum(curve, t + u * (1 - t))), 0, 1e-14);
        }
    }
};

const Registration<BezierTest> registration("core/bezier");

} // namespace easeline::test::bezier_test

#include "tst_bezier.moc"
