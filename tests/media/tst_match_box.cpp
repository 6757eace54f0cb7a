#include "tests/support/clip_matching.h"

namespace easeline::test::match_box_test
{

/// Boxes as a hand draws them, and elements that only seem to vanish.
class MatchBoxTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { forbidWarnings(); }

    void aRoughBoxIsMovedToTheElementsEdges()
    {
        Random random(180);
        const Clip drawer{.track = seededEntrance(random),
                          .start = {.x = -159},
                          .card = {-10, -10, 170, 290},
                          .hasScrim = true};
        const QTemporaryDir folder;
        VERIFY_OK(drawer.save(folder.filePath("a.mp4")));
        for (const QRectF box : {QRectF(0, 0, 180, 270), QRectF(7, 8, 140, 254), QRectF(20, 20, 120, 120)}) {
            const ErrorOr<Matches> matches = matchFile(folder.filePath("a.mp4"), box);
            COMPARE_WITHIN(distanceOf(matches, "move", drawer.track), 0, 0.01);
            COMPARE_WITHIN(matches->trail.outline.size.x, 159, 2);
        }
    }

    void aBoxThatReachesTheFramesEdgeEndsWhereTheElementDoes()
    {
        const Clip note{.track = Track::of({spring(1, 300, 22, 0), std::nullopt, Milliseconds(150)}),
                        .start = {.x = 200},
                        .card = {314, 40, 150, 90}};
        const QTemporaryDir folder;
        VERIFY_OK(note.save(folder.filePath("a.mp4")));

        const ErrorOr<Matches> matches = matchFile(folder.filePath("a.mp4"), QRectF(298, 24, 182, 122));

        COMPARE_WITHIN(distanceOf(matches, "move", note.track), 0, 0.01);
        COMPARE_WITHIN(matches->trail.outline.size.x, 148, 3);
    }

    void anExitGoesAsFarAsTheEntranceCame()
    {
        const Track exit{cubic(0.3, 0.2, 0.8, 0.7), Milliseconds(400), Milliseconds(900)};
        const Clip clip{.track = {easing("ease"), Milliseconds(500), Milliseconds(140)},
                        .start = {.x = 290},
                        .wayBack = exit};
        const ErrorOr<Matches> matches = matchClip(clip, 800);
        VERIFY_OK(matches);
        const MatchedMotion& last = matches->motions.back();
        COMPARE_WITHIN(last.valueAt(last.fits.best, 1).x, clip.card.center().x() + 290, 3);
    }

    void aBannerThatNearlySpansTheScreenIsNoSheet()
    {
        for (const char* curve : {"ease-in-out", "spring(1 200 20 0)"}) {
            const Clip banner{.track = Track::of({easing(curve), Milliseconds(450), Milliseconds(150)}),
                              .start = {.y = -95},
                              .card = {10, 12, 460, 56}};
            COMPARE_WITHIN(distanceOf(matchClip(banner), "move", banner.track), 0, 0.01);
        }
    }

    void aBoxThatIsDrawnOnTheWayIsTakenAtRest()
    {
        const Clip clip{.track = {cubic(0.4, 0, 0.2, 1), Milliseconds(300), Milliseconds(192)},
                        .start = {.x = 40, .opacity = 0}};
        const QTemporaryDir folder;
        VERIFY_OK(clip.save(folder.filePath("a.mp4")));
        const double away = 40 * (1 - clip.track.progressAt(Milliseconds(283.4)));

        const ErrorOr<Matches> matches =
            matchFile(folder.filePath("a.mp4"), clip.card.translated(away, 0), 284);

        COMPARE_WITHIN(distanceOf(matches, "move", clip.track), 0, 0.01);
        COMPARE_WITHIN(distanceOf(matches, "fade", clip.track), 0, 0.04);
    }

    void theBitOfAMotionThatATrimLeavesIsNoPartOfTheNext()
    {
        const Track back{easing("ease-in-out"), Milliseconds(350), Milliseconds(900)};
        const Clip clip{.track = {easing("ease"), Milliseconds(400), Milliseconds(200)},
                        .start = {.x = -150},
                        .wayBack = back};
        const QTemporaryDir folder;
        VERIFY_OK(clip.save(folder.filePath("a.mp4")));
        const auto recording = Recording::read(folder.filePath("a.mp4"), {0, longestRecording}, goOn);
        for (const auto& [times, truth] :
             {std::pair(Range{420, 1e4}, back), std::pair(Range{0, 1000}, clip.track)}) {
            const ErrorOr<Matches> matches = matchRecording(**recording, std::nullopt, times, goOn);
            COMPARE_WITHIN(distanceOf(matches, "move", truth), 0, 0.01);
            QCOMPARE(summaryOf(matches), "move");
        }
    }

