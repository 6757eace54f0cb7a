#include "formats/platforms/platforms.h"
#include "model/common/background.h"
#include "render/common/drawing.h"
#include "tests/support/running_editor.h"
#include "ui/easing/easing_canvas.h"
#include "ui/widgets/code_view.h"

#include <QClipboard>
#include <QLabel>
#include <QLineEdit>
#include <QSemaphore>
#include <QSlider>

namespace easeline::test::editing_kinds_test
{

namespace
{

Point handle(RunningEditor& app, int index)
{
    return app.find<EasingCanvas>().handlePositions().at(index);
}

} // namespace

class EditingKindsTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { forbidWarnings(); }

    void aPathIsSplitDraggedAndJoinedAgain()
    {
        RunningEditor app;
        app.doubleClick(app.pixelOf({0.3125, 0.5375}));
        QCOMPARE(app.text(),
                 R"(path("M0,0 C0.125,0.05 0.1875,0.3 0.3125,0.5375 C0.4375,0.775 0.625,1 1,1"))");
        app.drag(app.pixelOf(handle(app, 2)), app.pixelOf({0.5, 0.5}));
        QCOMPARE(app.find<QLineEdit>("x").text(), "0.5");
        app.editor.easingPlayback.seek(
            app.editor.easing.easing().as<PathEasing>()->segment(1).pointAt(0.5).x);
        QCOMPARE(app.colourAt(app.pixelOf(lerp(handle(app, 3), handle(app, 4), 0.5))).rgb(),
                 mixed(Theme::light().plot, Theme::light().level(1), 0.7).rgb());
        app.doubleClick(app.pixelOf({0.5, 0.5}));
        QVERIFY(!app.editor.easing.easing().as<PathEasing>()->isSmoothAt(1));
        app.key(Qt::Key_Delete);
        QCOMPARE(app.editor.easing.easing().as<PathEasing>()->segmentCount(), 1);
    }

    void aSpringIsEditedThreeWays()
    {
        RunningEditor app;
        app.click("springKind");
        app.enter("period", "500");
        app.enter("bounce", "0.3");
        QCOMPARE(app.text(), "spring(1 157.914 17.5929 0)");
        app.click("physics");
        app.enter("damping", "0");
        VERIFY_CONTAINS(app.message(), "never settles");
        app.key(Qt::Key_Escape);
        const QPoint target = app.pixelOf({0.3, 1.2});
        app.press(app.pixelOf(handle(app, 0)));
        app.moveTo(target);
        QCOMPARE(app.colourAt(target + QPoint(0, -3)), Theme::light().leaving);
        app.release();
        COMPARE_WITHIN(app.editor.easing.easing().range().high, 1.2, 0.001);
        QCOMPARE(app.editor.easingPlayback.duration(),
                 app.editor.easing.easing().as<SpringEasing>()->duration());
        app.enter("settling", "400");
        QCOMPARE(app.editor.easing.easing().as<SpringEasing>()->duration().count(), 400.0);
    }

    void bouncesStepsAndStopsAreDragged()
    {
        RunningEditor app;
        app.paste("bounce(3 0.5)");
        app.drag(app.pixelOf(handle(app, 1)), app.pixelOf({0.55, 0.64}));
        app.key(Qt::Key_1);
        app.key(Qt::Key_Left);
        QCOMPARE(app.text(), "bounce(4 0.6)");
        app.paste("steps(2)");
        app.drag(app.pixelOf({0.5, 0}), app.pixelOf({0.2, 0}));
        app.choose("jump-both");
        QCOMPARE(app.text(), "steps(5, jump-both)");
        app.paste("linear(0, 1)");
        app.doubleClick(app.pixelOf({0.5, 0.5}));
        app.drag(app.pixelOf(handle(app, 1)), app.pixelOf({0.3, 0.9}));
        QCOMPARE(app.text(), "linear(0, 0.9 30%, 1)");
        app.click("removeHandle");
        app.click("removeHandle");
        QCOMPARE(app.text(), "linear(0, 1)");
        VERIFY_CONTAINS(app.message(), "too few stops");
    }

    void theApproximationIsLiveAndIsWhatIsCopied()
    {
        RunningEditor app;
        app.click("showExport");
        QCOMPARE(app.find<QLabel>("verdict").text(), "Exact");
        app.paste("bounce(3 0.5)");
        QCOMPARE(app.find<QLabel>("verdict").text(), "Approximated within 0.002, with 30 stops");
        const QString before = app.find<CodeView>().code();
        app.press(app.pixelOf(handle(app, 1)));
        app.moveTo(app.pixelOf({0.55, 0.4}));
        app.settle();
        QTRY_VERIFY(app.find<CodeView>().code() != before); // With the pointer at rest.
        const QString resting = app.find<CodeView>().code();
        app.moveTo(app.pixelOf({0.55, 0.5}));
        app.settle();
        app.moveTo(app.pixelOf({0.55, 0.6}));
        QVERIFY(app.find<CodeView>().code() != resting); // And with it moving.
        app.release();
        app.find<QSlider>("exportTolerance").setFocus();
        app.key(Qt::Key_End);
        const Easing coarse = easing(app.find<CodeView>().code());
        QVERIFY(denseDifference(coarse, app.editor.easing.easing()) > 0.02
                && app.find<EasingCanvas>().scene().approximation == coarse);
        QVERIFY(countPixels(app.canvas().grab().toImage(), Theme::light().approximation) > 100);
        app.click("copy");
        QCOMPARE(QApplication::clipboard()->text(), app.find<CodeView>().code());
        app.choose("to-css-fallback");
        VERIFY_CONTAINS(app.find<CodeView>().code(), ");\ntransition-timing-function: linear(");
    }

