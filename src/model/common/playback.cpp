#include "model/common/playback.h"

#include "formats/motion/lanes.h"

namespace easeline
{
namespace
{

/// A time this close to a frame, in frames, is on it.
constexpr double frameSlack = 1e-6;

} // namespace

Playback::Playback(Clock& clock, QObject* parent)
    : QObject(parent), m_clock(clock), m_animator(animatorFor(Milliseconds(1000)))
{
    connect(&clock, &Clock::ticked, this, &Playback::tick);
}

Playback::~Playback()
{
    m_clock.setWantedBy(this, false);
}

void Playback::setDuration(Milliseconds duration)
{
    if (duration != m_animator.duration()) {
        const double keptTime = time();
        m_animator = animatorFor(duration);
        m_animator.seekFraction(keptTime);
        emit stateChanged();
    }
}

Animator Playback::animatorFor(Milliseconds duration)
{
    return {0, 1, duration, Easing(), [this](double) { emit timeChanged(); }};
}

void Playback::play()
{
    if (m_animator.isComplete() && m_loopMode != LoopMode::BackAndForth) {
        rewind();
    }
    setState(State::Playing);
}

void Playback::pause()
{
    setState(State::Paused);
}

void Playback::toggle()
{
    if (isPlaying()) {
        pause();
    } else {
        play();
    }
}

void Playback::restartAfterEdit()
{
    if (m_reducedMotion) {
        pause();
    } else if (m_state != State::Paused) {
        rewind();
        setState(State::Playing);
    }
}

void Playback::seek(double time)
{
    pause();
    m_rest = {};
    m_backward = false;
    m_animator.seekFraction(time);
}

void Playback::stepFrames(int count)
{
    const Milliseconds frame(1000.0 / m_framesPerSecond);
    const double position = m_animator.elapsed() / frame;
    const double from = count > 0 ? std::floor(position + frameSlack) : std::ceil(position - frameSlack);
    const double target = from + count;
    seek(target >= frameCount() ? 1 : target * frame / duration());
}

int Playback::frameCount() const
{
    return static_cast<int>(std::ceil(duration().count() * m_framesPerSecond / 1000 - frameSlack));
}

void Playback::setFramesPerSecond(int framesPerSecond)
{
    m_framesPerSecond = std::max(1, framesPerSecond);
    emit stateChanged();
}

void Playback::setSpeed(double speed)
{
    m_speed = std::clamp(speed, 0.01, 100.0);
    emit stateChanged();
}

void Playback::setLoopMode(LoopMode mode)
{
    m_loopMode = mode;
    m_backward = m_backward && mode == LoopMode::BackAndForth;
    emit stateChanged();
    if (m_state == State::Finished && mode != LoopMode::Once && !m_reducedMotion) {
        play();
    }
}

void Playback::setReducedMotion(bool reduced)
{
    if (std::exchange(m_reducedMotion, reduced) != reduced && reduced) {
        pause();
    }
}

void Playback::setVisible(bool visible)
{
    m_visible = visible;
    setState(m_state);
}

void Playback::setState(State state)
{
    m_lastTick = m_clock.now();
    m_clock.setWantedBy(this, state == State::Playing && m_visible);
    if (std::exchange(m_state, state) != state) {
        emit stateChanged();
    }
}

void Playback::rewind()
{
    m_rest = {};
    m_backward = false;
    m_isAlternateRun = false;
    m_animator.reset();
}

void Playback::tick()
{
    if (isPlaying() && m_visible) {
        const Milliseconds now = m_clock.now();
        advance(now - std::exchange(m_lastTick, now));
    }
}

void Playback::advance(Milliseconds realTime)
{
    while (realTime.count() > 0 && isPlaying()) {
        if (m_rest.count() > 0) {
            const Milliseconds rested = std::min(m_rest, realTime);
            m_rest -= rested;
            realTime -= rested;
            if (m_rest.count() == 0 && m_loopMode == LoopMode::Loop && m_animator.isComplete()) {
                m_isAlternateRun = !m_isAlternateRun;
                m_animator.reset();
                m_rest = startRest;
            }
            continue;
        }
        const Milliseconds unused = m_animator.step(realTime * (m_backward ? -m_speed : m_speed));
        realTime = std::chrono::abs(unused) / m_speed;
        if (time() == (m_backward ? 0 : 1)) {
            reachEnd();
        }
    }
}

void Playback::reachEnd()
{
    if (m_loopMode == LoopMode::Once) {
        setState(State::Finished);
        return;
    }
    m_rest = endRest;
    m_backward = m_loopMode == LoopMode::BackAndForth && !m_backward;
}

} // namespace easeline
