#include "formats/project/rewrite.h"
#include "formats/project/scanners/scanners.h"
#include "tests/support/text_support.h"

#include <QTest>

#include <numbers>

namespace easeline::test::components_test
{

/// Curves in the markup and the options of components, which spell them otherwise than a call does.
class ComponentsTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { forbidWarnings(); }

    void avaloniasOwnFormulasAreFollowed()
    {
        const auto valueOf = [](const QByteArray& name, double x) {
            return scanSource(Source("<Animation Easing=\"" + name + "\"/>"), "a.axaml")
                .entries.at(0)
                .motion.easing.valueAt(x);
        };
        // Worked out by hand from Avalonia's formulas.
        COMPARE_WITHIN(valueOf("BackEaseIn", 0.5), -0.375, 2e-3);
        COMPARE_WITHIN(valueOf("BounceEaseOut", 6.0 / 11), 0.7, 2e-3);
        COMPARE_WITHIN(valueOf("ElasticEaseOut", 2.0 / 13), 1 + std::exp2(-20.0 / 13), 2e-3);
        COMPARE_WITHIN(valueOf("CircularEaseOut", 0.5), std::numbers::sqrt3 / 2, 1e-12);
    }

    void anOptionKeepsItsTimesUnlessTheyAreHandedOn()
    {
        for (const QByteArray options :
             {"const props = withDefaults(defineProps<P>(), { delay: 50, duration: 0.6, ease: 'power3.out' "
              "});",
              "function A({ delay = 50, duration = 0.6, ease = 'power3.out' }) {}"}) {
            const ScannedFile file = scanSource(
                Source("import 'gsap';\n" + options
                       + "\ngsap.to(a, { duration: props.duration, stagger: props.delay / 1000 })"),
                "a.ts");
            QCOMPARE(file.entries.size(), 1U);
            QCOMPARE(file.entries[0].motion.givenDuration, Milliseconds(600));
            QCOMPARE(file.entries[0].motion.delay, Milliseconds(0));
            QVERIFY(!file.entries[0].delayAt);
        }
    }

    void aDescriptionOfEasingsHoldsNone()
    {
        QVERIFY(scanSource(Source("a = { description: 'Animation easing: linear, easeIn' }"), "a.ts")
                    .entries.empty());
    }

    void aXamlCurveIsNamedAfterWhatItMoves()
    {
        const auto nameIn = [](const QByteArray& markup) {
            return scanSource(Source(markup), "a.axaml").entries.at(0).name;
        };
        QCOMPARE(
            nameIn(
                R"(<ControlTheme TargetType="Menu"><Style Selector="^:open /template/ Border#Popup">)"
                R"(<Style.Animations><Animation Easing="CubicEaseOut"/></Style.Animations></Style></ControlTheme>)"),
            QString("Menu Popup"));
        QCOMPARE(
            nameIn(
                R"(<Border Name="Knob"><Border.Transitions><Transitions>)"
                R"(<DoubleTransition Property="Width" Easing="CubicEaseOut"/></Transitions></Border.Transitions></Border>)"),
            QString("Knob Width"));
    }

    void theProgressThatAnEasingIsGivenIsNoCurve()
    {
        for (const auto& [path, code] :
             {std::pair("a.cs", "double Step(double t) { return Easing.Ease(t * 2); }"),
              std::pair("a.js", "const interpolator = morph(a, b); const mouth = interpolator(joy / 2)")}) {
            const ScannedFile file = scanSource(Source(code), path);
            QVERIFY(file.entries.empty() && file.errors.empty());
        }
        QCOMPARE(
            scanSource(
                Source(
                    "const easing = Easing.bezier(0.3, 0, 0, 1).factory(); const y = mix(easing(t), 1, 2)"),
                "a.ts")
                .entries.at(0)
                .uses(),
            2);
    }

    void whatOnlyLooksLikeACurveThatPlaysIsNotListed()
    {
        const QByteArray filler = QByteArray("a=b(c);").repeated(200);
        for (const auto& [path, code] : std::initializer_list<std::pair<const char*, QByteArray>>{
                 {"a.m",
                  "switch (c) { case UIViewAnimationCurveEaseIn: return UIViewAnimationOptionCurveEaseIn; }"},
                 {"a.ts", "withTiming(1, { easing: Easing[error ? 'out' : 'in'](Easing.ease) })"},
                 {"a.html", QByteArray("<p>\n").repeated(20) + "<script>" + filler + "$.easing=e||'swing';"
                                + filler + "</script>"}}) {
            QVERIFY2(scanSource(Source(code), path).entries.empty(), code.left(60));
        }
    }

