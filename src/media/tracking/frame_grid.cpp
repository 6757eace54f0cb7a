#include "media/tracking/frame_grid.h"

#include <algorithm>
#include <cmath>

namespace easeline
{

std::vector<double> withoutRounding(std::vector<double> times, double tick)
{
    // Fewer frames could lie near a grid by chance.
    constexpr std::size_t fewestFrames = 10;
    if (times.size() < fewestFrames
        || !std::ranges::all_of(times, [tick](double time) { return std::fmod(time, tick) == 0; })) {
        return times;
    }
    for (const double rate : {10, 20, 25, 50, 12, 15, 24, 30, 60}) {
        const auto onGrid = [frame = 1000 / rate](double time) { return std::round(time / frame) * frame; };
        std::vector<double> shifts(times.size());
        std::ranges::transform(times, shifts.begin(), [&](double time) { return time - onGrid(time); });
        if (std::ranges::max(shifts) - std::ranges::min(shifts) < 0.9 * tick) {
            std::vector<double> snapped(times.size());
            std::ranges::transform(times, snapped.begin(), onGrid);
            if (std::ranges::adjacent_find(snapped) == snapped.end()) {
                return snapped;
            }
        }
    }
    return times;
}

} // namespace easeline
