#include "render/common/theme.h"
#include "tests/support/running_editor.h"
#include "ui/widgets/button.h"

#include <QClipboard>
#include <QLabel>
#include <QLineEdit>
#include <QListView>
#include <QSlider>

namespace easeline::test::easing_panels_test
{

namespace
{

const char* const ease = "cubic-bezier(0.25, 0.1, 0.25, 1)";

} // namespace

class EasingPanelsTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { forbidWarnings(); }

    void fieldsFollowADragLive()
    {
        RunningEditor app;
        app.press(app.pixelOf({0.25, 1}));
        app.moveTo(app.pixelOf({0.5, 0.8}));
        QCOMPARE(app.find<QLineEdit>("text").text(), "cubic-bezier(0.25, 0.1, 0.5, 0.8)");
        QCOMPARE(app.find<QLineEdit>("x2").text(), "0.5");
        QCOMPARE(app.find<QLineEdit>("y2").text(), "0.8");
        app.release();
    }

    void typingMovesTheHandlesAndIsOneStep()
    {
        RunningEditor app;
        app.click(app.pixelOf(app.find<QLineEdit>("y1")));
        app.type("0.123456789");
        QCOMPARE(app.text(), "cubic-bezier(0.25, 0.123456789, 0.25, 1)");
        app.key(Qt::Key_Up);
        QCOMPARE(app.find<QLineEdit>("y1").text(), "0.133456789");
        app.enter("text", "[.6, .3, .9, 1.4]");
        QCOMPARE(app.find<QLineEdit>("text").text(), "cubic-bezier(0.6, 0.3, 0.9, 1.4)");
        QCOMPARE(app.colourAt(app.pixelOf({0.9, 1.4})), Theme::light().arriving);
        QCOMPARE(app.editor.easing.history().count(), 3);
        app.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(app.find<QLineEdit>("x1").text(), "0.25");
    }

    void badTextGivesTheReasonAndChangesNothing()
    {
        RunningEditor app;
        app.enter("x1", "1.2");
        QCOMPARE(app.message(), "x1 is 1.2, but CSS needs it between 0 and 1");
        QCOMPARE(app.find<QLineEdit>("x1").text(), "1.2");
        app.key(Qt::Key_Escape);
        QCOMPARE(app.find<QLineEdit>("x1").text(), "0.25");
        QCOMPARE(app.message(), "");
        app.paste("<b>bold</b>");
        VERIFY_CONTAINS(app.message(), "“<b>bold</b>”");
        QCOMPARE(app.text(), ease);
        QCOMPARE(app.editor.easing.history().count(), 0);
    }

    void pasteSaysWhatItReadAndOffersEachMeaning()
    {
        RunningEditor app;
        app.paste("curve: Curves.easeOutCubic, duration: Duration(milliseconds: 300)");
        QCOMPARE(app.message(), "Flutter's Curves.easeOutCubic, 300 ms");
        QVERIFY(!app.find<QWidget>("readings").isVisible());
        app.paste("withSpring(1, { damping: 20 })");
        QCOMPARE(app.text(), "spring(1 100 20 0)");
        app.click("reading1");
        QCOMPARE(app.text(), "spring(4 900 20 0)");
        VERIFY_CONTAINS(app.message(), "Reanimated 4's spring");
        app.click("reading0");
        QCOMPARE(app.text(), "spring(1 100 20 0)");
        app.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(!app.find<QWidget>("readings").isVisible());
    }

    void aDelayShowsOnlyWhileThereIsOne()
    {
        RunningEditor app;
        QVERIFY(!app.find<QLineEdit>("delay").isVisible());
        app.paste("transition: top 1s ease 80ms");
        QCOMPARE(app.find<QLineEdit>("delay").text(), "80 ms");
        app.enter("delay", "0");
        app.key(Qt::Key_Escape);
        QCOMPARE(app.editor.easing.motion().delay.count(), 0.0);
        QVERIFY(!app.find<QLineEdit>("delay").isVisible());
    }

    void copyFillsTheClipboardAndSaysSo()
    {
        RunningEditor app;
        app.click("copy");
        QCOMPARE(QApplication::clipboard()->text(), ease);
        QCOMPARE(app.find<QToolButton>("copy").text(), "Copied");
        QVERIFY(countPixels(app.find<QToolButton>("copy").grab().toImage(), Theme::light().good) > 1000);
        app.key(Qt::Key_Up);
        app.key(Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(QApplication::clipboard()->text(), "cubic-bezier(0.25, 0.11, 0.25, 1)");
    }

    void pasteBringsItsDurationInOneStep()
    {
        RunningEditor app;
        app.paste("transition: top .25s ease-in;");
        QCOMPARE(app.find<QLineEdit>("duration").text(), "250 ms");
        VERIFY_CONTAINS(app.find<QLabel>("footnote").text(), "one tick a frame, 15 in all");
        app.choose("fps120");
        VERIFY_CONTAINS(app.find<QLabel>("footnote").text(), "one tick a frame, 30 in all");
        app.click("undo");
        QCOMPARE(app.text(), ease);
        QCOMPARE(app.find<QLineEdit>("duration").text(), "600 ms");
    }

    void reverseAndMakeSymmetric()
    {
        RunningEditor app;
        app.paste("ease-out");
        app.click("reverse");
        QCOMPARE(app.editor.easing.easing(), easing("ease-in"));
        app.click("symmetric");
        QCOMPARE(app.editor.easing.easing(), easing("ease-in-out"));
    }

    void theGallerySearchesAndPicks()
    {
        RunningEditor app;
        app.key(Qt::Key_F, Qt::ControlModifier);
        app.type("wind up");
        auto& list = app.find<QListView>();
        QCOMPARE(list.model()->rowCount(), 2);
        app.click(list.viewport()->mapTo(&app.window, list.visualRect(list.model()->index(1, 0)).center()));
        QCOMPARE(app.text(), "cubic-bezier(0.56, -0.48, 0.46, 1.5)");
        QVERIFY(app.canvas().hasFocus());
        app.enter("search", "carbon exit");
        QCOMPARE(app.text(), "cubic-bezier(0.2, 0, 1, 0.9)");
        app.key(Qt::Key_Right);
        app.key(Qt::Key_Return);
        QCOMPARE(app.text(), "cubic-bezier(0.4, 0.14, 1, 1)");
        app.enter("search", "zzz");
        QVERIFY(app.find<QLabel>("nothingFound").isVisible());
    }

    void transportKeysAndButtons()
    {
        RunningEditor app;
        const Playback& playback = app.editor.easingPlayback;
        app.clock.advance(300);
        app.key(Qt::Key_Up);
        QVERIFY(playback.isPlaying() && playback.time() == 0);
        app.key(Qt::Key_Space);
        QVERIFY(!app.clock.isTicking());
        app.key(Qt::Key_Period);
        app.click("nextFrame");
        app.key(Qt::Key_Comma);
        QCOMPARE(playback.time(), 1.0 / 36);
        app.press(app.pixelOf(app.find<QSlider>("time")));
        QVERIFY(app.find<QSlider>("time").isSliderDown());
        app.release();
        COMPARE_WITHIN(playback.time(), 0.5, 0.01);
        app.enter("duration", "2 s");
        app.choose("speed0.5");
        app.click("play");
        app.clock.advance(1000);
        COMPARE_WITHIN(playback.time(), 0.75, 0.01);
    }
};

const Registration<EasingPanelsTest> registration("ui/easing_panels");

} // namespace easeline::test::easing_panels_test

#include "tst_easing_panels.moc"
