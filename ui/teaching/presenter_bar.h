#pragma once

#include "model/teaching/course.h"
#include "ui/workspace/workspace.h"

#include <QBoxLayout>
#include <QLabel>
#include <QSlider>

namespace easeline
{

/// The large controls at the foot of a presentation. Its keys work for as long as it shows.
class PresenterBar : public QWidget
{
    Q_OBJECT

public:
    explicit PresenterBar(Course& course);

    /// `timeName` is what the workspace calls the value on the slider.
    void drive(Workspace& workspace, const QString& timeName, double magnification);

signals:
    void leaveWanted();

private:
    /// Like slides: through the workspace's steps, then on to the next lesson.
    void step(int direction);
    void showTime();

    Course& m_course;
    Workspace* m_workspace = nullptr;
    QString m_timeName;
    QAction* m_play;
    QSlider* m_slider;
    QLabel* m_time;
    QHBoxLayout* m_extras;
    QVBoxLayout* m_content;
};

} // namespace easeline
