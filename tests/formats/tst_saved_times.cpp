#include "formats/project/project_scan.h"
#include "formats/project/scanners/scanners.h"
#include "formats/project/write_back.h"
#include "tests/support/text_support.h"

#include <QTemporaryDir>

namespace easeline::test::saved_times_test
{

namespace
{

const char* const standard = "cubic-bezier(0.2, 0, 0, 1)";

} // namespace

class SavedTimesTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { forbidWarnings(); }

    void aDelayIsAddedWhereNoneStands()
    {
        for (const auto& [path, before, after] :
             {std::tuple("a.css", "a{transition:top 1s ease,left 1s}",
                         "a{transition:top 2s ease 50ms,left 1s}"),
              std::tuple("a.js", "gsap.to(a, { ease: 'sine' })",
                         "gsap.to(a, { ease: 'sine', duration: 2, delay: 0.05 })"),
              std::tuple("d.js", "gsap.timeline().to(a, { ease: 'sine' }, 0)",
                         "gsap.timeline().to(a, { ease: 'sine', duration: 2, delay: 0.05 }, 0)"),
              std::tuple("a.swift", "withAnimation(.easeIn) {}",
                         "withAnimation(.easeIn(duration: 2).delay(0.05)) {}"),
              std::tuple("d.css", "a{animation:k 1s ease;animation-delay:3s}",
                         "a{animation:k 2s ease;animation-delay:0.05s}"),
              std::tuple("c.js", "Animated.timing(a, { duration: 9, easing: Easing.linear })",
                         "Animated.timing(a, { duration: 2000, easing: Easing.linear, delay: 50 })"),
              std::tuple("a.kt", "tween(300, 0, LinearEasing)", "tween(2000, 50, LinearEasing)"),
              std::tuple("b.js", "anime({ delay(a, i) { return i }, duration: 9, easing: 'linear' })",
                         "anime({ delay(a, i) { return i }, duration: 2000, easing: 'linear' })"),
              std::tuple("b.css", "a{transition:top 1s ease var(--wait)}",
                         "a{transition:top 2s ease var(--wait)}"),
              std::tuple("c.css", "a{transition:top 1s ease calc(2*1s)}",
                         "a{transition:top 2s ease calc(2*1s)}")}) {
            const Source source(before);
            const ScannedFile file = scanSource(source, path);
            const Motion& old = file.entries.at(0).motion;
            const ErrorOr<Rewritten> result =
                rewritten(source, file, 0, {old.easing, Milliseconds(2000), Milliseconds(50)});
            VERIFY_OK(result);
            QCOMPARE(result->bytes, after);
            const Change back{{old.easing, old.givenDuration, old.delay}, result->replaced[0]};
            FactFinder facts;
            QCOMPARE(rewritten(Source(result->bytes), result->file, Changes(1, back), facts)->bytes, before);
        }
    }

    void aDelayThatStaysWithAnAndroidViewIsNamed()
    {
        const Source source("v.animate().setInterpolator(new LinearInterpolator());");
        const ErrorOr<Rewritten> result = rewritten(source, scanSource(source, "a.java"), 0,
                                                    {easing("linear"), Milliseconds(200), Milliseconds(50)});
        VERIFY_OK(result);
        VERIFY_CONTAINS(QString(result->bytes),
                        "v.animate().setDuration(200).setStartDelay(50).setInterpolator(");
        VERIFY_CONTAINS(result->notes().join(u' '), "keeps this delay for its later animate() calls");
    }

    void aDurationIsWrittenIntoWpfsShortConstructor()
    {
        const QByteArray code = "a = new DoubleAnimation(0, new Duration(TimeSpan.FromSeconds(%))) "
                                "{ EasingFunction = new SineEase() };";
        const Source source(QByteArray(code).replace("%", "2"));
        const ErrorOr<Rewritten> result =
            rewritten(source, scanSource(source, "a.cs"), 0, {easing("easeOutSine"), Milliseconds(500)});
        VERIFY_OK(result);
        QCOMPARE(result->bytes, QByteArray(code).replace("%", "0.5"));
    }

