#pragma once

#include "model/playback.h"
#include "ui/common/preferences.h"

#include <QActionGroup>
#include <QSlider>

namespace easeline
{

/// A thin slider that jumps to wherever it is pressed.
class Slider : public QSlider
{
    Q_OBJECT

public:
    explicit Slider(const QString& accessibleName, QWidget* parent = nullptr);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

signals:
    /// By the user, not by setValue().
    void moved(int value);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
};

/// Play and pause, frame steps, the time, and how fast and how often to play.
class TransportBar : public QWidget
{
    Q_OBJECT

public:
    /// `field` stands after the slider.
    TransportBar(Playback& playback, Preferences& preferences, QWidget* field, QWidget* parent = nullptr);

    /// The same controls for a menu.
    const QList<QAction*>& menuItems() const { return m_menuItems; }

private:
    QActionGroup* makeSpeeds(Preferences& preferences);
    QActionGroup* makeLoopModes(Preferences& preferences);

    QList<QAction*> m_menuItems;
};

} // namespace easeline
