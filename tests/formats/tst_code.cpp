#include "formats/code/lexer.h"
#include "formats/code/syntax_tree.h"
#include "formats/paste/paste.h"
#include "tests/support/text_support.h"

#include <QEasingCurve>
#include <QMetaEnum>
#include <QRegularExpression>

namespace easeline::test::code_test
{

namespace
{

struct Case {
    QString code;
    QString easing;
    double duration;
    QString note;
    double delay;
};

std::vector<Case> cases()
{
    std::vector<Case> all;
    for (const QString& line :
         QString::fromUtf8(readFile(dataPath("pasted-code.tsv"))).split(u'\n', Qt::SkipEmptyParts)) {
        if (const QStringList cells = line.split(u'\t'); !line.startsWith(u'#')) {
            all.push_back({QString(cells[0]).replace("\\n", "\n"), cells.value(1), cells.value(2).toDouble(),
                           cells.value(3), cells.value(4).toDouble()});
        }
    }
    return all;
}

void row(const QString& code, const QString& result, double duration = 0)
{
    QTest::newRow(qUtf8Printable(code.simplified().left(90))) << code << result << duration;
}

QString noteOrError(const QString& code)
{
    const ErrorOr<Pasted> pasted = parsePasted(code);
    return pasted ? pasted->note() : pasted.error().message;
}

/// The code with something unknown put in: a key or an argument in each call and object that the curve is in
/// or that is in the curve, a call around the curve, and a call after it.
QStringList withUnknownParts(const QString& code, const Reading& reading)
{
    const Source source(code.toUtf8());
    const SyntaxTree tree(source, {0, source.size()});
    const auto inserting = [&](qsizetype at, const QByteArray& text) {
        return code.toUtf8().insert(at, text);
    };
    QStringList changed;
    for (const Node& node : tree.nodes()) {
        const bool isGroup =
            node.type == Node::Type::Call
            || (node.type == Node::Type::Block && node.parent != nullptr && !node.isTrailingBlock());
        const bool isCurve = node.span.end == reading.span.end && node.span.start >= reading.span.start;
        const bool holdsCurve = std::ranges::any_of(
            node.children, [&](const Node* item) { return item->span.start == reading.span.start; });
        if (isGroup && node.isClosed && !node.children.empty() && (isCurve || holdsCurve)) {
            changed << QString::fromUtf8(inserting(node.children.back()->last().span.end, ", wobble: 3"));
        }
        if (isCurve && node.isNamed() && node.type != Node::Type::Element && node.next == nullptr
            && node.block == nullptr) {
            changed << QString::fromUtf8(inserting(node.span.end, ".wobbled(3)"))
                    << QString::fromUtf8(
                           inserting(node.span.end, ")").insert(node.first().span.start, "wobble("));
        }
    }
    return changed;
}

} // namespace

class CodeTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { forbidWarnings(); }

    void tokensPassOverCommentsAndKeepTheirSpans()
    {
        const Source source(QByteArray("é(/* 9 */ 'a)', .5f\u00a0) // b\n.c"));
        QStringList texts;
        for (const CodeToken& token : tokenize(source, {0, source.size()})) {
            texts << source.text(token.span);
        }
        QCOMPARE(texts, (QStringList{"é", "(", "'a)'", ",", ".5f", ")", ".", "c", ""}));
    }

    void eachPlatformIsReadAsItPlays_data()
    {
        QTest::addColumn<Case>("wanted");
        for (const Case& each : cases()) {
            QTest::newRow(qUtf8Printable(each.code.simplified().left(120))) << each;
        }
    }

