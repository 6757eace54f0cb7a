#include "formats/platforms/desktop/qt_spline.h"
#include "formats/project/project_scan.h"
#include "formats/project/scanners/scanners.h"
#include "formats/project/write_back.h"
#include "formats/text/files.h"
#include "tests/support/text_support.h"

#include <QProcess>
#include <QTemporaryDir>

#include <filesystem>

#ifdef Q_OS_LINUX
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>
#endif

namespace easeline::test::write_back_test
{

namespace
{

const char* const standard = "cubic-bezier(0.2, 0, 0, 1)";

void rewrite(const QString& ending, const QByteArray& before, const QString& wanted, const QByteArray& after,
             double duration = 0)
{
    QTest::newRow(qUtf8Printable(ending + u' ' + wanted + u' ' + before.left(70)))
        << ending << before << wanted << duration << after;
}

Places firstGroupIn(const QString& folder)
{
    return summarizeScan(scanPaths({folder}).files).groups.at(0).places;
}

WriteReport writeStandard(const Places& places)
{
    return writeBack(places, Changes(places.size(), Change{{easing(standard)}}));
}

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

    void aPlaceIsWrittenAsItSpellsThings_data()
    {
        QTest::addColumn<QString>("ending");
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QString>("wanted");
        QTest::addColumn<double>("duration");
        QTest::addColumn<QByteArray>("after");
        rewrite("css", "a{transition:top .2s cubic-bezier(.30, .1,.2, 1.0)}",
                "cubic-bezier(0.3, 0.1, 0.25, 1)", "a{transition:top .35s cubic-bezier(.30, .1,.25, 1.0)}",
                350);
        rewrite("css", "a{transition:top 1s linear}", "ease-in-out", "a{transition:top 1s ease-in-out}");
        rewrite("html", R"(<p class="[transition-timing-function:steps(2)]">)", "linear(0, 0.8 30%, 1)",
                R"(<p class="[transition-timing-function:linear(0,0.8_30%,1)]">)");
        rewrite("js", "a = { transition: 'transition duration-200 ease-in' }", standard,
                "a = { transition: 'transition duration-200 ease-[cubic-bezier(0.2,0,0,1)]' }");
        rewrite("js", "anime({ targets: a, easing: 'linear' })", standard,
                "anime({ targets: a, easing: 'cubicBezier(0.2, 0, 0, 1)' })");
        rewrite("js", "gsap.to(a, { duration: 1, ease: 'steps(5)' })", "easeOutCubic",
                "gsap.to(a, { duration: 0.25, ease: 'power2.out' })", 250);
        rewrite("js", "gsap.to(a, { ease: 'sine' })", standard,
                "gsap.to(a, { ease: CustomEase.create('custom', '0.2, 0, 0, 1') })");
        rewrite("tsx", "<motion.p transition={{ ease: 'easeIn' }} />", standard,
                "<motion.p transition={{ ease: [0.2, 0, 0, 1] }} />");
        rewrite("ts", "a = { type: 'spring', stiffness: 250, damping: 22 }", "spring(2 360 24 0)",
                "a = { type: 'spring', stiffness: 180, damping: 12 }");
        rewrite("js", "a = { type: 'spring', visualDuration: 0.5, bounce: 0.25 }", "spring(1 100 10 0)",
                "a = { type: 'spring', visualDuration: 0.5235988, bounce: 0.5 }");
        rewrite("swift", "let a = Animation.easeInOut(duration: 0.4).delay(1)", standard,
                "let a = Animation.timingCurve(0.2, 0, 0, 1, duration: 0.25).delay(1)", 250);
        rewrite("kt", "val a = tween<Float>(200, easing = LinearEasing)", "cubic-bezier(0.4, 0, 0.2, 1)",
                "val a = tween<Float>(250, easing = FastOutSlowInEasing)", 250.4);
        rewrite("kt", "val a = spring(dampingRatio = Spring.DampingRatioNoBouncy, stiffness = 9f)",
                "spring(1 400 20 0)", "val a = spring(dampingRatio = 0.5f, stiffness = 400f)");
        rewrite("java", "a = new PathInterpolator(0.4f, 0, 0.2f, 1);", "cubic-bezier(0.4, 0.1, 0.2, 1)",
                "a = new PathInterpolator(0.4f, 0.1f, 0.2f, 1);");
        rewrite("js", "gsap.to(a, { ease: CustomEase.create('custom', '0.2, 0, 0, 1') })", "easeOutCubic",
                "gsap.to(a, { ease: 'power2.out' })");
        rewrite("js",
                "gsap.to(a, { ease: CustomEase.create('hop', 'M0,0 C0.1,0 0.2,2 0.5,2 C0.7,2 0.8,1 1,1') })",
                standard, "gsap.to(a, { ease: CustomEase.create('hop', '0.2, 0, 0, 1') })");
        rewrite("dart", "A(duration: Duration(seconds: 1), curve: Curves.easeIn)", "ease",
                "A(duration: Duration(milliseconds: 250), curve: Curves.ease)", 250);
        rewrite("dart", "B(duration: const Duration(seconds: 1, milliseconds: 5), curve: Curves.easeIn)",
                "ease", "B(duration: const Duration(seconds: 2), curve: Curves.ease)", 2000);
        rewrite("dart", "C(duration: 1.seconds, curve: Curves.easeIn)", "ease",
                "C(duration: 0.25.seconds, curve: Curves.ease)", 250);
        rewrite("dart", "A(curve: Curves.easeIn, duration: Duration(milliseconds: 90))", standard,
                "A(curve: const Cubic(0.2, 0, 0, 1), duration: Duration(milliseconds: 250))", 250);
        rewrite("cpp", "a->setEasingCurve(QEasingCurve::InQuad);", "easeOutBack",
                "a->setEasingCurve(QEasingCurve::OutBack);");
        const char* const loose = "spring(1 400 20 0)";
        rewrite("js", "a = { type: 'spring' }", loose, "a = { type: 'spring', stiffness: 400, damping: 20 }");
        rewrite(
            "js", "a = {\r\n  type: 'spring', // pop\r\n  stiffness: 9,\r\n  delay: 1,\r\n}", loose,
            "a = {\r\n  type: 'spring', // pop\r\n  stiffness: 400,\r\n  damping: 20,\r\n  delay: 1,\r\n}");
        rewrite("js", "a = { type: 'spring', stiffness: 9 }", "spring(1 400 10 0)",
                "a = { type: 'spring', stiffness: 400 }");
        rewrite("js", "useSpring({ config: config.wobbly })", loose,
                "useSpring({ config: { tension: 400, friction: 20 } })");
        rewrite("js", "Animated.spring(x, { friction: 4, toValue: 1, tension: 40 })", loose,
                "Animated.spring(x, { stiffness: 400, damping: 20, mass: 1, toValue: 1 })");
        rewrite("js", "anime({ targets: a, easing: 'spring' })", "spring(1 400 20 0.1)",
                "anime({ targets: a, easing: 'spring(0.25, 100, 5, 0.1)' })");
        rewrite("swift", "let a = Animation.bouncy.delay(1)", loose,
                "let a = Animation.spring(response: 0.3141593, dampingFraction: 0.5).delay(1)");
        rewrite("kt", "val a = spring<Float>(visibilityThreshold = 1f, stiffness = 9f)", loose,
                "val a = spring<Float>(visibilityThreshold = 1f, dampingRatio = 0.5f, stiffness = 400f)");
        rewrite("jsx", R"(<p className="transition duration-200 ease-in" />)", "cubic-bezier(0, 0, 0.2, 1)",
                R"(<p className="transition duration-300 ease-out" />)", 300);
        rewrite("jsx", R"(<p className="transition ease-in" />)", standard,
                R"(<p className="transition duration-[350ms] ease-[cubic-bezier(0.2,0,0,1)]" />)", 350);
        rewrite("html", R"(<p class="transition duration-[1s] ease-[cubic-bezier(0.1,0,0,1)]">)", standard,
                R"(<p class="transition duration-500 ease-[cubic-bezier(0.2,0,0,1)]">)", 500);
        rewrite("js", "a = { type: 'spring', /* d\xe9j\xe0 */ delay: 1 }", loose,
                "a = { type: 'spring', /* d\xe9j\xe0 */ delay: 1, stiffness: 400, damping: 20 }");
        rewrite("kt", "import androidx.compose.a\nval a = tween<Int>(200, delayMillis = 9)", standard,
                "import androidx.compose.a\nval a = tween<Int>(250, delayMillis = 9, easing = "
                "CubicBezierEasing(0.2f, 0f, 0f, 1f))",
                250);
        rewrite("js", "anime({ targets: a, easing: 'cubicBezier(.1,.2,.3,.4)' })", "easeInQuad",
                "anime({ targets: a, easing: 'easeInQuad' })");
        rewrite("dart", "A(curve: const Cubic(0.1, 0, 0, 1))", "ease-in", "A(curve: Curves.easeIn)");
        rewrite("js", "a = { grow: 'grow 0.2s ease-out' }", standard,
                "a = { grow: 'grow 0.3s cubic-bezier(0.2, 0, 0, 1)' }", 300);
        rewrite("css", "a{transition:top .3s ease-in;transition-duration:1s}", "ease",
                "a{transition:top .3s ease;transition-duration:2s}", 2000);
        rewrite("swift", "a.timingFunction = CAMediaTimingFunction(name: .easeOut)", "ease-in-out",
                "a.timingFunction = CAMediaTimingFunction(name: .easeInEaseOut)");
        rewrite("swift", "a.timingFunction = CAMediaTimingFunction(name: .easeOut)", standard,
                "a.timingFunction = CAMediaTimingFunction(controlPoints: 0.2, 0, 0, 1)");
        rewrite(
            "m", "a.timingFunction = [CAMediaTimingFunction functionWithName:kCAMediaTimingFunctionEaseIn];",
            standard, "a.timingFunction = [CAMediaTimingFunction functionWithControlPoints:0.2 :0 :0 :1];");
        rewrite(
            "m",
            "[UIView animateWithDuration:1 delay:0 options:UIViewAnimationOptionCurveEaseIn animations:a];",
            "linear",
            "[UIView animateWithDuration:1 delay:0 options:UIViewAnimationOptionCurveLinear animations:a];");
        rewrite("swift", "UIView.animate(withDuration: 0.25, options: [.curveEaseOut, .repeat]) { a() }",
                "ease-in", "UIView.animate(withDuration: 0.4, options: [.curveEaseIn, .repeat]) { a() }",
                400);
        rewrite("swift", "UIViewPropertyAnimator(duration: 0.3, curve: .easeInOut) { a() }", "ease-out",
                "UIViewPropertyAnimator(duration: 0.3, curve: .easeOut) { a() }");
        rewrite("kt", "tween(300, 50, LinearEasing)", standard,
                "tween(300, 50, CubicBezierEasing(0.2f, 0f, 0f, 1f))");
        rewrite("kt", "val animationSpec = tween(\n durationMillis = 200 // quick\n)", "linear",
                "val animationSpec = tween(\n easing = LinearEasing, durationMillis = 200 // quick\n)");
        rewrite("java", "Interpolator a = new LinearInterpolator();", standard,
                "Interpolator a = new PathInterpolator(0.2f, 0f, 0f, 1f);");
        rewrite("json", R"({"k":[{"t":0,"o":{"x":0.3,"y":0},"i":{"x":0,"y":1},"n":["0_1_0p3_0"]},{"t":9}]})",
                standard,
                R"({"k":[{"t":0,"o":{"x":0.2,"y":0},"i":{"x":0,"y":1},"n":["0_1_0p2_0"]},{"t":9}]})");
        rewrite("qml", "NumberAnimation { duration: 200; easing.type: Easing.OutCubic }", standard,
                "NumberAnimation { duration: 300; easing.type: Easing.BezierSpline; "
                "easing.bezierCurve: [0.2, 0, 0, 1, 1, 1] }",
                300);
        rewrite(
            "qml", "NumberAnimation { easing { type :Easing.OutCubic } }", standard,
            "NumberAnimation { easing { type :Easing.BezierSpline; bezierCurve: [0.2, 0, 0, 1, 1, 1] } }");
        rewrite("qml", "NumberAnimation {\n easing.type:  Easing.OutCubic\n}", "easeInQuad",
                "NumberAnimation {\n easing.type:  Easing.InQuad; duration: 90\n}", 90);
        rewrite("qml", "NumberAnimation { easing.bezierCurve: [1 / 3, 0, 0, 1, 1, 1] }", standard,
                "NumberAnimation { easing.bezierCurve: [0.2, 0, 0, 1, 1, 1] }");
        rewrite("dart", "A(curve: Interval(0.2, 0.4, curve: Curves.fastOutSlowIn))", standard,
                "A(curve: Interval(0.2, 0.4, curve: const Cubic(0.2, 0, 0, 1)))");
        rewrite("dart", "A(curve: const Interval(0.2, 0.4,))", "ease-in",
                "A(curve: const Interval(0.2, 0.4, curve: Curves.easeIn,))");
        rewrite(
            "xml",
            R"(<alpha android:interpolator="@android:interpolator/linear" android:duration="90" android:startOffset="5" />)",
            standard,
            "<alpha android:duration=\"120\" android:startOffset=\"5\">\n    <aapt:attr "
            "xmlns:aapt=\"http://schemas.android.com/aapt\" name=\"android:interpolator\">\n        "
            "<pathInterpolator "
            "android:controlX1=\"0.2\" android:controlY1=\"0\" android:controlX2=\"0\" "
            "android:controlY2=\"1\" />\n"
            "    </aapt:attr>\n</alpha>",
            120);
        rewrite(
            "xml",
            "<set xmlns:aapt=\"a\"\r\n  "
            "android:interpolator=\"@android:anim/bounce_interpolator\">\r\n</set>",
            standard,
            "<set xmlns:aapt=\"a\">\r\n    <aapt:attr name=\"android:interpolator\">\r\n        "
            "<pathInterpolator "
            R"(android:controlX1="0.2" android:controlY1="0" android:controlX2="0" android:controlY2="1" />)"
            "\r\n    </aapt:attr>\r\n</set>");
        rewrite("kt", "a.interpolator = loadInterpolator(b, android.R.interpolator.fast_out_slow_in)",
                "easeOutQuint",
                "a.interpolator = loadInterpolator(b, android.R.interpolator.decelerate_quint)");
        rewrite("swift", "UIViewPropertyAnimator(duration: 1, curve: .easeIn) { a() }", standard,
                "UIViewPropertyAnimator(duration: 1, controlPoint1: CGPoint(x: 0.2, y: 0), controlPoint2: "
                "CGPoint(x: 0, y: 1)) { a() }");
        rewrite("swift", "withAnimation(.easeIn(duration: 1).delay(2)) { a() }", loose,
                "withAnimation(.spring(response: 0.3141593, dampingFraction: 0.5).delay(2)) { a() }");
        rewrite("swift", "a.animation(.spring(response: 1, dampingFraction: 0.5), value: b)", standard,
                "a.animation(.timingCurve(0.2, 0, 0, 1, duration: 0.4), value: b)", 400);
        rewrite("swift", "withAnimation(.easeIn) { a() }", "ease-out",
                "withAnimation(.easeOut(duration: 0.5)) { a() }", 500);
        rewrite("swift", "withAnimation(.linear(duration: 5).speed(2)) {}", "linear",
                "withAnimation(.linear(duration: 0.8).speed(2)) {}", 400);
        rewrite("xaml", R"(<DoubleAnimation Duration="00:00:00.167" AccelerationRatio="1" />)", "easeInQuad",
                R"(<DoubleAnimation Duration="00:00:0.25" AccelerationRatio="1" />)", 250);
        rewrite("xaml", R"(<DoubleAnimation Duration="0:0:2" AccelerationRatio="1" />)", "easeInQuad",
                R"(<DoubleAnimation Duration="0:1:15" AccelerationRatio="1" />)", 75'000);
        rewrite("xaml", R"(<DoubleAnimation Duration="0:1:15" AccelerationRatio="1" />)", "easeInQuad",
                R"(<DoubleAnimation Duration="0:0:2.5" AccelerationRatio="1" />)", 2500);
        rewrite("tsx", "const linear = (p) => p; <motion.a transition={{ ease: 'linear' }} />", "ease-out",
                "const linear = (p) => p; <motion.a transition={{ ease: 'easeOut' }} />");
        rewrite("tsx",
                "<motion.a transition={{ ease: [0.2, 0, 0, 1] as [number, number, number, number] }} />",
                "ease-out",
                "<motion.a transition={{ ease: [0, 0, 0.58, 1] as [number, number, number, number], "
                "duration: 0.45 }} />",
                450);
        rewrite("tsx", "<motion.a transition={{ ease: 'linear' as const }} />", "ease-out",
                "<motion.a transition={{ ease: 'easeOut' as const, duration: 0.45 }} />", 450);
        rewrite("js", "gsap.defaults({ duration: 2 }); gsap.to(a, { ease: 'sine.in' })", "easeInSine",
                "gsap.defaults({ duration: 2 }); gsap.to(a, { ease: 'sine.in', duration: 0.45 })", 450);
        rewrite("dart",
                "a(duration: Duration(seconds: 1), reverseDuration: Duration(seconds: 2), switchOutCurve: "
                "Curves.linear)",
                "linear",
                "a(duration: Duration(seconds: 1), reverseDuration: Duration(seconds: 3), switchOutCurve: "
                "Curves.linear)",
                3000);
        rewrite(
            "css", "a { animation-duration: 2s; transition-duration: 1s; transition-timing-function: ease }",
            "ease", "a { animation-duration: 2s; transition-duration: 3s; transition-timing-function: ease }",
            3000);
        const QByteArray fade =
            R"(<alpha android:duration="200" android:interpolator="@android:anim/linear_interpolator" /></set>)";
        rewrite("xml", R"(<set android:duration="1000">)" + fade, "linear",
                R"(<set android:duration="450">)" + fade, 450);
        rewrite("html", "<p class='transition !duration-300 ease-linear'>", "linear",
                "<p class='transition !duration-500 ease-linear'>", 500);
        rewrite("jsx", "import 'motion/react'; useSpring(0, { duration: 800, bounce: 0 })",
                "spring(1 170 14 0)",
                "import 'motion/react'; useSpring(0, { duration: 922.25, bounce: 0.46312 })");
        rewrite("jsx", "<motion.p transition={{ delay: 1, 'type': 'spring', repeat: 2, stiffness: 90, }} />",
                standard,
                "<motion.p transition={{ delay: 1, duration: 0.4, ease: [0.2, 0, 0, 1], repeat: 2, }} />",
                400);
        rewrite("jsx", "const t = { type: 'spring' as const }; <motion.p transition={t} />", standard,
                "const t = { duration: 0.4, ease: [0.2, 0, 0, 1] }; <motion.p transition={t} />", 400);
        rewrite("js", "const c = { damping: 15 }; withSpring(1, c); withSpring(2, c)", loose,
                "const c = { stiffness: 400, damping: 20 }; withSpring(1, c); withSpring(2, c)");
        rewrite(
            "js", "withSpring(1, { damping: 15, reduceMotion: a }, done)", standard,
            "withTiming(1, { duration: 400, easing: Easing.bezier(0.2, 0, 0, 1), reduceMotion: a }, done)",
            400);
        rewrite("js", "withSpring(a ? 1 : 0)", standard,
                "withTiming(a ? 1 : 0, { duration: 400, easing: Easing.bezier(0.2, 0, 0, 1) })", 400);
        rewrite("js", "withDelay(9, withTiming(1, { duration: 90, easing: Easing.quad }))", loose,
                "withDelay(9, withSpring(1, { mass: 1, stiffness: 400, damping: 20 }))");
        rewrite("kt", "fadeIn(animationSpec = tween<Float>(90, easing = LinearEasing))", loose,
                "fadeIn(animationSpec = spring<Float>(dampingRatio = 0.5f, stiffness = 400f))");
        rewrite("kt", "fadeIn(animationSpec = spring(stiffness = 9f))", standard,
                "fadeIn(animationSpec = tween(durationMillis = 400, easing = CubicBezierEasing(0.2f, 0f, 0f, "
                "1f)))",
                400);
        rewrite("java",
                "a.setInterpolator(AnimationUtils.loadInterpolator(b, android.R.interpolator.linear));",
                standard, "a.setInterpolator(new PathInterpolator(0.2f, 0f, 0f, 1f));");
        rewrite("kt", "a.animate().alpha(1f).setInterpolator(LinearInterpolator())", "linear",
                "a.animate().setDuration(90).alpha(1f).setInterpolator(LinearInterpolator())", 90);
        rewrite("dart",
                "f() { c = AnimationController(duration: 1.seconds); CurvedAnimation(parent: c, curve: "
                "Curves.ease); }",
                "ease",
                "f() { c = AnimationController(duration: 2.seconds); CurvedAnimation(parent: c, curve: "
                "Curves.ease); }",
                2000);
        rewrite("dart", "A(curve: const ElasticOutCurve(0.3))", "ease-in", "A(curve: Curves.easeIn)");
        rewrite("dart", "A(curve: const SawTooth(2))", standard, "A(curve: const Cubic(0.2, 0, 0, 1))");
        rewrite("ts", "gsap.to(a, { ease: 'sine' as const })", standard,
                "gsap.to(a, { ease: CustomEase.create('custom', '0.2, 0, 0, 1') })");
        rewrite("html", "<p class='transition ease-out'>", "linear(0, 0.8 30%, 1)",
                "<p class='transition ease-[linear(0,0.8_30%,1)]'>");
        rewrite("jsx", "<motion.p animate={{ x: [0, 1] }} transition={a ? b : { ease: 'easeIn' }} />", loose,
                "<motion.p animate={{ x: [0, 1] }} transition={a ? b : { type: \"spring\", stiffness: 400, "
                "damping: 20 }} />");
        rewrite("js", "TweenMax.staggerTo(a, 0.2, { ease: Sine.easeOut }, 0.04)", "easeOutCubic",
                "TweenMax.staggerTo(a, 0.5, { ease: Power2.easeOut }, 0.04)", 500);
        rewrite("js", "TweenMax.to(a, 1, { ease: 'Sine.easeOut' })", "linear",
                "TweenMax.to(a, 1, { ease: 'Linear.easeNone' })");
        rewrite("js", "$(a).hide(); anim({ targets: a, easing: 'easeOutQuad' })", standard,
                "$(a).hide(); anim({ targets: a, easing: 'cubicBezier(0.2, 0, 0, 1)' })");
        rewrite("css", "a { transition: top 1s ease }", "easeOutCubic",
                "a { transition: top 1s cubic-bezier(0.333333, 1, 0.666667, 1) }");
        rewrite("xml", R"(<alpha xmlns:aapt="a" android:interpolator="@android:interpolator/linear" />)",
                "path(\"M0,0 C0.1,0 0.2,0.5 0.3,0.5 C0.4,0.5 0.9,1 1,1\")",
                "<alpha xmlns:aapt=\"a\">\n    <aapt:attr name=\"android:interpolator\">\n        "
                "<pathInterpolator "
                "android:pathData=\"M0,0 C0.1,0 0.2,0.5 0.3,0.5 C0.4,0.5 0.9,1 1,1\" />\n    "
                "</aapt:attr>\n</alpha>");
        rewrite("xaml", "<SineEase></SineEase>", "easeInQuad",
                R"(<QuadraticEase EasingMode="EaseIn"></QuadraticEase>)");
        rewrite("kdl", "window-open { duration-ms 90; curve \"ease-out-expo\"; }", standard,
                "window-open { duration-ms 400; curve \"cubic-bezier\" 0.2 0 0 1; }", 400);
        rewrite("kdl", "window-open { curve \"cubic-bezier\" 0.1 0 0.3 1; }", standard,
                "window-open { curve \"cubic-bezier\" 0.2 0 0 1; }");
        rewrite("kdl", "window-open { curve \"linear\"; }", "easeOutQuad",
                "window-open { curve \"ease-out-quad\"; }");
        rewrite("js", "new Chart(a, { animation: { easing: 'linear' } })", "easeOutQuad",
                "new Chart(a, { animation: { easing: 'easeOutQuad' } })");
        rewrite("js", "$(a).animate({ top: 0 }, 300, 'linear')", "easeInOutSine",
                "$(a).animate({ top: 0 }, 90, 'swing')", 90);
        rewrite("svelte", "<a in:fly={{ easing: cubicOut }} />", "easeOutCubic",
                "<a in:fly={{ easing: cubicOut, duration: 90 }} />", 90);
        rewrite("css", "a { transition: top 1s ease, left 1s; transition-duration: 2s, 3s }", "ease",
                "a { transition: top 1s ease, left 1s; transition-duration: 4s, 3s }", 4000);
        rewrite("kt", "val a = Row(LinearEasing, 1)", "ease-out", "val a = Row(EaseOut, 1)");
        rewrite("xaml", R"(<BackEase x:Key="a" Amplitude="2" />)", "easeInOutQuart",
                R"(<QuarticEase EasingMode="EaseInOut" x:Key="a" />)");
        rewrite("cs", "a.EasingFunction = new CubicEase { EasingMode = EasingMode.EaseOut };", "easeInCirc",
                "a.EasingFunction = new CircleEase { EasingMode = EasingMode.EaseIn };");
        rewrite("jsx", "<motion.p transition={{ ease: 'linear', repeat: 2 }} />", standard,
                "<motion.p transition={{ ease: [0.2, 0, 0, 1], duration: 0.45, repeat: 2 }} />", 450);
        rewrite("js", "gsap.to(a, { x: 1, ease: 'sine' })", "linear",
                "gsap.to(a, { x: 1, ease: 'none', duration: 2 })", 2000);
        rewrite("js", "withTiming(1, { easing: Easing.linear })", standard,
                "withTiming(1, { easing: Easing.bezier(0.2, 0, 0, 1), duration: 90 })", 90);
        rewrite("js",
                "import 'react-native'; import 'react-native-reanimated'; a = "
                "LinearTransition.easing(Easing.linear).duration(250)",
                "linear",
                "import 'react-native'; import 'react-native-reanimated'; a = "
                "LinearTransition.easing(Easing.linear).duration(90)",
                90);
        rewrite("kt", "val b = tween<Int>(easing = LinearEasing)", "ease",
                "val b = tween<Int>(easing = Ease, durationMillis = 90)", 90);
        rewrite("swift", "import SwiftUI\nSpringKeyframe(1, spring: .snappy)", loose,
                "import SwiftUI\nSpringKeyframe(1, spring: Spring(response: 0.3141593, dampingRatio: 0.5))");
        rewrite("swift", "import SwiftUI\nlet s: Spring = .bouncy", loose,
                "import SwiftUI\nlet s: Spring = Spring(response: 0.3141593, dampingRatio: 0.5)");
        rewrite("swift", "withAnimation(.spring(.bouncy)) {}", loose,
                "withAnimation(.spring(response: 0.3141593, dampingFraction: 0.5)) {}");
        rewrite("swift", "import SwiftUI\nvar c: UnitCurve { .easeIn }", standard,
                "import SwiftUI\nvar c: UnitCurve { UnitCurve.bezier(startControlPoint: UnitPoint(x: 0.2, y: "
                "0), endControlPoint: UnitPoint(x: 0, y: 1)) }");
        rewrite("swift", "import SwiftUI\nLinearKeyframe(1, timingCurve: .easeIn)", "ease-out",
                "import SwiftUI\nLinearKeyframe(1, timingCurve: .easeOut)");
        rewrite("js", "gsap.to(a, 0.7, { ease: 'sine' })", "linear", "gsap.to(a, 2, { ease: 'none' })", 2000);
        rewrite("js",
                "import { Easing } from 'react-native-reanimated'; import 'react-native'; const e = "
                "Easing.out(Easing.quad)",
                standard,
                "import { Easing } from 'react-native-reanimated'; import 'react-native'; const e = "
                "Easing.bezierFn(0.2, 0, 0, 1)");
        rewrite("qml", "NumberAnimation on x { easing.type: Easing.OutQuad }", "easeInQuad",
                "NumberAnimation on x { easing.type: Easing.InQuad; duration: 90 }", 90);
        rewrite("hpp", "struct Curves { QList<qreal> pop = { 0.3, 0, 0.8, 0.15, 1, 1 }; };", standard,
                "struct Curves { QList<qreal> pop = { 0.2, 0, 0, 1, 1, 1 }; };");
        rewrite("jsx", "<motion.p animate={{ x: 1 }} transition={{ ease: 'easeIn', delay: 1 }} />", loose,
                "<motion.p animate={{ x: 1 }} transition={{ type: \"spring\", stiffness: 400, damping: 20, "
                "delay: 1 }} />");
        rewrite("jsx", "<motion.p transition={{ type: 'spring', stiffness: 90 }} />", standard,
                "<motion.p transition={{ duration: 0.4, ease: [0.2, 0, 0, 1] }} />", 400);
        rewrite("xaml", R"(<DoubleAnimation AccelerationRatio="0.4" To="1" />)", "easeInOutQuad",
                R"(<DoubleAnimation AccelerationRatio="0.5" DecelerationRatio="0.5" To="1" />)");
        rewrite("conf", "bezier = a, 0.3, 0.1, 0.2, 1", standard, "bezier = a, 0.2, 0, 0, 1");
        rewrite("json",
                R"({"k":[{"t":0,"o":{"x":0.3,"y":0.1},"i":{"x":0.2,"y":1},"n":"0p2_1_0p3_0p1"},{"t":9}]})",
                standard, R"({"k":[{"t":0,"o":{"x":0.2,"y":0},"i":{"x":0,"y":1},"n":"0_1_0p2_0"},{"t":9}]})");
    }

    void aPlaceIsWrittenAsItSpellsThings()
    {
        QFETCH(const QString, ending);
        QFETCH(const QByteArray, before);
        QFETCH(const QString, wanted);
        QFETCH(const double, duration);
        const Source source(before);
        const ScannedFile file = scanSource(source, "a." + ending);
        QCOMPARE(file.entries.size(), 1U);
        const ErrorOr<Rewritten> result =
            rewritten(source, file, 0, {easing(wanted), playableDuration(duration)});
        VERIFY_OK(result);
        QTEST(result->bytes, "after");

        const Motion& old = file.entries[0].motion;
        const Change back{{old.easing, duration > 0 ? old.givenDuration : std::nullopt}, result->replaced[0]};
        const ErrorOr<Rewritten> undone = rewritten(Source(result->bytes), result->file, Changes(1, back));
        VERIFY_OK(undone);
        QCOMPARE(undone->bytes, before);
    }

    void aDelayIsAddedWhereNoneStands()
    {
        for (const auto& [path, before, after] :
             {std::tuple("a.css", "a{transition:top 1s ease,left 1s}",
                         "a{transition:top 2s ease 50ms,left 1s}"),
              std::tuple("a.js", "gsap.to(a, { ease: 'sine' })",
                         "gsap.to(a, { ease: 'sine', duration: 2, delay: 0.05 })"),
              std::tuple("a.swift", "withAnimation(.easeIn) {}",
                         "withAnimation(.easeIn(duration: 2).delay(0.05)) {}"),
              std::tuple("d.css", "a{animation:k 1s ease;animation-delay:3s}",
                         "a{animation:k 2s ease;animation-delay:0.05s}"),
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
            QCOMPARE(rewritten(Source(result->bytes), result->file, Changes(1, back))->bytes, before);
        }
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
            VERIFY_CONTAINS(result->notes.join(u' '), note);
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
        QCOMPARE(result->notes.size(), qsizetype{after.contains("450") ? 0 : 1}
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
        VERIFY_CONTAINS(result->notes.join(u' '), "450 ms");
    }

    void aCurveThatALonghandOverridesIsNamed()
    {
        const Source source("a { transition: top .2s ease-in; transition-timing-function: ease-out }");
        const ErrorOr<Rewritten> dead = rewritten(source, scanSource(source, "a.css"), 0, {easing("linear")});
        VERIFY_OK(dead);
        VERIFY_CONTAINS(dead->notes.join(u' '),
                        "Line 1: Another declaration of its rule overrides this curve");
        const ErrorOr<Rewritten> live =
            rewritten(source, scanSource(source, "a.css"), 1, {easing("linear"), Milliseconds(500)});
        VERIFY_OK(live);
        QCOMPARE(live->bytes, "a { transition: top .5s ease-in; transition-timing-function: linear }");
        QCOMPARE(live->notes, QStringList());
    }

    void aPositionalEasingNamesItsImport()
    {
        const Source source("val a = tween<Int>(300, 100, LinearEasing)");
        const ErrorOr<Rewritten> result =
            rewritten(source, scanSource(source, "a.kt"), 0, {easing("cubic-bezier(.3, .1, .2, .9)")});
        QVERIFY2(result, qPrintable(errorOf(result)));
        VERIFY_CONTAINS(result->notes.join(u' '), "import androidx.compose.animation.core.CubicBezierEasing");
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
        row("a.js", "AOS.init({ easing: 'ease' })", "which library");
        row("a.kt", "val a = fadeIn(animationSpec = tween(90))", "core.CubicBezierEasing");
    }

    void aCurveThatMayNotPlayAsWrittenIsNamed()
    {
        QFETCH(const QString, name);
        QFETCH(const QByteArray, text);
        QFETCH(const QString, note);
        const Source source(text);
        const ErrorOr<Rewritten> result = rewritten(source, scanSource(source, name), 0, {easing(standard)});
        VERIFY_OK(result);
        QCOMPARE(result->notes.size(), 1);
        VERIFY_CONTAINS(result->notes.first(), note);
    }

    void anOvershootThatFlutterWouldThrowOnIsNamed()
    {
        const auto notesFor = [](const QByteArray& code, const char* wanted) {
            const Source source(
                QByteArray(code).replace("%", "CurvedAnimation(parent: c, curve: Curves.ease)"));
            return rewritten(source, scanSource(source, "a.dart"), 0, {easing(wanted)})->notes.join(u' ');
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
        const ErrorOr<Rewritten> result = rewritten(
            source, scanSource(source, "a.css"), Changes(2, Change{{easing("ease-in"), Milliseconds(2000)}}));
        VERIFY_OK(result);
        QCOMPARE(result->bytes, "a { -webkit-transition: top 2s ease-in; transition: top 2s ease-in }");
        QCOMPARE(result->notes, QStringList());
    }

    void theNearestSpringTakesTheWantedDuration()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.js");
        writeFile(path, "useSpring({ config: { tension: 50, friction: 25 } })");
        QCOMPARE(cli({"set", path, "--index", "0", "ease-out", "--duration", "400", "--nearest"}).status, 0);
        COMPARE_WITHIN(scanFile(path).entries.at(0).motion.duration().count(), 400, 20);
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
        QCOMPARE(result->notes.size(), 1);
        VERIFY_CONTAINS(result->notes.first(), note);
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
        VERIFY_CONTAINS(
            cli({"set", path, "--index", "1", standard}).err,
            R"x(add “import { CustomEase } from "gsap/CustomEase"; gsap.registerPlugin(CustomEase);”)x");
        VERIFY_CONTAINS(cli({"set", named, "--index", "0", "linear", "--duration", "90"}).err,
                        "No duration stands");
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

    void codeThatHoldsMoreThanACurveIsNeverReplacedByAName()
    {
        const Source source("val a = tween<Float>(pace, 0, LinearEasing)");
        const ScannedFile file = scanSource(source, "a.kt");
        QCOMPARE(file.entries.size(), 1U);
        VERIFY_CONTAINS(errorOf(rewritten(source, file, 0, {easing("easeInOutSine")})), "no way to spell");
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

    void parallelWritersTakeTurns()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.css");
        writeFile(path, QByteArray("a { transition: top 1s ease }\n").repeated(20));
        std::array<QProcess, 20> writers;
        for (std::size_t index = 0; index < writers.size(); ++index) {
            writers.at(index).start(programPath("easeline-cli"),
                                    {"set", path, "--index", QString::number(index), "steps(3)"});
        }
        for (QProcess& writer : writers) {
            QVERIFY(writer.waitForFinished(120'000) && writer.exitCode() == 0);
        }
        QCOMPARE(readFile(path).count("steps(3)"), 20);
    }

    void anotherProgramsWriteInTheMeantimeSurvives()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.css");
        writeFile(path, "a");
        VERIFY_OK(changeFile(path, [&](const QByteArray& old) {
            writeFile(path, "ab");
            return ErrorOr<QByteArray>(old.toUpper());
        }));
        QCOMPARE(readFile(path), "AB");
    }

    void nothingIsWrittenUnlessAllCanBe()
    {
        const QTemporaryDir folder;
        const QByteArray sheet = "a { transition: top 1s ease }";
        for (const char* name : {"a.css", "b.css", "c.css"}) {
            writeFile(folder.filePath(name), sheet);
        }
        const Places places = firstGroupIn(folder.path());
        QFile::setPermissions(folder.filePath("b.css"), QFile::ReadOwner);
        VERIFY_CONTAINS(writeStandard(places).error, "b.css: it is read-only");
        QFile::remove(folder.filePath("b.css"));
        VERIFY_CONTAINS(writeStandard(places).error, "b.css: it has been deleted");
        QCOMPARE(readFile(folder.filePath("a.css")), sheet);
    }

    void aLateFailureIsTakenBack()
    {
        const QTemporaryDir folder;
        const QByteArray sheet = "a { transition: top 1s ease }";
        writeFile(folder.filePath("a.css"), sheet);
        // Writing one name of the file changes the other after it has been checked.
        std::filesystem::create_hard_link(folder.filePath("a.css").toStdString(),
                                          folder.filePath("b.css").toStdString());
        const WriteReport report = writeStandard(firstGroupIn(folder.path()));
        VERIFY_CONTAINS(report.error, "b.css:1 was changed");
        QVERIFY(!report.replaced[0] && !report.replaced[1]);
        QCOMPARE(readFile(folder.filePath("a.css")), sheet);
    }

    void linksOwnerAndAttributesStay()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a");
        writeFile(path, "long old text");
#ifdef Q_OS_LINUX
        const QByteArray name = QFile::encodeName(path);
        const bool hasAttribute = setxattr(name.constData(), "user.mark", "x", 1, 0) == 0;
        const bool isGivenAway = chown(name.constData(), 1234, 1234) == 0;
        VERIFY_OK(writeAtomically(path, "newer text"));
        QCOMPARE(getxattr(name.constData(), "user.mark", nullptr, 0) == 1, hasAttribute);
        QCOMPARE(QFileInfo(path).ownerId() == 1234 && QFileInfo(path).groupId() == 1234, isGivenAway);
#endif
        std::filesystem::create_hard_link(path.toStdString(), folder.filePath("b").toStdString());
        VERIFY_OK(writeAtomically(path, "new"));
        QCOMPARE(readFile(folder.filePath("b")), "new");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), (QStringList{"a", "b"}));
    }

    void checkFindsStraysInTheSourcesAlone()
    {
        const QTemporaryDir folder;
        const QString tokens = folder.filePath("tokens.css");
        writeFile(tokens, ":root { --standard: cubic-bezier(0.2, 0, 0, 1) }");
        writeFile(folder.filePath("site/a.kt"), "val a = CubicBezierEasing(0.2f, 0f, 0.01f, 1f)");
        writeFile(folder.filePath("site/vendor/b.css"), "b { transition: top 1s linear }");
        const Finished strict = cli({"check", folder.filePath("site"), "--against", tokens});
        QCOMPARE(strict.status, 1);
        QVERIFY(strict.out.contains("\t--standard\t") && !strict.out.contains("b.css"));
        QCOMPARE(cli({"check", folder.filePath("site"), "--against", tokens, "--within", "0.05"}).status, 0);
        QCOMPARE(cli({"scan", folder.path(), "--json"}).out.count(R"("generated":true)"), 1);
    }

    void aSpringIsWrittenAsMotionsDurationAndBounce()
    {
        const Source source("a = { type: 'spring', bounce: 0.5, duration: 1 }");
        const ErrorOr<Rewritten> result =
            rewritten(source, scanSource(source, "a.js"), 0, {easing("spring(1 505.609 35.9772 0)")});
        VERIFY_OK(result);
        QCOMPARE(result->bytes, "a = { type: 'spring', bounce: 0.2, duration: 0.4 }");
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
