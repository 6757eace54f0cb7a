#pragma once

#include "formats/paste/paste.h"
#include "model/common/document.h"
#include "model/common/job_queue.h"
#include "model/common/playback.h"
#include "ui/canvas/canvas.h"

#include <QAction>
#include <QWidget>

namespace easeline
{

/// What can be done on a canvas, and how.
using Gestures = QList<std::pair<QString, QString>>;

/// What a workspace puts into the window's menus. A null is a separator.
struct MenuItems {
    QList<QAction*> file;
    QList<QAction*> edit;
    QList<QAction*> curve;
    QList<QAction*> play;
    QList<QAction*> view;
    Gestures gestures; ///< For the shortcut sheet.
};

/// A page of the window.
class Workspace : public QWidget
{
    Q_OBJECT

public:
    Workspace(AbstractDocument& document, Playback& playback, QWidget* parent);

    AbstractDocument& document() const { return m_document; }
    Playback& playback() const { return m_playback; }
    virtual Canvas& canvas() = 0;
    const MenuItems& menuItems() const { return m_menuItems; }

    /// Shows a message where the workspace shows its own.
    virtual void showMessage(const QString& message, bool isError) = 0;

    /// Says what some text was read as.
    virtual void showReading(const Pasted& pasted) { showMessage(pasted.note(), false); }

    /// What it wants at the right of the window's top bar, if anything.
    virtual QWidget* cornerWidget() { return nullptr; }

    /// Above 1, shows only what a class should see, about that many times as large. At 1 all is as usual.
    virtual void present(double magnification) = 0;

    /// Goes one step forward or back through what is being explained. False if there is no such step.
    virtual bool stepExplanation(int /*direction*/) { return false; }

    /// The commands that keep a button in a presentation.
    virtual QList<QAction*> presentedActions() const { return {}; }

    /// Says the error, or else that all went well.
    void report(const std::optional<Error>& error, const QString& success = {});

signals:
    /// The workspace wants the whole screen, or no longer does.
    void presentingChanged(bool presenting);

protected:
    void setMenuItems(MenuItems items) { m_menuItems = std::move(items); }

    static Gestures handleGestures();

    /// Runs `save`, which must own all that it reads, on another thread, and reports how it went.
    void saveInBackground(const QString& path, const std::function<std::optional<Error>()>& save);

    /// Asks for a file, and saves the figure to it.
    void saveFigureAs(const Figure& figure, const QString& name);

    /// Save the canvas, and copy it as an image.
    QList<QAction*> makeFigureActions();

    /// Escape cancels a gesture, whichever control began it.
    void keyPressEvent(QKeyEvent* event) override;
    // These also arrive when the window is minimised and restored.
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    AbstractDocument& m_document;
    Playback& m_playback;
    MenuItems m_menuItems;
    JobQueue m_figureJobs;
};

} // namespace easeline
