#pragma once

#include "easing.h"

namespace easeline
{

/// The largest difference in y that a conversion may make, unless the user says otherwise.
inline constexpr double defaultTolerance = 0.002;

/// The easing as cubic segments: exactly, if it is made of those or of straight lines, and else within
/// the tolerance, with smooth joints wherever the easing is smooth. It fails only by having too many.
Checked<PathEasing> toPath(const Easing& easing, double tolerance);

/// A stroke drawn by hand as stops from (0, 0) to (1, 1), with its tremor smoothed away and any part that
/// runs back left out. A stroke too short to show a shape gives nothing.
std::optional<PointsEasing> tidyStroke(std::vector<Point> stroke);

/// A smooth path through a tidied stroke, with as few segments as its shape needs.
PathEasing pathThroughStroke(const PointsEasing& stroke);

} // namespace easeline
