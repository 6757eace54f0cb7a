#include "core/bezier.h"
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
