#include "formats/project/spelling/declared_types.h"

#include "formats/code/platform.h"
#include "formats/code/values.h"

#include <QRegularExpression>

namespace easeline
{
namespace
{

/// Empty unless the form calls a constructor.
QString classMadeBy(const CodeForm& form)
{
    static const QRegularExpression made(R"(\A[A-Z]\w++(?=\s*+[({]))");
    return made.match(form.text).captured();
}

/// The class that the form makes, if a `var` takes its type from such a value and other code relies on that:
/// it gives the variable another value, or sets a property that only this class has.
QString typeInferred(const Source& source, const CodeForm& form, const QString& before)
{
    static const QRegularExpression receiver(R"((\bvar\s++)?(\w++)\s*+=\s*+\z)");
    const QString type = classMadeBy(form);
    const QRegularExpressionMatch taker = receiver.match(before);
    if (type.isEmpty() || !taker.hasMatch() || form.platform->fileEndings.contains("js")) {
        return {};
    }
    constexpr qsizetype reach = 4000;
    const QString name = taker.captured(2);
    if (!taker.hasCaptured(1)) {
        const QRegularExpression declaration(
            QStringLiteral(R"(\bvar\s++%1\s*+=\s*+(?:new |const )?%2\b)").arg(name, type));
        return source.text({std::max<qsizetype>(0, form.whole.start - reach), form.whole.start})
                       .contains(declaration)
                   ? type
                   : QString();
    }
    // Another variable of that name ends the search.
    const QString after = source.text({form.whole.end, std::min(source.size(), form.whole.end + reach)})
                              .section("var " + name + u' ', 0, 0);
    const QRegularExpression reliance(
        QStringLiteral(
            R"((?m)(?:^|[;{)]|\belse)\s*+%1(?:\s*+=[^=]|\.(?:Amplitude|Exponent|Power|Oscillations|Springiness|Bounc\w++)\b))")
            .arg(name));
    return after.contains(reliance) ? type : QString();
}

/// The class that the form makes, if the variable that it is assigned to or the function that returns it is
/// declared with just that type. `before` is the text that leads up to the form.
QString typeStatedElsewhere(const Source& source, const CodeForm& form, const QString& before)
{
    static const QRegularExpression receiver(R"((?:(\w++)\s*+=|\breturn)\s*+\z)");
    const QString type = classMadeBy(form);
    const QRegularExpressionMatch taker = receiver.match(before);
    if (type.isEmpty() || !taker.hasMatch()) {
        return {};
    }
    const QString pattern =
        taker.hasCaptured(1)
            ? QStringLiteral(R"(\b%1\??\s++%2\b|\b%2\s*+:\s*+%1\b(?!\s*+[(.]))").arg(type, taker.captured(1))
            : QStringLiteral(R"(\b%1\??\s++\w++\s*+\(|\)\s*+:\s*+%1\b)").arg(type);
    return source.text({0, source.size()}).contains(QRegularExpression(pattern)) ? type : QString();
}

} // namespace

Span withConstructingWord(const Source& source, Span span)
{
    for (const std::string_view word : {"const ", "new "}) {
        if (source.view({0, span.start}).ends_with(word)
            && !isNameCharacter(source.at(span.start - std::ssize(word) - 1))) {
            return {span.start - std::ssize(word), span.end};
        }
    }
    return span;
}

Span withWordsThatNoLongerFit(const Source& source, Span span, const QString& text)
{
    const bool isCall = text.endsWith(u')');
    if (const qsizetype end = endWithCast(source, span.end);
        isCall && source.endsWith({span.end, end}, "as const")) {
        span.end = end;
    }
    const bool followsConst = source.view({0, span.start}).ends_with("const ");
    return followsConst && (!isCall || text.startsWith(u"const ")) ? withConstructingWord(source, span)
                                                                   : span;
}

QString typeThatForbids(const Source& source, const CodeForm& form, const QString& text)
{
    // `Type name =` as in Java and Dart, or `name: Type =` as in Kotlin.
    static const QRegularExpression declaration(R"((?|(?<!\w)(\w++)\??\s++\w++|:\s*+(\w++)\??)\s*+=\s*+\z)");
    static const QRegularExpression ofOneFamily(
        R"(\A(?!Time|Base|QEasing|Animation|UIView)\w+(?:Interpolator|Curve|Ease(?:In|Out|InOut)?)\z|\A(?:Cubic|(?:CubicBezier|Spline|Spring|Linear|Path)Easing)\z)");
    const qsizetype start = withConstructingWord(source, form.whole).start;
    const QString before = source.text({std::max<qsizetype>(0, start - 160), start});
    const QString stated = declaration.match(before).captured(1);
    QString type = stated.isEmpty() || stated == u"else" ? typeStatedElsewhere(source, form, before) : stated;
    if (type.isEmpty() || type == u"var") {
        type = typeInferred(source, form, before);
    }
    // Flutter's `Curves.ease…` are cubics.
    const bool fits = text.contains(type + u'(') || text.startsWith(type + u' ')
                      || (type == u"Cubic" && text.startsWith(u"Curves.ease"));
    return type.contains(ofOneFamily) && !fits ? type : QString();
}

} // namespace easeline
