#include "tests/support/clips.h"
#include "tests/support/pixels.h"
#include "tests/support/running_editor.h"
#include "tests/support/text_support.h"
#include "ui/easing/easing_canvas.h"
#include "ui/gallery/gallery.h"
#include "ui/match/recording_view.h"
#include "ui/stage/stage.h"

#include <QApplication>
#include <QClipboard>
#include <QLabel>
#include <QListView>
#include <QScreen>
#include <QSplitter>

namespace easeline::test::stage_test
{
namespace
{

void drop(RunningEditor& app, const QStringList& paths, double height = 0.3)
{
    QMimeData content;
    QList<QUrl> urls;
    std::ranges::transform(paths, std::back_inserter(urls), QUrl::fromLocalFile);
    content.setUrls(urls);
    auto& stage = app.find<Stage>();
    const QPoint place(100, qRound(stage.height() * height));
    QDragEnterEvent enter(place, Qt::CopyAction, &content, Qt::LeftButton, {});
    QApplication::sendEvent(&stage, &enter);
    QDropEvent dropped(place, Qt::CopyAction, &content, Qt::LeftButton, {});
    QApplication::sendEvent(&stage, &dropped);
    app.settle();
}

QString pictureFile(const QString& path, QSize size, const QColor& colour)
{
    return filledImage(size, colour).save(path) ? path : QString();
}

/// Where the red artwork is, in the window.
QPointF artworkIn(RunningEditor& app)
{
    app.moveTo({5, 5});
    auto& stage = app.find<Stage>();
    return middleOfRed(stage.grab().toImage()) + stage.mapTo(&app.window, QPoint());
}

} // namespace

class StageTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { forbidWarnings(); }

    void whatIsPaintedInPartsLooksAsIfPaintedWhole_data()
    {
        QTest::addColumn<QString>("scene");
        for (const SceneInfo& scene : sceneTable()) {
            QTest::newRow(qUtf8Printable(scene.id)) << scene.id;
        }
    }

    void whatIsPaintedInPartsLooksAsIfPaintedWhole()
    {
        QFETCH(const QString, scene);
        RunningEditor app;
        app.choose(scene);
        auto& stage = app.find<Stage>();
        const auto onScreen = [&] {
            app.settle();
            const QRect area(stage.mapTo(&app.window, QPoint()), stage.size());
            return app.window.screen()
                ->grabWindow(app.window.winId(), area.x(), area.y(), area.width(), area.height())
                .toImage();
        };
        app.window.workspace().playback().play();
        for (const char* curve :
             {"ease-in", "spring(1 180 6 0)", "cubic-bezier(0.5, -1.5, 0.5, 2.5)", "steps(3)"}) {
            for (int frame = 0; frame < 4; ++frame) {
                app.clock.advance(110);
                app.settle();
            }
            app.editor.easing.setEasing(easing(curve), {});
            app.clock.advance(60);
            const QImage inParts = onScreen();
            stage.update();
            QCOMPARE(inParts, onScreen());
            app.choose("pin");
        }
    }

    void theStageHasTheLargestShareAtEverySize()
    {
        RunningEditor app;
        int lastWidth = 0;
        for (const QSize size : {QSize(1024, 640), QSize(1440, 900), QSize(1920, 1080)}) {
            app.window.resize(size);
            app.settle();
            const auto& stage = app.find<Stage>();
            QVERIFY(stage.width() > lastWidth && stage.width() > app.canvas().width()
                    && stage.height() > app.canvas().height());
            QCOMPARE(app.find<Gallery>().isVisible(), size.width() > 1024);
            QCOMPARE(app.window.size(), size);
            lastWidth = stage.width();
        }
        const QPoint divider = app.pixelOf(*app.find<QSplitter>().handle(1));
        app.drag(divider, divider + QPoint(150, 0));
        COMPARE_WITHIN(app.find<Stage>().width(), lastWidth - 150, 2); // Qt pads a thin handle by two pixels.
        app.key(Qt::Key_F11);
        QVERIFY(app.window.isFullScreen() && app.find<Stage>().width() == app.window.width());
        app.key(Qt::Key_Escape);
        QVERIFY(!app.window.isFullScreen() && app.canvas().hasFocus());
        app.key(Qt::Key_F11); // The window must also survive being destroyed in full screen.
    }

