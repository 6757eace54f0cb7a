#include "formats/text/value_table.h"
#include "media/matching.h"
#include "tests/support/clips.h"
#include "tests/support/text_support.h"

#include <QRegularExpression>

namespace easeline::test::match_table_test
{
namespace
{

QString tableOf(const Track& track, const QString& rowPattern, double timeUnit)
{
    QString text;
    for (int frame = 0; frame < 50; ++frame) {
        text += rowPattern.arg(
            QString::number(frame * 1000.0 / 60 / timeUnit, 'f', 5),
            QString::number(300 - 120 * track.progressAt(Milliseconds(frame * 1000.0 / 60)), 'f', 3));
    }
    return text;
}

} // namespace

class MatchTableTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { forbidWarnings(); }

    void aTableIsReadAsSpreadsheetsSaveIt()
    {
        const Track truth{easing("ease-in-out"), Milliseconds(450), Milliseconds(110)};
        for (const QString& text :
             {"time (s),x\r\n" + tableOf(truth, "%1,%2\r\n", 1000), tableOf(truth, "%1\t%2\n", 1),
              "Zeit (ms);Wert\n" + tableOf(truth, "%1;%2\n", 1).replace(u'.', u','),
              tableOf(truth, "\"%1\"|\"%2\"\n", 1000).replace(u'.', u',').replace(u'|', u','),
              tableOf(truth, "<%1>%2\n", 1).remove(QRegularExpression("<.*>")).replace(u'.', u',')}) {
            QVERIFY2(looksLikeValueTable(text), qPrintable(text.left(60)));
            const ErrorOr<Matches> matches = matchTable(text);
            VERIFY_OK(matches);
            QCOMPARE(describe(matches->motions.front().fits.best), "ease-in-out, about 450 ms, within 0.1%");
            COMPARE_WITHIN(matches->motions.front().fits.best.start, 110, 0.5);
        }
        const std::vector<Point> points = parseValueTable(tableOf(truth, "%1,%2\n", 1))->points;
        for (const QString& text : {"x,time (ms)\n" + tableOf(truth, "%2,%1\n", 1),
                                    "name,ms,y,x,\n" + tableOf(truth, "card,%1,7,%2,\n", 1),
                                    "```\n" + tableOf(truth, "%2 %1\n", 1) + "```"}) {
            QVERIFY2(parseValueTable(text)->points == points, qPrintable(text.left(60)));
        }
        VERIFY_CONTAINS(errorOf(matchTable("t,x\n0,0\nsoon,1\n1,2\n2,3\n3,4\n4,5\n5,6\n6,7")), "line 3");
        const ErrorOr<ValueTable> gapped = parseValueTable("x\n0\n#DIV/0!\n1\n2\n4\n7\n8\n9");
        VERIFY_OK(gapped);
        QCOMPARE(gapped->notes, (QStringList{"The values are taken to be 60 a second",
                                             "Line 3 has no number, and was left out"}));
        COMPARE_WITHIN(gapped->points.at(1).x, 2000.0 / 60, 1e-9);
        const ErrorOr<ValueTable> clocked = parseValueTable(
            "when,x\n00:00:59.940,0\n00:00:59.960,#N/"
            "A\n00:00:59.980,1\n00:01:00.000,4\n00:01:00.020,9\n00:01:00.040,11\n00:01:00.060,12");
        VERIFY_OK(clocked);
        COMPARE_WITHIN(clocked->points.at(1).x, 40, 1e-6);
        COMPARE_WITHIN(clocked->points.back().x, 120, 1e-6);
        VERIFY_CONTAINS(errorOf(matchTable("time,x\n" + tableOf(truth, "%1,<%2>\n", 1))),
                        "no column of values");
        VERIFY_CONTAINS(errorOf(matchTable("0,1\n1,2\n2,x\n3,4\n4,5\n5,6\n6,7")), "line 3");
        VERIFY_CONTAINS(errorOf(matchTable(QString("5\n").repeated(9))), "never change");
        QVERIFY(!looksLikeValueTable("0.25\n0.1\n0.25\n1"));
    }

