#pragma once

#include "core/cubic_easing.h"

namespace easeline
{

/// Cardano's formula as books print it, which divides by `a` and so fails as `a` nears 0.
struct TextbookCardano {
    double shift = 0; ///< With t = s + shift, the cubic is s³ + p·s + q.
    double p = 0;
    double q = 0;
    double t = 0; ///< The root that is nearest to 0..1. It is not a number if the formula gives none.
};

TextbookCardano solveByTextbook(const CubicEasing& cubic, double x);

} // namespace easeline
