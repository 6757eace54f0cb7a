#include "model/common/playback.h"
#include "tests/support/manual_clock.h"
#include "tests/support/text_support.h"

#include <QSignalSpy>

namespace easeline::test::playback_test
{

namespace
{

struct Player {
    explicit Player(LoopMode mode = LoopMode::Loop)
    {
        playback.setDuration(Milliseconds(600));
        playback.setLoopMode(mode);
        playback.play();
    }

    double after(double milliseconds)
    {
        clock.advance(milliseconds);
        return playback.time();
    }

    ManualClock clock;
    Playback playback{clock};
};

} // namespace

class PlaybackTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { forbidWarnings(); }

    void followsElapsedTimeNotTicks()
    {
        Player smooth;
        for (int tick = 0; tick < 1000; ++tick) {
            smooth.after(4);
        }
        Player stalled;
        COMPARE_WITHIN(stalled.after(4000), smooth.playback.time(), 1e-9);
        COMPARE_WITHIN(stalled.playback.time(), 250.0 / 600, 1e-9);
    }

    void loopRestsAtBothEnds()
    {
        Player player;
        QCOMPARE(player.after(600 + 449), 1.0);
        QCOMPARE(player.after(200), 0.0);
        QCOMPARE(player.after(301), 0.5);
    }

    void backAndForthRunsTimeBackward()
    {
        Player player(LoopMode::BackAndForth);
        QCOMPARE(player.after(600 + 450 + 150), 0.75);
        QCOMPARE(player.after(450 + 450 + 150), 0.25);
    }

    void onceStopsAndAnEditPlaysItAgain()
    {
        Player player(LoopMode::Once);
        QCOMPARE(player.after(5000), 1.0);
        QVERIFY(!player.clock.isTicking());
        player.playback.restartAfterEdit();
        QCOMPARE(player.after(300), 0.5);
    }

    void slowMotionScalesTime()
    {
        Player player;
        player.playback.setSpeed(0.25);
        QCOMPARE(player.after(600), 0.25);
    }

    void pausedOrHiddenTimeStandsStill()
    {
        Player player;
        player.after(150);
        player.playback.pause();
        player.playback.restartAfterEdit();
        QVERIFY(!player.clock.isTicking());
        player.after(999);
        player.playback.play();
        player.playback.setVisible(false);
        QVERIFY(!player.clock.isTicking());
        player.after(999);
        player.playback.setVisible(true);
        QCOMPARE(player.after(150), 0.5);
    }

    void framesLandOnTheFrameRate()
    {
        Player player;
        player.playback.setFramesPerSecond(24);
        QCOMPARE(player.playback.frameCount(), 15); // 14.4, the last one short
        player.after(100);
        player.playback.stepFrames(1);
        QCOMPARE(player.playback.time(), 125.0 / 600);
        player.playback.stepFrames(99);
        QCOMPARE(player.playback.time(), 1.0);
        player.playback.stepFrames(-1);
        QCOMPARE(player.playback.time(), 14 / 14.4);
    }

    void theSystemClockTellsTimesOnTheFrameGrid()
    {
        for (const double rate : {60.0, 144.0}) {
            SystemClock clock;
            clock.setRefreshRate(rate);
            const Milliseconds start = clock.now();
            QSignalSpy ticks(&clock, &Clock::ticked);
            clock.setWantedBy(this, true);
            for (int tick = 1; tick <= 4; ++tick) {
                QVERIFY(ticks.wait());
                const double frames = (clock.now() - start).count() * rate / 1000;
                COMPARE_WITHIN(frames, std::round(frames), 1e-9);
                QVERIFY(std::round(frames) >= tick);
            }
        }
    }
};

const Registration<PlaybackTest> registration("model/playback");

} // namespace easeline::test::playback_test

#include "tst_playback.moc"
