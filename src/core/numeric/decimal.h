#pragma once

#include <string>
#include <string_view>

namespace easeline
{

struct LeadingNumber {
    double value = 0;
    std::size_t length = 0; ///< How many characters it takes. It is 0 if the text starts with no number.
};

/// The double nearest to the number that starts the text, such as "-1.5e3"; ignores the locale. Too large a
/// number is infinite and too small a one 0. This stands in for std::from_chars, which Apple's library lacks.
LeadingNumber leadingNumber(std::string_view text);

/// The shortest text without an exponent that reads back as `value`. Never "-0"; ignores the locale.
std::string plainDecimal(double value);

/// The double nearest to `value` rounded to that many decimal places. Never -0.
double roundedTo(double value, int places);

/// Rounded to that many significant digits.
double roundedToDigits(double value, int digits);

/// The number with the fewest decimal places from `low` to `high`; of several, the one nearest the middle.
double shortestBetween(double low, double high);

/// The sum as it comes out on paper: 1 and -0.58 give 0.42, not 0.42000000000000004.
double decimalSum(double a, double b);

/// `value` times a power of ten as it comes out on paper: 0.07 and 2 give 7, not 7.000000000000001.
double decimalShift(double value, int places);

} // namespace easeline
