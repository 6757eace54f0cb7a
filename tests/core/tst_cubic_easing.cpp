#include "core/cubic_solver.h"
#include "core/difference.h"
#include "core/editing/handles.h"
#include "core/numeric/decimal.h"
#include "tests/support/support.h"

namespace easeline::test::cubic_easing_test
{

namespace
{

constexpr double infinity = std::numeric_limits<double>::infinity();

} // namespace

class CubicEasingTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { forbidWarnings(); }

    // accuracy/accuracy.cpp holds the solvers to the reference values.
    void thePreparedSolverAgreesAtTheEndsAndBeyond()
    {
        Random random(9);
        const std::vector<double> xs{0, 1, -0.5, 1.5, 1e-300, 0.5, 1 - 1e-16};
        for (int i = 0; i < 1500; ++i) {
            const CubicEasing curve = random.cubic();
            QVERIFY(curve.valueAt(0) == 0 && curve.valueAt(1) == 1);
            const std::vector<double> ys = Easing(curve).valuesAt(xs);
            QVERIFY(ys[0] == 0 && ys[1] == 1);
            for (std::size_t at = 0; at < xs.size(); ++at) {
                COMPARE_WITHIN(ys[at], curve.valueAt(xs[at]), 2e-14);
                COMPARE_WITHIN(CubicSolver(curve).valueAt(xs[at]), curve.valueAt(xs[at]), 2e-14);
            }
        }
    }

    void numbersAreReadAsQtReadsThem()
    {
        Random random(10);
        for (int i = 0; i < 20'000; ++i) {
            const double size =
                random.real(-1, 1) * std::pow(10, random.oneIn(2) ? random.whole(-300, 300) : 2);
            const QByteArray text =
                QByteArray::number(size, random.oneIn(2) ? 'g' : 'f', random.whole(1, 20));
            const LeadingNumber read = leadingNumber((text + "em").toStdString());
            QVERIFY2(read.value == text.toDouble() && std::cmp_equal(read.length, text.size()), text);
        }
        QCOMPARE(leadingNumber(".5e+").length, 2);
        QCOMPARE(leadingNumber("-.e1").length, 0);
        QCOMPARE(leadingNumber("-1e99999999999999999999").value, -infinity);
        QVERIFY(leadingNumber("1e-999").value == 0);
    }

    void isExactNextToAFlatSpot()
    {
        // With x1 = x2 = 0, x is t cubed; with x1 = 1 and x2 = 0, x - 0.5 is 4 (t - 0.5) cubed.
        for (const double x : {1e-300, 1e-40, 1e-20}) {
            COMPARE_WITHIN(cubic(0, 1, 0, 1).parameterAt(x), std::cbrt(x), 1e-14);
        }
        COMPARE_WITHIN(cubic(1, 0, 0, 1).parameterAt(0.5 + 0x1p-52), 0.5 + 0x1p-18, 1e-14);
    }

    void extendsAsCssSays()
    {
        QCOMPARE(cubic(0.5, 1, 0.5, 0).valueAt(-0.25), -0.5);
        QCOMPARE(cubic(0.5, 1, 0.5, 0).valueAt(1.25), 1.5);
        QCOMPARE(cubic(0, 0, 0.5, 1).valueAt(-0.5), -1.0);
        QCOMPARE(cubic(0, 1, 0.5, 1).valueAt(-0.5), 0.0);
        QCOMPARE(cubic(0.5, 0, 1, 1).valueAt(1.5), 2.0);
        QCOMPARE(cubic(0.5, 0, 1, 0).valueAt(1.5), 1.0);
        QCOMPARE(cubic(0, 0, 0, 0).valueAt(-0.5), 0.0);
        QCOMPARE(cubic(1, 1, 1, 1).valueAt(1.5), 1.0);
    }

    void slopeIsTheDifferenceQuotient()
    {
        Random random(5);
        for (int i = 0; i < 2000; ++i) {
            const CubicEasing curve = random.cubic();
            const double x = random.real(0.01, 0.49) + 0.5 * random.whole(0, 1);
            const double quotient = (bisectedValue(curve, x + 1e-7) - bisectedValue(curve, x - 1e-7)) / 2e-7;
            COMPARE_WITHIN(curve.slopeAt(x), quotient, 1e-6);
        }
    }

