#pragma once

#include "model/document.h"
#include "model/playback.h"
#include "ui/common/canvas.h"

#include <QAction>
#include <QWidget>

namespace easeline
{

/// What a workspace puts into the window's menus. A null is a separator.
struct MenuItems {
    QList<QAction*> edit;
    QList<QAction*> curve;
    QList<QAction*> play;
    QList<QAction*> view;
};

/// A page of the window.
class Workspace : public QWidget
{
public:
    using QWidget::QWidget;

    virtual AbstractDocument& document() = 0;
    virtual Playback& playback() = 0;
    virtual Canvas& canvas() = 0;
    virtual MenuItems menuItems() const = 0;

    /// Shows a message where the workspace shows its own.
    virtual void say(const QString& message, bool isError) = 0;

protected:
    // These also arrive when the window is minimised and restored.
    void showEvent(QShowEvent* /*event*/) override { playback().setVisible(true); }
    void hideEvent(QHideEvent* /*event*/) override { playback().setVisible(false); }
};

} // namespace easeline
