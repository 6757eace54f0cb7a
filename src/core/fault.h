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

/// The most stops, steps, bounces or path segments.
inline constexpr int elementLimit = 10'000;

/// Why some numbers make no curve. The wording is left to the caller, who knows the user's language.
struct Fault {
    enum class Reason {
        NotFinite,
        TooLarge,
        OutsideUnitRange,
        NotPositive,
        NotAFraction, ///< It must lie strictly between 0 and 1.
        TooFew,       ///< The field names what is counted; the value is the least number.
        TooMany,      ///< The field names what is counted.
        NeverSettles,
        SettlesTooLate,
        WrongStart,
        WrongEnd,
        RunsBack, ///< The value is the segment's number, from 1.
    };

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

inline std::optional<Fault> checkCount(std::string_view things, double count, int least)
{
    if (count > elementLimit) {
        return Fault{Fault::Reason::TooMany, things, count};
    }
    return count >= least ? std::nullopt
                          : std::optional(Fault{Fault::Reason::TooFew, things, static_cast<double>(least)});
}

} // namespace easeline
