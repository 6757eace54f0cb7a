#include "formats/motion/easing_text.h"
#include "formats/project/project_scan.h"
#include "formats/project/rewrite.h"
#include "formats/project/scanners/scanners.h"
#include "formats/project/spelling/spelling.h"
#include "tests/support/text_support.h"

#include <QTemporaryDir>

namespace easeline::test::dialects_test
{

namespace
{

const char* const standard = "cubic-bezier(0.2, 0, 0, 1)";
const char* const loose = "spring(1 400 20 0)";

struct Times {
    std::optional<double> duration = std::nullopt;
    std::optional<double> delay = std::nullopt;
};

ErrorOr<Rewritten> writeFirst(const QString& path, const QByteArray& text, const QString& wanted, Times times)
{
    const auto timeOf = [](std::optional<double> count) {
        return count ? std::optional(Milliseconds(*count)) : std::nullopt;
    };
    const Source source(text);
    const ScannedFile file = scanSource(source, path);
    return file.entries.empty()
               ? Error{"No entry"}
               : rewritten(source, file, 0, {easing(wanted), timeOf(times.duration), timeOf(times.delay)});
}

} // namespace

/// Code that looks like a better-known form, but has other keys, units or rules.
class DialectsTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { forbidWarnings(); }

    void eachIsWrittenByItsOwnRules_data()
    {
        QTest::addColumn<QString>("path");
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QString>("wanted");
        QTest::addColumn<Times>("times");
        QTest::addColumn<QByteArray>("after");
        const auto row = [](const char* path, const char* before, const char* wanted, Times times,
                            const char* after) {
            QTest::newRow(before) << QString(path) << QByteArray(before) << QString(wanted) << times
                                  << QByteArray(after);
        };
        row("a.kt", "val a = TweenSpec(300)", "linear", {.delay = 20},
            "val a = TweenSpec(300, easing = LinearEasing, delay = 20)");
        row("a.kt", "val a = tween(100)", "cubic-bezier(0.4, 0, 0.2, 1)", {.delay = 20},
            "val a = tween(100, delayMillis = 20)");
        row("a.kt", "val a = tween(if (b) 0 else if (c) 9 else 300)", "linear", {},
            "val a = tween(if (b) 0 else if (c) 9 else 300, easing = LinearEasing)");
        row("a.kt", "fadeIn(MaterialTheme.motionScheme.fastEffectsSpec<Float>())", loose, {},
            "fadeIn(spring<Float>(dampingRatio = 0.5f, stiffness = 400f))");
        row("a.kt", "ofFloat(0f).apply { interpolator = LinearInterpolator(); this.duration = 90 }", "linear",
            {.duration = 200},
            "ofFloat(0f).apply { interpolator = LinearInterpolator(); this.duration = 200 }");
        row("a.dart", "SpringDescription(mass: 1, stiffness: 9, damping: 6)", "spring(2 300 20 0)", {},
            "SpringDescription(mass: 1, stiffness: 150, damping: 10)");
        row("a.xml", R"(<alpha android:interpolator="@android:interpolator/linear" />)", "linear",
            {.delay = 45},
            R"(<alpha android:interpolator="@android:interpolator/linear" android:startOffset="45" />)");
        row("a.axaml", R"(<DoubleTransition Easing="LinearEasing" />)", "linear", {.delay = 45},
            R"(<DoubleTransition Easing="LinearEasing" Delay="0:0:0.045" />)");
        row("a.cs", "a.EasingFunction = new CubicEase();", "easeInQuad", {},
            "a.EasingFunction = new QuadraticEase() { EasingMode = EasingMode.EaseIn };");
        row("a.xaml", "<CubicEase />", "linear", {}, R"(<PowerEase Power="1" />)");
        row("a.cs", "using CommunityToolkit; new ScaleAnimation { EasingType = EasingType.Linear };",
            "cubic-bezier(0.215, 0.61, 0.355, 1)", {},
            "using CommunityToolkit; new ScaleAnimation { EasingType = EasingType.Cubic, EasingMode = "
            "EasingMode.EaseOut };");
        row("a.lua", R"(hl.animation({ leaf = "fade", speed = 7, bezier = "default" }))", standard,
            {.duration = 300},
            "hl.curve(\"fadeCurve\", { type = \"bezier\", points = { {0.2, 0}, {0, 1} } })\n"
            R"(hl.animation({ leaf = "fade", speed = 3, bezier = "fadeCurve" }))");
        row("a.vue", R"(<p v-motion :enter="{ transition: { duration: 800, ease: 'easeOut' } }" />)",
            "easeInQuad", {.duration = 450},
            R"(<p v-motion :enter="{ transition: { duration: 450, ease: 'easeIn' } }" />)");
        row("a.ts", "const a = { transition: { ease: [0.3, 0, 0, 1] as const } }", loose, {},
            R"(const a = { transition: { type: "spring" as const, stiffness: 400, damping: 20 } })");
        row("a.ts", "const a = { transition: { type: 'spring' as const } }", standard, {.duration = 450},
            "const a = { transition: { duration: 0.45, ease: [0.2, 0, 0, 1] as const } }");
        row("a.js", "AOS.init({ easing: 'ease', duration: 400 }); $(a).animate(b, 9)",
            "cubic-bezier(0.39, 0.575, 0.565, 1)", {.duration = 437},
            "AOS.init({ easing: 'ease-out-sine', duration: 400 }); $(a).animate(b, 9)");
        row("a.html", R"(<p data-aos-easing="ease-out-cubic" data-aos-duration="900">)", "linear",
            {.duration = 450}, R"(<p data-aos-easing="linear" data-aos-duration="450">)");
        row("a.js", "import 'react-spring'; useSpring(() => ({\n  x: 1 }))", loose, {},
            "import 'react-spring'; useSpring(() => ({\n  config: { tension: 400, friction: 20 },\n  x: 1 "
            "}))");
        row("a.js", "import 'framer-motion'; useSpring(x)", loose, {},
            "import 'framer-motion'; useSpring(x, { stiffness: 400, damping: 20 })");
        row("a.html", "<style>a { transition: top 0s linear 1s }</style>", standard, {},
            "<style>a { transition: top 0s cubic-bezier(0.2, 0, 0, 1) 1s }</style>");
        row("a.js", "const EASE = { cut: 'expo.out' }", "easeOutBounce", {},
            "const EASE = { cut: 'bounce.out' }");
        row("a.js", "withTiming(1, { easing: ItsEasing.out(ItsEasing.quad) })", "easeOutCubic", {},
            "withTiming(1, { easing: ItsEasing.out(ItsEasing.cubic) })");
        row("a.java", "a.setInterpolator(new DecelerateInterpolator());", "linear", {},
            "a.setInterpolator(new LinearInterpolator());");
        row("a.kt", "fun f(a: AnimationSpec<Float>? = spring(stiffness = 9f))", standard, {.duration = 90},
            "fun f(a: AnimationSpec<Float>? = tween(durationMillis = 90, easing = CubicBezierEasing(0.2f, "
            "0f, 0f, 1f)))");
        row("a.js", "Animated.spring(a, { easing: Easing.back(), toValue: 1 })", loose, {},
            "Animated.spring(a, { easing: Easing.back(), toValue: 1, stiffness: 400, damping: 20 })");
        row("a.vue", R"(<p v-gsap.whenVisible.from="{ ease: 'power2.out' }" />)", "linear", {},
            R"(<p v-gsap.whenVisible.from="{ ease: 'none' }" />)");
        row("a.h", "QList<qreal> softCurve = {0.3, 0, 0, 1, 1, 1};", "linear", {},
            "QList<qreal> softCurve = {0, 0, 1, 1, 1, 1};");
        row("a.js", "gsap.to(a, { ease: 'Power3.easeOut' })", "linear", {},
            "gsap.to(a, { ease: 'Linear.easeInOut' })");
        row("a.qml", "import QtQuick 2.9\nNumberAnimation { easing.type: Easing.OutCubic }", standard, {},
            "import QtQuick 2.9\nNumberAnimation { easing.type: Easing.Bezier; easing.bezierCurve: [0.2, 0, "
            "0, 1, 1, 1] }");
        row("a.js", "import 'react-spring'; function a() { return config.wobbly }", loose, {},
            "import 'react-spring'; function a() { return { tension: 400, friction: 20 } }");
        row("a.dart", "f(curve: Curves\n  .easeIn)", "linear", {}, "f(curve: Curves.linear)");
        row("a.swift", "withAnimation(.linear(duration: Double(w / 30))) {}", "ease-in", {},
            "withAnimation(.easeIn(duration: Double(w / 30))) {}");
        row("a.swift", "import SwiftUI\nTransaction(animation: .easeIn)", "linear", {.duration = 500},
            "import SwiftUI\nTransaction(animation: .linear(duration: 0.5))");
        row("a.kdl", R"(window-open { curve "cubic-bezier" 0.1 0 0 1; })", "easeOutCubic", {},
            R"(window-open { curve "ease-out-cubic"; })");
        row("a.cs", "s.DampingRatio = 1; s.Period = TimeSpan.FromSeconds(1);",
            "spring(1 157.9137 12.56637 0)", {},
            "s.DampingRatio = 0.5f; s.Period = TimeSpan.FromSeconds(0.5f);");
        row("a.html", "<p class='animate-[slide_60s_linear_infinite]'>", standard, {},
            "<p class='animate-[slide_60s_cubic-bezier(0.2,0,0,1)_infinite]'>");
        row("a.html", "<p class='animate-[pop_0.6s_ease-out_1s]'>", standard, {.duration = 900},
            "<p class='animate-[pop_0.9s_cubic-bezier(0.2,0,0,1)_1s]'>");
        row("a.ts", "import 'motion/react'; export const soft: Transition = { type: 'spring', bounce: 0 }",
            standard, {.duration = 450},
            "import 'motion/react'; export const soft: Transition = { duration: 0.45, ease: [0.2, 0, 0, 1] "
            "}");
        row("a.jsx", "<motion.p transition={{ layout: { duration: 0.2, ease: 'easeOut' } }} />", loose, {},
            R"(<motion.p transition={{ layout: { type: "spring", stiffness: 400, damping: 20 } }} />)");
        row("a.kt", "val a = SpringForce(0f).setDampingRatio(0.2f)", loose, {},
            "val a = SpringForce(0f).setDampingRatio(0.5f).setStiffness(400f)");
        row("a.kt", "fadeIn(tween(300 /* brisk */))", loose, {},
            "fadeIn(spring(dampingRatio = 0.5f, stiffness = 400f /* brisk */))");
        row("a.js", "withTiming(1, {\n  duration: 90, // brisk\n  easing: Easing.linear,\n}, done)", loose,
            {}, "withSpring(1, {\n  mass: 1, stiffness: 400, damping: 20, // brisk\n}, done)");
        row("a.m",
            "[UIView setAnimationDuration:1.5f];\n[UIView setAnimationCurve:UIViewAnimationCurveEaseOut];",
            "ease-in", {.duration = 700},
            "[UIView setAnimationDuration:0.7f];\n[UIView setAnimationCurve:UIViewAnimationCurveEaseIn];");
        row("a.js", "LayoutAnimation.linear(done)", "easeOutQuad", {},
            R"(LayoutAnimation.configureNext(LayoutAnimation.create(500, "easeOut", "opacity"), done))");
        row("a.js",
            "LayoutAnimation.configureNext({ duration: 90, update: { type: LayoutAnimation.Types.linear } })",
            "easeInOutSine", {.duration = 200},
            "LayoutAnimation.configureNext({ duration: 200, update: { type: "
            "LayoutAnimation.Types.easeInEaseOut } })");
        row("a.kt",
            "fun a() { val p = Path(); p.cubicTo(0.3f, 0f, 0f, 1f, 1f, 1f); PathInterpolator(p) }\nfun b() { "
            "val p = Path(); p.cubicTo(0.4f, 0f, 0f, 1f, 1f, 1f); PathInterpolator(p) }",
            standard, {},
            "fun a() { val p = Path(); p.cubicTo(0.2f, 0f, 0f, 1f, 1f, 1f); PathInterpolator(p) }\nfun b() { "
            "val p = Path(); p.cubicTo(0.4f, 0f, 0f, 1f, 1f, 1f); PathInterpolator(p) }");
        row("a.js", "a.style.transition = 'top 1s ease ' + wait + 'ms'", "linear", {.delay = 50},
            "a.style.transition = 'top 1s linear ' + wait + 'ms'");
        row("a.js", "Animated.spring(a, {\n  friction: 5, // soft\n  tension: 30,\n  toValue: 1 })", loose,
            {},
            "Animated.spring(a, {\n  stiffness: 400,\n  damping: 20,\n  mass: 1, // soft\n  toValue: 1 })");
        row("a.js", "import 'react-spring'; const to = { x: 1 }; useSpring(to)", loose, {},
            "import 'react-spring'; const to = { config: { tension: 400, friction: 20 }, x: 1 }; "
            "useSpring(to)");
        row("a.js", "import 'react-spring'; useSprings(3, i => { return { x: i } })", loose, {},
            "import 'react-spring'; useSprings(3, i => { return { config: { tension: 400, friction: 20 }, x: "
            "i } })");
        row("a.jsx", "import 'react-spring'; <Spring to={a} />", loose, {},
            "import 'react-spring'; <Spring config={{ tension: 400, friction: 20 }} to={a} />");
    }