    void aVeryLongCurveIsSummedUpInItsFieldWhichStillCopiesAndPastesItWhole()
    {
        RunningEditor app;
        const QString text = "linear(0" + QString(", 0.25, 0.75").repeated(2000) + ", 1)";
        const auto& field = app.find<QLineEdit>("text");
        app.click(app.pixelOf(field));
        app.paste(text);
        QCOMPARE(field.selectedText(), "linear(… 4002 stops)");
        QGuiApplication::clipboard()->clear();
        app.key(Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(QGuiApplication::clipboard()->text(), text);
        app.type("ease-in");
        QCOMPARE(app.editor.easing.easing(), easing("ease-in"));
    }

    void stopsThatAreNeverPlayedCountTowardsAVeryLongCurve()
    {
        RunningEditor app;
        app.paste("linear(0, 1 100%" + QString(", 1 200%").repeated(5000) + ")");
        QCOMPARE(app.find<QLineEdit>("text").text(), "linear(… 5002 stops)");
    }

    void aVeryLongCurveIsPastedComparedAndCopiedWhole()
    {
        RunningEditor app;
        app.paste("linear");
        app.choose("pin");
        QStringList stops;
        for (int index = 0; index <= 5000; ++index) {
            stops << QString::number(index == 1000 ? 0.95 : index / 5000.0, 'f', 4);
        }
        app.paste("linear(" + stops.join(", ") + ")");
        const QLabel& difference = app.find<QLabel>("footnote");
        QTRY_VERIFY(difference.text().contains("75.0%"));
        app.choose("copy");
        QTRY_VERIFY(QGuiApplication::clipboard()->text().contains(", 0.1998, 0.95, 0.2002, "));
    }

    void paintingGoesOnWhileEveryWorkerIsBusy()
    {
        RunningEditor app;
        QSemaphore painted;
        QSemaphore working;
        std::atomic<int> givenUp = 0;
        const int workers = QThread::idealThreadCount();
        for (int worker = 0; worker < workers; ++worker) {
            inBackground(
                &app.window,
                [&] {
                    working.release();
                    return painted.tryAcquire(1, 20'000) ? 0 : ++givenUp;
                },
                [](int) {});
        }
        working.acquire(workers);
        QImage image(400, 400, QImage::Format_RGB32);
        image.fill(Qt::white);
        QPainter painter(&image);
        const PainterScope scope(painter);
        drawDot(painter, {200, 200}, 190, faded(Qt::red, 0.5)); // Qt shares this out among its own threads.
        painted.release(workers);
        app.settle();
        QCOMPARE(givenUp, 0);
    }

    void exportsCarryTheNameAndOfferAWayOut()
    {
        RunningEditor app;
        app.click("showExport");
        app.choose("to-flutter");
        app.enter("exportName", "Sheet up");
        app.click("copyExport");
        QCOMPARE(
            QApplication::clipboard()->text(),
            "import 'package:flutter/animation.dart';\n\nconst sheetUp = Cubic(0.25, 0.1, 0.25, 1);\nconst "
            "sheetUpDuration = Duration(milliseconds: 600);");
        app.canvas().setFocus();
        app.paste("steps(4)");
        app.choose("to-tokens");
        QCOMPARE(app.find<QLabel>("verdict").text(), "Impossible");
        app.click("offer");
        QCOMPARE(app.find<QLabel>("verdict").text(), "Exact");
    }

    void aSketchBecomesACubicOrAPath()
    {
        RunningEditor app;
        for (const auto& [kind, text] :
             {std::pair("bezierKind", "ease-in"), std::pair("pathKind", "easeInOutBack")}) {
            app.click(kind);
            app.click("sketch");
            app.press(app.pixelOf({0, 0}));
            for (int step = 1; step <= 60; ++step) {
                app.moveTo(app.pixelOf({step / 60.0, easing(text).valueAt(step / 60.0)}));
            }
            app.release();
            QCOMPARE(app.editor.easing.easing().kind(), kind[0] == 'b' ? Kind::Bezier : Kind::Path);
            COMPARE_WITHIN(denseDifference(app.editor.easing.easing(), easing(text)), 0, 0.03);
        }
    }

    void aStraightSketchHasOneSpeed()
    {
        RunningEditor app;
        app.click("sketch");
        app.press(app.pixelOf({0, 0}));
        for (int step = 1; step <= 60; ++step) {
            app.moveTo(app.pixelOf({step / 60.0, step / 60.0 + 0.006 * std::sin(step * 0.2)}));
        }
        app.release();
        COMPARE_WITHIN(app.editor.easing.easing().peakSpeed().y, 1, 1e-9);
    }

    void everyKindDrawsInEveryWorkspace()
    {
        RunningEditor app;
        app.click("pin");
        for (const QString& text :
             {QString("easeInOutElastic"), QString("spring(1 1000000 0.1 0)"), QString("steps(10000)"),
              QString("bounce(10000 0.99)"), QString("linear(3 -50%, 3 200%)"), QString("M0,0 V1 H1"),
              "linear(0" + QString(", 1, 0.5").repeated(4999) + u')'}) {
            app.paste(text);
            QCOMPARE(app.message(), "");
            app.editor.easingPlayback.seek(0.37); // At the start a handle may cover the moving point.
            QVERIFY2(countPixels(app.canvas().grab().toImage(), Theme::light().accent) > 20,
                     qPrintable(text.left(40)));
            app.click("solvePage");
            VERIFY_CONTAINS(app.message(), "the nearest is solved");
            app.click("easingPage");
        }
    }
};

const Registration<EditingKindsTest> registration("ui/editing_kinds");

} // namespace easeline::test::editing_kinds_test

#include "tst_editing_kinds.moc"
