#include "media/tracking/frame_grid.h"

#include <algorithm>
#include <cmath>
#include <numeric>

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

std::vector<double> timesOfRepeats(const std::vector<double>& times, double end)
{
    constexpr double shortestHold = 200; // A shorter gap may be frames that were dropped.
    constexpr int repeatsAtEachEnd = 12;
    std::vector<double> gaps(times.size());
    std::adjacent_difference(times.begin(), times.end(), gaps.begin());
    std::sort(gaps.begin() + 1, gaps.end());
    const double step = std::max(4.0, gaps[(gaps.size() + 1) / 2]);
    std::vector<double> repeats;
    for (std::size_t frame = 0; frame < times.size(); ++frame) {
        const double gap = (frame + 1 < times.size() ? times[frame + 1] : end) - times[frame];
        const int steps =
            gap > std::max(shortestHold, 3 * step) ? static_cast<int>(std::min(gap / step + 0.5, 1e6)) : 0;
        for (int index = 1; index < steps; ++index) {
            index = index > repeatsAtEachEnd ? std::max(index, steps - repeatsAtEachEnd) : index;
            repeats.push_back(times[frame] + gap * index / steps);
        }
    }
    return repeats;
}

} // namespace easeline
