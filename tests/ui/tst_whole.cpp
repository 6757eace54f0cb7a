#include "formats/motion/presets.h"
#include "tests/support/running_editor.h"
#include "ui/canvas/handle_canvas.h"
#include "ui/stage/stage.h"

#include <QAbstractButton>
#include <QAccessible>
#include <QDialog>
#include <QMenu>
#include <QTextBrowser>

namespace easeline::test::whole_test
{

namespace
{

/// One thing that a user might do, chosen at random. Nothing that opens a dialog or ends the program.
void act(RunningEditor& app, Random& random)
{
    static const QList<Qt::Key> keys{Qt::Key_Left,   Qt::Key_Right,  Qt::Key_Up,     Qt::Key_Down,
                                     Qt::Key_Escape, Qt::Key_Delete, Qt::Key_Tab,    Qt::Key_1,
                                     Qt::Key_2,      Qt::Key_5,      Qt::Key_Period, Qt::Key_Minus,
                                     Qt::Key_A,      Qt::Key_E,      Qt::Key_J,      Qt::Key_BracketRight,
                                     Qt::Key_Space};
    static const QList<Qt::KeyboardModifiers> modifiers{
        {}, {}, Qt::ShiftModifier, Qt::AltModifier, Qt::ControlModifier};
    const auto pick = [&](const auto& list) {
        return list[random.whole(0, static_cast<int>(list.size()) - 1)];
    };
    const QRect canvas(app.canvas().mapTo(&app.window, QPoint()), app.canvas().size());
    const auto anywhere = [&] {
        return QPoint{random.whole(canvas.left(), canvas.right()),
                      random.whole(canvas.top() + 50, canvas.bottom())};
    };
    const auto* handles = qobject_cast<HandleCanvas*>(&app.canvas());
    QPoint somewhere = anywhere();
    if (handles != nullptr && !handles->handlePositions().empty() && !random.oneIn(4)) {
        const QPoint handle = app.pixelOf(pick(handles->handlePositions()));
        somewhere = canvas.contains(handle) ? handle : somewhere;
    }
    if (const auto& stage = app.find<Stage>(); stage.isVisible() && random.oneIn(5)) {
        somewhere = app.pixelOf(stage) + QPoint(random.whole(-240, 240), random.whole(-100, 100));
    }
    switch (random.whole(0, 9)) {
    case 0:
        app.press(somewhere);
        app.moveTo(anywhere(), pick(modifiers));
        if (random.oneIn(2)) {
            act(app, random); // Anything at all, in the middle of a drag.
        }
        app.release();
        break;
    case 1:
        app.doubleClick(somewhere);
        break;
    case 2:
        app.wheel(somewhere, random.whole(-8, 8));
        break;
    case 3:
        app.paste(random.oneIn(2) ? toText(random.easing())
                                  : pick(presets()).id + (random.oneIn(4) ? "(" : ""));
        break;
    case 4:
    case 5:
        app.key(pick(keys), random.oneIn(3) ? Qt::ShiftModifier : Qt::NoModifier);
        break;
    case 6:
        app.clock.advance(random.real(0, 900));
        app.window.repaint();
        break;
    default: {
        QList<QAction*> actions = app.window.workspace().findChildren<QAction*>();
        actions.removeIf([](const QAction* action) {
            return action->menu() != nullptr || action->text().endsWith(u'…')
                   || action->objectName().isEmpty() || action->objectName() == "present"
                   || action->objectName() == "fullScreen";
        });
        for (int weight = 0; weight < 4; ++weight) {
            for (const char* name :
                 {"easingPage", "easingPage", "constructPage", "solvePage", "undo", "redo"}) {
                actions << app.window.findChild<QAction*>(name);
            }
        }
        pick(actions)->trigger();
        app.settle();
    }
    }
    if (QWidget* popup = QApplication::activePopupWidget()) {
        popup->close();
    }
}

} // namespace

class WholeTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { forbidWarnings(); }

