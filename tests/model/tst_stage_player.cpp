#include "model/stage/stage_player.h"
#include "tests/support/manual_clock.h"
#include "tests/support/text_support.h"

namespace easeline::test::stage_player_test
{
namespace
{

struct Staged {
    explicit Staged(EasingState state) : document(std::move(state)) { playback.play(); }

    double after(double milliseconds, std::size_t lane = 0)
    {
        clock.advance(milliseconds);
        return player.progress(lane, {});
    }

    ManualClock clock;
    EasingDocument document;
    Playback playback{clock};
    StagePlayer player{document, playback, clock};
};

Motion timed(const char* text, double duration, double delay = 0)
{
    return {easing(text), Milliseconds(duration), Milliseconds(delay)};
}

} // namespace

class StagePlayerTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { forbidWarnings(); }

    void aPinKeepsItsOwnDurationAndDelay()
    {
        Staged stage({timed("linear", 200), timed("linear", 800, 100)});
        QCOMPARE(stage.playback.duration().count(), 900.0);
        QCOMPARE(stage.after(100), 0.5);
        QCOMPARE(stage.after(0, 1), 0.0);
        QCOMPARE(stage.after(400), 1.0);
        QCOMPARE(stage.after(0, 1), 0.5);
        stage.document.apply(stage.document.state().withSetup({.pinUse = PinUse::Shape}), {});
        QCOMPARE(stage.playback.duration().count(), 200.0);
    }

    void springsOfOneShapeAndTwoSpeedsAreFarApart()
    {
        const Motion quick{spring(1, 1600, 40, 0)};
        const Motion slow{spring(1, 100, 10, 0)};
        const Gap gap = widestGap(Track::of(quick), Track::of(slow));
        COMPARE_WITHIN(gap.size, 0.91, 0.005);
        COMPARE_WITHIN(gap.at.count(), 76, 1);
        QVERIFY(widestGap(Track::of(quick), pinnedTrack(quick, slow, PinUse::Shape)).size < 0.002);
    }

    void theWidestGapIsNeverBelowADenseSearch()
    {
        Random random(81);
        for (int round = 0; round < 60; ++round) {
            const Track a = Track::of(
                {random.easing(), Milliseconds(random.whole(50, 900)), Milliseconds(random.whole(-20, 60))});
            const Track b = Track::of({random.easing(), Milliseconds(random.whole(50, 900))});
            double widest = 0;
            for (int step = 0; step <= 3000; ++step) {
                const Milliseconds time = std::max(a.end(), b.end()) * (step + 0.37) / 3000;
                widest = std::max(widest, std::abs(a.progressAt(time) - b.progressAt(time)));
            }
            const Gap gap = widestGap(a, b);
            QVERIFY2(gap.size >= widest - 1e-6, qPrintable(describe(a.easing) + describe(b.easing)));
            COMPARE_WITHIN(std::abs(a.progressAt(gap.at) - b.progressAt(gap.at)), gap.size, 1e-9);
        }
    }

    void aCurveTurnsBackAsACssTransitionDoes()
    {
        // Chromium gives these for `transition: 1s ease`, reversed at 200 ms and again 100 ms later.
        Staged stage({timed("ease", 1000)});
        COMPARE_WITHIN(stage.after(200), 0.295244, 1e-5);
        stage.player.send();
        COMPARE_WITHIN(stage.after(50), 0.228368, 1e-5);
        COMPARE_WITHIN(stage.after(50), 0.122422, 1e-5);
        stage.player.send();
        COMPARE_WITHIN(stage.after(300), 0.640931, 1e-5);
        QCOMPARE(stage.after(700), 1.0);
        QVERIFY(!stage.clock.isTicking());
    }

    void aSpringKeepsItsVelocity()
    {
        // The truth is Newton's law in small steps, with the target moved at 90 ms and at 250 ms.
        Staged stage(EasingState{Motion{spring(1, 200, 12, 0)}});
        double position = 0;
        double velocity = 0;
        for (int millisecond = 0; millisecond < 700; ++millisecond) {
            if (millisecond == 90 || millisecond == 250) {
                stage.player.send();
            }
            const double target = millisecond >= 90 && millisecond < 250 ? 0 : 1;
            for (int part = 0; part < 200; ++part) {
                velocity += (200 * (target - position) - 12 * velocity) * 5e-6;
                position += velocity * 5e-6;
            }
            COMPARE_WITHIN(stage.after(1), position, 2e-4);
        }
    }

    void theWayBackCanUseThePinnedMotion()
    {
        Staged stage({timed("linear", 400), timed("steps(2)", 100), {}, {.pinUse = PinUse::WayBack}});
        QCOMPARE(stage.player.lanes().size(), 1U);
        QCOMPARE(stage.after(400), 1.0);
        QCOMPARE(stage.after((endRest + startRest).count() + 60), 0.5);
        stage.playback.seek(1);
        stage.player.send();
        QCOMPARE(stage.after(100), 0.25);
        QCOMPARE(stage.after(300), 1.0);
        stage.player.send();
        QCOMPARE(stage.after(60), 0.5);
    }

    void aMotionThatIsPointedAtPlaysAndChangesNothing()
    {
        Staged stage({timed("linear", 1000)});
        stage.playback.seek(0.5);
        stage.player.tryOut(Motion{easing("steps(4)")}, "ticks");
        QCOMPARE(stage.after(199), 0.5);
        QCOMPARE(stage.after(1 + startRest.count() + 260), 0.25);
        QCOMPARE(stage.player.lanes().front().name, "ticks");
        stage.player.tryOut(std::nullopt, {});
        QCOMPARE(stage.after(100), 0.5);
        QVERIFY(!stage.document.canUndo() && !stage.clock.isTicking());
    }
};

const Registration<StagePlayerTest> registration("model/stage_player");

} // namespace easeline::test::stage_player_test

#include "tst_stage_player.moc"
