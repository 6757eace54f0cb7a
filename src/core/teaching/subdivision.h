#pragma once

#include "core/bezier.h"

namespace easeline
{

/// No piece is halved more often than this, so there are 1024 lines at most.
inline constexpr int mostHalvings = 10;

/// Halves the curve until each piece's control points lie within the tolerance of its chord. A piece stays in
/// the hull of its points, so the curve is then that close to the chords. Returns their corners.
std::vector<Point> flattened(const Bezier& curve, double tolerance);

} // namespace easeline
