#pragma once

#include "core/animator.h"
#include "formats/text/error.h"

#include <QString>

namespace easeline
{

// None of these looks at the locale.

/// The shortest plain spelling that reads back as the same double: "0.25", never "2.5e-1" or "-0".
QString formatNumber(double value);

/// Each as formatNumber() writes it.
QString joinNumbers(const std::vector<double>& values, const QString& separator = ", ");

/// "12.5%" for 0.125, with the very same digits.
QString formatPercentage(double share);

/// Rounded to exactly that many places, for read-outs. Never "-0.00".
QString fixedNumber(double value, int places);

/// Like formatNumber(), but with an exponent where that would run long. For messages.
QString briefNumber(double value);

/// Two digits and an exponent: "3.1e-7". 0 is "0".
QString scientificNumber(double value);

/// At most four places, after a "≈" if that drops digits. For labels.
QString shortNumber(double value);

/// "600 ms".
QString formatDuration(Milliseconds duration);

/// XAML's "0:0:0.6", to the ten-millionth of a second that a time span holds.
QString formatTimeSpan(double milliseconds);

/// One finite number as people type it; a decimal comma counts as a point. `name` is for the message.
ErrorOr<double> parseNumber(const QString& text, const QString& name);

/// "600", "600 ms" or "0.6s", from 1 ms up to the limit for numbers.
ErrorOr<Milliseconds> parseDuration(const QString& text);

/// As parseDuration(), but 0 and less are allowed. A negative delay starts a motion part of the way through.
ErrorOr<Milliseconds> parseDelay(const QString& text);

ErrorOr<Milliseconds> checkDuration(Milliseconds duration);

/// To a millionth of a millisecond; nothing if it is outside those limits.
std::optional<Milliseconds> playableDuration(double milliseconds);

} // namespace easeline
