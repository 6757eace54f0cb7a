#pragma once

#include "model/common/playback.h"
#include "ui/app/preferences.h"

#include <QActionGroup>
#include <QWidget>

namespace easeline
{

/// Play and pause, frame steps, the time, and how fast and how often to play.
class TransportBar : public QWidget
{
    Q_OBJECT

public:
    /// `field`, unless it is null, stands after the slider.
    TransportBar(Playback& playback, Preferences& preferences, QWidget* field, QWidget* parent = nullptr);

    /// The same controls for a menu.
    const QList<QAction*>& menuItems() const { return m_menuItems; }

private:
    QActionGroup* makeSpeeds(Preferences& preferences);
    QActionGroup* makeLoopModes(Preferences& preferences);

    QList<QAction*> m_menuItems;
};

} // namespace easeline