    void slopeAtDegeneratePoints()
    {
        QCOMPARE(cubic(0, 1, 0, 1).slopeAt(0), infinity);
        QCOMPARE(cubic(0, -1, 0, 1).slopeAt(0), -infinity);
        QCOMPARE(cubic(1, 0, 0, 1).slopeAt(0.5), infinity);
        QCOMPARE(cubic(0, 0, 0, 1).slopeAt(0), infinity);
        QCOMPARE(cubic(1, 0, 1, 1).slopeAt(1), infinity);
        QCOMPARE(cubic(0, 0, 0.5, 1).slopeAt(0), 2.0);
        QCOMPARE(cubic(0.5, 0, 1, 1).slopeAt(1), 2.0);
        QCOMPARE(cubic(0, 0, 0, 0).slopeAt(0), 1.0);
        QCOMPARE(cubic(1, 1, 0, 0).slopeAt(0.5), 1.0);
    }

    void rangeAndPeakSpeedMatchADenseSearch()
    {
        Random random(6);
        for (int i = 0; i < 100; ++i) {
            const CubicEasing curve = random.cubic();
            Range seen;
            double steepest = 0;
            for (int step = 1; step <= 20'000; ++step) {
                const Point point = curve.pointAt(step / 20'000.0);
                const Point move = point - curve.pointAt((step - 1) / 20'000.0);
                seen = seen.including(point.y);
                steepest = move.x > 1e-10 ? std::max(steepest, std::abs(move.y / move.x)) : steepest;
            }
            COMPARE_WITHIN(curve.range().low, seen.low, 1e-7);
            COMPARE_WITHIN(curve.range().high, seen.high, 1e-7);
            if (std::isinf(curve.peakSpeed().y)) {
                QVERIFY(steepest > 50);
            } else {
                COMPARE_WITHIN(curve.peakSpeed().y / steepest, 1, 0.02);
            }
        }
    }

    void refusesWhatIsNoEasing()
    {
        QCOMPARE(CubicEasing::create(0, 0, 1.2, 1).error().field, "x2");
        QCOMPARE(CubicEasing::create(-1e-300, 0, 1, 1).error().reason, Fault::Reason::OutsideUnitRange);
        QCOMPARE(CubicEasing::create(std::nan(""), 0, 1, 1).error().reason, Fault::Reason::NotFinite);
        QCOMPARE(CubicEasing::create(0, 1e6 + 1, 1, 1).error().reason, Fault::Reason::TooLarge);
        QVERIFY(CubicEasing::create(0, 1e6, 1, -1e6).ok());
    }

    void reversingPlaysBackwardsAndStaysDecimal()
    {
        QCOMPARE(Easing(cubic(0.42, 0, 1, 1)).reversed(), Easing(cubic(0, 0, 0.58, 1)));
        Random random(7);
        for (int i = 0; i < 2000; ++i) {
            const CubicEasing rough = random.cubic();
            const int places = random.whole(1, 12);
            const CubicEasing curve = cubic(roundedTo(rough.p1().x, places), roundedTo(rough.p1().y, places),
                                            roundedTo(rough.p2().x, places), roundedTo(rough.p2().y, places));
            const double x = random.real(0.01, 0.49);
            COMPARE_WITHIN(curve.reversed().valueAt(x), 1 - bisectedValue(curve, 1 - x), 1e-12);
            QCOMPARE(Easing(curve.reversed().reversed()), Easing(curve));
        }
    }

    void largestDifferenceMatchesADenseSearch()
    {
        // t squared against t, whose gap is 1/4 at 1/2.
        const Point gap = largestDifference(cubic(1.0 / 3, 0, 2.0 / 3, 1.0 / 3), Easing(cubic(0, 0, 1, 1)));
        COMPARE_WITHIN(gap.y, 0.25, 1e-12);
        COMPARE_WITHIN(gap.x, 0.5, 1e-6);
        Random random(8);
        for (int i = 0; i < 40; ++i) {
            const CubicEasing a = random.cubic();
            const CubicEasing b = random.cubic();
            const Point found = largestDifference(a, b);
            COMPARE_WITHIN(std::abs(Easing(a).valueAt(found.x) - Easing(b).valueAt(found.x)), found.y, 0);
            for (int step = 0; step <= 5000; ++step) {
                QVERIFY(std::abs(a.valueAt(step / 5000.0) - b.valueAt(step / 5000.0)) <= found.y + 1e-9);
            }
        }
    }

    void handlesStayValid()
    {
        QCOMPARE(withHandleMoved(Easing(), 0, {1.4, -3}), Easing(cubic(1, -3, 0.25, 1)));
        QCOMPARE(withHandleMoved(Easing(), 1, {0.58, 1.1}, Mirror::Yes),
                 Easing(cubic(0.42, -0.1, 0.58, 1.1)));
        QCOMPARE(withHandleMoved(Easing(), 2, {0, 0}), Easing());
    }
};

const Registration<CubicEasingTest> registration("core/cubic_easing");

} // namespace easeline::test::cubic_easing_test

#include "tst_cubic_easing.moc"