    void aSlightWindUpIsFound()
    {
        const Clip clip{.track = {cubic(0.55, -0.2, 0.25, 1.15), Milliseconds(600), Milliseconds(224)},
                        .start = {.x = -200}};
        COMPARE_WITHIN(distanceOf(matchClip(clip), "move", clip.track), 0, 0.01);
    }

    void anOfferedSpringRestsWhereTheElementDoes()
    {
        const Clip clip{.track = {easing("ease-in-out"), Milliseconds(350), Milliseconds(200)},
                        .start = {.x = -150}};
        const ErrorOr<Matches> matches = matchClip(clip);
        VERIFY_OK(matches);
        const MatchedMotion& motion = matches->motions.front();
        COMPARE_WITHIN(motion.valueAt(motion.fits.spring, 1).x, clip.card.center().x(), 1.5);
    }

    void aFreeCubicOffTheScreenSaysWhatItAssumes()
    {
        const Clip sheet{.track = {cubic(0.3, 0.4, 0.5, 1), Milliseconds(400), Milliseconds(200)},
                         .start = {.y = 140},
                         .card = {-10, 130, 500, 150}};
        const ErrorOr<Matches> matches = matchClip(sheet);
        VERIFY_OK(matches);
        const MatchedMotion& motion = matches->motions.front();
        VERIFY_CONTAINS(motion.doubt + motion.notes.join(u' '), "a longer");
    }

    void aSlightGrowthTakesTheCurveOfItsMove()
    {
        const Clip clip{.track = {cubic(0.3, 0.3, 0.4, 1), Milliseconds(400), Milliseconds(193)},
                        .start = {.y = 40, .scale = 0.96, .opacity = 0},
                        .hasScrim = true};
        const ErrorOr<Matches> matches = matchClip(clip);
        VERIFY_OK(matches);
        QCOMPARE(summaryOf(matches).remove(u'?'), "move scale fade");
        QVERIFY(matches->motions[1].fits.best.easing == matches->motions[0].fits.best.easing);
        COMPARE_WITHIN(distanceOf(matches, "scale", clip.track), 0, 0.01);
    }

    void aTrimIntoAFadeIsTheReasonForDoubt()
    {
        const Clip clip{.track = {cubic(0.4, 0, 0.2, 1), Milliseconds(500), Milliseconds(200)},
                        .start = {.scale = 0.8, .opacity = 0}};
        const QTemporaryDir folder;
        VERIFY_OK(clip.save(folder.filePath("a.mp4")));
        const auto recording = Recording::read(folder.filePath("a.mp4"), {0, longestRecording}, goOn);
        const ErrorOr<Matches> matches =
            matchRecording(**recording, elementIn(**recording, clip.card, 1e9), {270, 1e4}, goOn);
        VERIFY_OK(matches);
        VERIFY_CONTAINS(matches->motions.front().doubt, "Trim less");
        const ErrorOr<Matches> rest = matchRecording(**recording, std::nullopt, {760, 850}, goOn);
        QVERIFY(!rest);
        VERIFY_CONTAINS(rest.error().message, "in this part");
    }

    void whatRestsSmallOrHalfOutsideHasNotVanished()
    {
        for (const Pose start : {Pose{.scale = 0.28}, Pose{.x = 140}}) {
            const Clip clip{.track = {cubic(0, 0, 0.2, 1), Milliseconds(500), Milliseconds(240)},
                            .start = start,
                            .card = {200, 60, 220, 150}};
            const ErrorOr<Matches> matches = matchClip(clip);
            COMPARE_WITHIN(distanceOf(matches, start.x == 0 ? "scale" : "move", clip.track), 0, 0.01);
            QCOMPARE(summaryOf(matches), start.x == 0 ? "scale" : "move");
        }
    }
};

const Registration<MatchBoxTest> registration("media/match_box");

} // namespace easeline::test::match_box_test

#include "tst_match_box.moc"
