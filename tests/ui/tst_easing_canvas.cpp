#include "tests/support/running_editor.h"
#include "ui/easing/easing_canvas.h"

namespace easeline::test::easing_canvas_test
{

namespace
{

constexpr Point p1{0.25, 0.1};
constexpr Point p2{0.25, 1};
const char* const ease = "cubic-bezier(0.25, 0.1, 0.25, 1)";

} // namespace

class EasingCanvasTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { forbidWarnings(); }

    void aDragKeepsItsGrabOffsetAndIsOneStep()
    {
        RunningEditor app;
        const QPoint offset(7, -6);
        app.drag(app.pixelOf(p1) + offset, app.pixelOf({0.6, 0.3}) + offset);
        QCOMPARE(app.text(), "cubic-bezier(0.6, 0.3, 0.25, 1)");
        QCOMPARE(app.editor.easing.history().count(), 1);
        app.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(app.text(), ease);
        app.key(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE(app.text(), "cubic-bezier(0.6, 0.3, 0.25, 1)");
    }

    void clicksMoveNothing()
    {
        RunningEditor app;
        app.paste("0.123456, 0.5, 0.25, 1");
        app.click(app.pixelOf({0.123456, 0.5}) + QPoint(4, 4));
        app.drag(app.pixelOf({0.8, 0.4}), app.pixelOf({0.6, 0.6}));
        QCOMPARE(app.text(), "cubic-bezier(0.123456, 0.5, 0.25, 1)");
        QCOMPARE(app.editor.easing.history().count(), 1);
    }

    void modifiersLockMirrorAndRefine()
    {
        RunningEditor app;
        app.paste("0.25, 0.12345, 0.25, 1");
        app.drag(app.pixelOf({0.25, 0.12345}), app.pixelOf({0.7, 0.2}), Qt::ShiftModifier);
        QCOMPARE(app.text(), "cubic-bezier(0.7, 0.12345, 0.25, 1)");
        app.drag(app.pixelOf(p2), app.pixelOf({0.58, 0.9}), Qt::ControlModifier);
        QCOMPARE(app.text(), "cubic-bezier(0.42, 0.1, 0.58, 0.9)");
        const QPoint from = app.pixelOf({0.42, 0.1});
        app.drag(from, from + QPoint(5, 0), Qt::AltModifier);
        const double x = app.editor.easing.easing().as<CubicEasing>()->p1().x;
        QCOMPARE(x, std::round(420 + 5000 / app.canvas().view().scale.x) / 1000);
    }

    void escapeCancelsAndKeepsRedo()
    {
        RunningEditor app;
        app.paste("linear");
        app.key(Qt::Key_Z, Qt::ControlModifier);
        app.press(app.pixelOf(p1));
        app.moveTo(app.pixelOf({0.9, 0.4}));
        QCOMPARE(app.text(), "cubic-bezier(0.9, 0.4, 0.25, 1)");
        app.key(Qt::Key_Escape);
        app.moveTo(app.pixelOf({0.8, 0.5}));
        app.release();
        QCOMPARE(app.text(), ease);
        app.key(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE(app.text(), "cubic-bezier(0, 0, 1, 1)");
    }

    void coveredHandlesCanBeGrabbed()
    {
        RunningEditor app;
        app.paste("linear");
        app.drag(app.pixelOf({0, 0}), app.pixelOf({0.5, 0.5}));
        app.drag(app.pixelOf({1, 1}), app.pixelOf({0.5, 0.5}));
        QCOMPARE(app.text(), "cubic-bezier(0.5, 0.5, 0.5, 0.5)");
        app.key(Qt::Key_1);
        app.drag(app.pixelOf({0.5, 0.5}), app.pixelOf({1.2, 0.2}));
        QCOMPARE(app.text(), "cubic-bezier(1, 0.2, 0.5, 0.5)");
    }

    void theViewWaitsForTheEndOfADrag()
    {
        RunningEditor app;
        const Viewport before = app.canvas().view();
        app.press(app.pixelOf(p2));
        app.moveTo(app.pixelOf({0.25, 2}));
        app.wheel(app.pixelOf(p2), 2);
        app.key(Qt::Key_F);
        QVERIFY(app.canvas().view() == before);
        app.release();
        QCOMPARE(app.colourAt(app.pixelOf({0.25, 2})), Theme::light().arriving);
    }

    void farHandlesStayReachable()
    {
        RunningEditor app;
        app.window.resize(1024, 640);
        app.paste("0.3, 5, 0.46, -0.48");
        QCOMPARE(app.colourAt(app.pixelOf({0.46, -0.48})), Theme::light().arriving);
        app.drag(app.pixelOf({0.3, 5}), app.pixelOf({0.8, 5}), Qt::ShiftModifier);
        QCOMPARE(app.text(), "cubic-bezier(0.8, 5, 0.46, -0.48)");
    }

    void keysSelectAndNudge()
    {
        const RunningEditor app;
        QVERIFY(app.canvas().hasFocus());
        app.key(Qt::Key_Right);
        app.key(Qt::Key_Up, Qt::ShiftModifier);
        app.key(Qt::Key_2);
        app.key(Qt::Key_Left, Qt::AltModifier);
        app.key(Qt::Key_Down);
        QCOMPARE(app.text(), "cubic-bezier(0.26, 0.2, 0.249, 0.99)");
        QKeyEvent held(QEvent::KeyPress, Qt::Key_Down, {}, {}, true);
        QApplication::sendEvent(&app.canvas(), &held);
        QCOMPARE(app.text(), "cubic-bezier(0.26, 0.2, 0.249, 0.98)");
        QCOMPARE(app.editor.easing.history().count(), 4);
    }

    void wheelZoomsMiddleDragPansAndFFits()
    {
        RunningEditor app;
        const Viewport fitted = app.canvas().view();
        const QPoint pivot = app.pixelOf(p1);
        app.wheel(pivot, 3);
        QVERIFY(app.canvas().view().scale.x > 1.4 * fitted.scale.x);
        QVERIFY((app.pixelOf(p1) - pivot).manhattanLength() <= 2);
        const QPoint before = app.pixelOf(p1);
        app.press(pivot, Qt::MiddleButton);
        app.moveTo(pivot + QPoint(30, -20));
        app.release(Qt::MiddleButton);
        QCOMPARE(app.pixelOf(p1), before + QPoint(30, -20));
        QCOMPARE(app.text(), ease);
        app.key(Qt::Key_F);
        QVERIFY(app.canvas().view() == fitted);
        QNativeGestureEvent pinch(Qt::ZoomNativeGesture, QPointingDevice::primaryPointingDevice(), 2, {}, {},
                                  {}, 0.5, {});
        QApplication::sendEvent(&app.canvas(), &pinch);
        QCOMPARE(app.canvas().view().scale.x, 1.5 * fitted.scale.x);
    }

    void theTimeAxisScrubs()
    {
        RunningEditor app;
        app.drag(app.pixelOf({0.9, 0}) + QPoint(0, 10), app.pixelOf({0.6, 0.4}));
        QVERIFY(!app.editor.easingPlayback.isPlaying());
        COMPARE_WITHIN(app.editor.easingPlayback.time(), 0.6, 0.003);
        QCOMPARE(app.text(), ease);
    }

    void theConstructionIsDrawnAtTNotAtTheTime()
    {
        RunningEditor app;
        // Here x = t cubed, so at time 1/8 the parameter is 1/2.
        app.paste("0, 1, 0, 0.2");
        app.clock.advance(75);
        const Theme& theme = Theme::light();
        QCOMPARE(app.colourAt(app.pixelOf({0.5, 0.6})).rgb(), mixed(theme.plot, theme.level(1), 0.7).rgb());
        QCOMPARE(app.colourAt(app.pixelOf({0.25, 0.6})).rgb(), mixed(theme.plot, theme.level(2), 0.7).rgb());
        QCOMPARE(app.colourAt(app.pixelOf({0.125, 0.575})), theme.accent);
        app.click("construction");
        QCOMPARE(countPixels(app.canvas().grab().toImage(), mixed(theme.plot, theme.level(2), 0.7)), 0);
    }

    void hoverAndFocusShow()
    {
        RunningEditor app;
        const QPoint halo = app.pixelOf(p2) + QPoint(-12, -3);
        const QColor plain = app.colourAt(halo);
        app.moveTo(app.pixelOf(p2));
        const QColor hovered = app.colourAt(halo);
        app.moveTo(app.pixelOf({0.8, 0.4}));
        app.key(Qt::Key_2);
        QVERIFY(hovered != plain && app.colourAt(halo) != plain);
    }
};

const Registration<EasingCanvasTest> registration("ui/easing_canvas");

} // namespace easeline::test::easing_canvas_test

#include "tst_easing_canvas.moc"
