#pragma once

#include "core/easing.h"

#include <array>

namespace easeline
{

/// The easing reshaped so that the point `grabbed` on its curve follows the pointer to `target`, as far as
/// its kind allows. New numbers have at most that many decimal places. A formula stays as it is.
Easing withCurveDragged(const Easing& easing, Point grabbed, Point target, int places);

/// A cubic's two handles on the speed graph: how far into the time each reaches (x), and the speed at that
/// end (y), which may be infinite. After Effects calls the share of the time that a handle spans its
/// influence.
std::array<Point, 2> speedHandlesOf(const CubicEasing& cubic);

/// The cubic with one of those handles as near to `target` as is valid.
CubicEasing withSpeedHandleMoved(const CubicEasing& cubic, int index, Point target, int places);

} // namespace easeline
