#pragma once

#include <vector>

namespace easeline
{

/// A GIF counts in ticks of 10 ms, so one of 30 frames a second has delays of 30, 40 and 30 ms. A WebM and a
/// WebP count in ticks of 1 ms. This gives the times that such frames were taken at. Times that are no whole
/// ticks, or lie on no common frame rate, stay as they are.
std::vector<double> withoutRounding(std::vector<double> times, double tick);

/// A GIF, a WebP and some recorders keep a rest as one long frame. These are the times at which a plain video
/// would show such a frame again, near its start and its end. The last frame lasts until `end`.
std::vector<double> timesOfRepeats(const std::vector<double>& times, double end);

} // namespace easeline
