#pragma once

#include "model/teaching/course.h"

#include <QBoxLayout>
#include <QLabel>

namespace easeline
{

class CourseActions;

/// The open lesson's title, text and task, across the top of its workspace.
class LessonCard : public QWidget
{
    Q_OBJECT

public:
    LessonCard(const Course& course, const CourseActions& actions);

    void setMagnification(double magnification);

private:
    void refresh();

    const Course& m_course;
    QLabel* m_title;
    QLabel* m_count;
    QLabel* m_text;
    QLabel* m_task;
    QVBoxLayout* m_words;
};

} // namespace easeline
