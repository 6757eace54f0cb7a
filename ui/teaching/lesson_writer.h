#pragma once

#include "model/teaching/course.h"

#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>

namespace easeline
{

class CourseActions;

/// Stands where the lesson's card does while lessons are written: their list, and the open one's words.
class LessonWriter : public QWidget
{
    Q_OBJECT

public:
    /// `scene` gives what the window shows now.
    LessonWriter(Course& course, CourseActions& actions, std::function<StoredCurve()> scene);

protected:
    /// While the focus is in here, the keys for undo, save and delete are about the lessons.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QLayout* makeToolbar(CourseActions& actions);
    QLayout* makeFields();
    QAction* actionFor(const QObject* watched, const QKeyEvent& key) const;
    void takeWords(QString StoredCurve::* field, const QString& words);
    void addScene();
    void refresh();

    Course& m_course;
    std::function<StoredCurve()> m_scene;
    StoredCurve m_draft; ///< What was typed while no lesson was open. The next new lesson gets it.
    QListWidget* m_list;
    QLineEdit* m_name;
    QPlainTextEdit* m_text;
    QLineEdit* m_task;
    QAction* m_save;
    QAction* m_undo = nullptr;
    QAction* m_redo = nullptr;
    QAction* m_delete = nullptr;
    QList<QAction*> m_needLesson;
};

} // namespace easeline