    void eachIsWrittenByItsOwnRules()
    {
        QFETCH(const QString, path);
        QFETCH(const QByteArray, before);
        QFETCH(const QString, wanted);
        QFETCH(const Times, times);
        const ErrorOr<Rewritten> result = writeFirst(path, before, wanted, times);
        VERIFY_OK(result);
        QTEST(result->bytes, "after");
    }

    /// The values are from Popmotion 11.
    void popmotionsNamesAreItsOwnCurves()
    {
        for (const auto& [name, x, y] :
             {std::tuple("easeOut", 0.3, 0.5100), std::tuple("circInOut", 0.3, 0.4583),
              std::tuple("backOut", 0.6, 1.0824), std::tuple("anticipate", 0.3, -0.0018),
              std::tuple("anticipate", 0.6, 0.8750), std::tuple("bounceOut", 0.5, 0.7187),
              std::tuple("bounceOut", 0.8, 0.9122), std::tuple("bounceIn", 0.04, 0.0259)}) {
            const QByteArray code = "v-motion; a = { ease: '" + QByteArray(name) + "' }";
            const Easing found = scanSource(Source(code), "a.js").entries.at(0).motion.easing;
            QVERIFY2(std::abs(found.valueAt(x) - y) < 1e-3, name);
        }
    }