    void thePinnedMotionRacesAndSwaps()
    {
        RunningEditor app;
        app.paste("linear");
        app.click("pin");
        app.paste("ease");
        VERIFY_CONTAINS(app.find<QLabel>("footnote").text(), "30.2%");
        app.enter("duration", "300");
        VERIFY_CONTAINS(app.find<QLabel>("footnote").text(), "at 202 ms, by 59.2%");
        app.choose("compareShapes");
        VERIFY_CONTAINS(app.find<QLabel>("footnote").text(), "30.2%");
        app.click("swap");
        QVERIFY((app.editor.easing.motion() == Motion{easing("linear")}));
        QVERIFY((app.editor.easing.state().pinned == Motion{Easing(), Milliseconds(300)}));
        app.click("unpin");
        QVERIFY(!app.editor.easing.state().pinned);
    }

    void aDroppedPictureMovesAndAClickSendsItBack()
    {
        RunningEditor app;
        app.paste("linear");
        drop(app, {pictureFile(app.folder + "/card.png", {40, 40}, Qt::red)});
        const QPointF start = artworkIn(app);
        app.clock.advance(300);
        COMPARE_WITHIN(artworkIn(app).x() - start.x(), 150, 0.1);
        app.click(app.pixelOf(app.find<Stage>()) + QPoint(0, 120));
        app.clock.advance(100);
        COMPARE_WITHIN(artworkIn(app).x() - start.x(), 100, 0.1);
    }

    void posesAreDraggedAndComeBackWithThePictures()
    {
        const QTemporaryDir folder;
        const QString card = pictureFile(folder.filePath("card, one.png"), {60, 60}, Qt::red);
        StageSetup kept;
        {
            RunningEditor app(folder.path());
            drop(app, {card});
            drop(app, {pictureFile(folder.filePath("screen.jpg"), {435, 300}, Qt::blue)}, 0.9);
            const QPoint start = artworkIn(app).toPoint();
            app.drag(start, start + QPoint(30, -20));
            const QPoint middle = start + QPoint(30, -20);
            app.drag(middle + QPoint(0, -52), middle + QPoint(52, 0));
            app.drag(middle + QPoint(-30, -30), middle + QPoint(-45, -45));
            app.drag(middle + QPoint(40, 68), middle + QPoint(4, 68));
            app.press(middle);
            app.moveTo(middle + QPoint(50, 50));
            app.key(Qt::Key_Escape);
            app.release();
            kept = app.editor.easing.state().setup;
            QVERIFY((kept.poses[0] == Pose{-120, -20, 1.5, 90, 0.5}));
            QCOMPARE(app.editor.easing.history().count(), 6);
            app.window.close();
        }
        {
            RunningEditor app(folder.path());
            QVERIFY(app.editor.easing.state().setup == kept);
            QCOMPARE(app.find<Stage>().scene().pictures.background.size, QSizeF(435, 300));
        }
        QVERIFY(QFile::remove(card));
        RunningEditor app(folder.path());
        VERIFY_CONTAINS(app.message(), "“card, one.png” is no longer in");
    }

