#include "tests/support/clip_matching.h"

namespace easeline::test::match_files_test
{

/// Recordings in each format, and files that cannot be matched.
class MatchFilesTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { forbidWarnings(); }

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
            const Track track{easing(row[6]), Milliseconds(row[5].toDouble()),
                              Milliseconds(row[4].toDouble())};
            const double distance = distanceOf(matches, row[1], track);
            const double bound = row[0].startsWith("curve_") ? 0.02 : 0.01;
            const double limit = row[1] == u"fade" ? 0.04 : bound;
            QVERIFY2(distance <= limit, qPrintable(row[0] + u' ' + QString::number(distance)));
            // Flutter's videos have several motions of about one size.
            if (!row[0].startsWith("curve_")) {
                QVERIFY2(distanceOf(matchFile(sharedPath("recordings/" + row[0])), row[1], track) <= limit,
                         qPrintable(row[0]));
            }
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
        VERIFY_CONTAINS(errorOf(matchFile(folder.filePath("list.mp4"))), "is not an MP4");
    }

    void aRestThatIsKeptAsOneLongFrameStillCounts()
    {
        // The card is out of sight before its exit ends, so the last picture that differs comes before that
        // end.
        const Track exit{cubic(0.4, 0, 1, 1), Milliseconds(400), Milliseconds(900)};
        Clip clip{.track = {easing("ease"), Milliseconds(400), Milliseconds(300)},
                  .start = {.y = 230},
                  .wayBack = exit};
        clip.card.moveTop(150);
        const QTemporaryDir folder;
        VERIFY_OK(clip.save(folder.filePath("a.mp4")));
        QVERIFY(
            convert(folder.filePath("a.mp4"),
                    {"-vf", "crop=460:270:0:0,framestep=2,mpdecimate", "-vsync", "vfr", "-final_delay", "40"},
                    folder.filePath("a.gif")));

        const auto recording = Recording::read(folder.filePath("a.gif"), {0, longestRecording}, goOn);

        VERIFY_OK(recording);
        QVERIFY((*recording)->timeOf((*recording)->count() - 1) > exit.end().count());
        COMPARE_WITHIN((*recording)->timeOf((*recording)->frameAt(290)), 290, 34);
        COMPARE_WITHIN(distanceOf(matchFile(folder.filePath("a.gif"), clip.card, 800), "move", exit), 0,
                       0.01);
    }
};

const Registration<MatchFilesTest> registration("media/match_files");

} // namespace easeline::test::match_files_test

#include "tst_match_files.moc"