    /// The values are worked out by hand from React Native's formula.
    void layoutAnimationsSpringIsAFormulaOverItsDuration()
    {
        const char* code =
            "a = { duration: 90, update: { springDamping: 0.4, type: LayoutAnimation.Types.spring } }";
        const Motion motion = scanSource(Source(code), "a.ts").entries.at(0).motion;
        QCOMPARE(motion.givenDuration, Milliseconds(90));
        QVERIFY(std::abs(motion.easing.valueAt(0.2) - 1.25) < 0.002);
        QVERIFY(std::abs(motion.easing.valueAt(0.4) - 0.9375) < 0.002);
    }

    void aUIKitSpringTakesItsVelocityAndIsSaidToBeAnEstimate()
    {
        const QByteArray code = "UIView.animate(withDuration: 0.3, delay: 0, usingSpringWithDamping: 0.8, "
                                "initialSpringVelocity: 0.5) {}";
        const ErrorOr<Rewritten> result = writeFirst("a.swift", code, "spring(1 157.914 25.1327 0)", {});
        VERIFY_OK(result);
        VERIFY_CONTAINS(QString(result->bytes), "usingSpringWithDamping: 1, initialSpringVelocity: 0)");
        VERIFY_CONTAINS(result->notes.join(u' '), "an estimate");
    }

