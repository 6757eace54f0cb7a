#pragma once

#include "result.h"

#include <cmath>
#include <initializer_list>
#include <optional>
#include <string_view>

namespace easeline
{

/// The largest size of any number in a curve.
inline constexpr double numberLimit = 1e6;

/// Why some numbers make no curve. The wording is left to the caller, who knows the user's language.
struct Fault {
    enum class Reason { NotFinite, TooLarge, OutsideUnitRange };

    Reason reason;
    std::string_view field; ///< Such as "x1". Always a literal.
    double value;
};

template <typename Value>
using Checked = Result<Value, Fault>;

struct NamedNumber {
    std::string_view field;
    double value;
};

/// The fault of the first number that is not finite or is past `numberLimit`.
inline std::optional<Fault> checkSizes(std::initializer_list<NamedNumber> numbers)
{
    for (const auto& [field, value] : numbers) {
        if (!std::isfinite(value)) {
            return Fault{Fault::Reason::NotFinite, field, value};
        }
        if (std::abs(value) > numberLimit) {
            return Fault{Fault::Reason::TooLarge, field, value};
        }
    }
    return std::nullopt;
}

} // namespace easeline
