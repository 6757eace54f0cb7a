#pragma once

#include "easing.h"

namespace easeline
{

/// The cubic, to three decimals, with the smallest worst-case error in y among those that stay within
/// `allowed`, and whose handles' y stay within `handles`. A cubic that does so is its own answer. Takes some
/// milliseconds.
CubicEasing nearestCubic(const Easing& easing, Range allowed, Range handles = {-numberLimit, numberLimit});

/// As above, allowing just the overshoot that the easing has.
CubicEasing nearestCubic(const Easing& easing);

} // namespace easeline
