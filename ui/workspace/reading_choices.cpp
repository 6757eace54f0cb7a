#include "ui/workspace/reading_choices.h"

#include "formats/motion/easing_text.h"
#include "formats/text/numbers.h"
#include "render/common/theme.h"
#include "ui/widgets/button.h"
#include "ui/widgets/panels.h"

namespace easeline
{

ReadingChoices::ReadingChoices(QWidget* parent) : QWidget(parent), m_caption(caption())
{
    setObjectName("readings");
    QVBoxLayout* layout = column(this, 4);

    layout->addWidget(m_caption);
    for (std::size_t index = 0; index < mostReadings; ++index) {
        QAction* action = m_choices.addAction(QString());
        action->setObjectName(QStringLiteral("reading%1").arg(index));
        action->setCheckable(true);
        // The receiver offers the readings anew, so it gets a copy.
        connect(action, &QAction::triggered, this, [this, index] {
            if (index < m_pasted.readings.size()) {
                emit chosen(Pasted(m_pasted), index);
            }
        });
        QToolButton* button = makeButton(action);
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        connect(action, &QAction::visibleChanged, button,
                [action, button] { button->setVisible(action->isVisible()); });
        layout->addWidget(button);
    }
    hide();
}

void ReadingChoices::offer(const Pasted& pasted, std::size_t chosen)
{
    m_pasted = pasted;
    m_caption->setText(pasted.hasMore ? tr("The text holds several motions. The first are:")
                                      : tr("The text could mean any of these:"));
    for (std::size_t index = 0; QAction * action : m_choices.actions()) {
        action->setVisible(index < pasted.readings.size());
        action->setChecked(index++ == chosen);
    }
    fitTexts();
}

void ReadingChoices::resizeEvent(QResizeEvent* /*event*/)
{
    fitTexts();
}

void ReadingChoices::fitTexts()
{
    constexpr int margins = 28;
    const QFontMetrics metrics(textFont(13));
    for (qsizetype index = 0; const Reading& reading : m_pasted.readings) {
        QAction* action = m_choices.actions().at(index++);
        // An ampersand in the user's code must not become a shortcut, nor a bracket a tag.
        const std::optional<Milliseconds> duration = reading.motion.knownDuration();
        const QString time = duration ? ", " + formatDuration(*duration) : QString();
        const QString text = metrics
                                 .elidedText(reading.title(), Qt::ElideMiddle,
                                             width() - margins - metrics.horizontalAdvance(time))
                                 .replace(u'&', "&&")
                             + time;
        action->setText(text);
        action->setIconText(text);
        action->setToolTip("<p>" + reading.description().toHtmlEscaped() + "<br>"
                           + shortened(toText(reading.motion.easing)).toHtmlEscaped());
    }
}

} // namespace easeline
