#include "formats/platforms/desktop/qt_spline.h"
#include "formats/project/project_scan.h"
#include "formats/project/scanners/scanners.h"
#include "formats/project/spelling/spelling.h"
#include "formats/project/write_back.h"
#include "tests/support/text_support.h"

#include <QTemporaryDir>

namespace easeline::test::write_back_test
{

namespace
{

const char* const standard = "cubic-bezier(0.2, 0, 0, 1)";

} // namespace

class WriteBackTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { forbidWarnings(); }

    void eachPlatformsEasingsAreFound_data()
    {
        QTest::addColumn<QStringList>("easings");
        for (const QString& line :
             QString::fromUtf8(readFile(dataPath("platforms.tsv"))).split(u'\n', Qt::SkipEmptyParts).mid(1)) {
            QTest::newRow(qUtf8Printable(line.section(u'\t', 0, 0)))
                << line.section(u'\t', 1).split(" | ", Qt::SkipEmptyParts);
        }
    }

    void eachPlatformsEasingsAreFound()
    {
        QFETCH(const QStringList, easings);
        QVERIFY(isScannable(QTest::currentDataTag()));
        const ScannedFile file = scanFile(dataPath(QString("platforms/") + QTest::currentDataTag()));
        QVERIFY(std::ranges::all_of(file.errors, &ScanError::isComputed));
        QCOMPARE(std::ssize(file.entries), easings.size());
        for (qsizetype index = 0; index < easings.size(); ++index) {
            const Easing& found = file.entries[index].motion.easing;
            QVERIFY2(denseDifference(found, easing(easings[index]), 101) < 1e-4,
                     qUtf8Printable(toText(found)));
        }
    }

    void whatAPlaceCannotPlayIsRefused()
    {
        const Source qml("NumberAnimation { easing.type: Easing.OutQuad }");
        const Easing misplayed = easing("cubic-bezier(0, 0, 0.33, 1)");
        QCOMPARE(errorOf(rewritten(qml, scanSource(qml, "a.qml"), 0, {misplayed})).contains("misplays"),
                 qtMisplays(*misplayed.as<CubicEasing>()));

        // Svelte's numbers are shares of a frame. With these it would fly off, though Motion would play them.
        const Source source(
            "import { spring } from 'svelte/motion'; spring(0, { stiffness: 0.1, damping: 0.25 })");
        VERIFY_CONTAINS(
            errorOf(rewritten(source, scanSource(source, "a.js"), 0, {easing("spring(1 180 12 0)")})),
            "once a frame");
    }

    void aVariableOfOneFamilyKeepsItsCurve()
    {
        for (const auto& [path, code] :
             {std::pair("a.java", "LinearInterpolator a = new LinearInterpolator();"),
              std::pair("a.kt", "val a: AccelerateInterpolator = AccelerateInterpolator()"),
              std::pair("a.cs", "SineEase a = new SineEase();"),
              std::pair("a.dart", "final ElasticOutCurve a = Curves.elasticOut;")}) {
            const Source source(code);
            VERIFY_CONTAINS(
                errorOf(rewritten(source, scanSource(source, path), 0,
                                  {easing(path == std::string_view("a.cs") ? "easeOutCubic" : standard)})),
                "more general type");
        }
    }

    void aCurveThatALonghandOverridesIsNamed()
    {
        const Source source("a { transition: top .2s ease-in; transition-timing-function: ease-out }");
        const ErrorOr<Rewritten> dead = rewritten(source, scanSource(source, "a.css"), 0, {easing("linear")});
        VERIFY_OK(dead);
        VERIFY_CONTAINS(dead->notes().join(u' '),
                        "Line 1: Another declaration of its rule overrides this curve");
        const ErrorOr<Rewritten> live =
            rewritten(source, scanSource(source, "a.css"), 1, {easing("linear"), Milliseconds(500)});
        VERIFY_OK(live);
        QCOMPARE(live->bytes, "a { transition: top .5s ease-in; transition-timing-function: linear }");
        QCOMPARE(live->notes(), QStringList());
    }

