#include "formats/motion/easing_text.h"
#include "formats/project/project_scan.h"
#include "formats/project/rewrite.h"
#include "formats/project/scanners/scanners.h"
#include "formats/project/spelling/spelling.h"
#include "tests/support/first_entry.h"
#include "tests/support/text_support.h"

#include <QTemporaryDir>

namespace easeline::test::dialects_test
{

namespace
{

const char* const standard = "cubic-bezier(0.2, 0, 0, 1)";
const char* const loose = "spring(1 400 20 0)";

} // namespace

/// Code that looks like a better-known form, but has other keys, units or rules.
class DialectsTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { forbidWarnings(); }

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
        VERIFY_CONTAINS(result->notes().join(u' '), "an estimate");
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
            VERIFY_CONTAINS(result->notes().join(u' '), note);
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
            QCOMPARE(result->notes().join(u' ').contains("API 21"), oldest < 21);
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