    void aColumnWithNoRestIsTrustedOnlyIfItIsAPreset()
    {
        const auto doubtIn = [](const Easing& curve) {
            return matchTable(tableOf({curve, Milliseconds(500)}, "%1,%2\n", 1))->motions.front().doubt;
        };
        QCOMPARE(doubtIn(easing("ease-out")), "");
        VERIFY_CONTAINS(doubtIn(cubic(0.1, 0.35, 0.75, 0.6)), "only a part of the motion");
    }

    void theOfferedSpringDoesNotRingOnForSeconds()
    {
        // The first swing of a spring that rings for many seconds is near to each of these.
        for (const char* curve : {"ease-in", "ease-in-out", "easeInExpo"}) {
            const Track down{easing(curve), Milliseconds(200), Milliseconds(100)};
            const Clip press{.track = down, .wayBack = Track{easing("ease"), Milliseconds(300), down.end()}};
            QString column;
            for (int frame = 0; frame < 50; ++frame) {
                column += QString::number(press.progressAt(Milliseconds(frame * 1000.0 / 60))) + u'\n';
            }
            QVERIFY(matchTable(column)->motions.front().fits.spring.duration < 1500);
        }
    }

    void aFewBadPointsAreLeftOutAndAnOddShapeIsAPath()
    {
        Random random(141);
        const Track truth = Track::of({spring(1, 260, 14, 0), std::nullopt, Milliseconds(100)});
        QString noisy;
        QString odd;
        for (int frame = 0; frame < 80; ++frame) {
            noisy += QString::number(truth.progressAt(Milliseconds(frame * 1000.0 / 60))
                                     + random.real(-0.002, 0.002) + (frame % 19 == 12 ? 0.15 : 0))
                     + u'\n';
            odd += QString::number(easing("linear(0, 0.7 20%, 0.3 50%, 1)")
                                       .valueAt(std::clamp((frame - 10) / 50.0, 0.0, 1.0)))
                   + u'\n';
        }
        const MotionFits fits = matchTable(noisy)->motions.front().fits;
        QCOMPARE(fits.best.easing.kind(), Kind::Spring);
        COMPARE_WITHIN(distanceFrom(truth, fits.best), 0, 0.005);
        const MatchedMotion path = matchTable(odd)->motions.front();
        COMPARE_WITHIN(denseDifference(path.fits.best.easing, easing("linear(0, 0.7 20%, 0.3 50%, 1)")), 0,
                       0.01);
        VERIFY_CONTAINS(path.notes.first(), "path through the measured points");
    }

    void noisyPointsGiveTheRightCurveOrADoubt()
    {
        Random random(180);
        int sure = 0;
        int wrong = 0;
        for (int round = 0; round < 60; ++round) {
            const Track truth{cubic(random.real(0.1, 0.6), random.real(0, 0.7), random.real(0.1, 0.7),
                                    random.real(0.85, 1)),
                              Milliseconds(random.whole(250, 500)), Milliseconds(random.real(150, 200))};
            const double noise = std::array{0.001, 0.004, 0.015}.at(round % 3);
            QString text = "ms,x\n";
            for (int frame = 0; frame < 30; ++frame) {
                const double time = frame * 1000.0 / 30;
                const double value = truth.progressAt(Milliseconds(time)) + random.real(-noise, noise);
                text += QStringLiteral("%1,%2\n").arg(time, 0, 'f', 3).arg(value, 0, 'f', 5);
            }

            const MatchedMotion motion = matchTable(text)->motions.front();

            const double distance = distanceFrom(truth, motion.fits.best);
            sure += motion.doubt.isEmpty() ? 1 : 0;
            wrong += motion.doubt.isEmpty() && distance > 0.01 ? 1 : 0;
        }
        QCOMPARE(wrong, 0);
        // A third of the tables have next to no noise.
        QVERIFY(sure >= 20);
    }
};

const Registration<MatchTableTest> registration("media/match_table");

} // namespace easeline::test::match_table_test

#include "tst_match_table.moc"
