#pragma once

#include "core/easing.h"

namespace easeline
{

/// A stroke drawn by hand as stops from (0, 0) to (1, 1), with its tremor smoothed away and any part that
/// runs back left out. A stroke too short to show a shape gives nothing.
std::optional<PointsEasing> tidyStroke(std::vector<Point> stroke);

/// The easing of that kind that a tidied stroke most looks like. The stroke spans `duration`. A spring
/// follows it in real time, and so may come to rest sooner or later than that.
Checked<Easing> fittedToStroke(Kind kind, const PointsEasing& stroke, Milliseconds duration);

} // namespace easeline
