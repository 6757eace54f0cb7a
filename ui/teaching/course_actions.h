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
    CourseActions(Course& course, QWidget& window);

    QAction* const previous;
    QAction* const next;
    QAction* const close;
    QAction* const write; ///< Checked while the lessons are being written.
    QAction* const save;

    QAction* menu() const { return m_menu->menuAction(); }

    /// Page Up and Page Down belong to lists and sliders where no lesson is wanted.
    void setTurnsPages(bool turns);

    /// Runs `proceed` at once, or when the user has saved the lessons' edits or given them up.
    void settleUnsaved(const std::function<void()>& proceed);

signals:
    void messagePosted(const QString& message, bool isError);

private:
    void fillMenu();
    void updateEnabled();
    void saveThen(bool asksWhere, const std::function<void()>& proceed);
    void saveTo(const QString& path, const std::function<void()>& proceed);

    Course& m_course;
    QWidget& m_window;
    QMenu* m_menu;
    QList<QAction*> m_commands;
    bool m_turnsPages = false;
    JobQueue m_jobs;
};

} // namespace easeline
