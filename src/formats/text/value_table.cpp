#include "formats/text/value_table.h"

#include "formats/text/numbers.h"
#include "formats/text/text_input.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>
#include <span>
#include <tuple>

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
    return cells;
}

ErrorOr<double> numberInCell(QString cell, qsizetype line)
{
    static const QRegularExpression unit(R"(\s*(ms|s|px|%|°|deg)$)");
    static const QRegularExpression grouped(R"(^-?\d{1,3}(,\d{3})+\.\d+$|^-?\d{1,3}(\.\d{3})+,\d+$)");
    static const QRegularExpression clock(R"(^(?:(\d{1,2}):)?(\d{1,2}):(\d\d[.,]\d{1,9}|\d\d)$)");
    if (const QRegularExpressionMatch parts = clock.match(cell); parts.hasMatch()) {
        return 3600 * parts.captured(1).toInt() + 60 * parts.captured(2).toInt()
               + parts.captured(3).replace(u',', u'.').toDouble();
    }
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
double timeUnitOf(const QString& words, double span, QStringList& notes)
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
        notes << TableText::tr("The frames are taken to be 60 a second");
        return tableFrame;
    }
    notes << (span <= 30 ? TableText::tr("The times are taken to be seconds")
                         : TableText::tr("The times are taken to be milliseconds"));
    return span <= 30 ? 1000 : 1;
}

struct TableRow {
    qsizetype line;
    QStringList cells;
    int number = 0; ///< Among the rows of data, with those that are left out.
};

/// A column in which most cells are numbers.
struct NumberColumn {
    QString heading; ///< With its first cell, which may carry a unit.
    std::vector<double> numbers;

    bool rises() const { return std::ranges::adjacent_find(numbers, std::greater_equal{}) == numbers.end(); }
    double reach() const { return std::ranges::max(numbers) - std::ranges::min(numbers); }

    /// Whether it goes in equal steps, as times and the numbers of frames do.
    bool isEven() const
    {
        const double step = (numbers.back() - numbers.front()) / static_cast<double>(numbers.size() - 1);
        return std::ranges::adjacent_find(
                   numbers,
                   [step](double a, double b) { return std::abs(b - a - step) > 0.1 * std::abs(step); })
               == numbers.end();
    }

    /// 2 if its heading names a time, 1 if it names frames, and else 0.
    int timeRank() const
    {
        static const QRegularExpression time(R"((?<![a-z])(time\w*|t|ms|s|secs?|(milli)?seconds?)\b)",
                                             QRegularExpression::CaseInsensitiveOption);
        return heading.contains(time) ? 2 : static_cast<int>(heading.contains("frame", Qt::CaseInsensitive));
    }
};

/// Whether it is what a program writes where it has no number.
bool isFailedCell(const QString& cell)
{
    static const QRegularExpression failed(R"(^(-?nan|-?inf(inity)?|n/a|null|#[A-Z/0]+[!?]?)$)",
                                           QRegularExpression::CaseInsensitiveOption);
    return cell.contains(failed);
}

/// The rows above the first with data are headings.
bool holdsData(const TableRow& row)
{
    return std::ranges::any_of(
        row.cells, [](const QString& cell) { return numberInCell(cell, 0) || isFailedCell(cell); });
}

/// Takes out the rows in which a column of numbers has failed. Returns their lines, counted from 1.
QStringList removeFailedRows(std::vector<TableRow>& body)
{
    std::map<qsizetype, std::size_t> failures; // By column.
    for (int number = 0; TableRow & row : body) {
        row.number = number++;
        for (qsizetype index = 0; index < row.cells.size(); ++index) {
            failures[index] += isFailedCell(row.cells[index]) ? 1 : 0;
        }
    }
    QStringList lines;
    std::erase_if(body, [&, count = body.size()](const TableRow& row) {
        for (qsizetype index = 0; index < row.cells.size(); ++index) {
            if (2 * failures[index] < count && isFailedCell(row.cells[index])) {
                lines << QString::number(row.line + 1);
                return true;
            }
        }
        return false;
    });
    return lines;
}

std::vector<TableRow> rowsOf(const QString& text)
{
    const QStringList lines = linesOfTable(text);
    const QChar separator = separatorOf(lines);
    std::vector<TableRow> rows;
    for (qsizetype line = 0; line < lines.size(); ++line) {
        TableRow row{line, cellsOf(lines[line], separator)};
        const bool isRemark =
            lines[line].startsWith("```")
            || (row.cells.first().startsWith(u'#') && !holdsData({line, {row.cells.first()}}));
        if (!isRemark && !row.cells.join(QString()).isEmpty()) {
            // Where spaces part the columns, they also part the words of the first heading.
            row.cells = separator == u' ' && !holdsData(row) ? QStringList{lines[line]} : row.cells;
            rows.push_back(std::move(row));
        }
    }
    return rows;
}

