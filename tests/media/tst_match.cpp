#include "media/matching.h"
#include "tests/support/clips.h"
#include "tests/support/text_support.h"

#include <QProcess>
#include <QTemporaryDir>

namespace easeline::test::match_test
{
namespace
{

bool goOn(double /*share*/)
{
    return true;
}

ErrorOr<Matches> matchFile(const QString& path, std::optional<QRectF> box = std::nullopt, double at = 1e9)
{
    const auto recording = Recording::read(path, {0, longestRecording}, goOn);
    if (!recording) {
        return recording.error();
    }
    return matchRecording(**recording, box ? std::optional(elementIn(**recording, *box, at)) : std::nullopt,
                          {0, longestRecording}, goOn);
}

/// The distance of the nearest match of that property, or infinity.
double distanceOf(const ErrorOr<Matches>& matches, const QString& property, const Track& truth)
{
    double least = HUGE_VAL;
    for (const MatchedMotion& motion : matches ? matches->motions : std::vector<MatchedMotion>()) {
        least = idOf(motion.property) == property ? std::min(least, distanceFrom(truth, motion.fits.best))
                                                  : least;
    }
    return least;
}

/// Saves a clip, and matches it by the box of its card at a time.
ErrorOr<Matches> matchClip(const Clip& clip, double at = 1e9)
{
    const QTemporaryDir folder;
    if (const std::optional<Error> error = clip.save(folder.filePath("a.mp4"))) {
        return *error;
    }
    return matchFile(folder.filePath("a.mp4"), clip.card, at);
}

/// Such as "scale fade?", where a question mark stands for a doubt.
QString summaryOf(const ErrorOr<Matches>& matches)
{
    QStringList words;
    for (const MatchedMotion& motion : matches ? matches->motions : std::vector<MatchedMotion>()) {
        words << idOf(motion.property) + (motion.doubt.isEmpty() ? "" : "?");
    }
    return words.join(u' ');
}

/// A curve with no wind-up and no overshoot, either of which may leave no trace in the picture.
Track seededEntrance(Random& random)
{
    return {cubic(random.real(0.1, 0.5), random.real(0, 0.7), random.real(0.2, 0.7), 1),
            Milliseconds(random.whole(350, 600)), Milliseconds(random.real(200, 250))};
}

Track seededTrack(Random& random)
{
    const Easing curve = random.oneIn(3) ? spring(1, random.whole(150, 450), random.whole(16, 26), 0)
                                         : Easing(cubic(random.real(0.1, 0.7), random.real(-0.1, 0.7),
                                                        random.real(0.1, 0.8), random.real(0.8, 1.3)));
    return Track::of({curve, Milliseconds(random.whole(350, 600)), Milliseconds(random.real(130, 200))});
}

bool convert(const QString& from, const QStringList& arguments, const QString& to)
{
    return QProcess::execute("ffmpeg", QStringList{"-v", "error", "-i", from} + arguments + QStringList{to})
           == 0;
}

} // namespace

class MatchTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { forbidWarnings(); }

    void theOutlineOfAFoundElementIsItsOwnEdges()
    {
        const QTemporaryDir folder;
        for (const Pose start :
             {Pose{.x = -120}, Pose{.x = -60, .y = -50}, Pose{.scale = 0.7}, Pose{.rotation = 25}}) {
            const Clip clip{.track = {easing("ease"), Milliseconds(400), Milliseconds(150)}, .start = start};
            VERIFY_OK(clip.save(folder.filePath("a.mp4")));
            const ErrorOr<Matches> matches = matchFile(folder.filePath("a.mp4"));
            VERIFY_OK(matches);
            const Placement end = matches->trail.placements.back().value_or(Placement());
            COMPARE_WITHIN(end.scale * matches->outline.box.size.x, clip.card.width(), 6);
            COMPARE_WITHIN(end.scale * matches->outline.box.size.y, clip.card.height(), 6);
            COMPARE_WITHIN(end.angle + matches->outline.angle, 0, 0.03);
        }
    }

