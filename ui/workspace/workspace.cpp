#include "ui/workspace/workspace.h"

#include "ui/widgets/actions.h"
#include "ui/widgets/file_dialogs.h"

#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QKeyEvent>

namespace easeline
{

Workspace::Workspace(AbstractDocument& document, Playback& playback, QWidget* parent)
    : QWidget(parent), m_document(document), m_playback(playback)
{
}

void Workspace::report(const std::optional<Error>& error, const QString& success)
{
    showMessage(error ? error->message : success, error.has_value());
}

Gestures Workspace::handleGestures()
{
    return {{tr("Move a handle by 0.01"), tr("Drag, or arrows")},
            {tr("Move by 0.001"), keyName(Qt::AltModifier)},
            {tr("Move by 0.1"), tr("%1+arrows").arg(keyName(Qt::ShiftModifier))},
            {tr("Keep to one axis"), tr("%1+drag").arg(keyName(Qt::ShiftModifier))},
            {tr("Cancel a drag"), keyName(Qt::Key_Escape)}};
}

void Workspace::saveInBackground(const QString& path, const std::function<std::optional<Error>()>& save)
{
    m_figureJobs.add(save, [this, path](const std::optional<Error>& error) {
        report(error, tr("Saved %1").arg(QFileInfo(path).fileName()));
    });
}

void Workspace::saveFigureAs(const Figure& figure, const QString& name)
{
    askWhereToSave(this, tr("Save Figure"), name, {tr("SVG (*.svg)"), tr("PNG (*.png)"), tr("PDF (*.pdf)")},
                   [this, figure](const QString& path) {
                       saveInBackground(path, [figure, path] { return saveFigure(figure, path); });
                   });
}

QList<QAction*> Workspace::makeFigureActions()
{
    // The picture is the one at the time of asking, though the preview plays on.
    const auto save = [this] { saveFigureAs(canvas().figure(), "figure"); };
    const auto copy = [this] {
        m_figureJobs.add([figure = canvas().figure()] { return toImage(figure); },
                         [this](const QImage& image) {
                             QGuiApplication::clipboard()->setImage(image);
                             showMessage(tr("Copied the canvas as an image"), false);
                         });
    };
    return {makeAction(this, {"saveFigure", tr("Save &Figure…")}, save),
            makeAction(this, {"copyImage", tr("Copy as &Image"), Qt::CTRL | Qt::SHIFT | Qt::Key_C}, copy)};
}

void Workspace::showEvent(QShowEvent* /*event*/)
{
    m_playback.setVisible(true);
}

void Workspace::hideEvent(QHideEvent* /*event*/)
{
    m_playback.setVisible(false);
}

void Workspace::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Escape && m_document.inGesture()) {
        m_document.cancelGesture();
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace easeline
