#include "formats/css/css_variables.h"

#include "core/numeric/decimal.h"
#include "formats/css/css_math.h"
#include "formats/text/numbers.h"
#include "formats/text/text_input.h"

#include <QCoreApplication>
#include <QHash>
#include <QRegularExpression>

#include <cmath>

namespace easeline
{

namespace
{

/// The value of a sum whose times are counted in that many milliseconds. Nothing unless it is plain
/// arithmetic.
std::optional<double> valueOfSum(const QString& sum, double unit)
{

    static const QRegularExpression number(R"(([\d.]++)(m?s)\b)");
    QString text = sum;
    text.replace(number, "(\\1 * \\2)")
        .replace("* ms)", "* " + QString::number(unit) + u')')
        .replace("* s)", "* " + QString::number(1000 * unit) + u')');
    text = "calc(" + text + u')';
    TokenStream tokens(text);
    const ErrorOr<Quantity> value = readQuantity(tokens);
    return value && tokens.atEnd() && !value->wasNan && std::isfinite(value->value)
               ? std::optional(value->value)
               : std::nullopt;
}

/// Works out `calc(300ms / 2)`, and Sass's `100ms * 2` and `math.div(1s, 4)`.
QString withTimesWorkedOut(QString text)
{
    static const QRegularExpression division(R"((?:math\.)?\bdiv\(([^(),]++),([^(),]++)\))");
    static const QRegularExpression interpolation(R"(#\{([-+*/\d.ms\s]++)\})");
    static const QRegularExpression sum(
        R"((?<![\w.#$@)-])(?<sum>(?<term>-?[\d.]++(?:m?s\b)?|(?:calc)?\(\s*+(?&sum)\s*+\))(?:(?:\s*+[*/]\s*+|\s++[-+]\s++)(?&term)){0,16}+))");
    constexpr qsizetype longest = 20'000;
    if (text.size() > longest) {
        return text;
    }
    text.replace(division, "(\\1 / \\2)").replace(interpolation, "\\1");
    QString result;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : sum.globalMatch(text)) {
        const QString written = match.captured();
        const bool isSum = written.contains(u's')
                           && (written.contains(u' ') || written.contains(u'(') || written.contains(u'*')
                               || written.contains(u'/'));
        // A sum is a time if it doubles when its unit does.
        const std::optional<double> value = isSum ? valueOfSum(written, 1) : std::nullopt;
        if (value && valueOfSum(written, 2) == 2 * *value) {
            result +=
                text.sliced(done, match.capturedStart() - done) + formatNumber(roundedTo(*value, 6)) + "ms";
            done = match.capturedEnd();
        }
    }
    return result + text.sliced(done);
}

/// A variable that is still there stands for a value that only the page knows, as `var()` does.
QString withUnknownsAsVariables(QString text)
{
    static const QRegularExpression statement(
        R"((?<=[{;]|\A)\s*+(?:\$\{(?:[^{}]++|\{[^{}]*+\})*+\}|@extend[^;{}]*+);)");
    static const QRegularExpression mixin(
        R"(@include\s++(transition|animation)\(((?:[^()]++|\([^()]*+\))*+)\))");
    static const QRegularExpression unknown(
        R"((?<=[\s:,])((?:\$\{[^{}]*+\}(?:m?s\b)?|#\{[^{}]*+\}(?:m?s\b)?|(?:\w++\.)?\$[a-zA-Z][\w-]*+(?!\s*+:))(?:\s*+[*/]\s*+[\d.]++)?))");
    return text.remove(statement).replace(mixin, "\\1: \\2").replace(unknown, "var(\\1)");
}

} // namespace

QString withVariablesResolved(const QString& text, QStringList& notes)
{
    static const QRegularExpression definition(R"((?<![\w-])((?:--|[$@])[\w-]++)\s*+:([^;{}!]*+))");
    static const QRegularExpression use(
        R"(var\(\s*+(--[\w-]++)\s*+(?:,((?:[^()]++|\([^()]*+\))*+))?\)|#\{(\$[\w-]++)\}|([$@][\w-]++)(?!\s*+:))");
    QHash<QString, QString> values;
    for (const QRegularExpressionMatch& match : definition.globalMatch(text)) {
        values[match.captured(1)] = match.captured(2);
    }
    // A value may hold further variables, and they may stand for each other in a circle.
    constexpr int mostRounds = 4;
    QString resolved = text;
    for (int round = 0; round < mostRounds; ++round) {
        QString next;
        qsizetype done = 0;
        for (const QRegularExpressionMatch& match : use.globalMatch(resolved)) {
            const QString name = match.captured(1) + match.captured(3) + match.captured(4);
            if ((!values.contains(name) && !match.hasCaptured(2)) || next.size() > 2 * easingTextLimit) {
                continue;
            }
            if (!values.contains(name) && notes.isEmpty()) {
                notes << QCoreApplication::translate("CssVariables",
                                                     "%1 is not defined here, so its fallback was taken")
                             .arg(quoted(name));
            }
            next +=
                resolved.sliced(done, match.capturedStart() - done) + values.value(name, match.captured(2));
            done = match.capturedEnd();
        }
        if (done == 0) {
            break;
        }
        resolved = next + resolved.sliced(done);
    }
    return withUnknownsAsVariables(withTimesWorkedOut(resolved));
}

} // namespace easeline
