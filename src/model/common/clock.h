#pragma once

#include "core/animator.h"

#include <QElapsedTimer>
#include <QObject>
#include <QSet>
#include <QTimer>

namespace easeline
{

/// Tells the time, and ticks for as long as anyone wants it to. Tests supply one that they step.
class Clock : public QObject
{
    Q_OBJECT

public:
    using QObject::QObject;

    virtual Milliseconds now() const = 0;

    void setWantedBy(const QObject* client, bool wanted);
    bool isTicking() const { return !m_clients.isEmpty(); }

signals:
    void ticked();
    void tickingChanged(bool ticking);

private:
    QSet<const QObject*> m_clients;
};

/// Real time, counted in whole frames of a display, with a tick at the start of each. A tick may come a
/// little late, but the time that it tells is exact, so things move by even steps.
class SystemClock : public Clock
{
    Q_OBJECT

public:
    explicit SystemClock(QObject* parent = nullptr);

    /// When the current frame began.
    Milliseconds now() const override;

    /// In frames a second. A rate that no display has, as a virtual one may report, counts as 60.
    void setRefreshRate(double rate);

private:
    Milliseconds realTime() const;
    void awaitNextFrame();

    QElapsedTimer m_elapsed;
    QTimer m_timer;
    Milliseconds m_frame{1000.0 / 60};
    Milliseconds m_gridStart{0};
    Milliseconds m_lastTick{0};
};

} // namespace easeline
