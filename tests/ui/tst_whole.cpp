#include "formats/motion/presets.h"
#include "formats/project/project_scan.h"
#include "tests/support/clips.h"
#include "tests/support/running_editor.h"
#include "ui/canvas/handle_canvas.h"
#include "ui/stage/stage.h"
#include "ui/window/application.h"

#include <QAbstractButton>
#include <QAccessible>
#include <QClipboard>
#include <QDialog>
#include <QFileOpenEvent>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QSlider>
#include <QTextBrowser>
#include <QTimer>
#include <QWindow>

namespace easeline::test::whole_test
{

namespace
{

/// At full screen the window has the offscreen platform's size, which is less than it needs.
QPoint inReach(const RunningEditor& app, QPoint pixel)
{
    const QSize size = app.window.windowHandle()->size();
    return {std::clamp(pixel.x(), 1, size.width() - 1), std::clamp(pixel.y(), 1, size.height() - 1)};
}

/// Pastes a picture for the stage, or a table of values to match.
void pasteMaterial(RunningEditor& app, Random& random)
{
    if (random.oneIn(2)) {
        QImage picture(random.whole(1, 300), 40, QImage::Format_ARGB32);
        picture.fill(Qt::red);
        QApplication::clipboard()->setImage(picture);
        app.key(Qt::Key_V, Qt::ControlModifier);
        return;
    }
    const CubicEasing curve = random.cubic();
    QString table;
    for (int row = 0; row <= 12; ++row) {
        table += QString::number(curve.valueAt(row / 12.0)) + u'\n';
    }
    app.paste(table);
}

/// Moves a slider, or types into a field, of those that are in view.
void useControl(RunningEditor& app, Random& random)
{
    QList<QWidget*> controls = app.window.findChildren<QWidget*>();
    controls.removeIf([](const QWidget* widget) {
        return !widget->isVisible() || !(widget->inherits("QSlider") || widget->inherits("QLineEdit"));
    });
    if (controls.isEmpty()) {
        return;
    }
    QWidget* control = controls[random.whole(0, static_cast<int>(controls.size()) - 1)];
    const QPoint middle = app.pixelOf(*control);
    if (qobject_cast<QSlider*>(control) != nullptr) {
        app.drag(inReach(app, middle), inReach(app, middle + QPoint(random.whole(-200, 200), 0)));
    } else {
        control->setFocus();
        app.type(QString::number(random.real(-1, 2), 'f', 1));
        app.key(Qt::Key_Return);
    }
    app.canvas().setFocus();
}

void giveCommand(RunningEditor& app, Random& random)
{
    QList<QAction*> actions = app.window.workspace().findChildren<QAction*>();
    for (const char* name : {"present", "nextLesson", "previousLesson", "closeLesson", "writeLessons",
                             "addLesson", "lessonUp", "lessonDown", "deleteLesson", "undoLesson",
                             "redoLesson", "presentedPlay", "presentedNext", "later"}) {
        actions << app.window.findChildren<QAction*>(name);
    }
    actions.removeIf([](const QAction* action) {
        return action->menu() != nullptr || action->text().endsWith(u'…') || action->objectName().isEmpty();
    });
    for (int weight = 0; weight < 4; ++weight) {
        for (const char* name : {"easingPage", "easingPage", "constructPage", "solvePage", "undo", "redo"}) {
            actions << app.window.findChild<QAction*>(name);
        }
    }
    actions[random.whole(0, static_cast<int>(actions.size()) - 1)]->trigger();
    app.settle();
}

/// One thing that a user might do, chosen at random. Nothing that asks for a file or ends the program.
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
    somewhere = inReach(app, somewhere);
    const auto closePopup = [] {
        if (QWidget* popup = QApplication::activePopupWidget()) {
            popup->close();
        }
    };
    // A press on a menu button returns only once its menu has closed.
    QTimer patience;
    patience.callOnTimeout(closePopup);
    patience.start(std::chrono::milliseconds(100));
    switch (random.whole(0, 10)) {
    case 0:
        app.press(somewhere);
        app.moveTo(inReach(app, anywhere()), pick(modifiers));
        if (random.oneIn(2)) {
            act(app, random); // Anything at all, in the middle of a drag.
            app.moveTo(inReach(app, somewhere));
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
    case 7:
        (random.oneIn(10) ? pasteMaterial : useControl)(app, random);
        break;
    default:
        giveCommand(app, random);
    }
    closePopup();
    if (auto* question = qobject_cast<QDialog*>(QApplication::activeModalWidget())) {
        question->reject();
        app.dialogClosed();
    }
}

/// Picks one of the project's curves unless one is picked, changes it and saves.
void tuneAndSave(RunningEditor& app, Random& random, const QString& site)
{
    Editor& editor = app.editor;
    if (!editor.project.isOpen()) {
        editor.project.open({site});
        app.settle();
    }
    if (const std::vector<CurveGroup>& groups = editor.project.summary().groups;
        !editor.tuner.isActive() || random.oneIn(3)) {
        editor.tuner.begin(groups.at(random.whole(0, static_cast<int>(groups.size()) - 1)).places);
    }
    editor.easing.setEasing(random.easing(), {});
    editor.tuner.save();
    app.settle();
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
        app.settle();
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

    void randomActionsAmongProjectsRecordingsAndSharingLoseNothing()
    {
        RunningEditor app;
        const QString site = app.folder + "/site";
        const QByteArray script = "/* one */ gsap.to(a, { x: 1, ease: 'sine.in', duration: 1 }) /* two */";
        const QByteArray sheet = "/* one */ a { transition: top 1s ease; color: red } /* two */";
        writeFile(site + "/a.js", script);
        writeFile(site + "/b.css", sheet);
        const QString clip = app.folder + "/card.mp4";
        VERIFY_OK((
            Clip{.track = {easing("ease-in-out"), Milliseconds(300), Milliseconds(100)}, .start = {.x = -100}}
                .save(clip)));
        const EasingState start = app.editor.easing.state();
        Random random(71);
        QSet<QByteArray> saved;
        int matches = 0;
        int shares = 0;
        for (int count = 0; count < 600; ++count) {
            act(app, random);
            if (count % 10 != 0) {
                continue;
            }
            app.choose("easingPage");
            if (count % 100 == 0) {
                app.window.open({clip});
                app.settle();
                matches += static_cast<int>(app.find<QLabel>("matchVerdict").text().contains("ease-in-out"));
            } else if (count % 100 == 50) {
                app.choose("sharePage");
                const QString page = app.folder + "/" + QString::number(count) + ".html";
                app.answerFileDialog(page);
                app.settle();
                shares += static_cast<int>(readFile(page).contains("</html>"));
            } else {
                tuneAndSave(app, random, site);
            }
            if (auto* question = qobject_cast<QDialog*>(QApplication::activeModalWidget())) {
                question->reject();
                app.dialogClosed();
            }
            for (const auto& [name, around] :
                 {std::pair("/a.js", "/* one */ gsap.to(a, { x: 1, ease: | }) /* two */"),
                  std::pair("/b.css", "/* one */ a { transition: top |; color: red } /* two */")}) {
                const QByteArray now = readFile(site + name);
                const QByteArrayList ends = QByteArray(around).split('|');
                QVERIFY2(now.startsWith(ends.first()) && now.endsWith(ends.last()), now.constData());
                QCOMPARE(scanFile(site + name).entries.size(), 1U);
                saved << now;
            }
        }
        QVERIFY2(saved.size() > 10 && matches > 0 && shares > 0,
                 qUtf8Printable(QString("%1 %2 %3").arg(saved.size()).arg(matches).arg(shares)));
        while (app.editor.easing.canUndo()) {
            app.editor.easing.undo();
            app.settle();
        }
        QVERIFY(app.editor.easing.state() == start);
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

    void aFileFromTheFinderOpens()
    {
        RunningEditor app;
        FileOpener opener(app.window); // NOLINT(misc-const-correctness): Qt calls its filter.
        writeFile(app.folder + "/a.css", "a { transition: top 1s ease-in }");
        QFileOpenEvent event(app.folder + "/a.css");
        QApplication::sendEvent(qApp, &event);
        app.settle();
        QCOMPARE(app.editor.project.summary().groups.size(), 1);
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
