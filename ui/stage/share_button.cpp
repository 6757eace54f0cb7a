#include "ui/stage/share_button.h"

#include "formats/export/names.h"
#include "media/share.h"
#include "ui/style/appearance.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/button.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/panels.h"

#include <QFileInfo>
#include <QPromise>

namespace easeline
{

ShareButton::ShareButton(const Editor& editor, const Stage& stage, QWidget* parent)
    : QWidget(parent),
      m_editor(editor),
      m_stage(stage),
      m_menu(makeSubmenu(
          this, tr("S&hare"),
          {makeAction(this, {"shareGif", tr("&GIF, for a Chat…")}, [this] { ask(tr("GIF (*.gif)"), true); }),
           makeAction(this, {"shareMp4", tr("&MP4 Video…")}, [this] { ask(tr("MP4 (*.mp4)"), true); }),
           makeAction(this, {"shareWebM", tr("&WebM Video…")}, [this] { ask(tr("WebM (*.webm)"), true); }),
           makeAction(this, {"sharePage", tr("Web &Page, with the Code…")},
                      [this] { ask(tr("Web page (*.html)"), false); })})),
      m_share(makeButton(m_menu)),
      m_cancel(makeButton(makeAction(this, {"cancelShare", tr("Cancel"), {}, {}, tr("Stop writing the file")},
                                     [this] { m_work.cancel(); }),
                          ButtonLook::Outlined, Icon::Close))
{
    m_share->setObjectName("share");
    m_share->setMinimumWidth(82);
    m_cancel->setFixedWidth(136);
    setLayout(row({m_share, m_cancel}, 0));
    setWorking(false);
    connect(&m_work, &QFutureWatcherBase::progressValueChanged, this,
            [this](int percent) { m_cancel->setText(tr("Writing… %1%").arg(percent)); });
    connect(&m_work, &QFutureWatcherBase::finished, this, [this] {
        setWorking(false);
        if (m_work.future().resultCount() == 0) {
            emit messagePosted(tr("Sharing was cancelled"), false);
            return;
        }
        const std::optional<Error> error = m_work.result();
        emit messagePosted(error ? error->message : tr("Saved %1").arg(m_fileName), error.has_value());
    });
}

ShareButton::~ShareButton()
{
    m_work.cancel();
    m_work.waitForFinished();
}

void ShareButton::setWorking(bool isWorking)
{
    m_menu->setEnabled(!isWorking);
    m_share->setVisible(!isWorking);
    m_cancel->setVisible(isWorking);
}

void ShareButton::ask(const QString& filter, bool needsFfmpeg)
{
    if (const ErrorOr<QString> ffmpeg = findFfmpeg(); needsFfmpeg && !ffmpeg) {
        emit messagePosted(ffmpeg.error().message, true);
        return;
    }
    const QString& name = m_editor.exported.name();
    askWhereToSave(window(), tr("Share"),
                   name.isEmpty() ? sceneInfo(m_stage.scene().kind).id : dashedName(name), {filter},
                   [this](const QString& path) { share(path); });
}

void ShareButton::share(const QString& path)
{
    SharedPreview preview{m_stage.scene(), m_editor.exported.name(), &activeTheme(),
                          m_editor.preferences.values().tolerance};
    const EasingState& state = m_editor.easing.state();
    preview.scene.lanes = lanesOf(state.motion, state.pinned, state.setup.pinUse);
    m_fileName = QFileInfo(path).fileName();
    setWorking(true);
    m_work.setFuture(QtConcurrent::run(&workPool(), [preview, path](QPromise<std::optional<Error>>& promise) {
        promise.setProgressRange(0, 100);
        promise.addResult(writePreview(preview, path, [&promise](double share) {
            promise.setProgressValue(qRound(100 * share));
            return !promise.isCanceled();
        }));
    }));
}

} // namespace easeline
