#pragma once

#include "core/animator.h"
#include "model/common/clock.h"

#include <QObject>

namespace easeline
{

enum class LoopMode {
    Once,
    Loop,
    BackAndForth, ///< Time runs backward on the way home, as with CSS's `alternate`.
};

/// Runs through a duration by the clock's elapsed time, so late or missing ticks never slow it down.
class Playback : public QObject
{
    Q_OBJECT

public:
    explicit Playback(Clock& clock, QObject* parent = nullptr);
    ~Playback() override;

    /// Keeps the time, as a share of the duration.
    void setDuration(Milliseconds duration);
    Milliseconds duration() const { return m_animator.duration(); }

    /// The share of the duration that has passed, from 0 to 1.
    double time() const { return m_animator.fraction(); }

    Milliseconds elapsed() const { return m_animator.elapsed(); }

    /// Whether this is the second, the fourth, … run of a loop.
    bool isAlternateRun() const { return m_isAlternateRun; }
    bool isBackward() const { return m_backward; }

    bool isPlaying() const { return m_state == State::Playing; }
    void play();
    void pause();
    void toggle();

    /// Plays from the start, unless the user has paused to look at a moment or asked for less motion.
    void restartAfterEdit();

    /// Pauses at a time from 0 to 1.
    void seek(double time);

    /// Pauses on the frame that many frames on, or back.
    void stepFrames(int count);

    /// The frames after the one at time 0. The last may be short.
    int frameCount() const;

    int framesPerSecond() const { return m_framesPerSecond; }
    void setFramesPerSecond(int framesPerSecond);

    double speed() const { return m_speed; }
    void setSpeed(double speed);

    LoopMode loopMode() const { return m_loopMode; }
    void setLoopMode(LoopMode mode);

    /// With reduced motion it plays only when asked, and an edit stops it.
    void setReducedMotion(bool reduced);

    /// While nobody can see it, time stands still and the clock is not needed.
    void setVisible(bool visible);

signals:
    void timeChanged();

    /// Playing or paused, the duration, the speed, the frame rate or the loop mode.
    void stateChanged();

private:
    enum class State { Playing, Paused, Finished };

    Animator animatorFor(Milliseconds duration);
    void setState(State state);
    void rewind();
    void tick();
    void advance(Milliseconds realTime);
    void reachEnd();

    Clock& m_clock;
    Animator m_animator;
    State m_state = State::Paused;
    LoopMode m_loopMode = LoopMode::Loop;
    double m_speed = 1;
    int m_framesPerSecond = 60;
    Milliseconds m_lastTick{0};
    Milliseconds m_rest{0};
    bool m_backward = false;
    bool m_isAlternateRun = false;
    bool m_reducedMotion = false;
    bool m_visible = true;
};

} // namespace easeline
