#pragma once

#include "feature.h"

#include <string>

namespace easeline
{

/// One of Robert Penner's 30 functions, with the constants that easings.net gives. Outside 0..1, y stays
/// at its ends.
struct FormulaEasing {
    enum class Family { Sine, Quad, Cubic, Quart, Quint, Expo, Circ, Back, Elastic, Bounce };
    enum class Direction { In, Out, InOut };

    Family family;
    Direction direction;

    static std::vector<FormulaEasing> all();

    /// Such as "easeOutBounce".
    std::string name() const;

    double valueAt(double x) const;
    double slopeAt(double x) const;
    Features features() const;
    FormulaEasing reversed() const;

    friend bool operator==(const FormulaEasing&, const FormulaEasing&) = default;
};

} // namespace easeline
