#include "formats/text/value_table.h"

#include "formats/text/numbers.h"
#include "formats/text/text_input.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <algorithm>
#include <optional>

namespace easeline
{
namespace
{

struct TableText {
    Q_DECLARE_TR_FUNCTIONS(TableText)
};

constexpr qsizetype leastRows = 6;
constexpr double tableFrame = 1000.0 / 60;

QStringList linesOfTable(const QString& text)
{
    static const QRegularExpression lineBreak("\r\n|\r|\n");
    return text.split(lineBreak);
}

QStringList cellsOf(const QString& line, QChar separator)
{
    QStringList cells(1);
    bool isQuoted = false;
    for (const QChar character : separator == u' ' ? line.simplified() : line) {
        if (character == u'"') {
            isQuoted = !isQuoted;
        } else if (character == separator && !isQuoted) {
            cells.emplace_back();
        } else {
            cells.last() += character;
        }
    }
    for (QString& cell : cells) {
        cell = plainCharacters(cell).trimmed();
    }
    cells.removeAll(QString());
    return cells;
}

ErrorOr<double> numberInCell(QString cell, qsizetype line)
{
    static const QRegularExpression unit(R"(\s*(ms|s|px|%|°|deg)$)");
    static const QRegularExpression grouped(R"(^-?\d{1,3}(,\d{3})+\.\d+$|^-?\d{1,3}(\.\d{3})+,\d+$)");
    cell.remove(unit).remove(u' ');
    if (grouped.match(cell).hasMatch()) {
        cell.remove(cell.lastIndexOf(u'.') > cell.lastIndexOf(u',') ? u',' : u'.');
    }
    return parseNumber(cell, TableText::tr("A cell of line %1").arg(line + 1));
}

QChar separatorOf(const QStringList& lines)
{
    static const QRegularExpression lonelyDecimal(R"(^\s*-?\d+(,\d+)?\s*$)");
    static const QRegularExpression spaced(R"(^\s*[-\d.,]*\d +[-\d.])");
    const QStringList body = lines.mid(1).filter(QRegularExpression("\\d"));
    for (const QChar separator : {u'\t', u';'}) {
        if (!body.isEmpty() && body.last().contains(separator)) {
            return separator;
        }
    }
    if (!body.isEmpty() && spaced.match(body.last()).hasMatch()) {
        return u' ';
    }
    // "0,25" is one number unless it would be a row whose time rises from line to line.
    bool rises = true;
    for (qsizetype index = 1; index < body.size(); ++index) {
        rises =
            rises && body[index].contains(u',')
            && body[index].section(u',', 0, 0).toDouble() > body[index - 1].section(u',', 0, 0).toDouble();
    }
    return !rises && body.filter(lonelyDecimal).size() == body.size() ? u'\t' : u',';
}

/// The milliseconds in one unit of the time column, by its heading or its cells, or else by its size.
double timeUnitOf(const QString& words, double span, QString& note)
{
    const auto says = [&](const char* pattern) {
        return words.contains(QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption));
    };
    if (says("(?<![a-z])ms\\b|milli")) {
        return 1;
    }
    if (says("(?<![a-z])(s|secs?|seconds?)\\b")) {
        return 1000;
    }
    if (says("frame")) {
        note = TableText::tr("The frames are taken to be 60 a second");
        return tableFrame;
    }
    note = span <= 30 ? TableText::tr("The times are taken to be seconds")
                      : TableText::tr("The times are taken to be milliseconds");
    return span <= 30 ? 1000 : 1;
}

/// `columns` is the number of cells in the first row.
std::optional<Error> addRow(std::vector<Point>& points, const QStringList& cells, qsizetype columns,
                            qsizetype line)
{
    const ErrorOr<double> time = numberInCell(cells.first(), line);
    const ErrorOr<double> value = numberInCell(cells.last(), line);
    if (!time || !value) {
        return time ? value.error() : time.error();
    }
    if (cells.size() > 2 || cells.size() != columns) {
        return Error{
            TableText::tr("Line %1 has %2 cells. Give one column of values, or two of time and value.")
                .arg(line + 1)
                .arg(cells.size())};
    }
    if (columns == 2 && !points.empty() && *time <= points.back().x) {
        return Error{TableText::tr("The time in line %1 is not later than the one before").arg(line + 1)};
    }
    points.push_back({columns == 1 ? static_cast<double>(points.size()) : *time, *value});
    return std::nullopt;
}

} // namespace

bool looksLikeValueTable(const QString& text)
{
    static const QRegularExpression row(R"(^[-+−\d.,;"%eE\s]*\d[-+−\d.,;"%eE\s]*(px|ms|s)?$)");
    const QStringList lines = linesOfTable(text.left(20'000).trimmed());
    const qsizetype rows = lines.filter(row).size();
    return rows >= leastRows && rows + 2 >= lines.filter(QRegularExpression("\\S")).size()
           && !text.contains("linear(");
}

ErrorOr<ValueTable> parseValueTable(const QString& text)
{
    const QStringList lines = linesOfTable(text);
    const QChar separator = separatorOf(lines);
    ValueTable table;
    QString timeWords;
    qsizetype columns = 0;
    for (qsizetype line = 0; line < lines.size(); ++line) {
        const QStringList cells = cellsOf(lines[line], separator);
        if (cells.isEmpty() || cells.first().startsWith(u'#')) {
            continue;
        }
        const bool isHeading = table.points.empty() && line < 4 && !numberInCell(cells.first(), line);
        if (table.points.empty()) {
            timeWords += u' ' + (separator == u' ' ? lines[line] : cells.first());
            columns = cells.size();
        }
        if (isHeading) {
            continue;
        }
        if (const std::optional<Error> error = addRow(table.points, cells, columns, line)) {
            return *error;
        }
    }
    if (std::ssize(table.points) < leastRows) {
        return Error{TableText::tr("A curve needs %1 rows of numbers at least, and this has %2")
                         .arg(leastRows)
                         .arg(table.points.size())};
    }
    const double start = table.points.front().x;
    table.note = columns == 1 ? TableText::tr("The values are taken to be 60 a second") : QString();
    const double unit =
        columns == 1 ? tableFrame : timeUnitOf(timeWords, table.points.back().x - start, table.note);
    for (Point& point : table.points) {
        point.x = (point.x - start) * unit;
    }
    return table;
}

} // namespace easeline