ErrorOr<std::vector<NumberColumn>> columnsOf(std::span<const TableRow> body, const QStringList& headings)
{
    constexpr qsizetype mostColumns = 64;
    std::vector<NumberColumn> columns;
    for (qsizetype index = 0;
         index < std::min(mostColumns, std::max(body.front().cells.size(), body.back().cells.size()));
         ++index) {
        NumberColumn column{headings.value(index), {}};
        std::optional<Error> fault;
        for (const TableRow& row : body) {
            if (const ErrorOr<double> number = numberInCell(row.cells.value(index), row.line)) {
                column.numbers.push_back(*number);
            } else if (!fault) {
                fault = number.error();
            }
        }
        if (2 * column.numbers.size() <= body.size()) {
            continue;
        }
        if (fault) {
            return *fault;
        }
        QString first = body.front().cells.value(index);
        column.heading +=
            first.contains(u':') ? " s" : u' ' + first.remove(QRegularExpression("^[^a-z]*(e[-+]?\\d+)?"));
        columns.push_back(std::move(column));
    }
    return columns;
}

ErrorOr<ValueTable> tableOfLone(const NumberColumn& column, std::span<const TableRow> body)
{
    if (column.timeRank() > 0 && column.isEven()) {
        return Error{TableText::tr("The table has times, but no column of values")};
    }
    ValueTable table{{}, {TableText::tr("The values are taken to be 60 a second")}};
    if (body.back().line - body.front().line > body.back().number - body.front().number) {
        table.notes << TableText::tr("Empty lines between them do not count as time");
    }
    for (std::size_t row = 0; row < body.size(); ++row) {
        table.points.push_back({body[row].number * tableFrame, column.numbers[row]});
    }
    return table;
}

/// The times are in the column whose heading says so, or else in the first that rises. The values are in the
/// one that changes the most, of those that do not just count.
ErrorOr<ValueTable> tableOfColumns(std::vector<NumberColumn> columns, std::span<const TableRow> body)
{
    const auto timesAt = std::ranges::max_element(columns, {}, [](const NumberColumn& column) {
        return std::tuple(column.timeRank(), column.rises(), column.isEven());
    });
    const NumberColumn times = std::move(*timesAt);
    columns.erase(timesAt);
    if (const auto stall = std::ranges::adjacent_find(times.numbers, std::greater_equal{});
        stall != times.numbers.end()) {
        return Error{TableText::tr("The time in line %1 is not later than the one before")
                         .arg(body[stall - times.numbers.begin() + 1].line + 1)};
    }
    const NumberColumn& values = *std::ranges::max_element(
        columns, {}, [](const NumberColumn& column) { return std::pair(!column.isEven(), column.reach()); });
    ValueTable table;
    if (columns.size() > 1) {
        table.notes << (values.heading.trimmed().isEmpty()
                            ? TableText::tr("The values are those of the column that changes the most")
                            : TableText::tr("The values are those of the column %1")
                                  .arg(quoted(values.heading.trimmed())));
    }
    const double unit = timeUnitOf(times.heading, times.reach(), table.notes);
    for (std::size_t row = 0; row < body.size(); ++row) {
        table.points.push_back({(times.numbers[row] - times.numbers.front()) * unit, values.numbers[row]});
    }
    return table;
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
    const std::vector<TableRow> rows = rowsOf(text);
    const auto first = std::ranges::find_if(rows, holdsData);
    std::vector<TableRow> body(first, rows.end());
    const QStringList failedLines = removeFailedRows(body);
    if (std::ssize(body) < leastRows) {
        return Error{TableText::tr("A curve needs %1 rows of numbers at least, and this has %2")
                         .arg(leastRows)
                         .arg(body.size())};
    }
    const ErrorOr<std::vector<NumberColumn>> columns =
        columnsOf(body, first == rows.begin() ? QStringList() : std::prev(first)->cells);
    if (!columns || columns->empty()) {
        return columns ? Error{TableText::tr("The table has no column of numbers")} : columns.error();
    }
    ErrorOr<ValueTable> read =
        columns->size() == 1 ? tableOfLone(columns->front(), body) : tableOfColumns(*columns, body);
    if (!read || failedLines.isEmpty()) {
        return read;
    }
    ValueTable table = *read;
    table.notes << (failedLines.size() == 1
                        ? TableText::tr("Line %1 has no number, and was left out").arg(failedLines.first())
                        : TableText::tr("%1 lines have no number, and were left out; the first is line %2")
                              .arg(failedLines.size())
                              .arg(failedLines.first()));
    return table;
}

} // namespace easeline