    void seededClipsGiveTheirCurves()
    {
        struct Case {
            const char* property;
            Pose start;
            bool startsHidden = false;
        };
        const std::vector<Case> cases{{"move", {.x = -230, .y = 30}},
                                      {"move", {.y = 160}, true},
                                      {"scale", {.scale = 0.6}},
                                      {"rotate", {.rotation = -120}},
                                      {"fade", {.opacity = 0}, true},
                                      {"scale", {.scale = 0}, true},
                                      {"move", {.y = 40, .opacity = 0}, true}};
        const QTemporaryDir folder;
        const QString path = folder.filePath("-i concat:a.mp4");
        double foundUnaided = 0;
        for (int seed = 140; const auto& [property, start, startsHidden] : cases) {
            Random random(seed++);
            Clip clip{.track = seededTrack(random), .start = start, .hasScrim = start.y > 100};
            if (startsHidden) {
                // A wind-up out of sight, or an overshoot of the opacity, would leave no trace in the
                // picture.
                clip.track.easing =
                    cubic(random.real(0.1, 0.5), random.real(0, 0.7), random.real(0.2, 0.7), 1);
            }
            VERIFY_OK(clip.save(path));

            const double bound = QLatin1String(property) == u"fade" ? 0.04 : 0.01;

            COMPARE_WITHIN(distanceOf(matchFile(path, clip.card), property, clip.track), 0, bound);
            foundUnaided += distanceOf(matchFile(path), property, clip.track) <= bound ? 1 : 0;
        }
        QVERIFY(foundUnaided >= 0.8 * static_cast<double>(cases.size()));
    }

    void aMoveThatFadesInAndOutIsMatchedToItsUnseenEnds()
    {
        const Easing curve = cubic(0.49, 0.05, 0.34, 1);
        const Track wayBack{curve, Milliseconds(400), Milliseconds(1100)};
        const Clip clip{.track = {curve, Milliseconds(650), Milliseconds(155)},
                        .start = {.y = 40, .opacity = 0},
                        .wayBack = wayBack};
        const QTemporaryDir folder;
        VERIFY_OK(clip.save(folder.filePath("a.mp4")));

        const ErrorOr<Matches> matches = matchFile(folder.filePath("a.mp4"), clip.card, 950);

        COMPARE_WITHIN(distanceOf(matches, "move", clip.track), 0, 0.01);
        COMPARE_WITHIN(distanceOf(matches, "move", wayBack), 0, 0.01);
    }

    void aFadeThatKeepsStepHasTheCurveOfItsMotion()
    {
        // With no name, the curve is a random cubic.
        for (const char* name : {"", "ease", "ease-out", "ease-in-out"}) {
            Random random(150);
            for (const Pose& start :
                 {Pose{.scale = 0.8, .opacity = 0}, {.scale = 0.5, .opacity = 0}, {.x = -70, .opacity = 0}}) {
                Clip clip{.track = seededEntrance(random), .start = start, .hasScrim = start.scale == 0.8};
                clip.track.easing = *name == 0 ? clip.track.easing : easing(name);

                const ErrorOr<Matches> matches = matchClip(clip);

                COMPARE_WITHIN(distanceOf(matches, start.x == 0 ? "scale" : "move", clip.track), 0, 0.01);
                COMPARE_WITHIN(distanceOf(matches, "fade", clip.track), 0, 0.01);
            }
        }
    }

    void aSlightGrowthIsFoundInAQuickFade()
    {
        const Clip clip{.track = Track::of({spring(1, 450, 23, 0), std::nullopt, Milliseconds(155)}),
                        .start = {.scale = 0.9, .opacity = 0},
                        .card = {130, 60, 220, 150},
                        .hasScrim = true};
        const QTemporaryDir folder;
        VERIFY_OK(clip.save(folder.filePath("60.mp4")));
        QVERIFY(convert(folder.filePath("60.mp4"), {"-vf", "fps=30"}, folder.filePath("30.mp4")));

        COMPARE_WITHIN(distanceOf(matchFile(folder.filePath("60.mp4"), clip.card), "scale", clip.track), 0,
                       0.01);
        // At this rate only three frames show it on its way, and two of them are faint.
        VERIFY_CONTAINS(summaryOf(matchFile(folder.filePath("30.mp4"), clip.card)), "scale");
    }