    void aBraceOnALineOfItsOwnOpensTheBodyOfWhatIsBeforeIt()
    {
        QCOMPARE(scanSource(Source("class Tools\n{\nAnimation Fade(double to)\n{\nif (to > 0)\n{\nreturn new "
                                   "Animation { Easing = new SineEaseIn() };\n}\n}\n}"),
                            "a.cs")
                     .entries.at(0)
                     .name,
                 QString("Tools Fade"));
        const Entry entry =
            scanSource(Source("Behavior on width\n{\nNumberAnimation\n{\neasing.type: Easing.OutQuad\n}\n}"),
                       "a.qml")
                .entries.at(0);
        QCOMPARE(entry.property, QString("width"));
        QCOMPARE(entry.motion.givenDuration, Milliseconds(250));
    }

    void eachOfHyprlandsOwnCurvesHasItsAnimationsNameAndSpeed()
    {
        const Source source(
            "bezier = fadeCurve, 0.3, 0, 0, 1\nanimation = windows, 1, 7, default, popin 80%\n"
            "animation = border, 1, 10, default\nanimation = fade, 1, 2, linear\n");
        const ScannedFile file = scanSource(source, "a.conf");
        QCOMPARE(file.entries.size(), 4U);
        QCOMPARE(file.entries[2].name, "border");
        QCOMPARE(file.entries[2].motion.givenDuration, Milliseconds(1000));
        const ErrorOr<Rewritten> result = rewritten(source, file, 3, {easing("ease"), Milliseconds(350)});
        VERIFY_OK(result);
        VERIFY_CONTAINS(QString(result->bytes),
                        "bezier = fadeCurve2, 0.25, 0.1, 0.25, 1\nanimation = fade, 1, 3.5, fadeCurve2\n");
    }

    void aCurveIsWrittenInItsForm_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QString>("wanted");
        QTest::addColumn<QByteArray>("after");
        // The text around the curve stands before and after a percent sign.
        const auto row = [](const char* name, const QByteArray& around, const char* before,
                            const char* wanted, const char* after) {
            QTest::addRow("%s to %s", before, wanted)
                << QString(name) << QByteArray(around).replace("%", before) << QString(wanted)
                << QByteArray(around).replace("%", after);
        };
        const char* const cubic = "cubic-bezier(0.2, 0, 0, 1)";
        const QByteArray transition =
            R"(<DoubleTransition Property="Width" Duration="0:0:0.3" Easing="%" />)";
        row("a.axaml", transition, "CubicEaseOut", cubic, "0.2,0,0,1");
        row("a.axaml", transition, "CubicEaseOut", "easeInOutExpo", "ExponentialEaseInOut");
        row("a.axaml", transition, "0.1, 0.9, 0.2, 1.0", cubic, "0.2, 0, 0, 1.0");
        row("a.axaml", transition, "0.1,0.9,0.2,1.0", "easeOutQuart", "QuarticEaseOut");
        const QByteArray inner =
            R"(<Animation Duration="0:0:0.3"><Animation.Easing>%</Animation.Easing></Animation>)";
        row("a.axaml", inner, "<QuadraticEaseOut />", cubic,
            R"(<SplineEasing X1="0.2" Y1="0" X2="0" Y2="1" />)");
        row("a.axaml", inner, "<e:SineEaseIn></e:SineEaseIn>", "linear", "<e:LinearEasing/>");
        row("a.axaml", inner, R"(<SplineEasing X1="0.4" X2="0.1"/>)", cubic,
            R"(<SplineEasing X1="0.2" Y1="0" X2="0" Y2="1"/>)");
        row("a.axaml", inner, R"(<SpringEasing Mass="1" Stiffness="200" Damping="20"/>)", "easeOutCirc",
            "<CircularEaseOut/>");
        row("a.axaml", R"(<Easing x:Key="Soft">%</Easing>)", "0.1,0.9,0.2,1", cubic, "0.2,0,0,1");
        const QByteArray object =
            "var a = new Animation { Duration = TimeSpan.FromSeconds(0.3), Easing = new % };";
        row("a.cs", object, "CubicEaseInOut()", cubic, "SplineEasing { X1 = 0.2, Y1 = 0, X2 = 0, Y2 = 1 }");
        row("a.cs", object, "LinearEasing()", "easeOutSine", "SineEaseOut()");
        row("a.cs", "SplineEasing softEasing = new(%);", "0.4, 0, 0.2, 1", cubic, "0.2, 0, 0, 1");