    void aReanimatedSpringKeepsItsDurationAndRatio()
    {
        const auto code = [](const char* numbers) {
            return QByteArray("import 'react-native-reanimated'; const a = { ") + numbers
                   + " }; withSpring(1, a)";
        };
        const Source source(code("duration: 3000, dampingRatio: 1"));
        const QByteArray wanted = code("duration: 400, dampingRatio: 0.5");
        const Easing spring = scanSource(Source(wanted), "a.js").entries.at(0).motion.easing;
        const ErrorOr<Rewritten> result = rewritten(source, scanSource(source, "a.js"), 0, {spring});
        VERIFY_OK(result);
        QCOMPARE(result->bytes, wanted);
    }

    void aVariantsCurveGetsATimeOfItsOwn()
    {
        const Source source("<a class='transition duration-200 ease-out hover:ease-in'>");
        const ErrorOr<Rewritten> result =
            rewritten(source, scanSource(source, "a.html"), 1, {easing(standard), Milliseconds(500)});
        VERIFY_OK(result);
        QCOMPARE(result->bytes, "<a class='transition duration-200 ease-out hover:duration-500 "
                                "hover:ease-[cubic-bezier(0.2,0,0,1)]'>");
    }

    void aTimeThatIsNotTheCurvesAloneIsLeftAndNamed()
    {
        for (const auto& [code, kept, note] :
             {std::tuple("const WAIT = 0.4; gsap.to(a, { duration: WAIT, ease: 'none' })", "WAIT = 0.4",
                         "set 900 ms"),
              std::tuple("css`transition: top ${p => p.fast} ease-in 100ms;`", " 100ms", "set 900 ms"),
              std::tuple("a.style.transition = 'top ' + d + 'ms ease-out 50ms'", " 50ms", "set 900 ms"),
              std::tuple("<a className='transition ease-out open:duration-500' />", "open:duration-500",
                         "may override"),
              std::tuple("<a className={cn('transition ease-out', b && 'duration-500')} />", "duration-500",
                         "may override")}) {
            const Source source(code);
            const ErrorOr<Rewritten> result =
                rewritten(source, scanSource(source, "a.jsx"), 0, {easing(standard), Milliseconds(900)});
            VERIFY_OK(result);
            VERIFY_CONTAINS(QString(result->bytes), kept);
            VERIFY_CONTAINS(result->notes().join(u' '), note);
        }
    }

    void aCssTimeIsWrittenOnlyWhereItIsSureToBeThatTime_data()
    {
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QByteArray>("after");
        const auto row = [](const QByteArray& before, const QByteArray& after = {}) {
            QTest::newRow(before) << before << (after.isEmpty() ? before : after);
        };
        for (const QByteArray time : {"calc(1s * 2)", "max(1s,2s)", "dur(fast)",
                                      "theme(transitionDuration.300)", "(1s * 2)", "$a * 2"}) {
            row("top " + time + " ease-in 100ms", "top " + time + " ease-in 70ms");
        }
        row("var(--p) 1s ease-in");
        row("top .1s * $i ease-in");
        row("top 2*.1s ease-in 1s");
        row("top 1s - .2s ease-in");
        row("top 1ms ease-in $i * .1s", "top 450ms ease-in $i * .1s");
        row("top 1ms ease-in -200ms", "top 450ms ease-in 70ms");
        row("top /* a */ 1ms /* b */ ease-in -0.25s", "top /* a */ 450ms /* b */ ease-in 0.07s");
        row("top 1ms ease-in 2ms !important; transition-duration: 2s; transition-delay: 1s",
            "top 450ms ease-in 70ms !important; transition-duration: 2s; transition-delay: 1s");
        row("none; transition-duration: 2ms !important; transition: top 1s ease-in 2ms",
            "none; transition-duration: 450ms !important; transition: top 1s ease-in 70ms");
    }

    void aCssTimeIsWrittenOnlyWhereItIsSureToBeThatTime()
    {
        QFETCH(const QByteArray, before);
        QFETCH(const QByteArray, after);
        const Source source("a { transition: " + before + " }");
        const ErrorOr<Rewritten> result = rewritten(source, scanSource(source, "a.scss"), 0,
                                                    {easing("ease-in"), Milliseconds(450), Milliseconds(70)});
        QVERIFY2(result, qPrintable(errorOf(result)));
        QCOMPARE(result->bytes, "a { transition: " + after + " }");
        QCOMPARE(result->notes().size(), qsizetype{after.contains("450") ? 0 : 1}
                                             + (after.contains("70ms") || after.contains("0.07s") ? 0 : 1));
    }

