#pragma once

#include "core/point.h"
#include "formats/text/error.h"

#include <QStringList>

#include <vector>

namespace easeline
{

/// Values over time, as a spreadsheet holds them.
struct ValueTable {
    std::vector<Point> points; ///< x is the time in milliseconds, and it rises.
    QStringList notes;         ///< What had to be assumed.
};

/// Reads a column of values, or columns of time and value in any order, with or without headings. Columns of
/// text are passed over. Tabs, semicolons, commas or spaces part the columns, and a decimal comma is read
/// where it cannot be a separator.
ErrorOr<ValueTable> parseValueTable(const QString& text);

/// Whether the text has enough lines of bare numbers that it is meant as a table.
bool looksLikeValueTable(const QString& text);

} // namespace easeline