    void aDurationThatOtherCodeReadsIsNotGivenUpForASpring()
    {
        const QByteArray code =
            "const move = { duration: 0.5, ease: 'easeOut' }; <motion.p transition={move} />";
        VERIFY_OK(writeFirst("a.jsx", code, loose, {}));
        QVERIFY(!writeFirst("a.jsx", code + "; wait(move.duration)", loose, {}));
    }

    void aTimeThatMayNotReachTheAnimationIsSaidSo()
    {
        for (const auto& [code, note] :
             {std::pair("const t = anime.timeline({ easing: 'easeOutExpo' }); t.add({ duration: 9 })",
                        "that set none"),
              std::pair("const usual = { duration: 90, easing: 'easeOutExpo' }; anime({ easing: b })",
                        "hands that on")}) {
            const ErrorOr<Rewritten> result =
                writeFirst("a.js", code, "linear", {.duration = 250, .delay = 20});
            VERIFY_OK(result);
            VERIFY_CONTAINS(result->notes.join(u' '), note);
        }
    }

    void aCurveFromALibraryIsListedApart()
    {
        for (const auto& [path, code, count] :
             {std::tuple("a.jsx", "import 'react-spring'; <Spring config={springs.smooth} />", 1U),
              std::tuple("a.xml", R"(<alpha android:interpolator="@interpolator/m3_emphasized" />)", 1U),
              std::tuple("a.jsx", "<Tip animation='fade' duration={200} tabIndex={0} animateFill={false} />",
                         0U)}) {
            std::vector<ScannedFile> files{scanSource(Source(code), path)};
            resolveAliases(files);
            QCOMPARE(files.front().errors.size(), count);
        }
    }