    void aDurationThatServesOthersOrIsOverriddenStays_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("text");
        const auto row = [](const char* name, const QByteArray& text) {
            QTest::newRow(text) << QString(name) << text;
        };
        row("a.jsx", "const base = { duration: .8 }; <motion.a transition={{ ...base, ease: 'easeOut' }} />");
        row("a.html", "<p class='transition ease-out duration-fast'>");
        row("a.css", "a { transition-duration: .2s, .2s; transition-timing-function: ease-in }");
        row("a.css", "a { transition: top 1s ease-in, left 1s; transition-duration: 2s }");
        row("a.css", "a { transition-duration: 2s; transition-timing-function: ease-in, ease-out }");
        row("a.scss", "a { transition-duration: 2s; &:hover { transition-timing-function: ease-in } }");
        row("a.js", "gsap.to(a, { duration: 2, ease: b ? 'sine.in' : 'sine.out' })");
        row("a.html", "<p class='transition ease-out duration-(--slow)'>");
        row("a.dart", "f() { c = AnimationController(duration: 1.seconds); CurvedAnimation(parent: c, curve: "
                      "Curves.ease); CurvedAnimation(parent: c, curve: Interval(0, 0.5)); }");
        row("a.jsx", "const style = { transition: 'top .3s ease-in', transitionDuration: '1s' }");
        row("a.conf",
            "bezier = my, 0.3, 0, 0, 1\nanimation = windows, 1, 7, my\nanimation = fade, 1, 3, my\n");
        row("a.jsx", "<p className={`transition ease-out duration-${time}`} />");
    }

    void aDurationThatServesOthersOrIsOverriddenStays()
    {
        QFETCH(const QString, name);
        QFETCH(const QByteArray, text);
        const Source source(text);
        const ScannedFile file = scanSource(source, name);
        const ErrorOr<Rewritten> result =
            rewritten(source, file, 0, {file.entries.at(0).motion.easing, Milliseconds(450)});
        VERIFY_OK(result);
        QCOMPARE(result->bytes, text);
        VERIFY_CONTAINS(result->notes().join(u' '), "450 ms");
    }

    void theNearestSpringTakesTheWantedDuration()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.js");
        writeFile(path, "useSpring({ config: { tension: 50, friction: 25 } })");
        const Finished done =
            cli({"set", path, "--index", "0", "ease-out", "--duration", "400", "--nearest"});
        QCOMPARE(done.status, 0);
        VERIFY_CONTAINS(done.err, "The spring that stands for that curve settles in");
        COMPARE_WITHIN(scanFile(path).entries.at(0).motion.duration().count(), 400, 20);
    }

    void aDurationThatASpringCannotTakeIsSaidToBeLeftOut()
    {
        const QTemporaryDir folder;
        for (const auto& [name, text, isLeftOut] :
             {std::tuple("a.css", "a { transition: top 1s ease }", true),
              std::tuple("a.js", "gsap.to(a, { duration: 1, ease: 'sine' })", false)}) {
            writeFile(folder.filePath(name), text);
            const Finished done = cli({"set", folder.filePath(name), "--index", "0", "spring(1 180 12 0)",
                                       "--duration", "730", "--nearest"});
            QCOMPARE(done.err.contains("--duration was left out"), isLeftOut);
            QCOMPARE(scanFile(folder.filePath(name)).entries.at(0).motion.duration().count() == 730,
                     !isLeftOut);
        }
    }

    void aDurationThatComesFromASpringIsNamed()
    {
        const QTemporaryDir folder;
        const auto notesOf = [path = folder.filePath("a.jsx")](const QByteArray& text, const char* wanted) {
            writeFile(path, text);
            return cli({"set", path, "--index", "0", wanted, "--nearest"}).err;
        };
        VERIFY_CONTAINS(notesOf("gsap.to(a, { duration: 1, ease: 'sine' })", "spring(1 180 12 0)"),
                        "now lasts 1137 ms");
        VERIFY_CONTAINS(
            notesOf("<motion.a transition={{ type: 'spring', stiffness: 400, damping: 40 }} />", "ease"),
            "now lasts 462 ms");
        QCOMPARE(notesOf("gsap.to(a, { duration: 1, ease: 'sine' })", "easeOutCubic"), "");
    }

    void aSpringGoesIntoGsapAsAPathWithItsDuration()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.js");
        writeFile(path, "gsap.to(a, { duration: 1, ease: 'sine' })");
        // Each save finds another form there: a name, a path, and four numbers.
        for (const char* wanted :
             {"spring(1 180 12 0)", "spring(1 90 5 0)", standard, "spring(1 180 12 0)"}) {
            QCOMPARE(cli({"set", path, "--index", "0", wanted, "--nearest"}).status, 0);
            QVERIFY(denseDifference(scanFile(path).entries.at(0).motion.easing, easing(wanted)) <= 0.002);
        }
        VERIFY_CONTAINS(readFile(path), "{ duration: 1.137, ease: CustomEase.create('custom', 'M0,0 C");
    }

    void aSpringGoesIntoCssWithItsDurationAndIsFoundAgain()
    {
        const Easing spring = easing("spring(1 180 12 0)");
        const Source source("a { transition: opacity .2s ease }");
        const QByteArray bytes = rewritten(source, scanSource(source, "a.css"), 0, {spring})->bytes;
        VERIFY_CONTAINS(bytes, "opacity 1.137s linear(0, ");
        QCOMPARE(scanSource(Source(bytes), "a.css").entries.at(0).motion.easing, spring);
        const QByteArray edited = QByteArray(bytes).replace("linear(0, ", "linear(0.5, ");
        QCOMPARE(scanSource(Source(edited), "a.css").entries.at(0).motion.easing.kind(), Kind::Points);
    }

    void aSpringThatEndsAStringHasNoTextAfterIt()
    {
        const Easing spring = easing("spring(1 180 12 0)");
        const Source source("transition('* => *', animate('200ms ease-out'))");
        const QByteArray bytes = rewritten(source, scanSource(source, "a.ts"), 0, {spring})->bytes;
        VERIFY_CONTAINS(bytes, "animate('1137ms linear(0, ");
        VERIFY_CONTAINS(bytes, " 1 /* spring(1 180 12 0) */)'))");
        const Source written(bytes);
        QCOMPARE(scanSource(written, "a.ts").entries.at(0).motion.easing, spring);
        QCOMPARE(rewritten(written, scanSource(written, "a.ts"), 0, {easing(standard)})->bytes,
                 "transition('* => *', animate('1137ms cubic-bezier(0.2, 0, 0, 1)'))");
    }

    void aSharedTimeKeepsNoOtherFromBeingWritten()
    {
        const QTemporaryDir folder;
        const QByteArray shared = "a { transition-timing-function: ease, linear; transition-duration: 1s }\n";
        writeFile(folder.filePath("a.css"), shared + "b { transition: top 1s ease }");
        const Places places = summarizeScan(scanPaths({folder.path()}).files).groups.at(0).places;
        const WriteReport report = writeBack(places, Changes(2, Change{{easing("ease"), Milliseconds(500)}}));
        QCOMPARE(readFile(folder.filePath("a.css")), shared + "b { transition: top 0.5s ease }");
        QCOMPARE(report.notes,
                 QStringList{"The time of line 1 is not that curve's alone, so it was not set to 500 ms"});
    }

    void aSpringIsWrittenAsMotionsDurationAndBounce()
    {
        const Source source("a = { type: 'spring', bounce: 0.5, duration: 1 }");
        const ErrorOr<Rewritten> result =
            rewritten(source, scanSource(source, "a.js"), 0, {easing("spring(1 505.609 35.9772 0)")});
        VERIFY_OK(result);
        QCOMPARE(result->bytes, "a = { type: 'spring', bounce: 0.2, duration: 0.4 }");
    }
};

const Registration<SavedTimesTest> registration("formats/saved_times");

} // namespace easeline::test::saved_times_test

#include "tst_saved_times.moc"
