#pragma once

#include "core/numeric/roots.h"

#include <algorithm>
#include <vector>

namespace easeline
{

/// The times, in order, with one more halfway between each two.
inline std::vector<double> withMidpoints(const std::vector<double>& times)
{
    std::vector<double> all;
    all.reserve(2 * times.size());
    for (const double time : times) {
        if (!all.empty()) {
            all.push_back((all.back() + time) / 2);
        }
        all.push_back(time);
    }
    return all;
}

/// The place and height of the top of a function that is never negative. `heights` are its values at the
/// rising `times`, and the search goes on beside each sample that stands out among them.
template <typename Function>
Point findHighest(const Function& function, const std::vector<double>& times,
                  const std::vector<double>& heights)
{
    const double start = times[std::ranges::max_element(heights) - heights.begin()];
    Point highest{start, function(start)};
    for (std::size_t i = 0; i < times.size(); ++i) {
        const std::size_t before = i == 0 ? 0 : i - 1;
        const std::size_t after = std::min(i + 1, times.size() - 1);
        if (heights[i] > highest.y / 2 && heights[i] >= heights[before] && heights[i] >= heights[after]) {
            // Each side on its own, because the sample may be a corner or a jump between two humps.
            for (const Range side : {Range{times[before], times[i]}, Range{times[i], times[after]}}) {
                highest = std::ranges::max(highest, findHump(function, side, 24), {}, &Point::y);
            }
        }
    }
    return highest;
}

} // namespace easeline
