#pragma once

#include "ui/stage/stage.h"

#include <QFutureWatcher>
#include <QToolButton>

namespace easeline
{

/// Writes the stage as a file, on another thread. While it does, it shows the progress and cancels on a
/// click.
class ShareButton : public QWidget
{
    Q_OBJECT

public:
    ShareButton(const Editor& editor, const Stage& stage, QWidget* parent);
    ~ShareButton() override;

    /// The same menu, for the File menu.
    QAction* menuItem() const { return m_menu; }

    void share(const QString& path);

signals:
    void messagePosted(const QString& message, bool isError);

private:
    void ask(const QString& filter, bool needsFfmpeg);
    void setWorking(bool isWorking);

    const Editor& m_editor;
    const Stage& m_stage;
    QAction* m_menu;
    QToolButton* m_share;
    QToolButton* m_cancel;
    QFutureWatcher<std::optional<Error>> m_work;
    QString m_fileName;
};

} // namespace easeline
