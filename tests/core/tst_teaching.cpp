#include "core/teaching/join.h"
#include "core/teaching/spacing.h"
#include "core/teaching/subdivision.h"
#include "tests/support/support.h"

namespace easeline::test::teaching_test
{

class TeachingTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { forbidWarnings(); }

    void dotsAreEvenInWhatTheySay()
    {
        // This is (t, t²), whose length up to t is known.
        const Bezier parabola({{0, 0}, {0.5, 0}, {1, 1}});
        const auto lengthTo = [](double t) { return t * std::hypot(1, 2 * t) / 2 + std::asinh(2 * t) / 4; };
        const std::vector<double> byDistance = spacedParameters(parabola, Spacing::EqualDistance, 8);
        const std::vector<double> byX =
            spacedParameters(Bezier({{0, 0}, {0, 1}, {1, 1}}), Spacing::EqualX, 8);
        QVERIFY(byDistance.size() == 9 && byX.size() == 9);
        for (int dot = 0; dot <= 8; ++dot) {
            COMPARE_WITHIN(lengthTo(byDistance[dot]), lengthTo(1) * dot / 8, 1e-5);
            COMPARE_WITHIN(byX[dot], std::sqrt(dot / 8.0), 1e-5);
        }
        QCOMPARE(spacedParameters(Bezier({{0, 0}, {1, 1}, {0, 2}}), Spacing::EqualX, 8).size(), 16U);
        QCOMPARE(spacedParameters(Bezier({{1, 0}, {1, 1}}), Spacing::EqualX).size(), 2U);
    }

    void chordsStayWithinTheTolerance()
    {
        Random random(3);
        for (const int degree : {1, 2, 3, 9}) {
            const Bezier curve = random.bezier(degree);
            const std::vector<Point> corners = flattened(curve, 0.01);
            for (int step = 0; step <= 200; ++step) {
                const Point point = curve.pointAt(step / 200.0);
                double nearest = HUGE_VAL;
                for (std::size_t index = 1; index < corners.size(); ++index) {
                    const Point chord = corners[index] - corners[index - 1];
                    const double share =
                        std::clamp(dot(point - corners[index - 1], chord) / dot(chord, chord), 0.0, 1.0);
                    nearest =
                        std::min(nearest, length(lerp(corners[index - 1], corners[index], share) - point));
                }
                QVERIFY(nearest <= 0.01);
            }
        }
        QCOMPARE(flattened(Bezier({{0, 0}, {1, 1}, {2, 2}}), 1e-6).size(), 2U);
        QCOMPARE(flattened(Bezier({{0, 0}, {1, 1}, {2, 0}}), 0).size(), 1025U);
    }

    void aSplitHoldsAndEachPointBreaksItsOwn()
    {
        const auto halves = Bezier({{0, 0}, {0.2, 1}, {0.9, 0.8}, {1, 0}}).splitAt(0.3);
        const Bezier& first = halves.first;
        const Bezier& second = halves.second;
        const auto holding = [&first](const Bezier& other) {
            QString letters;
            for (const Continuity continuity : continuities) {
                letters += JoinSides(first, {other, 0.3}).holds(continuity)
                               ? "PTVC"[static_cast<int>(continuity)]
                               : '-';
            }
            return letters;
        };
        const auto moved = [&second](int index, Point by) {
            std::vector<Point> points = second.controlPoints();
            points[index] = points[index] + by;
            return Bezier(points);
        };
        QCOMPARE(holding(second), "PTVC");
        QCOMPARE(holding(moved(3, {0, 0.1})), "PTVC");
        QCOMPARE(holding(moved(2, {0, 0.1})), "PTV-");
        QCOMPARE(holding(moved(1, second.controlPoints()[1] - second.controlPoints()[0])), "PT--");
        QCOMPARE(holding(moved(1, {0, 0.1})), "P---");
        QCOMPARE(holding(moved(0, {0, 0.1})), "----");
        const Join stranger{Bezier({{3, 1}, {2, 5}, {4, 4}}), 0.3};
        QStringList mended;
        for (const Continuity continuity : continuities) {
            mended << holding(mendedSecond(first, stranger, continuity));
        }
        QCOMPARE(mended, (QStringList{"P---", "PT--", "PTV-", "PT-C"}));
    }
};

const Registration<TeachingTest> registration("core/teaching");

} // namespace easeline::test::teaching_test

#include "tst_teaching.moc"