    void aPositionalEasingNamesItsImport()
    {
        const Source source("val a = tween<Int>(300, 100, LinearEasing)");
        const ErrorOr<Rewritten> result =
            rewritten(source, scanSource(source, "a.kt"), 0, {easing("cubic-bezier(.3, .1, .2, .9)")});
        QVERIFY2(result, qPrintable(errorOf(result)));
        VERIFY_CONTAINS(result->notes().join(u' '),
                        "import androidx.compose.animation.core.CubicBezierEasing");
    }

    void anImportOfTheWholePackageIsEnough()
    {
        const Source source(
            "import androidx.compose.animation.core.*\nval a = tween<Int>(300, 100, LinearEasing)");
        QCOMPARE(rewritten(source, scanSource(source, "a.kt"), 0, {easing(standard)})->notes(),
                 QStringList());
    }

    void aFormulaOfThePlatformsOwnIsOfferedAndWrittenByItsName()
    {
        for (const auto& [path, code, wanted, name] :
             {std::tuple("a.js", "import 'svelte/easing'; tweened(0, { easing: cubicOut })", "easeOutBounce",
                         "bounceOut"),
              std::tuple("a.xaml", R"(<CubicEase EasingMode="EaseIn"/>)", "easeInBounce",
                         R"(<BounceEase EasingMode="EaseIn"/>)"),
              std::tuple("a.xaml", "<ElasticEase Springiness='2'/>", "easeOutBack",
                         R"(<BackEase Amplitude="0.4"/>)"),
              std::tuple("a.cs", "a.EasingFunction = new SineEase { EasingMode = EasingMode.EaseOut };",
                         "easeInExpo",
                         "new ExponentialEase { Exponent = 7, EasingMode = EasingMode.EaseIn }"),
              std::tuple("a.axaml", R"(<Animation Easing="SineEaseIn"/>)", "easeOutElastic",
                         "ElasticEaseOut")}) {
            const Source source(code);
            const ScannedFile file = scanSource(source, path);
            const Entry& entry = file.entries.at(0);
            const Easing nearest =
                findUnsupported(entry.syntax, easing(wanted), entry.code.get(), entry.motion, {})
                    .value_or(UnsupportedEasing())
                    .nearest.value_or(Easing());
            const ErrorOr<Rewritten> result = rewritten(source, file, 0, {nearest});
            VERIFY_OK(result);
            VERIFY_CONTAINS(QString(result->bytes), name);
        }
    }

