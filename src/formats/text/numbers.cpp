#include "formats/text/numbers.h"

#include "core/numeric/decimal.h"
#include "formats/css/css_tokens.h"
#include "formats/text/text_input.h"

#include <QCoreApplication>
#include <QLocale>
#include <QRegularExpression>

namespace easeline
{
namespace
{

struct NumberText {
    Q_DECLARE_TR_FUNCTIONS(NumberText)
};

} // namespace

QString formatNumber(double value)
{
    return QString::fromStdString(plainDecimal(value));
}

QString fixedNumber(double value, int places)
{
    return QString::number(roundedTo(value, places), 'f', places);
}

QString briefNumber(double value)
{
    const QString plain = formatNumber(value);
    return plain.size() <= 20 ? plain : QString::number(value, 'g', QLocale::FloatingPointShortest);
}

QString formatDuration(Milliseconds duration)
{
    return NumberText::tr("%1 ms").arg(formatNumber(duration.count()));
}

ErrorOr<double> parseNumber(const QString& text, const QString& name)
{
    QString plain = plainCharacters(text).trimmed().replace(u',', u'.');
    if (plain.isEmpty()) {
        return Error{NumberText::tr("%1 is empty; give a number such as 0.25").arg(name)};
    }
    if (plain.endsWith(u'.') && plain.count(u'.') == 1) {
        plain.chop(1);
    }
    TokenStream tokens(plain);
    const Token number = tokens.take();
    if (number.type != Token::Type::Number || !tokens.atEnd()) {
        return Error{NumberText::tr("%1 is %2, but must be a number such as 0.25").arg(name, quoted(text))};
    }
    if (const auto fault = checkSizes({{{}, number.number}})) {
        return describe(*fault, name);
    }
    return number.number;
}

ErrorOr<Milliseconds> parseDelay(const QString& text)
{
    static const QRegularExpression form(R"(^\s*([-+]?[\d.,]+(?:e[-+]?\d+)?)\s*(ms|s)?\s*$)",
                                         QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression thousands(R"(^[1-9]\d{0,2},\d{3}$)");
    const QRegularExpressionMatch match = form.match(plainCharacters(text));
    if (!match.hasMatch()) {
        return Error{NumberText::tr("%1 is not a duration; write it like 300 ms or 1.5 s").arg(quoted(text))};
    }
    if (thousands.match(match.captured(1)).hasMatch()) {
        return Error{NumberText::tr("The comma in %1 could mark decimals or thousands; use a point or "
                                    "leave it out")
                         .arg(quoted(text))};
    }
    const ErrorOr<double> number = parseNumber(match.captured(1), NumberText::tr("The duration"));
    if (!number) {
        return number.error();
    }
    if (!match.hasCaptured(2) && *number != 0 && std::abs(*number) < 1) {
        return Error{
            NumberText::tr("A time with no unit is in milliseconds; write %1 s, or %1 ms if you mean that")
                .arg(briefNumber(*number))};
    }
    const double milliseconds = match.captured(2).size() == 1 ? decimalShift(*number, 3) : *number;
    if (const auto fault = checkSizes({{{}, milliseconds}})) {
        return describe(*fault, NumberText::tr("The time in milliseconds"));
    }
    return Milliseconds(milliseconds);
}

ErrorOr<Milliseconds> parseDuration(const QString& text)
{
    const ErrorOr<Milliseconds> time = parseDelay(text);
    return time ? checkDuration(*time) : time;
}

ErrorOr<Milliseconds> checkDuration(Milliseconds duration)
{
    if (duration.count() >= 1 && duration.count() <= numberLimit) {
        return duration;
    }
    return Error{NumberText::tr("The duration is %1 ms, but must be between 1 and %2 ms")
                     .arg(briefNumber(duration.count()), formatNumber(numberLimit))};
}

QString scientificNumber(double value)
{
    const QString text = QString::number(value, 'e', 1);
    return value == 0 ? "0"
                      : text.section(u'e', 0, 0) + u'e' + QString::number(text.section(u'e', 1).toInt());
}

QString shortNumber(double value)
{
    const double rounded = roundedTo(value, 4);
    return (rounded == value ? "" : "≈") + formatNumber(rounded);
}

QString joinNumbers(const std::vector<double>& values, const QString& separator)
{
    QStringList texts;
    for (const double value : values) {
        texts << formatNumber(value);
    }
    return texts.join(separator);
}

QString formatPercentage(double share)
{
    const QString text = formatNumber(std::abs(share));
    const QString places = text.section(u'.', 1).leftJustified(2, u'0');
    const QString whole = QString::number((text.section(u'.', 0, 0) + places.left(2)).toLongLong());
    return (share < 0 ? "-" : "") + whole + (places.size() > 2 ? u'.' + places.mid(2) : QString()) + u'%';
}

QString formatTimeSpan(double milliseconds)
{
    const double seconds = roundedTo(milliseconds / 1000, 7);
    const double minutes = std::floor(seconds / 60);
    return QStringLiteral("0:%1:%2").arg(formatNumber(minutes),
                                         formatNumber(roundedTo(seconds - 60 * minutes, 7)));
}

std::optional<Milliseconds> playableDuration(double milliseconds)
{
    return milliseconds >= 1 && milliseconds <= numberLimit
               ? std::optional(Milliseconds(std::round(milliseconds * 1e6) / 1e6))
               : std::nullopt;
}

} // namespace easeline
