#pragma once

#include "ui/app/editor.h"

#include <QAction>

namespace easeline
{

class MainWindow;

/// Opens and saves .easeline files, and opens anything else as a project.
class FileCommands : public QObject
{
    Q_OBJECT

public:
    FileCommands(Editor& editor, MainWindow& window);

    const QList<QAction*>& menuItems() const { return m_menuItems; }

    void open(const QStringList& paths);

private:
    QAction* makeRecentMenu();
    void remember(const QString& path);
    void openCurveFile(const QString& path, const CurveFile& file);
    void saveSceneTo(const QString& path);
    void saveCurveFile(const QString& path);

    Editor& m_editor;
    MainWindow& m_window;
    QList<QAction*> m_menuItems;

    /// The curves that were last opened or saved. Saving an easing under one of these names replaces it.
    QString m_path;
    QStringList m_names;

    JobQueue m_jobs;
};

} // namespace easeline