    void aCurveThatMayNotPlayAsWrittenIsNamed_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("note");
        const auto row = [](const char* name, const QByteArray& text, const char* note) {
            QTest::newRow(text) << QString(name) << text << QString(note);
        };
        row("a.css", "a { -webkit-transition: top 1s ease; transition: top 1s ease }", "overrides");
        row("a.css", "a { transition: top 1s ease; transition: top 1s linear(0, 1) }", "overrides");
        row("a.js", "Slider.init({ easing: 'ease' })", "which library");
        row("a.kt", "val a = fadeIn(animationSpec = tween(90))", "core.CubicBezierEasing");
        row("a.js", "anime({ targets: a, easing: 'easeOutQuad' })", "written for version 3");
        row("a.ts", "import 'gsap'; CustomEase; const ease = ref<Key>('power3.out')",
            "its type and its choices");
        row("a.cs", "var a = new SplineEasing(0.1, 0.9, 0.2, 1);", "fourth number for Y1");
    }

    void aCurveThatMayNotPlayAsWrittenIsNamed()
    {
        QFETCH(const QString, name);
        QFETCH(const QByteArray, text);
        QFETCH(const QString, note);
        const Source source(text);
        const ErrorOr<Rewritten> result = rewritten(source, scanSource(source, name), 0, {easing(standard)});
        VERIFY_OK(result);
        QCOMPARE(result->notes().size(), 1);
        VERIFY_CONTAINS(result->notes().first(), note);
    }

    void anOvershootThatFlutterWouldThrowOnIsNamed()
    {
        const auto notesFor = [](const QByteArray& code, const char* wanted) {
            const Source source(
                QByteArray(code).replace("%", "CurvedAnimation(parent: c, curve: Curves.ease)"));
            return rewritten(source, scanSource(source, "a.dart"), 0, {easing(wanted)})->notes().join(u' ');
        };
        const char* const overshoot = "cubic-bezier(0.3, 0, 0.1, 1.3)";
        for (const char* code : {"p = %; q = CurvedAnimation(parent: p, curve: Curves.linear);",
                                 "e = TweenSequence(items).animate(%);",
                                 "p = %; e = CurveTween(curve: Curves.linear).animate(p);"}) {
            VERIFY_CONTAINS(notesFor(code, overshoot), "fails an assertion");
            QCOMPARE(notesFor(code, standard), "");
        }
        QCOMPARE(notesFor("p = %; e = Tween(begin: 0, end: 1).animate(p);", overshoot), "");
    }

    void aCurveInAVariableIsNotTurnedIntoASpringAtItsUse()
    {
        const Source source(
            "val E = FastOutSlowInEasing\nval a = fadeIn(animationSpec = tween(500, easing = E))");
        VERIFY_CONTAINS(
            errorOf(rewritten(source, scanSource(source, "a.kt"), 0, {easing("spring(1 100 10 0)")})),
            "into a spring");
    }

    void prefixedTwinsChangeTogetherWithNoNote()
    {
        const Source source("a { -webkit-transition: top 1s ease; transition: top 1s ease }");
        FactFinder facts;
        const ErrorOr<Rewritten> result =
            rewritten(source, scanSource(source, "a.css"),
                      Changes(2, Change{{easing("ease-in"), Milliseconds(2000)}}), facts);
        VERIFY_OK(result);
        QCOMPARE(result->bytes, "a { -webkit-transition: top 2s ease-in; transition: top 2s ease-in }");
        QCOMPARE(result->notes(), QStringList());
    }

    void whatASavedSpringLosesOrLacksIsNamed_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("note");
        QTest::addColumn<QByteArray>("kept");
        const auto row = [](const char* name, const QByteArray& text, const char* note,
                            const QByteArray& kept = {}) {
            QTest::newRow(note) << QString(name) << text << QString(note) << kept;
        };
        row("a.js", "withSpring(1, { stiffness: 900, damping: 90, overshootClamping: true })",
            "With overshootClamping the spring stops");
        row("a.js", "useSpring({ config: { tension: 170, friction: 30, clamp: true } })",
            "With clamp the spring stops");
        row("a.css", "@define-color a red; b { transition: color 1s ease }", "for GTK");
        row("dots/wlogout/style.css", "b { transition: color 1s ease }", "GTK, which drops");
        row("a.swift", "withAnimation(.easeOut(duration: isOpen ? 0.3 : 0.05)) {}",
            "no longer uses “isOpen ? 0.3 : 0.05”");
        row("a.kt",
            "val firm = 300f; val a = spring<Int>(dampingRatio = Spring.DampingRatioNoBouncy, stiffness = "
            "firm)",
            "no longer uses “firm”");
        row("a.jsx", "<motion.a transition={{ stiffness: 300, damping: 20 }} />", "only with type");
        row("a.swift",
            "let s = CASpringAnimation(keyPath: a)\ns.damping = 12\ns.stiffness = 200\ns.duration = 2.0",
            "settlingDuration", "s.duration = 2.0");
    }

    void whatASavedSpringLosesOrLacksIsNamed()
    {
        QFETCH(const QString, name);
        QFETCH(const QByteArray, text);
        QFETCH(const QString, note);
        QFETCH(const QByteArray, kept);
        const Source source(text);
        const ErrorOr<Rewritten> result =
            rewritten(source, scanSource(source, name), 0, {easing("spring(1 100 10 0)")});
        VERIFY_OK(result);
        QCOMPARE(result->notes().size(), 1);
        VERIFY_CONTAINS(result->notes().first(), note);
        QVERIFY(result->bytes.endsWith(kept));
    }

    void theNearestIsWrittenOnRequestWithItsError()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.js");
        writeFile(path, "a = { type: 'spring' }; gsap.to(a, { ease: 'sine' })");
        const Finished refused = cli({"set", path, "--index", "0", "ease-out"});
        QCOMPARE(refused.status, 1);
        VERIFY_CONTAINS(refused.err, "With --nearest it is off by up to ");
        const Finished done = cli({"set", path, "--index", "0", "ease-out", "--nearest"});
        const double stated = done.err.section("up to ", 1).toDouble();
        COMPARE_WITHIN(denseDifference(scanFile(path).entries.at(0).motion.easing, easing("ease-out")),
                       stated, 0.1 * stated);
        const QString named = folder.filePath("a.cpp");
        writeFile(named, "fade.setEasingCurve(QEasingCurve::InQuad);");
        QCOMPARE(cli({"set", named, "--index", "0", "0.33,1,0.68,1", "--nearest"}).status, 0);
        VERIFY_CONTAINS(readFile(named), "QEasingCurve::OutCubic");
        VERIFY_CONTAINS(cli({"set", path, "--index", "1", standard}).err,
                        "call gsap.registerPlugin(CustomEase)");
        VERIFY_CONTAINS(cli({"set", named, "--index", "0", "linear", "--duration", "90"}).err,
                        "No duration stands");
    }

    void codeThatHoldsMoreThanACurveIsNeverReplacedByAName()
    {
        const Source source("val a = tween<Float>(pace, 0, LinearEasing)");
        const ScannedFile file = scanSource(source, "a.kt");
        QCOMPARE(file.entries.size(), 1U);
        VERIFY_CONTAINS(errorOf(rewritten(source, file, 0, {easing("easeInOutSine")})), "no way to spell");
    }

    void aKeywordAmongAMixinsArgumentsIsFoundIfItIsSurelyAnEasing()
    {
        const Source source(
            "@mixin fade($time, $timing: linear, $kind: ease) {}\n"
            ".card { @include motion.slide(200ms, ease-out); @include look(ease-in); }\n"
            ".tab { @include gradient(linear, $stops: (ease: 1s)); .fade(1s, ease-in-out); }");
        QStringList found;
        for (const Entry& entry : scanSource(source, "a.scss").entries) {
            found << entry.name + ": " + source.text(entry.spans.front());
        }
        QCOMPARE(found, (QStringList{"fade: linear", ".card slide: ease-out", ".tab fade: ease-in-out"}));
    }

    void checkFindsStraysInTheSourcesAlone()
    {
        const QTemporaryDir folder;
        const QString tokens = folder.filePath("tokens.css");
        writeFile(tokens, ":root { --standard: cubic-bezier(0.2, 0, 0, 1) }");
        writeFile(folder.filePath("site/a.kt"), "val a = CubicBezierEasing(0.2f, 0f, 0.01f, 1f)");
        writeFile(folder.filePath("site/Vendor/b.css"), "b { transition: top 1s linear }");
        const Finished strict = cli({"check", folder.filePath("site"), "--against", tokens});
        QCOMPARE(strict.status, 1);
        QVERIFY(strict.out.contains("\t--standard\t") && !strict.out.contains("b.css"));
        QCOMPARE(cli({"check", folder.filePath("site"), "--against", tokens, "--within", "0.05"}).status, 0);
        QCOMPARE(cli({"scan", folder.path(), "--json"}).out.count(R"("generated":true)"), 1);
    }

    void springsOfOneShapeButAnotherSpeedAreNoDuplicates()
    {
        const auto setsIn = [](const QByteArray& code) {
            return summarizeScan({scanSource(Source(code), "a.js")}).nearDuplicates.size();
        };
        QCOMPARE(setsIn("a = { stiffness: 100, damping: 10 }; b = { stiffness: 400, damping: 20 }"), 0U);
        QCOMPARE(setsIn("a = { stiffness: 100, damping: 10 }; b = { stiffness: 101, damping: 10 }"), 1U);
    }
};

const Registration<WriteBackTest> registration("formats/write_back");

} // namespace easeline::test::write_back_test

#include "tst_write_back.moc"