    void thousandsOfRandomActionsUndoToTheStart()
    {
        RunningEditor app;
        Random random(70);
        for (int count = 0; count < 3000; ++count) {
            act(app, random);
        }
        QVERIFY(app.editor.easing.history().index() > 100 && app.editor.construct.history().index() > 30);
        for (const auto& [page, document] :
             {std::pair<QString, AbstractDocument*>("easingPage", &app.editor.easing),
              {"constructPage", &app.editor.construct}}) {
            app.choose(page);
            while (document->canUndo()) {
                app.key(Qt::Key_Z, Qt::ControlModifier);
            }
        }
        QVERIFY(app.editor.easing.state() == EasingState());
        QVERIFY(app.editor.construct.curve() == defaultFreeCurve());
    }

    void tabReachesEveryControlWhichHasANameAndShowsItsFocus()
    {
        RunningEditor app;
        app.click("pin");
        app.paste("wobble");
        for (const char* page : {"easingPage", "constructPage", "solvePage"}) {
            app.choose(page);
            app.window.workspace().playback().pause();
            QSet<QWidget*> reached;
            for (app.key(Qt::Key_Tab); !reached.contains(QApplication::focusWidget()); app.key(Qt::Key_Tab)) {
                reached << QApplication::focusWidget();
            }
            for (QWidget* widget : app.window.findChildren<QWidget*>()) {
                if (!widget->isVisible() || !widget->isEnabled()
                    || (widget->focusPolicy() & Qt::TabFocus) == 0 || widget->focusProxy() != nullptr) {
                    continue;
                }
                const QString name = QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name);
                QVERIFY2(!name.isEmpty() && reached.contains(widget),
                         qPrintable(name + widget->metaObject()->className()));
                widget->setFocus(Qt::TabFocusReason);
                const QImage focused = widget->parentWidget()->grab().toImage();
                widget->clearFocus();
                QVERIFY2(focused != widget->parentWidget()->grab().toImage(), qPrintable(name));
            }
        }
    }

    void handlesAreAccessibleChildrenWithValues()
    {
        const RunningEditor app;
        const QAccessibleInterface* canvas = QAccessible::queryAccessibleInterface(&app.canvas());
        QAccessibleInterface* second = canvas->child(1);
        QCOMPARE(second->text(QAccessible::Name), "P2");
        second->actionInterface()->doAction(QAccessibleActionInterface::setFocusAction());
        app.key(Qt::Key_Down);
        QCOMPARE(second->text(QAccessible::Value), "0.25, 0.99");
        QVERIFY(canvas->focusChild() == second && canvas->indexOfChild(second) == 1
                && second->rect().contains(app.window.mapToGlobal(app.pixelOf({0.25, 0.99}))));
        app.paste("steps(4)");
        QVERIFY(!second->isValid() && canvas->child(0)->text(QAccessible::Value) == "4");
    }

    void theManualHasItsPages()
    {
        RunningEditor app;
        app.key(Qt::Key_F1);
        const auto& browser = app.find<QTextBrowser>();
        VERIFY_CONTAINS(browser.toPlainText(), "My curves");
        app.find<QDialog>().findChild<QAction*>("command-line.md")->trigger();
        VERIFY_CONTAINS(browser.toPlainText(), "easeline-cli eval");
    }

    void tryingKindsAndSpringsLosesNothing()
    {
        RunningEditor app;
        for (const char* kind : {"bounceKind", "stepsKind", "springKind", "bezierKind"}) {
            app.click(kind);
        }
        QCOMPARE(app.editor.easing.easing(), Easing());
        app.paste("wobble");
        app.paste("ease-in");
        QCOMPARE(app.editor.easing.motion().duration().count(), 600.0);
    }
};

const Registration<WholeTest> registration("ui/whole");

} // namespace easeline::test::whole_test

#include "tst_whole.moc"
