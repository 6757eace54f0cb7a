#include "tests/support/clip_matching.h"

namespace easeline::test::match_controls_test
{
namespace
{

/// Draws a control at each progress of the track, and matches that recording.
ErrorOr<Matches> matchControl(const Track& track, std::optional<QRectF> box,
                              const std::function<void(QPainter&, double)>& paint)
{
    const auto draw = [&](int index) {
        QImage image(640, 400, QImage::Format_RGB32);
        image.fill(0xeef0f4);
        QPainter painter(&image);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        paint(painter, track.progressAt(Milliseconds(index * 1000.0 / 60)));
        return image;
    };
    const QTemporaryDir folder;
    const int frames = static_cast<int>(0.06 * (track.end().count() + 200));
    writeFile(folder.filePath("a.mp4"), *encodeVideo({frames, draw}, VideoFormat::Mp4, goOn));
    return matchFile(folder.filePath("a.mp4"), box);
}

void drawRounded(QPainter& painter, const QRectF& box, double radius, const QColor& colour)
{
    painter.setBrush(colour);
    painter.drawRoundedRect(box, radius, radius);
}

} // namespace

/// Controls of which only a part moves, or whose content slides through them.
class MatchControlsTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { forbidWarnings(); }

    void aBoxRoundAWholeSwitchFollowsItsKnob()
    {
        const Track track{easing("ease"), Milliseconds(250), Milliseconds(200)};
        const ErrorOr<Matches> matches =
            matchControl(track, QRectF(196, 96, 64, 40), [](QPainter& painter, double progress) {
                drawRounded(painter, {200, 100, 56, 32}, 16, 0x22aa66);
                drawRounded(painter, {202 + 24 * progress, 102, 28, 28}, 14, Qt::white);
            });
        COMPARE_WITHIN(distanceOf(matches, "move", track), 0, 0.01);
        QCOMPARE(summaryOf(matches), "move");
    }

    void aPillIsFollowedUnderLabelsThatStay()
    {
        Random random(7);
        for (const QColor pill : {QColor(Qt::white), QColor(0xb8bcc8)}) {
            const Track track = seededEntrance(random);
            const ErrorOr<Matches> matches =
                matchControl(track, QRectF(296, 96, 128, 44), [&](QPainter& painter, double progress) {
                    drawRounded(painter, {56, 96, 368, 44}, 10, 0xd8dae0);
                    drawRounded(painter, {60 + 240 * progress, 100, 120, 36}, 8, pill);
                    for (int stroke = 0; stroke < 21; ++stroke) {
                        const int label = stroke / 7;
                        drawRounded(
                            painter,
                            {96.0 + 120 * label + (6 + label) * (stroke % 7), 112, 2, 7.0 + stroke * 5 % 6},
                            0, 0x202430);
                    }
                });
            COMPARE_WITHIN(distanceOf(matches, "move", track), 0, 0.01);
            const MatchedMotion& motion = matches->motions.front();
            COMPARE_WITHIN(motion.to.x - motion.from.x, 240, 12);
        }
    }

    void aHighlightIsFollowedDownASideBar()
    {
        const Track track{easing("ease-in-out"), Milliseconds(300), Milliseconds(200)};
        const ErrorOr<Matches> matches =
            matchControl(track, QRectF(12, 180, 184, 52), [](QPainter& painter, double progress) {
                drawRounded(painter, {16, 60 + 126 * progress, 176, 40}, 8, 0xd4dcf0);
                for (int stroke = 0; stroke < 45; ++stroke) {
                    const int label = stroke / 9;
                    drawRounded(
                        painter,
                        {30.0 + (5 + label) * (stroke % 9), 74.0 + 42 * label, 2, 7.0 + stroke * 5 % 6}, 0,
                        0x202430);
                }
            });
        COMPARE_WITHIN(distanceOf(matches, "move", track), 0, 0.01);
        VERIFY_CONTAINS(matches->motions.front().doubt, "only its edges");
    }

    void aCarouselIsFollowedFromOneSlideToTheNext()
    {
        const Track track{cubic(0.62, 0.04, 0.22, 0.98), Milliseconds(700), Milliseconds(200)};
        const QRectF window(100, 80, 400, 240);
        const auto paint = [&](QPainter& painter, double progress) {
            painter.setClipRect(window);
            painter.translate(window.topLeft() - QPointF(420 * progress, 0));
            Random random(3);
            for (int blob = 0; blob < 240; ++blob) {
                const QPointF corner(random.real(-30, 820), random.real(-30, 240));
                drawRounded(painter, {corner, QSizeF(50, 40)}, 16,
                            QColor::fromHsv(blob * 37 % 360, 160, 90 + blob * 53 % 160));
            }
        };
        for (const std::optional<QRectF> box : {std::optional(window), std::optional<QRectF>()}) {
            const ErrorOr<Matches> matches = matchControl(track, box, paint);
            COMPARE_WITHIN(distanceOf(matches, "move", track), 0, 0.01);
            QCOMPARE(summaryOf(matches), "move");
        }
    }

    void aListWithNoBackgroundIsFollowedByItsFirstRow()
    {
        const Track clock{easing("linear"), Milliseconds(900), Milliseconds(0)};
        const Track first{easing("ease-out"), Milliseconds(350), Milliseconds(200)};
        const ErrorOr<Matches> matches =
            matchControl(clock, std::nullopt, [&](QPainter& painter, double share) {
                for (int row = 0; row < 7; ++row) {
                    const double progress = first.progressAt(Milliseconds(900 * share - 55 * row));
                    const double top = 10 + 54 * row + 20 * (1 - progress);
                    painter.setOpacity(progress);
                    drawRounded(painter, {16, top, 34, 34}, 17, 0x3366cc);
                    drawRounded(painter, {64, top + 4, 80.0 + 30 * (row * 2 % 5), 8}, 2, 0x202430);
                    drawRounded(painter, {64, top + 22, 150, 6}, 2, 0x606470);
                }
            });
        COMPARE_WITHIN(distanceOf(matches, "move", first), 0, 0.01);
    }
};

const Registration<MatchControlsTest> registration("media/match_controls");

} // namespace easeline::test::match_controls_test

#include "tst_match_controls.moc"