    void aGrowthStartsWithAFadeThatHasItsOwnCurve()
    {
        Random random(175);
        for (const double scale : {0.6, 0.8}) {
            const Track track = seededEntrance(random);
            const Track fade{easing("ease"), Milliseconds(200), track.delay};

            const ErrorOr<Matches> matches = matchClip(
                {.track = track, .start = {.scale = scale}, .card = {130, 60, 220, 150}, .fadeIn = fade});

            COMPARE_WITHIN(distanceOf(matches, "scale", track), 0, 0.01);
            COMPARE_WITHIN(distanceOf(matches, "fade", fade), 0, 0.04);
            // The longer way is measured well enough to tell its round start from the next.
            QVERIFY(scale > 0.6 || matches->motions.front().doubt.isEmpty());
        }
    }

    void aMotionThatIsPartlyCoveredIsSaidToBeUnsure()
    {
        const ErrorOr<Matches> matches =
            matchClip({.track = {easing("ease-out"), Milliseconds(400), Milliseconds(150)},
                       .start = {.x = -200},
                       .card = {340, 110, 90, 60},
                       .cover = {100, 90, 170, 100}});

        VERIFY_OK(matches);
        VERIFY_CONTAINS(matches->motions.front().doubt, "lost for a part of its way");
    }

    void withNoBoxAScrollIsFollowedAllItsWay()
    {
        const Clip clip{.track = Track::of({spring(1, 400, 23, 0), std::nullopt, Milliseconds(155)}),
                        .card = {-99, -99, 9, 9},
                        .scroll = 90};
        const QTemporaryDir folder;
        VERIFY_OK(clip.save(folder.filePath("a.mp4")));
        // The rows pass under a bar, and in one frame they go nearly as far as they are apart.
        QVERIFY(convert(folder.filePath("a.mp4"), {"-vf", "fps=30,drawbox=0:0:480:30:gray:fill"},
                        folder.filePath("b.mp4")));

        const ErrorOr<Matches> matches = matchFile(folder.filePath("b.mp4"));

        QCOMPARE(summaryOf(matches), "move");
        COMPARE_WITHIN(distanceOf(matches, "move", clip.track), 0, 0.01);
    }

    void aKnownCurveIsMatchedFarOffTheScreen()
    {
        // In each, over a third of the way cannot be seen.
        const Track entrance{easing("ease"), Milliseconds(500), Milliseconds(140)};
        const Track thrown = Track::of({spring(1, 240, 24, 0), std::nullopt, Milliseconds(140)});
        // This is Flutter's easeOutCubic, which is no preset.
        const Track older{cubic(0.215, 0.61, 0.355, 1), Milliseconds(500), Milliseconds(140)};
        for (const Track& track : {entrance, thrown, older}) {
            const ErrorOr<Matches> matches = matchClip({.track = track, .start = {.x = 370}});
            COMPARE_WITHIN(distanceOf(matches, "move", track), 0, 0.01);
            QCOMPARE(summaryOf(matches), "move");
        }
        const Track exit{cubic(0.4, 0, 0.2, 1), Milliseconds(400), Milliseconds(900)};
        COMPARE_WITHIN(distanceOf(matchClip({.track = entrance, .start = {.x = 370}, .wayBack = exit}, 800),
                                  "move", exit),
                       0, 0.01);
    }

    void aDrawerWaitsJustOutsideItsEdge()
    {
        Random random(155);
        const Clip clip{.track = seededEntrance(random),
                        .start = {.x = -159},
                        .card = {-10, -10, 170, 290},
                        .hasScrim = true};
        const QTemporaryDir folder;
        VERIFY_OK(clip.save(folder.filePath("a.mp4")));

        const ErrorOr<Matches> matches = matchFile(folder.filePath("a.mp4"), QRectF(0, 0, 159, 270));

        COMPARE_WITHIN(distanceOf(matches, "move", clip.track), 0, 0.01);
        COMPARE_WITHIN(matches->trail.outline.size.x, 159, 2);
    }

