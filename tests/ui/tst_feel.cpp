#include "render/easing/speed_painter.h"
#include "tests/support/running_editor.h"
#include "tests/support/text_support.h"
#include "ui/easing/easing_canvas.h"

#include <QApplication>
#include <QClipboard>
#include <QLabel>
#include <QLineEdit>
#include <QSlider>

namespace easeline::test::feel_test
{
namespace
{

QList<QRect> placesOfControls(RunningEditor& app)
{
    QList<QRect> places;
    for (const QWidget* widget :
         QList<QWidget*>{&app.canvas(), &app.find<QWidget>("text"), &app.find<QWidget>("copy"),
                         &app.find<QWidget>("message"), &app.find<QWidget>("time")}) {
        places << QRect(widget->mapTo(&app.window, QPoint()), widget->size());
    }
    return places;
}

} // namespace

class FeelTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { forbidWarnings(); }

    void aSpringIsVisibleAndHasTwoSliders()
    {
        RunningEditor app;
        app.click("springKind");
        QVERIFY(app.editor.easing.easing().range().high > 1.05);
        app.click("spring-snappy");
        const auto& bounce = app.find<QSlider>("bounceSlider");
        app.drag(app.pixelOf(bounce) - QPoint(40, 0), app.pixelOf(bounce));
        app.enter("period", "0.5 s");
        // SwiftUI's formulas: stiffness (2π / duration)², and damping 4π (1 - bounce) / duration.
        const SpringEasing spring = *app.editor.easing.easing().as<SpringEasing>();
        COMPARE_WITHIN(spring.stiffness(), 157.914, 0.001);
        COMPARE_WITHIN(spring.damping(), 13.823, 0.001);
        QCOMPARE(app.editor.easing.history().count(), 4);
        QVERIFY(!app.find<QLineEdit>("stiffness").isVisible());
        app.click("physics");
        QCOMPARE(app.find<QLineEdit>("stiffness").text(), "157.914");
        const QString settling = app.find<QLineEdit>("settling").text();
        for (const QLabel* label : app.window.findChildren<QLabel*>("ownDuration")) {
            QVERIFY(label->isVisible() && label->text() == settling);
        }
        app.key(Qt::Key_T, Qt::ControlModifier);
        QVERIFY(QApplication::clipboard()->text().startsWith(
            "transition: all " + QString(settling).remove(u' ') + " linear(0, "));
    }

    void aSliderIsOneStepAndEscapeCancelsIt()
    {
        RunningEditor app;
        const QPoint middle = app.pixelOf(app.find<QSlider>("durationSlider"));
        app.press(middle);
        app.moveTo(middle + QPoint(60, 0));
        QVERIFY(app.editor.easing.motion().duration().count() > 700);
        app.key(Qt::Key_Escape);
        app.moveTo(middle + QPoint(80, 0));
        app.release();
        QVERIFY(!app.editor.easing.canUndo() && app.editor.easing.motion() == Motion());
        app.drag(middle, middle - QPoint(400, 0));
        QCOMPARE(app.find<QLineEdit>("duration").text(), "50 ms");
        QCOMPARE(app.editor.easing.history().count(), 1);
    }

    void aNumberScrubsByItsLabel()
    {
        RunningEditor app;
        const QPoint label = app.find<QLineEdit>("x1").mapTo(&app.window, QPoint(12, 14));
        app.drag(label, label + QPoint(30, 0));
        QCOMPARE(app.text(), "cubic-bezier(0.35, 0.1, 0.25, 1)");
        QVERIFY(app.canvas().hasFocus());
        app.drag(label, label + QPoint(400, 0));
        QCOMPARE(app.text(), "cubic-bezier(1, 0.1, 0.25, 1)");
        QCOMPARE(app.editor.easing.history().count(), 2);
        const QPoint name = app.find<QSlider>("durationSlider").mapTo(&app.window, QPoint(-30, 10));
        app.drag(name, name - QPoint(15, 0));
        QCOMPARE(app.find<QLineEdit>("duration").text(), "550 ms");
    }

    void theCurveAndTheSpeedHandlesAreDragged()
    {
        RunningEditor app;
        app.paste("ease-in-out");
        app.drag(app.pixelOf({0.5, 0.5}), app.pixelOf({0.4, 0.7}));
        COMPARE_WITHIN(app.editor.easing.easing().valueAt(0.4), 0.7, 0.015);
        app.click("undo");
        auto& canvas = app.find<EasingCanvas>();
        const Viewport speeds = speedScaleOf(canvas.scene()).view;
        app.drag(canvas.mapTo(&app.window, speeds.toPixel({0.42, 0}).toPoint()),
                 canvas.mapTo(&app.window, speeds.toPixel({0.2, 1.5}).toPoint()));
        const CubicEasing cubic = *app.editor.easing.easing().as<CubicEasing>();
        QCOMPARE(cubic.p1().x, 0.2);
        COMPARE_WITHIN(cubic.p1().y, 0.3, 0.011);
        QCOMPARE(cubic.p2(), (Point{0.58, 1}));
    }

    void aSketchFitsTheKindAndOutlivesAChangeOfKind()
    {
        RunningEditor app;
        app.click("sketch");
        const Easing ball = *BounceEasing::create(2, 0.6);
        app.press(app.pixelOf({0, 0}));
        for (int step = 1; step <= 120; ++step) {
            app.moveTo(app.pixelOf({step / 120.0, ball.valueAt(step / 120.0)}));
        }
        app.release();
        QCOMPARE(app.editor.easing.easing().kind(), Kind::Bezier);
        VERIFY_CONTAINS(app.message(), "from your stroke");
        app.click("springKind");
        app.click("bounceKind");
        COMPARE_WITHIN(denseDifference(app.editor.easing.easing(), ball), 0, 0.06);
        QVERIFY(app.find<EasingCanvas>().scene().keptStroke);
    }

    void enterGivesTheKeysBackAndCtrlEWorksFromAField()
    {
        RunningEditor app;
        app.enter("duration", "400");
        app.key(Qt::Key_Space);
        QVERIFY(!app.editor.easingPlayback.isPlaying());
        app.key(Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(QApplication::clipboard()->text(), app.text());
        app.choose("to-css-transition");
        app.click(app.pixelOf(app.find<QLineEdit>("duration")));
        app.key(Qt::Key_E, Qt::ControlModifier);
        VERIFY_CONTAINS(QApplication::clipboard()->text(), "400ms");
    }

    void messagesMoveNothing()
    {
        RunningEditor app;
        for (const char* page : {"easingPage", "solvePage"}) {
            app.choose(page);
            const QList<QRect> places = placesOfControls(app);
            app.paste("nothing " + QString("at all ").repeated(30));
            QVERIFY(!app.message().isEmpty());
            QCOMPARE(placesOfControls(app), places);
            app.paste("transition: top 1s ease-in, left 1s ease");
            QVERIFY(app.find<QWidget>("readings").isVisible());
            QCOMPARE(placesOfControls(app), places);
        }
    }

    void anExportsStopsShowOnlyWhileItsToleranceIsInUse()
    {
        RunningEditor app;
        app.paste("wobble");
        app.click("showExport");
        QVERIFY(!app.find<EasingCanvas>().scene().approximation);
        app.moveTo(app.pixelOf(app.find<QSlider>("exportTolerance")));
        QVERIFY(app.find<EasingCanvas>().scene().approximation);
        app.moveTo({5, 5});
        QVERIFY(!app.find<EasingCanvas>().scene().approximation);
    }
};

const Registration<FeelTest> registration("ui/feel");

} // namespace easeline::test::feel_test

#include "tst_feel.moc"
