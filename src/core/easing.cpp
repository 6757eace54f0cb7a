#include "easing.h"

namespace easeline
{

double Easing::valueAt(double x) const
{
    return visit([x](const auto& kind) { return kind.valueAt(x); });
}

double Easing::slopeAt(double x) const
{
    return visit([x](const auto& kind) { return kind.slopeAt(x); });
}

Range Easing::range() const
{
    return visit([](const auto& kind) { return kind.range(); });
}

Point Easing::peakSpeed() const
{
    return visit([](const auto& kind) { return kind.peakSpeed(); });
}

std::vector<double> Easing::sampleTimes(int intervals) const
{
    std::vector<double> times = visit([](const auto& kind) { return kind.landmarks(); });
    for (int i = 0; i <= intervals; ++i) {
        times.push_back(static_cast<double>(i) / intervals);
    }
    std::ranges::sort(times);
    times.erase(std::ranges::unique(times).begin(), times.end());
    return times;
}

Easing Easing::reversed() const
{
    return visit([](const auto& kind) { return Easing(kind.reversed()); });
}

} // namespace easeline
