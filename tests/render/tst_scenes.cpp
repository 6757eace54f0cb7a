#include "render/stage/pose_frames.h"
#include "render/stage/stage_painter.h"
#include "tests/support/pixels.h"
#include "tests/support/text_support.h"

#include <QImageWriter>
#include <QTemporaryDir>

namespace easeline::test::scenes_test
{
namespace
{

StageScene sceneOf(SceneKind kind, QSize size, bool isPinned = false)
{
    const Motion motion{easing("linear"), Milliseconds(300)};
    return {.kind = kind,
            .lanes = lanesOf(motion, isPinned ? std::optional(motion) : std::nullopt, PinUse::Race),
            .showsGhosts = false,
            .area = {QPointF(), size}};
}

QImage stageAt(const StageScene& scene, double progress)
{
    QImage image = filledImage(scene.area.size().toSize(), Qt::black);
    QPainter painter(&image);
    StagePainter stage;
    stage.paintBackdrop(painter, scene, Theme::light());
    stage.paintMoment(
        painter, scene, [progress](std::size_t, Milliseconds) { return progress; }, Theme::light());
    return image;
}

} // namespace

class ScenesTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { forbidWarnings(); }

    void everySceneIsAtRealSizeOnAnOrdinaryStage()
    {
        for (const SceneInfo& info : sceneTable()) {
            for (const auto& [size, isPinned] :
                 {std::pair(QSize(610, 440), false), std::pair(QSize(750, 660), true)}) {
                const StageScene scene = sceneOf(info.kind, size, isPinned);
                const StageLayout layout = layoutOf(scene);
                QVERIFY2(layout.zoom == 1 && scene.area.contains(layout.frames.front())
                             && scene.area.contains(layout.frames.back()),
                         qPrintable(info.id));
            }
        }
    }

    void overshootIsVisibleAndStaysInTheScene()
    {
        for (const SceneInfo& info : sceneTable()) {
            StageScene scene = sceneOf(info.kind, {640, 480});
            scene.setup.distances[static_cast<int>(SceneKind::Fade)] = 20;
            const QRect frame = layoutOf(scene).frames.front().toRect();
            const QImage rest = stageAt(scene, 1);
            QVERIFY2(stageAt(scene, 1.2).copy(frame) != rest.copy(frame)
                         && stageAt(scene, 0.5).copy(frame) != rest.copy(frame),
                     qPrintable(info.id));
            for (const QRect outside :
                 {QRect(0, 0, 640, frame.top()), QRect(frame.right() + 1, 0, 18, frame.bottom())}) {
                QCOMPARE(stageAt(scene, 3).copy(outside), rest.copy(outside));
            }
        }
    }

    void artworkMovesByFractionsOfAPixel()
    {
        StageScene scene = sceneOf(SceneKind::Artwork, {640, 480});
        scene.pictures.artwork = {filledImage({40, 40}, Qt::red), {40, 40}};
        scene.setup.poses = {Pose{.x = -100, .y = 10}, Pose{.x = 100, .y = -30}};
        const QPointF start = middleOfRed(stageAt(scene, 0));
        for (const double progress : {0.001, 0.0025, 0.3333, 1.0}) {
            const QPointF moved = middleOfRed(stageAt(scene, progress)) - start;
            COMPARE_WITHIN(moved.x(), 200 * progress, 0.08);
            COMPARE_WITHIN(moved.y(), -40 * progress, 0.08);
        }
    }

    void theSpacingChartHasATickAFrame()
    {
        const StageScene scene = sceneOf(SceneKind::Move, {640, 480});
        const QImage image = stageAt(scene, 0);
        const int y = qRound(layoutOf(scene).frames.front().bottom()) + 19;
        int ticks = 0;
        for (int x = 1; x < 640; ++x) {
            ticks += image.pixelColor(x, y) != Theme::light().stage
                             && image.pixelColor(x - 1, y) == Theme::light().stage
                         ? 1
                         : 0;
        }
        QCOMPARE(ticks, 19);
    }

    void aPoseOffTheStageCanStillBeHeld()
    {
        StageScene scene = sceneOf(SceneKind::Artwork, {640, 480});
        scene.setup.poses = {Pose{.x = 9000, .y = -9000}, Pose{.x = 9000, .y = -9000, .scale = 0}};
        std::array<bool, 2> isHeld{};
        for (int y = 0; y < 60; y += 3) {
            if (const auto grip = PoseFrames(scene, 0).gripAt({600.0, 1.0 * y});
                grip && grip->part == PoseGrip::Part::Body) {
                isHeld.at(grip->pose) = true;
            }
        }
        QVERIFY(isHeld[0] && isHeld[1]);
    }

    void picturesAreReadByTheirContent()
    {
        const QTemporaryDir folder;
        for (const char* format : {"png", "jpeg", "webp"}) {
            QVERIFY(filledImage({60, 20}, Qt::red).save(folder.filePath("card@2x.gif"), format));
            const ErrorOr<Picture> picture = readPicture(folder.filePath("card@2x.gif"));
            VERIFY_OK(picture);
            QCOMPARE(picture->size, QSizeF(30, 10));
            QCOMPARE(countPixels(picture->image, Qt::red), 1200);
        }
        writeFile(folder.filePath("a.svg"), "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 24 "
                                            "12'><path d='M0 0h24v12H0z' fill='red'/></svg>");
        QCOMPARE(readPicture(folder.filePath("a.svg"))->size, QSizeF(24, 12));

        QImageWriter camera(folder.filePath("photo.tif"), "jpeg");
        QVERIFY(camera.write(filledImage({60, 20}, Qt::red)));
        camera.device()->close();
        // An Exif block that says "turn by 90 degrees", as phones write it.
        const QByteArray exif =
            QByteArray::fromHex("ffe100224578696600004d4d002a00000008000101120003000000010006000000000000");
        writeFile(folder.filePath("photo.jpg"), readFile(folder.filePath("photo.tif")).insert(2, exif));
        QCOMPARE(readPicture(folder.filePath("photo.jpg"))->size, QSizeF(20, 60));
    }

    void badPicturesAreRefusedByName()
    {
        const QTemporaryDir folder;
        const auto refusalOf = [&](const QString& name) {
            return errorOf(readPicture(folder.filePath(name)));
        };
        VERIFY_CONTAINS(refusalOf("gone.png"), "“gone.png” is no longer in");
        QVERIFY(filledImage({16'385, 1}, Qt::red).save(folder.filePath("wide.png")));
        VERIFY_CONTAINS(refusalOf("wide.png"), "is 16385 by 1 pixels");
        writeFile(folder.filePath("vast.svg"),
                  "<svg xmlns='http://www.w3.org/2000/svg' width='9000' height='9000'/>");
        VERIFY_CONTAINS(refusalOf("vast.svg"), "64 million");
        writeFile(folder.filePath("words.png"), "Not a picture");
        VERIFY_CONTAINS(refusalOf("words.png"), "is no PNG, JPEG, WebP or SVG");
    }
};

const Registration<ScenesTest> registration("render/scenes");

} // namespace easeline::test::scenes_test

#include "tst_scenes.moc"