    void eachPlatformIsReadAsItPlays()
    {
        QFETCH(const Case, wanted);
        const ErrorOr<Pasted> pasted = parsePasted(wanted.code);
        VERIFY_CONTAINS(noteOrError(wanted.code), wanted.note);
        QVERIFY2(noteOrError(wanted.code).isEmpty() == wanted.note.isEmpty(),
                 qUtf8Printable(noteOrError(wanted.code)));
        QCOMPARE(pasted.ok(), wanted.easing != "refused");
        if (pasted && !wanted.easing.isEmpty()) {
            // The answers are written with 4 to 6 digits.
            QVERIFY2(
                denseDifference(pasted->motion().easing, parsePasted(wanted.easing)->motion().easing, 101)
                    < 1e-4,
                qUtf8Printable(toText(pasted->motion().easing)));
        }
        if (wanted.duration > 0) {
            QCOMPARE(pasted->motion().duration().count(), wanted.duration);
        }
        if (wanted.delay > 0) {
            QCOMPARE(pasted->motion().delay.count(), wanted.delay);
        }
    }

    void whatIsUnknownIsNeverDroppedInSilence()
    {
        QStringList silent;
        int tried = 0;
        for (const Case& each : cases()) {
            const ErrorOr<Pasted> plain = parsePasted(each.code);
            for (const QString& code :
                 plain ? withUnknownParts(each.code, plain->readings.front()) : QStringList()) {
                const ErrorOr<Pasted> pasted = parsePasted(code);
                if (pasted && pasted->note() == plain->note()) {
                    silent << code;
                }
                ++tried;
            }
        }
        QVERIFY2(silent.isEmpty(), qUtf8Printable(silent.join(u'\n')));
        QVERIFY(tried > 150);
    }

    void qtsNamesAreReadAsQtPlaysThem()
    {
        const QMetaEnum types = QMetaEnum::fromType<QEasingCurve::Type>();
        for (int type = QEasingCurve::Linear; type < QEasingCurve::BezierSpline; ++type) {
            const QString code = QString("QEasingCurve::") + types.valueToKey(type);
            const ErrorOr<Pasted> pasted = parsePasted(code);
            QVERIFY2(pasted.ok(), qUtf8Printable(code + errorOf(pasted)));
            const double stated =
                QRegularExpression(R"(within ([\d.]+))").match(pasted->note()).captured(1).toDouble();
            const QEasingCurve curve(static_cast<QEasingCurve::Type>(type));
            for (const double x : {0.03, 0.2, 0.37, 0.49, 0.62, 0.8, 0.97}) {
                QVERIFY2(std::abs(pasted->motion().easing.valueAt(x) - curve.valueForProgress(x))
                             <= stated + 1e-5,
                         qUtf8Printable(code));
            }
        }
    }

    void aReadingSaysWhatItIs()
    {
        QCOMPARE(parsePasted("curve: Curves.easeOutCubic, duration: Duration(milliseconds: 300)")
                     ->readings.front()
                     .description(),
                 "Flutter's Curves.easeOutCubic, 300 ms");
        QCOMPARE(parsePasted("gsap.to(a, {ease: 'sine', duration: 1, delay: 0.25})")->motion().delay.count(),
                 250.0);
    }

