#include "formats/motion/track.h"

#include "core/difference.h"
#include "core/numeric/highest.h"
#include "formats/text/numbers.h"

#include <QCoreApplication>

namespace easeline
{

double Track::progressAt(Milliseconds clock) const
{
    const double time = timeAt(clock);
    // A step at the very start has not been taken until then.
    return time < 0 && easing.kind() == Kind::Steps ? 0 : easing.valueAt(std::clamp(time, 0.0, 1.0));
}

Gap widestGap(const Track& a, const Track& b)
{
    if (a.duration == b.duration && a.delay == b.delay && a.delay.count() >= 0) {
        const Point gap = largestDifference(a.easing, b.easing);
        return {a.clockAt(gap.x), gap.y};
    }
    const auto clockTimesOf = [](const Track& track) {
        std::vector<double> all{0};
        for (const double time : track.easing.sampleTimes(128)) {
            all.push_back(std::max(0.0, track.clockAt(time).count()));
        }
        return all;
    };
    std::vector<double> times;
    std::ranges::merge(clockTimesOf(a), clockTimesOf(b), std::back_inserter(times));
    times.erase(std::ranges::unique(times).begin(), times.end());
    times = withMidpoints(times);
    const auto sizeAt = [&](double time) {
        return std::abs(a.progressAt(Milliseconds(time)) - b.progressAt(Milliseconds(time)));
    };
    std::vector<double> sizes(times.size());
    std::ranges::transform(times, sizes.begin(), sizeAt);
    const Point gap = findHighest(sizeAt, times, sizes);
    return {Milliseconds(gap.x), gap.y};
}

QString describe(const Gap& gap)
{
    if (gap.size < 1e-12) {
        return QCoreApplication::translate("Gap", "The two motions are the same");
    }
    return QCoreApplication::translate("Gap", "Furthest apart at %1 ms, by %2% of the way")
        .arg(fixedNumber(gap.at.count(), 0), gap.size < 0.0005 ? "<0.1" : fixedNumber(100 * gap.size, 1));
}

} // namespace easeline