    void aRowIsNotTakenForTheRowsLikeIt()
    {
        Random random(160);
        for (const Pose& start : {Pose{.x = -90}, Pose{.x = -70, .opacity = 0}}) {
            const Clip clip{.track = seededEntrance(random),
                            .start = start,
                            .card = {150, 110, 220, 50},
                            .stagger = Milliseconds(80)};

            const ErrorOr<Matches> matches = matchClip(clip);

            COMPARE_WITHIN(distanceOf(matches, "move", clip.track), 0, 0.01);
            QCOMPARE(summaryOf(matches).remove(u'?'), start.opacity == 0 ? "move fade" : "move");
        }
    }

    void withNoBoxOneRowOfAStaggeredListIsFollowed()
    {
        Random random(165);
        const QTemporaryDir folder;
        for (const Pose& start : {Pose{.x = -90}, Pose{.x = -70, .opacity = 0}}) {
            const Clip clip{.track = seededEntrance(random),
                            .start = start,
                            .card = {150, 110, 220, 50},
                            .stagger = Milliseconds(80),
                            .hasBusyBackground = false};
            VERIFY_OK(clip.save(folder.filePath("a.mp4")));
            Track firstRow = clip.track;
            firstRow.delay -= Milliseconds(80);

            COMPARE_WITHIN(distanceOf(matchFile(folder.filePath("a.mp4")), "move", firstRow), 0, 0.01);
        }
    }

    void aPressIsTwoMotionsWithNoRestBetween()
    {
        Random random(170);
        for (const char* out : {"ease-in", "ease-out", "linear"}) {
            const Track down{easing(out), Milliseconds(150), Milliseconds(random.real(150, 200))};
            Track up = seededEntrance(random);
            up.delay = down.end();

            const ErrorOr<Matches> matches =
                matchClip({.track = down, .start = {.x = -120}, .wayBack = up}, down.end().count());

            QCOMPARE(summaryOf(matches).remove(u'?'), "move move");
            COMPARE_WITHIN(distanceFrom(down, matches->motions[0].fits.best), 0, 0.01);
            COMPARE_WITHIN(distanceFrom(up, matches->motions[1].fits.best), 0, 0.01);
        }
    }

    void growingOrTurningAboutACornerIsNoMove()
    {
        const Track track{easing("ease"), Milliseconds(400), Milliseconds(150)};
        QCOMPARE(summaryOf(matchClip({.track = track, .start = {.scale = 0.5}, .origin = {-75, -45}})),
                 "scale");
        QCOMPARE(summaryOf(matchClip({.track = track, .start = {.rotation = 40}, .origin = {-75, -45}})),
                 "rotate");
        QCOMPARE(summaryOf(matchClip({.track = track, .start = {.x = -200, .scale = 0.7}})), "move scale");
    }

    void aBoxThatOnlyGrowsTallerIsNotSaidToBeStill()
    {
        const Clip clip{.track = {easing("ease"), Milliseconds(400), Milliseconds(150)}, .startHeight = 0.8};
        VERIFY_CONTAINS(errorOf(matchClip(clip)), "changes its shape");
    }