    void peoplesOwnCode_data()
    {
        QTest::addColumn<QString>("code");
        QTest::addColumn<QString>("result");
        QTest::addColumn<double>("duration");
        const QString standard = "cubic-bezier(0.2, 0, 0, 1)";
        row("CubicBezierEasing(0.2f, 0f, 0f, 1f)", standard);
        row("tween(durationMillis = 300, easing = CubicBezierEasing(a = .2F, b = 0f, c = 0.0f, d = 1.0f))",
            standard, 300);
        row("withAnimation(.timingCurve(0.2, 0, 0, 1, duration: 0.3)) { open.toggle() }", standard, 300);
        row("UnitCurve.bezier(startControlPoint: UnitPoint(x: 0.2, y: 0), endControlPoint: UnitPoint(x: 0, "
            "y: 1))",
            standard);
        row("UICubicTimingParameters(controlPoint1: CGPoint(x: 0.2, y: 0), controlPoint2: CGPoint(x: 0, y: "
            "1))",
            standard);
        row("[CAMediaTimingFunction functionWithControlPoints:0.2 :0 :0 :1];", standard);
        row("curve: const Cubic(0.2, 0.0, 0.0, 1.0), // Cubic(1, 1, 1, 1)", standard);
        row(R"(class="transition ease-[cubic-bezier(0.2,0,0,1)] duration-150")", standard, 150);
        row("ease-[linear(0,0.5_20%,1)]", "linear(0, 0.5 20%, 1)");
        row("transition ease-out duration-300", "cubic-bezier(0, 0, 0.2, 1)", 300);
        row("setInterpolator(new PathInterpolator(0.2f, 0f, 0f, 1f));", standard);
        row(R"(<pathInterpolator android:controlX1="0.2" android:controlY1="0" android:controlX2="0" android:controlY2="1"/>)",
            standard);
        row("[0.2, 0, 0, 1, 1, 1]", standard);
        row("0.2f, 0f, 0f, 1f", standard);
        row("transition={{ ease: [0.2, 0, 0, 1], duration: 0.4 }}", standard, 400);
        row(R"(CustomEase.create("x", "0.2,0,0,1"))", standard);
        row(R"(KeySpline="0.2,0 0,1")", standard);
        row(R"(keySplines="0.2 0 0 1; 0.2 0 0 1" dur="1s")", standard, 500);
        row(R"({"t": 0, "s": [3, 4], "o": {"x": 0.2, "y": 0}, "i": {"x": 0, "y": 1}})", standard);
        row(".spring(duration: 0.5, bounce: 0.3)", "spring(1 157.914 17.5929 0)");
        row(".bouncy", "spring(1 157.914 17.5929 0)");
        row(".spring(response: 0.5, dampingFraction: 0.7)", "spring(1 157.914 17.5929 0)");
        row("spring(dampingRatio = Spring.DampingRatioMediumBouncy, stiffness = Spring.StiffnessMediumLow)",
            "spring(1 400 20 0)");
        row(R"({ type: "spring", stiffness: 300, damping: 20 })", "spring(1 300 20 0)");
        row(R"({ type: "spring", visualDuration: 0.5, bounce: 0.25 })", "spring(1 109.662 15.708 0)");
    }

    void peoplesOwnCode()
    {
        QFETCH(const QString, code);
        const ErrorOr<Pasted> pasted = parsePasted(code);
        VERIFY_OK(pasted);
        QTEST(toText(pasted->motion().easing), "result");
        QTEST(pasted->motion().givenDuration.value_or(Milliseconds(0)).count(), "duration");
    }

    void doubtfulCodeIsExplained()
    {
        const std::vector<std::pair<QString, QStringList>> doubts{
            {"{ duration: 0.5, bounce: 0.3 }", {"SwiftUI's spring", "spring(1 157.914", "Motion's spring"}},
            {"Easing.ease", {"ease-in, and not CSS's ease"}},
            {"damping: 0.9, stiffness: 700", {"with a damping ratio", "spring(1 700 0.9 0)"}},
            {"withSpring(1, { damping: 20 })", {"Reanimated 3", "Reanimated 4"}},
            {"spring(0.5, 0.8)", {"SwiftUI", "Compose"}},
            {"a = Cubic(0, 0, 1, 1); b = Cubic(1, 0, 0, 1);", {"(0, 0, 1, 1)", "(1, 0, 0, 1)"}},
            {"new PathInterpolator(x1, 0.2f, x2, 1f)", {"“x1” is not a plain number"}},
            {".spring(duration: 0.25 * pace, bounce: 0.3)", {"not a plain number"}},
            {"Cubic(1.2, 0, 0, 1)", {"x1 is 1.2"}}};
        for (const auto& [code, parts] : doubts) {
            for (const QString& part : parts) {
                VERIFY_CONTAINS(noteOrError(code), part);
            }
        }
    }
};

const Registration<CodeTest> registration("formats/code");

} // namespace easeline::test::code_test

#include "tst_code.moc"
