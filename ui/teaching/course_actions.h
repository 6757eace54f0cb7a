#pragma once

#include "model/common/job_queue.h"
#include "model/teaching/course.h"

#include <QAction>
#include <QMenu>

namespace easeline
{

/// The Lessons menu: turning lessons, starting on others, saving them and handing them out.
class CourseActions : public QObject
{
    Q_OBJECT

public:
    /// Gives what the window now shows in the workspace of a lesson.
    using SceneSource = std::function<StoredCurve(const StoredCurve& lesson)>;

    CourseActions(Course& course, QWidget& window, SceneSource sceneFor);

    QAction* const previous;
    QAction* const next;
    QAction* const close;
    QAction* const write; ///< Checked while the lessons are being written.
    QAction* const save;

    QAction* menu() const { return m_menu->menuAction(); }

    /// Whether a change to the open lesson's scene would be asked about.
    bool hasSceneAtStake() const;

    /// Page Up and Page Down belong to lists and sliders where no lesson is wanted.
    void setTurnsPages(bool turns);

    /// Opens that lesson, once a change to the open one's scene is settled.
    void open(int index);

    /// Takes the screen to show the open lesson's scene. What differs from now on is a change to it.
    void noteSceneShown();

    /// Whether that is the open lesson's scene, unchanged.
    bool isOpenScene(const StoredCurve& scene) const
    {
        return m_course.openLesson() != nullptr && scene == m_shownScene;
    }

    /// Runs `proceed` at once, or when the writer has given the open lesson its changed scene or let that go.
    void settleScene(const std::function<void()>& proceed);

    /// Writes the lessons to that file, and runs `proceed` if that went well.
    void saveTo(const QString& path, const std::function<void()>& proceed);

    /// Runs `proceed` at once, or when the user has saved the lessons' edits or given them up.
    void settleUnsaved(const std::function<void()>& proceed);

signals:
    void messagePosted(const QString& message, bool isError);

private:
    void fillMenu();
    void updateEnabled();
    void saveThen(bool asksWhere, const std::function<void()>& proceed);
    void askToSave(const std::function<void()>& proceed);

    Course& m_course;
    QWidget& m_window;
    SceneSource m_sceneFor;
    std::optional<StoredCurve> m_shownScene;
    QMenu* m_menu;
    QList<QAction*> m_commands;
    bool m_turnsPages = false;
    JobQueue m_jobs;
};

} // namespace easeline
