#include "ui/teaching/presenter_bar.h"

#include "core/numeric/decimal.h"
#include "ui/teaching/magnified_controls.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/message_line.h"
#include "ui/widgets/panels.h"
#include "ui/workspace/time_field.h"

namespace easeline
{
namespace
{

constexpr int presentedTimeSteps = 1000;

} // namespace

PresenterBar::PresenterBar(Course& course)
    : m_course(course),
      m_play(makeAction(this, {"presentedPlay", tr("Play")}, [this] { m_workspace->playback().toggle(); })),
      m_slider(new MagnifiedSlider(tr("Time"), presentedTimeSteps,
                                   [this](int value) {
                                       m_workspace->playback().seek(static_cast<double>(value)
                                                                    / presentedTimeSteps);
                                   })),
      m_time(new MagnifiedLabel(codeFont(13), QPalette::Link)),
      m_keys(new MagnifiedLabel(textFont(10), QPalette::PlaceholderText)),
      m_message(new MagnifiedLabel(textFont())),
      m_extras(row({})),
      m_content(column(nullptr, 4))
{
    const auto shift = [this](double by) {
        m_workspace->playback().seek(roundedTo(m_workspace->playback().time() + by, 2));
    };
    const auto leave = [this] {
        if (m_workspace->document().inGesture()) {
            m_workspace->document().cancelGesture();
        } else {
            emit leaveWanted();
        }
    };
    QAction* back = makeAction(this, {"presentedBack", tr("Back"), Qt::Key_Left}, [this] { step(-1); });
    QAction* next = makeAction(this, {"presentedNext", tr("Next"), Qt::Key_Right}, [this] { step(1); });
    addActions({back, next, makeAction(this, {"later", tr("Later"), Qt::Key_Up}, [shift] { shift(0.01); }),
                makeAction(this, {"earlier", tr("Earlier"), Qt::Key_Down}, [shift] { shift(-0.01); }),
                makeAction(this, {"leavePresentation", tr("Leave"), Qt::Key_Escape}, leave)});
    m_slider->setObjectName("presentedTime");
    m_time->setObjectName("presentedValue");
    QHBoxLayout* controls = row({new MagnifiedButton(m_play, Icon::Play), m_slider, m_time});
    controls->setStretchFactor(m_slider, 1);
    controls->addSpacing(14);
    controls->addLayout(m_extras);
    controls->addSpacing(8);
    controls->addWidget(new MagnifiedButton(back));
    controls->addWidget(new MagnifiedButton(next));
    m_keys->setText(
        tr("← →  back and next      ↑ ↓  slider      Space  play      Page Up, Page Down  lessons  "
           "    Esc  leave"));
    m_message->setObjectName("presentedMessage");
    m_message->setWordWrap(true);
    m_message->hide();
    m_content->addLayout(controls);
    for (QLabel* label : {m_keys, m_message}) {
        label->setAlignment(Qt::AlignCenter);
        label->setMinimumWidth(1);
        m_content->addWidget(label);
    }
    QVBoxLayout* layout = column(this, 0);
    layout->addWidget(divider(Qt::Horizontal));
    layout->addLayout(m_content);
    enableCommands();
}

void PresenterBar::enableCommands()
{
    for (QAction* command : findChildren<QAction*>(Qt::FindDirectChildrenOnly)) {
        command->setEnabled(m_workspace != nullptr);
    }
}

void PresenterBar::drive(Workspace& workspace, const QString& timeName, double magnification)
{
    if (m_workspace != &workspace) {
        release();
        m_workspace = &workspace;
        enableCommands();
        while (const std::unique_ptr<QLayoutItem> item{m_extras->takeAt(0)}) {
            delete item->widget();
        }
        for (QAction* action : workspace.presentedActions()) {
            m_extras->addWidget(new MagnifiedButton(action));
        }
        connect(&workspace.playback(), &Playback::timeChanged, this, &PresenterBar::showTime);
        connect(&workspace.playback(), &Playback::stateChanged, this, &PresenterBar::showTime);
        auto* messages = workspace.findChild<MessageLine*>();
        messages->setRelayed(true);
        connect(messages, &MessageLine::posted, this, &PresenterBar::showMessage);
    }
    m_timeName = timeName;
    m_content->setContentsMargins(QMargins(12, 7, 12, 5) * magnification);
    magnifyControls(*this, magnification);
    showTime();
}

void PresenterBar::release()
{
    if (const Workspace* before = std::exchange(m_workspace, nullptr)) {
        auto* messages = before->findChild<MessageLine*>();
        messages->setRelayed(false);
        messages->disconnect(this);
        before->playback().disconnect(this);
        enableCommands();
    }
}

void PresenterBar::showMessage(const QString& message, bool isError)
{
    m_message->setText(message);
    m_message->setForegroundRole(isError ? QPalette::BrightText : QPalette::WindowText);
    m_message->setVisible(!message.isEmpty());
    m_keys->setVisible(message.isEmpty());
}

void PresenterBar::step(int direction)
{
    m_workspace->showMessage({}, false);
    const std::optional<int> lesson = m_course.index();
    if (!m_workspace->document().inGesture() && !m_workspace->stepExplanation(direction) && lesson) {
        m_course.open(*lesson + direction);
    }
}

void PresenterBar::showTime()
{
    const Playback& playback = m_workspace->playback();
    m_slider->setValue(qRound(playback.time() * presentedTimeSteps));
    m_time->setText(m_timeName + " = " + timeReadout(playback));
    if (const QString text = playback.isPlaying() ? tr("Pause") : tr("Play"); text != m_play->text()) {
        m_play->setText(text);
        m_play->setToolTip(text);
        m_play->setIcon(themedIcon(playback.isPlaying() ? Icon::Pause : Icon::Play));
    }
}

} // namespace easeline
