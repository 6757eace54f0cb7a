#include "media/share.h"
#include "tests/support/pixels.h"
#include "tests/support/text_support.h"

#include <QImageReader>
#include <QProcess>
#include <QTemporaryDir>

namespace easeline::test::share_test
{
namespace
{

/// A red square that goes 300 pixels to the right in 500 ms, with `ease`.
SharedPreview redSquare()
{
    return {{.kind = SceneKind::Artwork,
             .pictures = {{filledImage({40, 40}, Qt::red), {40, 40}}, {}},
             .lanes = lanesOf({easing("ease"), Milliseconds(500)}, std::nullopt, PinUse::Race),
             .showsGhosts = false}};
}

double travelAt(double milliseconds)
{
    return 300 * bisectedValue({}, std::clamp((milliseconds - 200) / 500, 0.0, 1.0));
}

bool goOn(double /*share*/)
{
    return true;
}

QByteArray outputOf(const QString& program, const QStringList& arguments)
{
    QProcess process;
    process.start(program, QStringList{"-v", "error"} + arguments);
    process.waitForFinished(120'000);
    return process.readAllStandardOutput();
}

} // namespace

class ShareTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { forbidWarnings(); }

    void aGifHasTheTrueDurationAndCleanColours()
    {
        const QTemporaryDir folder;
        VERIFY_OK(writePreview(redSquare(), folder.filePath("-a b.GIF"), goOn));
        QImageReader gif(folder.filePath("-a b.GIF"));
        QCOMPARE(gif.loopCount(), -1);
        int clock = 0;
        double start = 0;
        for (QImage frame; gif.read(&frame); clock += gif.nextImageDelay()) {
            start = clock == 0 ? middleOfRed(frame).x() : start;
            COMPARE_WITHIN(middleOfRed(frame).x() - start, travelAt(clock), 0.15);
            QCOMPARE(frame.pixelColor(middleOfRed(frame).toPoint()), QColor(Qt::red));
            QCOMPARE(frame.copy(0, 0, 16, 100).convertToFormat(QImage::Format_RGB32),
                     filledImage({16, 100}, Theme::light().stage));
        }
        COMPARE_WITHIN(clock, 200 + 500 + 450, 10);
    }

    void aVideoPlaysInRealTime()
    {
        const QTemporaryDir folder;
        for (const QString& path : {folder.filePath("a.mp4"), folder.filePath("a.webm")}) {
            VERIFY_OK(writePreview(redSquare(), path, goOn));
            COMPARE_WITHIN(
                outputOf("ffprobe", {"-show_entries", "format=duration", "-of", "csv=p=0", path}).toDouble(),
                1.15, 0.01);
            const auto frameAt = [&](const char* time) {
                return QImage::fromData(outputOf("ffmpeg", {"-i", path, "-ss", time, "-frames:v", "1", "-c:v",
                                                            "bmp", "-f", "image2pipe", "-"}));
            };
            const QImage moving = frameAt("0.349");
            COMPARE_WITHIN((middleOfRed(moving) - middleOfRed(frameAt("0"))).x() / 2, travelAt(350), 0.5);
            QVERIFY(countPixels(moving, Qt::red) > 70 * 70);
        }
    }

    void cancellingOrFailingLeavesTheOldFile()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.mp4");
        writeFile(path, "old");
        VERIFY_CONTAINS(errorOf(writePreview(redSquare(), path, [](double share) { return share < 0.1; })),
                        "Cancelled");
        SharedPreview slow = redSquare();
        slow.scene.lanes.front().track.duration = Milliseconds(90'000);
        VERIFY_CONTAINS(errorOf(writePreview(slow, path, goOn)), "a video can last 60 s");
        QCOMPARE(readFile(path), "old");
        VERIFY_CONTAINS(errorOf(writePreview(redSquare(), folder.filePath("a.avi"), goOn)),
                        ".gif, .mp4, .webm or .html");
    }

    void aPageNeedsNoNetworkAndKeepsANameAsText()
    {
        const QTemporaryDir folder;
        SharedPreview preview = redSquare();
        preview.name = "</title><script>alert(1)</script> %1 & co";
        VERIFY_OK(writePreview(preview, folder.filePath("a.html"), goOn));
        QString page = readFile(folder.filePath("a.html"));
        VERIFY_CONTAINS(page, "<h1>&lt;/title&gt;&lt;script&gt;alert(1)&lt;/script&gt; %1 &amp; co</h1>");
        VERIFY_CONTAINS(page, "<pre>transition: all 500ms cubic-bezier(0.25, 0.1, 0.25, 1);</pre>");
        QCOMPARE(page.count("<script"), 1);
        QVERIFY(!page.remove("\"http://www.w3.org/").contains("http"));
    }
};

const Registration<ShareTest> registration("media/share");

} // namespace easeline::test::share_test

#include "tst_share.moc"
