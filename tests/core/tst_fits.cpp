#include "core/cubic_fit.h"
#include "core/difference.h"
#include "core/editing/bending.h"
#include "core/editing/stroke.h"
#include "core/path_fit.h"
#include "core/points_fit.h"
#include "tests/support/support.h"

namespace easeline::test::fits_test
{

namespace
{

/// Empty if no line of the stops goes against the curve's own way over its middle.
QString wrongWay(const Easing& curve, const Easing& points)
{
    const std::vector<Point>& stops = points.as<PointsEasing>()->stops();
    for (std::size_t i = 1; i < stops.size(); ++i) {
        for (const double share : {0.2, 0.5, 0.8}) {
            const double slope = curve.slopeAt(std::lerp(stops[i - 1].x, stops[i].x, share));
            if (stops[i].x - stops[i - 1].x > 1e-9 && (stops[i].y - stops[i - 1].y) * slope < 0) {
                return describe(curve) + " at " + QString::number(stops[i].x);
            }
        }
    }
    return {};
}

} // namespace

class FitsTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { forbidWarnings(); }

    void fiveHardCurvesNeedAtMost112Stops()
    {
        std::size_t stops = 0;
        for (const char* name :
             {"easeOutBounce", "easeOutElastic", "easeInOutBack", "easeOutExpo", "easeInOutQuint"}) {
            const Easing points = *toPoints(formula(name), 0.002);
            COMPARE_WITHIN(denseDifference(formula(name), points, 50'000), 0, 0.002);
            stops += points.as<PointsEasing>()->stops().size();
        }
        qInfo("stops: %zu", stops);
        QVERIFY(stops <= 112);
    }

    void stopsKeepTheirGuarantee()
    {
        Random random(30);
        for (int i = 0; i < 350; ++i) {
            const Easing curve = random.easing();
            const double tolerance =
                std::array{0.05, 0.01, 0.002, 0.002, 0.0005, 0.0001}.at(random.whole(0, 5));
            const Easing points = *toPoints(curve, tolerance);
            const double error = denseDifference(curve, points, 3000);
            QVERIFY2(error <= tolerance,
                     qUtf8Printable(describe(curve) + QString::asprintf(" %g > %g", error, tolerance)));
            QVERIFY2(error <= largestDifference(curve, points).y * 1.001 + 1e-12,
                     qUtf8Printable(describe(curve)));
            QVERIFY(points.valueAt(0) == curve.valueAt(0) && points.valueAt(1) == curve.valueAt(1));
            COMPARE_WITHIN(curve.range().including(points.range()).size(), curve.range().size(), 1e-9);
            QCOMPARE(wrongWay(curve, points), QString());
            for (const Feature& corner : curve.features()) {
                const auto isThere = [&](const Feature& stop) {
                    return std::abs(stop.x - corner.x) < 1e-4
                           && std::abs(stop.after - corner.after) <= tolerance / 10;
                };
                // A rebound lower than the last decimal that is written leaves a flat line.
                const bool shows =
                    corner.isSharp
                    && (curve.kind() != Kind::Bounce || 1 - (&corner)[1].after > tolerance / 10);
                QVERIFY2(!shows || std::ranges::any_of(points.features(), isThere),
                         qUtf8Printable(describe(curve)));
            }
        }
    }

    void tooManyStopsAreRefused()
    {
        QCOMPARE(toPoints(test::spring(1, 1000000, 0.1, 0), 0.002).error().reason, Fault::Reason::TooMany);
        QCOMPARE(toPoints(steps(9000), 0.002).error().reason, Fault::Reason::TooMany);
    }

    void pathsStayWithinTheTolerance()
    {
        Random random(31);
        for (int i = 0; i < 250; ++i) {
            const Easing curve = random.easing();
            const double tolerance = i % 2 == 0 ? 0.002 : 0.0002;
            const double error = denseDifference(curve, *toPath(curve, tolerance), 1000);
            QVERIFY2(error <= tolerance,
                     qUtf8Printable(describe(curve) + QString::asprintf(" %g > %g", error, tolerance)));
        }
    }

    void theNearestCubicAddsNoOvershootAndFindsACubicAgain()
    {
        Random random(32);
        for (int i = 0; i < 28; ++i) {
            const Easing curve = random.easing(static_cast<Kind>(i % 7));
            const Range allowed = curve.range().including({0, 1});
            QVERIFY(allowed.including(nearestCubic(curve).range()) == allowed);
        }
        QCOMPARE(Easing(nearestCubic(cubic(0.123456, 3, 1, -2))), Easing(cubic(0.123456, 3, 1, -2)));
        const Easing windUp = cubic(0.56, -0.48, 0.46, 1.5);
        COMPARE_WITHIN(denseDifference(windUp, nearestCubic(*toPoints(windUp, 1e-4))), 0, 0.001);
    }

    void aShakyStrokeGivesItsCurve()
    {
        Random random(33);
        const Easing meant = Easing(cubic(0.42, 0, 0.58, 1));
        std::vector<Point> stroke;
        for (int i = 200; i >= 0; --i) {
            stroke.push_back({0.02 + 0.95 * i / 200 + random.real(-0.004, 0.004),
                              meant.valueAt(i / 200.0) + random.real(-0.006, 0.006)});
        }
        const std::optional<PointsEasing> tidied = tidyStroke(stroke);
        QVERIFY(tidied && denseDifference(meant, nearestCubic(*tidied)) < 0.02
                && denseDifference(meant, *fittedToStroke(Kind::Path, *tidied, Milliseconds(600))) < 0.03);
        QVERIFY(!tidyStroke({{0.5, 0.5}, {0.51, 0.9}}));
    }

    void aStrokeGivesASpringABounceOrSteps()
    {
        Random random(34);
        const auto strokeOf = [&](const Easing& meant) {
            std::vector<Point> stroke;
            for (int i = 0; i <= 400; ++i) {
                stroke.push_back({i / 400.0, meant.valueAt(i / 400.0) + random.real(-0.005, 0.005)});
            }
            return tidyStroke(stroke).value_or(*toPoints(Easing(), 0.01));
        };
        const Easing wobbly = spring(1, 180, 10, 0);
        const Checked<Easing> fitted =
            fittedToStroke(Kind::Spring, strokeOf(wobbly), wobbly.as<SpringEasing>()->duration());
        COMPARE_WITHIN(fitted->as<SpringEasing>()->motion().frequency, std::sqrt(180), 0.7);
        COMPARE_WITHIN(fitted->as<SpringEasing>()->motion().ratio, 5 / std::sqrt(180), 0.04);
        const Checked<Easing> ball =
            fittedToStroke(Kind::Bounce, strokeOf(*BounceEasing::create(2, 0.5)), Milliseconds(600));
        QCOMPARE(ball->as<BounceEasing>()->count(), 2);
        COMPARE_WITHIN(ball->as<BounceEasing>()->restitution(), 0.5, 0.04);
        QCOMPARE(*fittedToStroke(Kind::Steps, strokeOf(steps(4)), Milliseconds(600)), steps(4));
    }

    void aDraggedCurvePassesThroughThePointer()
    {
        const CubicEasing start = cubic(0.42, 0, 0.58, 1);
        for (const double x : {0.25, 0.5, 0.7}) {
            const Point held{x, bisectedValue(start, x)};
            const Point target = held + Point{-0.08, 0.15};
            const Easing bent = withCurveDragged(start, held, target, 3);
            COMPARE_WITHIN(bisectedValue(*bent.as<CubicEasing>(), target.x), target.y, 0.002);
        }
    }

    void speedAndInfluenceAreThoseOfAfterEffects()
    {
        // There x1 is the outgoing influence, and y1 is that times the speed; the incoming handle mirrors it.
        const CubicEasing leaving = withSpeedHandleMoved(cubic(0.42, 0, 0.58, 1), 0, {0.3, 2}, 2);
        QCOMPARE(Easing(withSpeedHandleMoved(leaving, 1, {0.2, 0.5}, 2)), Easing(cubic(0.3, 0.6, 0.2, 0.6)));
        COMPARE_WITHIN(speedHandlesOf(cubic(0.3, 0.6, 0.2, 0.6))[1].y, 0.5, 1e-12);
    }
};

const Registration<FitsTest> registration("core/fits");

} // namespace easeline::test::fits_test

#include "tst_fits.moc"