    void outAndBackIsTwoMotionsInEveryFormat()
    {
        const Clip clip{.track = {cubic(0.2, 0, 0, 1), Milliseconds(300), Milliseconds(150)},
                        .start = {.x = -200},
                        .wayBack = Track{easing("ease-in"), Milliseconds(250), Milliseconds(650)}};
        const QTemporaryDir folder;
        const QString source = folder.filePath("a.mp4");
        VERIFY_OK(clip.save(source));
        QVERIFY(convert(source,
                        {"-vf", "select='not(eq(mod(n,7),3))'", "-vsync", "vfr", "-deadline", "realtime",
                         "-cpu-used", "8", "-b:v", "1M"},
                        folder.filePath("dropped.webm")));
        QVERIFY(convert(source, {"-vf", "shuffleframes=0 1 2 2 4 5 6", "-preset", "veryfast"},
                        folder.filePath("repeated.mov")));
        QVERIFY(convert(source, {"-c:v", "libwebp_anim", "-compression_level", "0", "-q:v", "90"},
                        folder.filePath("a.webp")));
        for (const char* name : {"a.mp4", "dropped.webm", "repeated.mov", "a.webp"}) {

            const ErrorOr<Matches> matches = matchFile(folder.filePath(name), clip.card, 600);
            VERIFY_OK(matches);
            QCOMPARE(matches->motions.size(), 2U);
            VERIFY_CONTAINS(describe(matches->motions[0].fits.best),
                            "Material standard, about 300 ms, within 0.");
            QCOMPARE(matches->motions[0].doubt, "");
            COMPARE_WITHIN(distanceFrom(clip.track, matches->motions[0].fits.best), 0, 0.01);
            COMPARE_WITHIN(distanceFrom(clip.wayBack.value_or(Track()), matches->motions[1].fits.best), 0,
                           0.01);
        }

        // A phone stores its frames on their side, with a flag. The box is in the pixels that a player shows.
        QVERIFY(convert(source, {"-c", "copy", "-metadata:s:v", "rotate=90"}, folder.filePath("phone.mp4")));
        COMPARE_WITHIN(distanceOf(matchFile(folder.filePath("phone.mp4"), QRectF(110, 70, 90, 150), 600),
                                  "move", clip.track),
                       0, 0.01);
    }

    void aGifsRoundedDelaysDoNotBendItsCurve()
    {
        const Clip clip{.track = {cubic(0.4, 0, 0.2, 1), Milliseconds(300), Milliseconds(150)},
                        .start = {.x = -200}};
        const QTemporaryDir folder;
        VERIFY_OK(clip.save(folder.filePath("a.mp4")));
        QVERIFY(convert(folder.filePath("a.mp4"), {"-vf", "fps=30"}, folder.filePath("a.gif")));

        COMPARE_WITHIN(distanceOf(matchFile(folder.filePath("a.gif"), clip.card), "move", clip.track), 0,
                       0.01);
    }

    void onlyAGifsTimesAreTakenToBeRoundedToHundredths()
    {
        const Clip clip{.track = {easing("ease"), Milliseconds(300), Milliseconds(150)},
                        .start = {.x = -200}};
        const QTemporaryDir folder;
        VERIFY_OK(clip.save(folder.filePath("a.mp4")));
        QVERIFY(convert(folder.filePath("a.mp4"), {"-vf", "fps=30"}, folder.filePath("a.gif")));
        QVERIFY(convert(folder.filePath("a.gif"), {"-vsync", "passthrough", "-enc_time_base", "1/100"},
                        folder.filePath("a.mov")));
        QVERIFY(convert(folder.filePath("a.mp4"), {"-deadline", "realtime", "-cpu-used", "8"},
                        folder.filePath("a.webm")));
        for (const auto& [name, time] :
             {std::pair{"a.gif", 100.0 / 3}, {"a.mov", 30.0}, {"a.webm", 50.0 / 3}}) {
            const auto recording = Recording::read(folder.filePath(name), {0, longestRecording}, goOn);
            VERIFY_OK(recording);
            COMPARE_WITHIN((*recording)->timeOf(1), time, 0.01);
        }
    }

    void aFrameIsShownInItsOwnColours()
    {
        const Clip clip{.track = {easing("ease"), Milliseconds(100), Milliseconds(0)}, .zoom = 2};
        const QTemporaryDir folder;
        VERIFY_OK(clip.save(folder.filePath("bt709.mp4")));
        QVERIFY(convert(folder.filePath("bt709.mp4"),
                        {"-vf", "scale=out_color_matrix=bt601", "-colorspace", "smpte170m"},
                        folder.filePath("bt601.mp4")));
        const QPoint greenIcon(42, 202);
        const QColor truth = clip.frameAt(Milliseconds(0)).pixelColor(greenIcon);
        for (const char* name : {"bt709.mp4", "bt601.mp4"}) {
            const auto recording = Recording::read(folder.filePath(name), {0, longestRecording}, goOn);
            VERIFY_OK(recording);
            const QColor shown = (*recording)->picture(0).pixelColor(greenIcon);
            COMPARE_WITHIN(shown.red(), truth.red(), 6);
            COMPARE_WITHIN(shown.green(), truth.green(), 6);
            COMPARE_WITHIN(shown.blue(), truth.blue(), 6);
        }
    }