    void aPastedPictureIsKeptAndABadOneChangesNothing()
    {
        RunningEditor app;
        QApplication::clipboard()->setImage(filledImage({50, 30}, Qt::red));
        app.key(Qt::Key_V, Qt::ControlModifier);
        const QString kept = app.editor.easing.state().setup.artwork;
        QCOMPARE(QImage(kept).size(), QSize(50, 30));
        drop(app, {pictureFile(app.folder + "/wide.png", {20'000, 1}, Qt::red)});
        VERIFY_CONTAINS(app.message(), "20000 by 1 pixels");
        QCOMPARE(app.editor.easing.state().setup.artwork, kept);
        app.paste("<svg xmlns='http://www.w3.org/2000/svg' width='24' height='12'><rect width='24' "
                  "height='12'/></svg>");
        QCOMPARE(app.find<Stage>().scene().pictures.artwork.size, QSizeF(24, 12));
        app.click("undo");
        QCOMPARE(app.find<Stage>().scene().pictures.artwork.size, QSizeF(50, 30));
    }

    void theListHasADistanceAndAStagger()
    {
        RunningEditor app;
        app.click("list");
        app.click("adjustScene");
        app.enter("stagger", "0.1s");
        QCOMPARE(app.editor.easingPlayback.duration().count(), 600.0 + 5 * 100);
        app.enter("listDistance", "900");
        QCOMPARE(app.message(), "Distance is 900, but must be between 0 and 360 px");
    }

    void pointingAtAGalleryEntryPlaysIt()
    {
        RunningEditor app;
        auto& list = app.find<QListView>();
        app.moveTo(list.viewport()->mapTo(&app.window, list.visualRect(list.model()->index(2, 0)).center()));
        app.clock.advance(250);
        QCOMPARE(app.find<Stage>().scene().lanes.front().track.easing, easing("ease-in"));
        app.moveTo(app.pixelOf(app.find<Stage>()));
        QCOMPARE(app.find<Stage>().scene().lanes.front().track.easing, Easing());
    }

    void aRecordingGivesItsCurveAndAnOutlineFollowsThat()
    {
        RunningEditor app;
        const Clip clip{.track = {cubic(0.2, 0, 0, 1), Milliseconds(300), Milliseconds(150)},
                        .start = {.x = -200}};
        VERIFY_OK(clip.save(app.folder + "/card.mp4"));
        app.window.open({app.folder + "/card.mp4"});
        app.settle();
        VERIFY_CONTAINS(app.find<QLabel>("matchVerdict").text(),
                        "Material standard, about 300 ms, within 0.");
        QVERIFY(app.find<EasingCanvas>().scene().measured.size() > 20 && !app.find<Stage>().isVisible());

        const auto& view = app.find<RecordingView>();
        const auto pixelOf = [&](QPointF place) {
            return view.mapTo(
                &app.window,
                (view.pictureBox().topLeft() + place * view.pictureBox().width() / 480).toPoint());
        };
        app.editor.easingPlayback.seek(1);
        app.drag(pixelOf({10, 4}), pixelOf({120, 54}));
        VERIFY_CONTAINS(app.find<QLabel>("matchStatus").text(), "Nothing in the box moves");
        app.drag(pixelOf(clip.card.topLeft()), pixelOf(clip.card.bottomRight()));
        app.click("matchSpring");
        QCOMPARE(app.editor.easing.easing().kind(), Kind::Spring);
        app.click("matchPreset");
        app.paste("linear");
        app.editor.easingPlayback.seek(0.5);
        COMPARE_WITHIN(view.outline().value_or(Placement()).centre.x, clip.card.center().x() - 100, 2.5);
        app.click("closeMatch");
        QVERIFY(app.find<Stage>().isVisible() && app.find<EasingCanvas>().scene().measured.empty());

        app.paste("0\n0\n10\n20\n30\n40\n50\n60\n60\n60");
        VERIFY_CONTAINS(app.find<QLabel>("matchVerdict").text(), "linear, about 100 ms");
    }

    void shareWritesTheStageWithThePinnedMotion()
    {
        RunningEditor app;
        app.click("pin");
        app.paste("transition: top 250ms ease-in");
        app.choose("sharePage");
        app.answerFileDialog(app.folder + "/race");
        QCOMPARE(app.message(), "Saved race.html");
        VERIFY_CONTAINS(readFile(app.folder + "/race.html"), "Pinned: ease · 600 ms");
        QVERIFY(app.find<QWidget>("share").isVisible());
    }
};

const Registration<StageTest> registration("ui/stage");

} // namespace easeline::test::stage_test

#include "tst_stage.moc"
