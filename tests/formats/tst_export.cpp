#include "formats/code/words.h"
#include "formats/export/names.h"
#include "formats/motion/presets.h"
#include "formats/paste/paste.h"
#include "formats/platforms/platforms.h"
#include "formats/shapes/shape_fit.h"
#include "tests/support/text_support.h"

#include <QJsonDocument>
#include <QJsonValue>
#include <QRegularExpression>

namespace easeline::test::export_test
{

namespace
{

Export exported(const QString& text, const QString& target, const QString& name = {})
{
    return exportTo(*findTarget(target), {{easing(text), Milliseconds(250)}, name});
}

/// How much more two easings differ than rounding to 7 digits explains, which may also move a time a little.
double differenceAfterRounding(const Easing& a, const Easing& b)
{
    constexpr double shift = 1e-6;
    double worst = 0;
    for (int i = 0; i < 450; ++i) {
        const double x = (i + 0.41421356) / 450;
        const Range near =
            Range{b.valueAt(x), b.valueAt(x)}.including(b.valueAt(x - shift)).including(b.valueAt(x + shift));
        worst = std::max({worst, near.low - a.valueAt(x), a.valueAt(x) - near.high});
    }
    return worst - roundingError;
}

void fault(const QString& target, const QString& text, const QString& wanted)
{
    QTest::newRow(qUtf8Printable(target + u' ' + wanted)) << target << text << wanted;
}

} // namespace

class ExportTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { forbidWarnings(); }

    void everyExportReadsBackAsWhatItSaysItPlays()
    {
        const QStringList names{
            "",       "Card enter", "spring",       "xs",    "9 lives", "*/ \"); Cubic(1,1,1,1) <b>",
            "弹跳 é", "duration",   "stiffness: 3", "bounce"};
        const QStringList roundingTargets{"after-effects", "android", "compose", "core-animation",
                                          "css-keyframes", "flutter", "lottie",  "svg",
                                          "swiftui",       "unity",   "xaml"};
        Random random(50);
        int exact = 0;
        for (int i = 0; i < 63; ++i) {
            const ExportRequest request{
                {random.easing(static_cast<Kind>(i % 9 % 7)), Milliseconds(random.whole(50, 2000))},
                names[i % names.size()]};
            for (const Target& target : targets()) {
                const Export result = exportTo(target, request);
                const QString context =
                    target.id + u' ' + toText(request.motion.easing) + u'\n' + result.code;
                if (result.fidelity == Fidelity::Impossible) {
                    QVERIFY(result.code.isEmpty() && !result.note.isEmpty() && result.offer);
                    continue;
                }
                const ErrorOr<Pasted> read = parsePasted(result.code);
                QVERIFY2(read.ok(), qUtf8Printable(errorOf(read) + context));
                const bool isRounded = roundingTargets.contains(target.id);
                const auto difference = [&](const Easing& other) {
                    return isRounded ? differenceAfterRounding(read->motion().easing, other)
                                     : denseDifference(read->motion().easing, other, 150);
                };
                QVERIFY2(difference(result.played) < 1e-7,
                         qUtf8Printable(toText(read->motion().easing) + context));
                QVERIFY2(difference(request.motion.easing) <= result.error * 1.001 + 1e-7,
                         qUtf8Printable(context));
                if (result.fidelity == Fidelity::Exact && result.error > 0) {
                    QVERIFY2(result.error <= roundingError && result.summary().contains("ound"),
                             qUtf8Printable(result.summary() + context));
                } else {
                    QCOMPARE(result.fidelity == Fidelity::Exact, result.error == 0);
                }
                exact += static_cast<int>(result.error == 0);
                if (request.motion.easing.kind() != Kind::Spring && !target.id.startsWith("css")
                    && !Words("url figma").contains(target.id.toStdString())) {
                    QVERIFY2(read->motion().givenDuration == request.motion.duration(),
                             qUtf8Printable(context));
                }
            }
        }
        QVERIFY(exact > 600);
    }

    void platformsGetTheirOwnForm()
    {
        for (const char* target :
             {"swiftui", "compose", "motion", "react-native", "flutter", "core-animation"}) {
            QCOMPARE(exported("spring(1 180 12 0)", target).played.kind(), Kind::Spring);
        }
        for (const char* target : {"android", "gsap", "qml", "qt"}) {
            const Export result = exported("path('M0,0 C0.1,0 0.2,0.1 0.4,0.5 C0.5,0.7 0.9,1 1,1')", target);
            QVERIFY(result.played.kind() == Kind::Path && result.fidelity == Fidelity::Exact);
        }
        QCOMPARE(exported("cubic-bezier(0.2, 0, 0, 1)", "swiftui", "Card enter").code,
                 "import SwiftUI\n\nlet cardEnter = Animation.timingCurve(\n    0.2, 0, 0, 1,\n    duration: "
                 "0.25)");
        VERIFY_CONTAINS(exported("cubic-bezier(0.25, 0.1, 0.5, 0.8)", "unity").code,
                        "(0f, 0f, 0f, 0.4f, 0f, 0.25f),\n    new Keyframe(1f, 1f, 0.4f, 0f, 0.5f, 0f)");
        VERIFY_CONTAINS(exported("cubic-bezier(0.25, 0.1, 0.5, 0.8)", "after-effects").code,
                        "KeyframeEase(speed * 0.4, 25)");
        VERIFY_CONTAINS(exported("spring(2 200 20 0)", "compose").code,
                        "dampingRatio = 0.5f,\n    stiffness = 100f");
    }

