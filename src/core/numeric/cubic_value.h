#pragma once

#include "core/cubic_easing.h"

namespace easeline
{

/// The height of the easing at a time strictly between 0 and 1, to the last digit or two.
double heightInside(const CubicEasing& cubic, double x);

/// The same for the parameter at which the cubic with the control values 0, x1, x2 and 1 reaches x.
double parameterInside(double x1, double x2, double x);

} // namespace easeline
