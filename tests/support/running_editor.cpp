#include "tests/support/running_editor.h"

#include "model/common/background.h"
#include "ui/style/appearance.h"
#include "ui/widgets/message_line.h"

#include <QAbstractAnimation>
#include <QAbstractButton>
#include <QClipboard>
#include <QFileDialog>
#include <QLineEdit>
#include <QScrollArea>

namespace easeline::test
{
namespace
{

QString prepared(const QString& folder)
{
    applyTheme(Theme::light());
    return folder;
}

} // namespace

RunningEditor::RunningEditor(const QString& givenFolder)
    : folder(prepared(givenFolder.isEmpty() ? m_scratch.path() : givenFolder)),
      preferences(folder + "/settings.ini"),
      editor(preferences, clock, folder + "/data/library.easeline"),
      window(editor, systemTheme)
{
    if (preferences.values().windowGeometry.isEmpty()) {
        window.resize(1280, 800);
    }
    window.show();
    window.activateWindow();
    if (!QTest::qWaitForWindowActive(&window)) {
        qFatal("The window did not become active");
    }
    settle();
}

QString RunningEditor::message()
{
    const auto& line = find<MessageLine>();
    return line.isVisible() ? line.text() : QString();
}

QPoint RunningEditor::pixelOf(Point point) const
{
    return canvas().mapTo(&window, canvas().view().toPixel(point).toPoint());
}

QPoint RunningEditor::pixelOf(const QWidget& widget) const
{
    return widget.mapTo(&window, widget.rect().center());
}

void RunningEditor::press(QPoint pixel, Qt::MouseButton button)
{
    moveTo(pixel);
    m_buttons |= button;
    QTest::mousePress(window.windowHandle(), button, {}, pixel);
}

void RunningEditor::moveTo(QPoint pixel, Qt::KeyboardModifiers modifiers)
{
    m_pointer = pixel;
    QTest::mouseEvent(QTest::MouseMove, window.windowHandle(), Qt::NoButton, modifiers, pixel);
}

void RunningEditor::release(Qt::MouseButton button)
{
    m_buttons &= ~button;
    QTest::mouseRelease(window.windowHandle(), button, {}, m_pointer);
    settle();
}

void RunningEditor::click(QPoint pixel)
{
    press(pixel);
    release();
}

void RunningEditor::doubleClick(QPoint pixel)
{
    moveTo(pixel);
    QTest::mouseDClick(window.windowHandle(), Qt::LeftButton, {}, pixel);
    settle();
}

void RunningEditor::drag(QPoint from, QPoint to, Qt::KeyboardModifiers modifiers)
{
    press(from);
    moveTo((from + to) / 2, modifiers);
    moveTo(to, modifiers);
    release();
}

void RunningEditor::wheel(QPoint pixel, int notches)
{
    const QPointF local = canvas().mapFrom(&window, pixel);
    QWheelEvent event(local, window.mapToGlobal(pixel), {}, {0, 120 * notches}, m_buttons, {},
                      Qt::NoScrollPhase, false);
    QApplication::sendEvent(&canvas(), &event);
}

void RunningEditor::click(const QString& name)
{
    auto& button = find<QAbstractButton>(name);
    if (!button.isVisible()) {
        qFatal("%s is hidden", qUtf8Printable(name));
    }
    for (QScrollArea* area : window.findChildren<QScrollArea*>()) {
        if (area->isAncestorOf(&button)) {
            area->ensureWidgetVisible(&button);
        }
    }
    click(pixelOf(button));
}

void RunningEditor::choose(const QString& name)
{
    auto* action = window.workspace().findChild<QAction*>(name);
    action = action ? action : window.findChild<QAction*>(name);
    if (!action) {
        qFatal("No action is named %s", qUtf8Printable(name));
    }
    action->trigger();
    settle();
}

void RunningEditor::key(Qt::Key key, Qt::KeyboardModifiers modifiers) const
{
    QTest::keyClick(QApplication::focusWidget(), key, modifiers);
    settle();
}

void RunningEditor::type(const QString& text) const
{
    QTest::keyClicks(QApplication::focusWidget(), text);
    settle();
}

void RunningEditor::enter(const QString& field, const QString& text)
{
    canvas().setFocus();
    click(pixelOf(find<QLineEdit>(field)));
    key(Qt::Key_A, Qt::ControlModifier);
    type(text);
    key(Qt::Key_Return);
}

void RunningEditor::paste(const QString& text) const
{
    QApplication::clipboard()->setText(text);
    key(Qt::Key_V, Qt::ControlModifier);
}

void RunningEditor::settle() const
{
    // A change of size can take a round of events for each level of nested layouts.
    for (int round = 0; round < 10; ++round) {
        workPool().waitForDone();
        QApplication::processEvents();
    }
    for (QAbstractAnimation* animation : window.findChildren<QAbstractAnimation*>()) {
        if (animation->state() == QAbstractAnimation::Running && animation->totalDuration() > 0) {
            animation->setCurrentTime(animation->totalDuration());
        }
    }
}

void RunningEditor::answerFileDialog(const QString& path)
{
    auto& dialog = find<QFileDialog>();
    dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path);
    static_cast<QDialog&>(dialog).accept();
    dialogClosed();
}

void RunningEditor::dialogClosed()
{
    QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    window.activateWindow();
    settle();
}

QImage RunningEditor::picture()
{
    return window.grab().toImage();
}

} // namespace easeline::test