    void noLossIsSilent()
    {
        VERIFY_CONTAINS(exported("cubic-bezier(0.3, 1.6, 0.6, 1)", "svg").summary(),
                        "keySplines cannot overshoot");
        VERIFY_CONTAINS(exported("cubic-bezier(0, 1, 0.5, 1)", "unity").summary(), "vertical handle");
        VERIFY_CONTAINS(exported("cubic-bezier(0, 1, 0, 1)", "after-effects").summary(), "vertical handle");
        VERIFY_CONTAINS(exported("spring(1 180 12 0)", "tokens").summary(),
                        "Approximated within 0.09. Design tokens hold only cubics");
        VERIFY_CONTAINS(exported("steps(4)", "tokens").summary(), "Impossible");
        VERIFY_CONTAINS(exported("spring(1 100 40 0)", "react-native").summary(), "overdamped");
        VERIFY_CONTAINS(exported("steps(9000)", "css-linear").summary(), "10,000 stops");
        QCOMPARE(formatError(0.001911), "0.002");
    }

    void qtsOwnBugIsFoundAndAvoided()
    {
        if (QLatin1String(qVersion()).left(4) != "6.4.") {
            QSKIP("Only Qt 6.4 is known to misplay this curve");
        }
        const Export result = exported("cubic-bezier(0, 0, 0.33, 1)", "qml");
        VERIFY_CONTAINS(result.summary(), "misplays");
        QVERIFY(result.offer && denseDifference(*result.offer, easing("cubic-bezier(0, 0, 0.33, 1)")) < 0.01);
        QCOMPARE(exported(toText(result.offer.value_or(Easing())), "qt").fidelity, Fidelity::Exact);
    }

    void namesStayHarmless()
    {
        QCOMPARE((QStringList{codeName("Größe 2"), codeName("class"), codeName("2 fast"), codeName("弹"),
                              codeName("\"';"), dashedName("myÉase 弹/*")}),
                 (QStringList{"grosse2", "classEase", "ease2Fast", "u5f39", "customEase", "my-éase-弹"}));
        const QString hostile = "\"'`</a>{$x}\\\n*/ %1 --> ";
        for (const Target& target : targets()) {
            const QString code = exported("ease", target.id, hostile).code;
            QVERIFY2(target.id == "lottie" || code == exported("ease", target.id, "a x 1").code,
                     qUtf8Printable(code));
        }
        QCOMPARE(QJsonDocument::fromJson(exported("ease", "lottie", hostile).code.toUtf8())["nm"].toString(),
                 hostile);
        QVERIFY(QJsonDocument::fromJson(exported("ease", "tokens", hostile).code.toUtf8()).isObject());
    }

    // Android flattens each cubic in floats, and throws if that moves x back. It leaves lines alone.
    void androidGetsJumpsAndStraightPartsAsLines()
    {
        for (int count = 2; count <= 30; ++count) {
            const Export result = exported(QString("steps(%1)").arg(count), "android");
            QCOMPARE(result.code.count(u'L'), 2 * count);
            QVERIFY2(!result.code.contains(QRegularExpression(R"(C-?\d)")), qUtf8Printable(result.code));
        }
    }

    void knownFaultsStayMended_data()
    {
        QTest::addColumn<QString>("target");
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("wanted");
        const QString swing = "spring(1 180 12 0)";
        const QString path = toText(findPreset(u"material-emphasized")->easing);
        fault("lottie", "steps(4)", R"("h": 1)");
        fault("flutter", "spring(2 180 12 5)", "mass: 1, stiffness: 90, damping: 6");
        fault("flutter", swing, "AnimationController.unbounded");
        fault("flutter", swing, "import 'package:flutter/physics.dart';");
        fault("flutter", "steps(2, start)", "transformInternal");
        fault("flutter", path, "ThreePointCubic");
        fault("react-native", "spring(1 180 12 -10)", "Reanimated 4");
        fault("react-native", swing, "restSpeedThreshold: 0.001");
        fault("react-native", "ease", "useNativeDriver");
        fault("core-animation", "ease", "transform.scale");
        fault("core-animation", swing, "fromValue = 0");
        fault("after-effects", "steps(4)", R"([0.25, 0.25, "hold"])");
        fault("swiftui", "spring(1 100 40 0)", "dampingFraction: 2");
        fault("xaml", "ease", R"(KeyTime="0:0:0.25")");
        fault("unity", "steps(4)", "float.PositiveInfinity");
        fault("compose", "spring(1 300 20 0)", "dampingRatio = 0.5773503f");
    }

    void knownFaultsStayMended()
    {
        QFETCH(const QString, target);
        QFETCH(const QString, text);
        QFETCH(const QString, wanted);
        const Export result = exported(text, target);
        VERIFY_CONTAINS(result.code + result.summary(), wanted);
    }

    void exactFormsAreUsedWhereThereAreAny()
    {
        for (const char* target : {"lottie", "unity", "after-effects", "xaml", "flutter", "css-keyframes"}) {
            for (const char* text : {"steps(4)", "easeOutCubic", "easeInQuad",
                                     "path('M0,0 C0.1,0 0.2,0.1 0.4,0.5 C0.5,0.7 0.9,1 1,1')"}) {
                const Export result = exported(text, target);
                QVERIFY2(result.fidelity == Fidelity::Exact,
                         qUtf8Printable(target + result.summary() + text));
            }
        }
        QCOMPARE(exported("steps(4)", "unity").code.count("new Keyframe"), 5);
        VERIFY_CONTAINS(exportTo(*findTarget(u"xaml"), {{easing("ease"), Milliseconds(59'999.99999)}}).code,
                        R"(Duration="0:1:0")");
    }
};

const Registration<ExportTest> registration("formats/export");

} // namespace easeline::test::export_test

#include "tst_export.moc"