    /// The default is from the source of framer-motion 11.11 and 11.12.
    void motionsDefaultBounceFollowsItsVersion()
    {
        for (const auto& [version, ratio] : {std::pair("^7.6.0", 0.75), std::pair("^12.0.0", 0.7)}) {
            const QTemporaryDir folder;
            writeFile(folder.filePath("package.json"),
                      QByteArray(R"({"dependencies": {"framer-motion": "%"}})").replace("%", version));
            writeFile(folder.filePath("a.jsx"),
                      "<motion.p transition={{ type: 'spring', duration: 0.5 }} />");
            const Easing found = scanFile(folder.filePath("a.jsx")).entries.at(0).motion.easing;
            COMPARE_WITHIN(found.as<SpringEasing>()->motion().ratio, ratio, 1e-4);
        }
    }

    /// The conversion is from the source of react-spring 5.9.
    void reactSpring5CountsInOrigamisUnits()
    {
        const QTemporaryDir folder;
        writeFile(folder.filePath("package.json"), R"({"dependencies": {"react-spring": "5.3.8"}})");
        const QByteArray code = "<Spring config={{ tension: 400, friction: 20 }} />";
        QCOMPARE(toText(scanSource(Source(code), folder.filePath("a.js")).entries.at(0).motion.easing),
                 "spring(1 1533.4 61 0)");
        QVERIFY(!writeFirst(folder.filePath("a.js"), code, "spring(1 300 20 0)", {}));
    }

    void anAppForOldAndroidsIsToldOfAPathInterpolator()
    {
        for (const int oldest : {16, 21}) {
            const QTemporaryDir folder;
            writeFile(folder.filePath("build.gradle"), "minSdkVersion " + QByteArray::number(oldest));
            writeFile(folder.filePath("src/a.java"), "");
            const ErrorOr<Rewritten> result = writeFirst(
                folder.filePath("src/a.java"), "a.setInterpolator(new LinearInterpolator());", standard, {});
            VERIFY_OK(result);
            QCOMPARE(result->notes.join(u' ').contains("API 21"), oldest < 21);
        }
    }

    void aPagesLinkTellsTheVersionOfAnime()
    {
        const QTemporaryDir folder;
        writeFile(folder.filePath("index.html"),
                  R"(<script src="libs/animejs/2.0.2/anime.min.js"></script>)");
        const ErrorOr<Rewritten> result =
            writeFirst(folder.filePath("a.js"), "anime({ easing: 'linear' })", standard, {});
        VERIFY_OK(result);
        QCOMPARE(result->bytes, "anime({ easing: [0.2, 0, 0, 1] })");
    }

    void whatOnlyTheRunningProgramKnowsIsNotGuessed()
    {
        for (const auto& [path, code] :
             {std::pair("a.java", "a.setInterpolator(new AccelerateInterpolator() { float f; });"),
              std::pair("a.js", "import 'react-spring'; useSpring({ ...to(1), x: 1 })"),
              std::pair("a.js", "import 'react-spring'; useSpring(slide)"),
              std::pair("a.kt", "fadeIn(motionScheme.fastSpatialSpec())")}) {
            const ScannedFile file = scanSource(Source(code), path);
            QVERIFY2(file.entries.empty() && file.errors.size() == 1 && file.errors.front().isComputed, code);
        }
        const QByteArray later =
            "var a = new DoubleAnimation { AccelerationRatio = 1 }; if (b) { a.Duration = c; }";
        QCOMPARE(scanSource(Source(later), "a.cs").entries.at(0).motion.givenDuration, std::nullopt);
    }