        const QByteArray vue =
            R"(<template><Motion class="a" :animate="{ x: 9 }" :transition="{ % }" /></template>)";
        row("a.vue", vue, "ease: 'easeOut'", cubic, "ease: [0.2, 0, 0, 1]");
        row("a.vue", vue, "ease: [0.4, 0, 0.2, 1]", "ease-in", "ease: 'easeIn'");
        row("a.vue", vue, "ease: 'easeOut', duration: 0.3", "spring(1 400 20 0)",
            "type: 'spring', stiffness: 400, damping: 20");
        row("a.vue", vue, "type: 'spring', damping: 30, stiffness: 300", "spring(1 400 20 0)",
            "type: 'spring', damping: 20, stiffness: 400");

        row("a.ts", "const motion = { duration: '0.3s', easing: '%' }", "ease-out", cubic, cubic);
        row("a.js", "import { animate } from 'motion'; animate(a, { x: 1 }, { easing: % })", "'ease-out'",
            "ease-in", "[0.42, 0, 1, 1]");
        row("a.cs", "var a = new DoubleAnimation { Duration = TimeSpan.FromSeconds(0.3), %, To = 1 };",
            "AccelerationRatio = 0.7, DecelerationRatio = 0.3", "easeOutCubic",
            "EasingFunction = new CubicEase { EasingMode = EasingMode.EaseOut }");
        row("a.ts", "import 'motion/react'; export const OPEN_TRANSITION = { % }",
            "type: 'spring', stiffness: 400, damping: 40", cubic, "duration: 0.462, ease: [0.2, 0, 0, 1]");
        row("a.tsx", "const quick = { % }; const A = () => <motion.a transition={quick} />",
            "duration: 0.2, ease: 'easeOut'", "spring(1 400 20 0)",
            R"(type: 'spring', stiffness: 400, damping: 20)");
        row("a.kt", "val a = fadeIn(%)", "TweenSpec(90, easing = LinearEasing)", "spring(1 400 20 0)",
            "spring(dampingRatio = 0.5f, stiffness = 400f)");
        row("a.java", "a.setInterpolator(new %);", "OvershootInterpolator(3f)",
            R"(path("M0,0 C0.1,0 0.2,2 0.5,2 C0.7,2 0.8,1 1,1"))",
            R"(PathInterpolator(androidx.core.graphics.PathParser.createPathFromPathData("M0,0 C0.1,0 0.2,2 0.5,2 C0.7,2 0.8,1 1,1")))");
        const QByteArray reanimated =
            "import { Easing } from 'react-native-reanimated'; const config = { easing: Easing.% }; ";
        row("a.ts", reanimated + "const y = config.easing(0.5)", "quad", cubic, "bezierFn(0.2, 0, 0, 1)");
        row("a.ts", reanimated + "const b = FadeIn.easing(other)", "circle", cubic, "bezier(0.2, 0, 0, 1)");
        row("a.js", "Velocity.animate(a, { top: 1 }, { easing: %, duration: 300 })", "'ease-in-out'", cubic,
            "[0.2, 0, 0, 1]");
        row("a.js", "$(a).velocity({ top: 1 }, { easing: % })", "'ease-in'", "ease-out", "'ease-out'");
        row("a.cs", "class A { static readonly KeySpline S = new(%); }", "0, 0, 0.5, 1", cubic,
            "0.2, 0, 0, 1");
        row("a.m", "CAMediaTimingFunction *f = [CAMediaTimingFunction %];",
            "functionWithName:kCAMediaTimingFunctionEaseIn", cubic, "functionWithControlPoints:0.2 :0 :0 :1");
        row("a.conf", "animations {\r\n\t%, popin\r\n}", "animation = fade, 1, 7, default", cubic,
            "bezier = fadeCurve, 0.2, 0, 0, 1\r\n\tanimation = fade, 1, 7, fadeCurve");
        const QByteArray niri = "window-open {\n  %\n}";
        const char* const firm = "spring damping-ratio=0.6 stiffness=800 epsilon=0.0001";
        row("a.kdl", niri, firm, "spring(1 400 40 0)",
            "spring damping-ratio=1.0 stiffness=400 epsilon=0.0001");
        row("a.kdl", niri, firm, "spring(4 1601 80 0)",
            "spring damping-ratio=0.49984 stiffness=400 epsilon=0.0001");
        row("a.kdl", niri, "duration-ms 90\n  curve \"linear\"", "spring(1 400 40 0)",
            "spring damping-ratio=1.0 stiffness=400 epsilon=0.0001");
        row("a.kdl", niri, "spring damping-ratio=1.0 stiffness=400 epsilon=0.001", cubic,
            R"(duration-ms 462; curve "cubic-bezier" 0.2 0 0 1)");
        const QByteArray anime = "import 'animejs'; animate(a, { x: 1, ease: % })";
        row("a.js", anime, "'outQuad'", "spring(1 400 20 0)",
            "createSpring({ stiffness: 400, damping: 20 })");
        row("a.js", anime, "createSpring({ stiffness: 90 })", cubic, "cubicBezier(0.2, 0, 0, 1)");
        row("a.axaml", transition, "0,0 0,1", cubic, "0.2,0 0,1");
        row("a.cs", R"(a.Insert(1f, Easing.Parse("%"));)", "0.25, 1, 0.5, 1", cubic, "0.2, 0, 0, 1");
        row("a.cs", R"(var a = KeySpline.Parse("%", culture);)", "0.32, 0, 0.67, 0", cubic, "0.2, 0, 0, 1");
        row("a.qml", "QtObject { property var soft: [%, 1, 1] }", "0.3, 0, 0.1, 1", cubic, "0.2, 0, 0, 1");
        row("a.qml",
            "QtObject { // Curves\n property var soft: [%]\n property var inkColor: [0, 0.5, 0, 1] }",
            "0.4, 0, 0.1, 1", cubic, "0.2, 0, 0, 1");
        row("a.styl", "$soft = %\na\n  transition top 1s $soft", "ease-out", cubic, cubic);
        row("a.less", "a { .fade(.3s; %); }", "ease-in", cubic, cubic);
        row("a.less", "a { .move(top .2s %); b: linear }", "linear", cubic, cubic);
        row("a.styl", "a\n  fade(.2s, %)", "ease-in-out", cubic, cubic);
        row("a.astro", "---\nconst a = 'transition ease-[%]'\n---\n<p />", "cubic-bezier(0.4,0,0,1)", cubic,
            "cubic-bezier(0.2,0,0,1)");
        row("a.js", R"(a = `<p style="top:0;transition:top 1s %" title="ease">`)", "step-end", cubic, cubic);
        row("a.js", "a = [`top ${time}ms %`]", "ease", cubic, cubic);
        row("a.vue", R"(<p v-gsap.from="{ ease: '%' }" />)", "power2.out", "easeInQuad", "power1.in");
        row("a.js", "import 'motion/react'; useTransform(a, [0, 1], [0, 9], { ease: % })", "easeOut",
            "ease-in", "cubicBezier(0.42, 0, 1, 1)");
        row("a.js", "withSpring(1, %)", "GentleSpringConfig", "spring(1 100 10 0)",
            "{ stiffness: 400, damping: 40, mass: 4 }");
        row("a.qml", "NumberAnimation { easing.type: % }", "Easing.OutBack; easing.overshoot: 3",
            "easeOutBack", "Easing.OutBack");
        row("a.qml", R"(NumberAnimation { easing.type: "%" })", "InQuad", "easeOutSine", "OutSine");
        row("a.swift", "UIView.setAnimationCurve(UIView.AnimationCurve.%)", "easeIn", "ease-out", "easeOut");
        row("a.xaml", R"(<c:ScaleAnimation % Duration="0:0:0.3" />)", R"(EasingMode="EaseIn")",
            "cubic-bezier(0.215, 0.61, 0.355, 1)", R"(EasingType="Cubic" EasingMode="EaseOut")");
        const char* const drawn =
            "PathEasing(Path().apply { cubicTo(0.1f, 0f, 0.2f, 2f, 0.5f, 2f); lineTo(1f, 1f) })";
        row("a.kt", "val a = %", drawn, cubic, "CubicBezierEasing(0.2f, 0f, 0f, 1f)");
        row("a.kt", "val a = tween(90, easing = %)", "LinearEasing",
            R"(path("M0,0 C0.1,0 0.2,2 0.5,2 C0.7,2 0.8,1 1,1"))",
            R"(PathEasing(androidx.compose.ui.graphics.vector.PathParser().parsePathString("M0,0 C0.1,0 0.2,2 0.5,2 C0.7,2 0.8,1 1,1").toPath()))");
    }

    void aCurveIsWrittenInItsForm()
    {
        QFETCH(const QString, name);
        QFETCH(const QByteArray, before);
        QFETCH(const QString, wanted);
        const Source source(before);
        const ScannedFile file = scanSource(source, name);
        QCOMPARE(file.entries.size(), 1U);
        if (before.contains("Duration")) {
            QCOMPARE(file.entries[0].motion.givenDuration, Milliseconds(300));
        }
        const ErrorOr<Rewritten> result = rewritten(source, file, 0, {easing(wanted)});
        VERIFY_OK(result);
        QTEST(result->bytes, "after");

        FactFinder facts;
        const Change back{{file.entries[0].motion.easing}, result->replaced[0]};
        const ErrorOr<Rewritten> undone =
            rewritten(Source(result->bytes), result->file, Changes(1, back), facts);
        VERIFY_OK(undone);
        QCOMPARE(undone->bytes, before);
    }
};

const Registration<ComponentsTest> registration("formats/components");

} // namespace easeline::test::components_test

#include "tst_components.moc"
