#pragma once

#include <vector>

namespace easeline
{

/// A GIF counts in hundredths of a second, so one of 30 frames a second has delays of 30, 40 and 30 ms. This
/// gives the times that such frames were taken at. Times that lie on no common frame rate stay as they are.
std::vector<double> withoutGifRounding(std::vector<double> times);

} // namespace easeline
