#include "core/numeric/decimal.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <cstdlib>

namespace easeline
{
namespace
{

/// Holds any double in fixed notation: 309 digits before the point and 340 after.
using DigitBuffer = std::array<char, 700>;

int placesOf(double value)
{
    const std::string text = plainDecimal(value);
    const std::size_t point = text.find('.');
    return point == std::string::npos ? 0 : static_cast<int>(text.size() - point - 1);
}

/// Takes the digits that start the text off it, and returns them.
std::string_view takeDigits(std::string_view& text)
{
    std::size_t count = 0;
    while (count < text.size() && text[count] >= '0' && text[count] <= '9') {
        ++count;
    }
    const std::string_view digits = text.substr(0, count);
    text.remove_prefix(count);
    return digits;
}

/// Takes an exponent such as "e-3" off the start of the text. It is 0 if there is none.
std::int64_t takeExponent(std::string_view& text)
{
    if (text.size() < 2 || (text[0] != 'e' && text[0] != 'E')) {
        return 0;
    }
    const bool isNegative = text[1] == '-';
    std::string_view rest = text.substr(isNegative || text[1] == '+' ? 2 : 1);
    constexpr std::int64_t beyondAnyText = 1'000'000'000'000;
    std::int64_t exponent = 0;
    for (const char digit : takeDigits(rest)) {
        exponent = std::min(10 * exponent + (digit - '0'), beyondAnyText);
        text = rest;
    }
    return isNegative ? -exponent : exponent;
}

/// The digits of both parts, read as one whole number, times a power of ten.
double scaledDigits(std::string_view whole, std::string_view fraction, std::int64_t exponent)
{
    // A double holds these powers and any 15 digits exactly, so one operation rounds correctly (Clinger,
    // 1990).
    static constexpr std::array powers{1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                       1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
    if (whole.size() + fraction.size() <= 15 && std::abs(exponent) < std::ssize(powers)) {
        std::int64_t digits = 0;
        for (const std::string_view part : {whole, fraction}) {
            for (const char digit : part) {
                digits = 10 * digits + (digit - '0');
            }
        }
        const double power = powers[std::abs(exponent)];
        return exponent < 0 ? static_cast<double>(digits) / power : static_cast<double>(digits) * power;
    }
    // With no decimal point, the text means the same in every locale.
    const std::string text = std::string(whole).append(fraction) + 'e' + std::to_string(exponent);
    return std::strtod(text.c_str(), nullptr);
}

} // namespace

LeadingNumber leadingNumber(std::string_view text)
{
    const bool isNegative = text.starts_with('-');
    std::string_view rest = text.substr(isNegative ? 1 : 0);
    const std::string_view whole = takeDigits(rest);
    std::string_view fraction;
    if (rest.starts_with('.')) {
        rest.remove_prefix(1);
        fraction = takeDigits(rest);
    }
    if (whole.empty() && fraction.empty()) {
        return {};
    }
    const double size = scaledDigits(whole, fraction, takeExponent(rest) - std::ssize(fraction));
    return {isNegative ? -size : size, text.size() - rest.size()};
}

std::string plainDecimal(double value)
{
    DigitBuffer digits;
    char* const first = digits.data();
    return {first, std::to_chars(first, first + digits.size(), value + 0.0, std::chars_format::fixed).ptr};
}

double roundedTo(double value, int places)
{
    // Most numbers in code are short decimals already, and writing out their digits takes long.
    if (value == std::trunc(value)
        || (places >= 3 && std::abs(value) < 1e9 && std::round(value * 1000) / 1000 == value)) {
        return value + 0.0;
    }
    DigitBuffer digits;
    char* const first = digits.data();
    const auto written = std::to_chars(first, first + digits.size(), value, std::chars_format::fixed,
                                       std::clamp(places, 0, 340));
    return std::isfinite(value) ? leadingNumber({first, written.ptr}).value + 0.0 : value;
}

double decimalSum(double a, double b)
{
    return roundedTo(a + b, std::max(placesOf(a), placesOf(b)));
}

double decimalShift(double value, int places)
{
    return std::isfinite(value) ? leadingNumber(plainDecimal(value) + 'e' + std::to_string(places)).value
                                : value;
}

double roundedToDigits(double value, int digits)
{
    return value == 0 || !std::isfinite(value)
               ? value
               : roundedTo(value, std::clamp(digits, 1, 17) - 1
                                      - static_cast<int>(std::floor(std::log10(std::abs(value)))));
}

double shortestBetween(double low, double high)
{
    const double middle = low + (high - low) / 2;
    double scale = 1;
    for (int places = 0; places <= 15; ++places, scale *= 10) {
        // Both operands are whole and exact, so the quotient is the double nearest to the decimal.
        if (const double candidate = std::round(middle * scale) / scale;
            candidate >= low && candidate <= high) {
            return candidate + 0.0;
        }
    }
    return middle;
}

} // namespace easeline
