#pragma once

#include "model/teaching/course.h"
#include "ui/workspace/workspace.h"

#include <QBoxLayout>
#include <QLabel>
#include <QSlider>

namespace easeline
{

/// The large controls at the foot of a presentation. Its keys work for as long as it shows, and it says the
/// workspace's messages.
class PresenterBar : public QWidget
{
    Q_OBJECT

public:
    explicit PresenterBar(Course& course);

    /// `timeName` is what the workspace calls the value on the slider.
    void drive(Workspace& workspace, const QString& timeName, double magnification);

    /// Gives the workspace its messages back.
    void release();

signals:
    void leaveWanted();

private:
    /// They act on a workspace, so they are off while none is presented.
    void enableCommands();
    /// Like slides: through the workspace's steps, then on to the next lesson.
    void step(int direction);
    void showTime();
    void showMessage(const QString& message, bool isError);

    Course& m_course;
    Workspace* m_workspace = nullptr;
    QString m_timeName;
    QAction* m_play;
    QSlider* m_slider;
    QLabel* m_time;
    QLabel* m_keys;
    QLabel* m_message;
    QHBoxLayout* m_extras;
    QVBoxLayout* m_content;
};

} // namespace easeline
