#pragma once

#include "formats/text/source.h"

// Questions about the characters of a style sheet, which need no knowledge of its rules.

namespace easeline
{

/// Whether an operator of Sass or Less stands just before or after the span.
bool isCalculated(const Source& source, Span span);

/// The text just before a position in a range, as far as it is worth looking back.
std::string_view textBefore(const Source& source, qsizetype position, Span range);

/// Whether the position lies in the square brackets of a Tailwind class.
bool isInClassName(const Source& source, qsizetype position, Span range);

/// Whether the first line with text after that line is indented further.
bool isNextLineDeeper(const Source& source, Span line, Span range);

/// The first bracket, quote, colon, semicolon, slash or sign of a variable in the span, or else its end.
qsizetype nextCssSign(const Source& source, Span span);

/// The last name in the span. It is empty if there is none.
Span lastCssWord(const Source& source, Span span);

// Each of these takes a span that starts with the opening sign, and gives the position after the closing one.
qsizetype endOfCssComment(const Source& source, Span span);
/// A string that is not closed ends with its line.
qsizetype endOfCssString(const Source& source, Span span);
/// A bracket that is not closed ends with its statement.
qsizetype endOfCssCall(const Source& source, Span span);

} // namespace easeline
