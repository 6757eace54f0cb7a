#pragma once

#include "core/fitting/motion_fit.h"

namespace easeline
{

/// The likeliest preset, cubic and spring for all of a motion's points, and the likeliest of those three.
MotionFits likeliestFits(const MeasuredMotion& measured, const KnownCurves& known);

} // namespace easeline