    void lessUsualFormsAreFound()
    {
        for (const auto& [path, code, meaning] :
             {std::tuple("a.kt", "fadeIn(MotionScheme.expressive().slowSpatialSpec())",
                         "spring(1 200 22.6274 0)"),
              std::tuple("a.cpp", "a.setType(QEasingCurve::OutBack); a.setOvershoot(0);", "easeOutCubic"),
              std::tuple("a.js",
                         "import 'react-spring'; useSpring({ config: { stiffness: 10, friction: 40 } })",
                         "spring(1 170 40 0)"),
              std::tuple("a.js", "gsap.to(a, { ease: 'power3.easeInOut' })", "easeOutQuad"),
              std::tuple("a.js", "TweenMax.to(a, 1, { ease: 'Linear.easeNone' })",
                         "cubic-bezier(0, 0, 1, 1)"),
              std::tuple("a.js", "const Tooltip = styled.div`transition: top 1s ease-in;`",
                         "cubic-bezier(0.42, 0, 1, 1)"),
              std::tuple("a.tsx", "clsx('p-2', { 'transition ease-out': isOn })",
                         "cubic-bezier(0, 0, 0.2, 1)"),
              std::tuple("a.ts",
                         "import 'framer-motion'; const all = { bounce: { type: 'spring', stiffness: 500, "
                         "damping: 20 } }",
                         "spring(1 500 20 0)"),
              std::tuple("a.js", "const all = { blink: 'blink 1.2s step-end infinite' }", "steps(1)"),
              std::tuple("a.js", "const all = { run: 'run var(--time) infinite ease-in' }",
                         "cubic-bezier(0.42, 0, 1, 1)"),
              std::tuple("a.cs",
                         "c.AddKey(new Keyframe(0, 0, 1, 1)); c.AddKey(new Keyframe(1, 1, 1, 1)); "
                         "d.AddKey(new Keyframe(0, 5));",
                         "cubic-bezier(0, 0, 1, 1)"),
              std::tuple("a.cs", "QuadraticEase a = new() { EasingMode = EasingMode.EaseIn };", "easeInQuad"),
              std::tuple("a.cs", "var a = c.CreateStepEasingFunction(); a.IsInitialStepSingleFrame = true;",
                         "steps(1, start)")}) {
            QCOMPARE(toText(scanSource(Source(code), path).entries.at(0).motion.easing), meaning);
        }
    }

    void aHookLeavesTheCssAmongItsValuesListed()
    {
        const Source code("import 'react-spring'; useSpring({ to: { transition: 'top 1s ease-in' } })");
        QCOMPARE(scanSource(code, "a.js").entries.size(), 2U);
    }

    void conditionsThatNestWithoutEndDoNoHarm()
    {
        const QByteArray code = "val a = tween(9)\nb = " + QByteArray("if (c)\nd => e = ").repeated(100'000);
        QCOMPARE(scanSource(Source(code), "a.kt").entries.size(), 1U);
    }

    void aUseCountsWithItsVariable()
    {
        for (const auto& [path, definition, usePath, use] :
             {std::tuple("a.css", "@theme { --soft: cubic-bezier(0.3, 0, 0, 1) }", "a.jsx",
                         "<p className='transition ease-(--soft)' />"),
              std::tuple(
                  "Theme.qml",
                  "QtObject { property QtObject easing: QtObject { property int soft: Easing.OutCubic } }",
                  "a.qml", "NumberAnimation { easing.type: Theme.easing.soft }")}) {
            std::vector<ScannedFile> files{scanSource(Source(definition), path),
                                           scanSource(Source(use), usePath)};
            resolveAliases(files);
            QCOMPARE(files.front().entries.at(0).uses(), 2);
        }
    }

    void qtsOwnExpoIsTheNearestToPenners()
    {
        const ScannedFile file =
            scanSource(Source("NumberAnimation { easing.type: Easing.OutCirc }"), "a.qml");
        const Entry& entry = file.entries.at(0);
        const std::optional<UnsupportedEasing> refusal = findUnsupported(
            entry.syntax, easing("easeOutExpo"), entry.code.get(), entry.motion, std::nullopt);
        const Source source("NumberAnimation { easing.type: Easing.OutCirc }");
        const Easing nearest = refusal ? refusal->nearest.value_or(Easing()) : Easing();
        QCOMPARE(rewritten(source, file, 0, {nearest})->bytes,
                 "NumberAnimation { easing.type: Easing.OutExpo }");
    }
};

const Registration<DialectsTest> registration("formats/dialects");

} // namespace easeline::test::dialects_test

#include "tst_dialects.moc"
