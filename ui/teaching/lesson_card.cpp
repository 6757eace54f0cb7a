#include "ui/teaching/lesson_card.h"

#include "ui/teaching/course_actions.h"
#include "ui/teaching/magnified_controls.h"
#include "ui/widgets/panels.h"

#include <QEvent>
#include <QScrollArea>

namespace easeline
{
namespace
{

/// As high as its words need, up to a third of the window. Longer ones scroll, so the curve keeps its room.
class LessonScroller : public QScrollArea
{
public:
    explicit LessonScroller(QWidget* words)
    {
        setWidget(words);
        setWidgetResizable(true);
        setFrameShape(QFrame::NoFrame);
        setFocusPolicy(Qt::NoFocus);
        setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (watched == widget()
            && (event->type() == QEvent::LayoutRequest || event->type() == QEvent::Resize)) {
            const int needed = std::max(widget()->heightForWidth(width()), 0);
            const int most = window()->height() / 3;
            setVerticalScrollBarPolicy(needed > most ? Qt::ScrollBarAlwaysOn : Qt::ScrollBarAlwaysOff);
            setFixedHeight(std::min(needed, most));
        }
        return QScrollArea::eventFilter(watched, event);
    }
};

} // namespace

LessonCard::LessonCard(const Course& course, const CourseActions& actions)
    : m_course(course),
      m_title(new MagnifiedLabel(textFont(15, QFont::DemiBold))),
      m_count(new MagnifiedLabel(textFont(12), QPalette::PlaceholderText)),
      m_text(new MagnifiedLabel(textFont())),
      m_task(new MagnifiedLabel(textFont(), QPalette::Link)),
      m_words(column(nullptr, 2))
{
    m_title->setObjectName("lessonTitle");
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* words = new QWidget;
    column(words, 4);
    for (QLabel* label : {m_text, m_task}) {
        label->setWordWrap(true);
        label->setMinimumWidth(1);
        words->layout()->addWidget(label);
    }
    QHBoxLayout* top =
        row({m_title, new MagnifiedButton(actions.previous, Icon::Left), m_count,
             new MagnifiedButton(actions.next, Icon::Right), new MagnifiedButton(actions.close, Icon::Close)},
            4);
    top->setStretchFactor(m_title, 1);
    m_words->addLayout(top);
    m_words->addWidget(new LessonScroller(words));
    QVBoxLayout* layout = column(this, 0);
    layout->addLayout(m_words);
    layout->addWidget(divider(Qt::Horizontal));
    setMagnification(1);
    connect(&course, &Course::changed, this, &LessonCard::refresh);
}

void LessonCard::setMagnification(double magnification)
{
    magnifyControls(*this, magnification);
    m_words->setContentsMargins(QMargins(16, 6, 12, 11) * magnification);
}

void LessonCard::refresh()
{
    if (const StoredCurve* lesson = m_course.openLesson()) {
        m_title->setText(lesson->name.simplified());
        m_count->setText(tr("%1 of %2").arg(m_course.index().value_or(0) + 1).arg(m_course.lessons().size()));
        m_text->setText(lesson->text);
        m_text->setVisible(!lesson->text.isEmpty());
        m_task->setText(tr("Try: %1").arg(lesson->task));
        m_task->setVisible(!lesson->task.isEmpty());
    }
}

} // namespace easeline
