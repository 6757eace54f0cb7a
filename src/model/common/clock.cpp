#include "model/common/clock.h"

#include <cmath>
#include <utility>

namespace easeline
{

void Clock::setWantedBy(const QObject* client, bool wanted)
{
    const bool wasTicking = isTicking();
    if (wanted) {
        m_clients.insert(client);
    } else {
        m_clients.remove(client);
    }
    if (isTicking() != wasTicking) {
        emit tickingChanged(isTicking());
    }
}

SystemClock::SystemClock(QObject* parent) : Clock(parent)
{
    m_elapsed.start();
    m_timer.setTimerType(Qt::PreciseTimer);
    m_timer.setSingleShot(true);
    connect(&m_timer, &QTimer::timeout, this, [this] {
        const Milliseconds time = now();
        awaitNextFrame();
        if (std::exchange(m_lastTick, time) != time) {
            emit ticked();
        }
    });
    connect(this, &Clock::tickingChanged, this, &SystemClock::awaitNextFrame);
}

Milliseconds SystemClock::now() const
{
    return m_gridStart + m_frame * std::floor((realTime() - m_gridStart) / m_frame);
}

void SystemClock::setRefreshRate(double rate)
{
    m_gridStart = now();
    m_frame = Milliseconds(1000 / (rate >= 20 && rate <= 1000 ? rate : 60));
    awaitNextFrame();
}

Milliseconds SystemClock::realTime() const
{
    return std::chrono::nanoseconds(m_elapsed.nsecsElapsed());
}

/// A timer counts whole milliseconds and a frame does not, so each wait is worked out anew.
void SystemClock::awaitNextFrame()
{
    if (isTicking()) {
        const double left = m_frame.count() - std::fmod((realTime() - m_gridStart).count(), m_frame.count());
        m_timer.start(static_cast<int>(std::ceil(left)));
    } else {
        m_timer.stop();
    }
}

} // namespace easeline
