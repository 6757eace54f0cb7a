#pragma once

#include "easing.h"

namespace easeline
{

/// Tolerances that a conversion accepts.
inline constexpr Range toleranceLimits{1e-6, 1};

/// The easing as few stops with short decimals. They start and end where it does, keep its corners and
/// jumps, stay within the tolerance of it in y, and between its turns go only the way that it goes.
/// Steps and stops convert exactly. It fails only by needing too many stops.
Checked<PointsEasing> toPoints(const Easing& easing, double tolerance);

} // namespace easeline