    void theSharedRecordingsAreMatched()
    {
        const QString truth = sharedPath("recordings/truth.tsv");
        if (truth.isEmpty()) {
            QSKIP("EASELINE_SHARED_DIR is not set");
        }
        for (const QStringList& row : readTable(truth)) {
            const QStringList box = row[2].split(u',');
            const ErrorOr<Matches> matches =
                matchFile(sharedPath("recordings/" + row[0]),
                          QRectF(box[0].toDouble(), box[1].toDouble(), box[2].toDouble(), box[3].toDouble()),
                          row[3].toDouble());
            const double distance = distanceOf(
                matches, row[1],
                {easing(row[6]), Milliseconds(row[5].toDouble()), Milliseconds(row[4].toDouble())});
            const double bound = row[0].startsWith("curve_") ? 0.02 : 0.01;
            QVERIFY2(distance <= (row[1] == u"fade" ? 0.04 : bound),
                     qPrintable(row[0] + u' ' + QString::number(distance)));
        }
    }

    void whatCannotBeMatchedIsSaid()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.mp4");
        const Clip jumping{.track = {steps(1), Milliseconds(200), Milliseconds(100)}, .start = {.x = -200}};
        VERIFY_OK(jumping.save(path));
        QVERIFY(!matchFile(path, jumping.card) && !matchFile(path));
        VERIFY_CONTAINS(errorOf(matchFile(path, QRectF(10, 4, 110, 50))), "Nothing in the box moves");
        VERIFY_CONTAINS(errorOf(matchFile(path, QRectF(446, 40, 20, 20))), "nothing in the box to follow");
        writeFile(folder.filePath("cut.mp4"), readFile(path).chopped(readFile(path).size() / 3));
        VERIFY_CONTAINS(errorOf(matchFile(folder.filePath("cut.mp4"))), "damaged");
        QVERIFY(convert(path, {"-frames:v", "3"}, folder.filePath("huge.gif")));
        writeFile(folder.filePath("cut.gif"), readFile(folder.filePath("huge.gif")).chopped(9));
        VERIFY_CONTAINS(errorOf(matchFile(folder.filePath("cut.gif"))), "damaged or cut off");
        // A GIF's header alone says how large it is: here 7680 by 4320.
        writeFile(folder.filePath("huge.gif"),
                  readFile(folder.filePath("huge.gif")).replace(6, 4, QByteArray::fromHex("001ee010")));
        VERIFY_CONTAINS(errorOf(matchFile(folder.filePath("huge.gif"))), "larger than 6K");
        writeFile(folder.filePath("list.mp4"), "ffconcat version 1.0\nfile a.mp4\n");
        VERIFY_CONTAINS(errorOf(matchFile(folder.filePath("list.mp4"))), "It is no MP4");
    }

    void aCurveThatMayBeWrongIsSaidToBeUnsure()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.mp4");
        // Nearly half of its way lies off the screen.
        const Clip clip{.track = {cubic(0.5, 0.3, 0.3, 0.9), Milliseconds(300), Milliseconds(50)},
                        .start = {.x = 380}};
        VERIFY_OK(clip.save(path));
        const auto recording = Recording::read(path, {0, longestRecording}, goOn);
        VERIFY_OK(recording);
        const auto doubtWithin = [&](Range times) {
            const ErrorOr<Matches> matches =
                matchRecording(**recording, elementIn(**recording, clip.card, 500), times, goOn);
            return matches ? matches->motions.front().doubt : matches.error().message;
        };
        VERIFY_CONTAINS(doubtWithin({0, 600}), "how far off the screen");
        VERIFY_CONTAINS(doubtWithin({200, 600}), "only a part");
    }
};

const Registration<MatchTest> registration("media/match");

} // namespace easeline::test::match_test

#include "tst_match.moc"
