#pragma once

#include "easing.h"

namespace easeline
{

/// The time (x) and size (y) of the largest difference in progress between two easings, over 0..1.
Point largestDifference(const Easing& a, const Easing& b);

} // namespace easeline
