#pragma once

#include "core/point.h"
#include "formats/text/error.h"

#include <vector>

namespace easeline
{

/// Values over time, as a spreadsheet holds them.
struct ValueTable {
    std::vector<Point> points; ///< x is the time in milliseconds, and it rises.
    QString note;              ///< What had to be assumed about the times.
};

/// Reads a column of values, or two columns of time and value, with or without a heading. Tabs, semicolons,
/// commas or spaces part the columns, and a decimal comma is read where it cannot be a separator.
ErrorOr<ValueTable> parseValueTable(const QString& text);

/// Whether the text has enough lines of bare numbers that it is meant as a table.
bool looksLikeValueTable(const QString& text);

} // namespace easeline
