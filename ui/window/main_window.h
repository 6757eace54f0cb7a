#pragma once

#include "ui/app/editor.h"
#include "ui/style/system_theme.h"
#include "ui/workspace/workspace.h"

#include <QWidget>

#include <array>

class QActionGroup;
class QHBoxLayout;
class QStackedLayout;

namespace easeline
{

class CourseActions;
class FileCommands;
class LessonCard;
class PresenterBar;
class Menus;

enum class Page { Easing, Construct, Solve };

/// Puts the menus and the workspaces together, and keeps the theme and its own geometry.
class MainWindow : public QWidget
{
    Q_OBJECT

public:
    MainWindow(Editor& editor, const SystemTheme& systemTheme, QWidget* parent = nullptr);
    ~MainWindow() override;

    Workspace& workspace() const;

    /// A workspace is made when it is first shown.
    void showPage(Page page);

    /// A .easeline file, pictures for the stage, or the files and folders of a project.
    void open(const QStringList& paths);

    /// What the workspace in front shows, with no name.
    StoredCurve scene() const;

    CourseActions& courseActions() const { return *m_lessons; }

protected:
    void resizeEvent(QResizeEvent* event) override;
    bool focusNextPrevChild(bool next) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    void followTheme(const SystemTheme& systemTheme);
    QActionGroup* makePageActions();
    QWidget* makeTopBar();
    Workspace* makeWorkspace(Page page);
    Page page() const;
    StoredCurve sceneIn(Page shown) const;
    void showScene(const StoredCurve& scene);
    void setFullScreen(bool isFull);
    void setPresenting(bool presenting);
    void magnify();
    void arrangeLessons();

    Editor& m_editor;
    FileCommands* m_files;
    CourseActions* m_lessons;
    QAction* m_present;
    LessonCard* m_card;
    QWidget* m_writer = nullptr;
    PresenterBar* m_presenter;
    bool m_mayClose = false;
    bool m_mayDropLessons = false;
    QActionGroup* m_pages = nullptr;
    Menus* m_menus = nullptr;
    QWidget* m_topBar = nullptr;
    QWidget* m_presentButton = nullptr;
    QHBoxLayout* m_corner = nullptr;
    QStackedLayout* m_stack = nullptr;
    std::array<Workspace*, 3> m_workspaces{};
};

} // namespace easeline
