#pragma once

#include "core/bezier.h"

namespace easeline
{

/// What is the same from each dot on a curve to the next.
enum class Spacing { EqualT, EqualDistance, EqualX };

inline constexpr int spacingIntervals = 16;

/// The rising t of dots that cut the curve into that many parts, with both ends. Equal x cuts the curve's
/// width, so a curve that turns back has several dots at one x.
std::vector<double> spacedParameters(const Bezier& curve, Spacing spacing, int intervals = spacingIntervals);

} // namespace easeline
