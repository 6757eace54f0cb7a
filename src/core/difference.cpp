#include "difference.h"

#include "core/numeric/highest.h"

#include <iterator>

namespace easeline
{

Point largestDifference(const Easing& a, const Easing& b)
{
    const std::vector<double> timesOfA = a.sampleTimes(256);
    const std::vector<double> timesOfB = b.sampleTimes(1);
    std::vector<double> times;
    std::ranges::set_union(timesOfA, timesOfB, std::back_inserter(times));

    // Between two stops that lie off the curve, the gap has a hump that no sample at a stop hints at.
    times = withMidpoints(times);

    const auto gap = [&](double x) { return std::abs(a.valueAt(x) - b.valueAt(x)); };
    std::vector<double> gaps = a.valuesAt(times);
    std::ranges::transform(gaps, b.valuesAt(times), gaps.begin(),
                           [](double ofA, double ofB) { return std::abs(ofA - ofB); });

    return findHighest(gap, times, gaps);
}

} // namespace easeline
