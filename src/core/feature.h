#pragma once

#include <vector>

namespace easeline
{

/// An end, a turn, a corner or a jump. Between two features a curve is smooth and goes one way.
struct Feature {
    double x;
    double before; ///< y on arriving; at the start, y there.
    double after;  ///< y on leaving; at the end, y there.
    bool isSharp = false;

    double jump() const { return after - before; }
};

/// In order of x, with one at 0 and one at 1.
using Features = std::vector<Feature>;

/// A spring within this of its target has settled. Springs and Penner's exponentials snap to their ends
/// by no more than this, which nobody sees as a jump.
inline constexpr double restDistance = 0.001;

} // namespace easeline
