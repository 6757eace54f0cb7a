#include "core/fitting/measured_motion.h"

#include "core/fitting/turning_point.h"

#include <algorithm>
#include <cmath>
#include <span>

namespace easeline
{
namespace
{

/// A standstill that lasts this many milliseconds parts two motions.
constexpr double shortestRest = 110;
/// A change smaller than this share of the largest is a wind-up or a last swing, and no motion of its own.
constexpr double minorShare = 0.22;

struct Seen {
    double time;
    Point place;
};

using Run = std::span<const Seen>;

/// From one index of a run to another, both included.
struct Stretch {
    std::size_t first;
    std::size_t last;
    bool isWayBack = false; ///< Whether it starts where the one before turns round.
};

double medianOf(std::vector<double> values)
{
    std::ranges::sort(values);
    return values.empty() ? 0 : values[values.size() / 2];
}

/// The places with each single stray one replaced, so that it neither ends a rest nor counts as a turn.
std::vector<Seen> withoutSpikes(Run run)
{
    std::vector<Seen> calm(run.begin(), run.end());
    for (std::size_t i = 1; i + 1 < run.size(); ++i) {
        const auto middle = [&](double Point::* part) {
            return medianOf({run[i - 1].place.*part, run[i].place.*part, run[i + 1].place.*part});
        };
        calm[i].place = {middle(&Point::x), middle(&Point::y)};
    }
    return calm;
}

std::size_t furthestIn(Run run, Stretch stretch)
{
    const Run part = run.subspan(stretch.first, stretch.last - stretch.first + 1);
    return stretch.first
           + (std::ranges::max_element(
                  part, {}, [&](const Seen& seen) { return length(seen.place - part.front().place); })
              - part.begin());
}

/// The middles of the rests, with the run's two ends.
std::vector<std::size_t> cutsIn(Run run, double slack)
{
    std::vector<std::size_t> cuts{0};
    for (std::size_t first = 0, last = 0; first < run.size(); last = ++first) {
        while (last + 1 < run.size() && length(run[last + 1].place - run[first].place) <= slack) {
            ++last;
        }
        // A GIF shows a rest as one long frame.
        const double until = last + 1 < run.size() && run[last + 1].time - run[last].time > 2 * shortestRest
                                 ? run[last + 1].time
                                 : run[last].time;
        if (until - run[first].time >= shortestRest) {
            cuts.push_back((first + last) / 2);
            first = last;
        }
    }
    cuts.push_back(run.size() - 1);
    return cuts;
}

/// Whether the stretch at one end of a run is the last or the first bit of another motion, which a trim has
/// cut: it is still under way at that end, and a long rest parts it from what lies further in.
bool isCutOffBit(Run run, std::size_t end, std::size_t cut, double slack, double leastChange)
{
    const auto isAtRest = [&](const Seen& seen) {
        return std::abs(seen.time - run[cut].time) > 0.9 * shortestRest
               || length(seen.place - run[cut].place) <= slack;
    };
    return cut > 0 && cut + 1 < run.size() && length(run[end].place - run[cut].place) >= leastChange
           && length(run[end].place - run[end > cut ? end - 1 : 1].place) > slack
           && std::ranges::all_of(run, isAtRest);
}

std::vector<Stretch> stretchesIn(Run run, double slack, double leastChange)
{
    const double reach = length(run[furthestIn(run, {0, run.size() - 1})].place - run.front().place);
    const double major = std::max(leastChange, minorShare * reach);
    const double restSlack = std::max(slack, 0.002 * reach);
    std::vector<std::size_t> cuts = cutsIn(run, restSlack);
    const auto isMinorBit = [&](std::size_t end, std::size_t cut) {
        return cuts.size() > 2 && length(run[end].place - run[cut].place) < major
               && isCutOffBit(run, end, cut, restSlack, leastChange);
    };
    if (isMinorBit(cuts.back(), cuts[cuts.size() - 2])) {
        cuts.pop_back();
    }
    if (isMinorBit(0, cuts[1])) {
        cuts.erase(cuts.begin());
    }
    std::vector<Stretch> stretches;
    for (std::size_t index = 1; index < cuts.size(); ++index) {
        const Stretch stretch{cuts[index - 1], cuts[index]};
        const std::size_t turn = furthestIn(run, stretch);
        const double furthest = length(run[turn].place - run[stretch.first].place);
        if (furthest < major) {
            if (!stretches.empty()) {
                stretches.back().last = stretch.last;
            }
        } else if (length(run[stretch.last].place - run[stretch.first].place) < 0.3 * furthest) {
            stretches.push_back({stretches.empty() ? cuts.front() : stretch.first, turn});
            stretches.push_back({turn, stretch.last, true});
        } else {
            stretches.push_back({stretches.empty() ? cuts.front() : stretch.first, stretch.last});
        }
    }
    return stretches;
}

/// A recorder that falls behind writes a frame again under a later time.
std::vector<Point> withoutRepeats(std::vector<Point> points, bool startsHidden)
{
    if (startsHidden && points.size() > 3
        && points[2].y - points[1].y > std::max(0.02, 20 * std::abs(points[1].y - points[0].y))) {
        points.erase(points.begin() + 1);
    }
    std::vector<Point> kept;
    bool hasRepeats = false;
    for (std::size_t first = 0, last = 0; first < points.size(); first = ++last) {
        const double before = first > 0 ? points[first].y - points[first - 1].y : 0;
        const double slack = 0.15 * std::abs(before);
        while (last + 1 < points.size() && std::abs(points[last + 1].y - points[first].y) < slack) {
            ++last;
        }
        const double after = last + 1 < points.size() ? points[last + 1].y - points[last].y : 0;
        const bool isRepeated = before * after > 0 && std::abs(after) > 0.3 * std::abs(before)
                                && points[last].x - points[first].x < 70;
        hasRepeats = hasRepeats || (isRepeated && last > first && std::abs(before) > 0.015);
        last = isRepeated ? last : first;
        kept.push_back(points[first]);
    }
    // If frames are repeated, the last one of the rest may be a repeat too, and nothing shows that.
    const auto leaves = std::ranges::find_if(kept, [](Point point) { return std::abs(point.y) > 0.003; });
    if (hasRepeats && leaves - kept.begin() > 2) {
        kept.erase(std::prev(leaves));
    }
    return kept;
}

/// Without the far parts of long rests, which would outweigh the motion.
std::vector<Point> nearTheMotion(std::vector<Point> points)
{
    const double slack = std::max(0.01, 4 * noiseOf(points));
    const auto leaves = std::ranges::find_if(points, [&](Point point) { return std::abs(point.y) > slack; });
    const auto arrives = std::ranges::find_if(points.rbegin(), points.rend(),
                                              [&](Point point) { return std::abs(point.y - 1) > slack; });
    if (leaves != points.end() && arrives != points.rend() && leaves->x < arrives->x) {
        const double room = 300 + (arrives->x - leaves->x) / 2;
        const Range kept{
            std::min(leaves->x - room, leaves == points.begin() ? leaves->x : std::prev(leaves)->x),
            arrives->x + 2 * room};
        std::erase_if(points, [kept](Point point) { return point.x < kept.low || point.x > kept.high; });
    }
    return points;
}

void addMotionsIn(Run run, Range window, double leastChange, std::vector<MeasuredMotion>& motions)
{
    const std::vector<Seen> calm = withoutSpikes(run);
    std::vector<double> strays;
    for (std::size_t i = 1; i + 1 < run.size(); ++i) {
        strays.push_back(length(run[i].place - lerp(run[i - 1].place, run[i + 1].place, 0.5)));
    }
    for (const Stretch stretch :
         stretchesIn(calm, std::min(3 * medianOf(strays), leastChange / 8), leastChange)) {
        MeasuredMotion motion{{}, window, calm[stretch.first].place, calm[stretch.last].place};
        if (length(motion.to - motion.from) < leastChange) {
            continue;
        }
        for (std::size_t i = stretch.first; i <= stretch.last; ++i) {
            motion.points.push_back({run[i].time, motion.progressOf(run[i].place)});
        }
        motion.start.isHidden = stretch.first == 0 && window.low < run.front().time;
        motion.end.isHidden = stretch.last + 1 == run.size() && window.high > run.back().time;
        motion.points = nearTheMotion(withoutRepeats(motion.points, motion.start.isHidden));
        if (stretch.isWayBack && !motions.empty()) {
            partAtTurningPoint(motions.back(), motion);
        }
        motions.push_back(std::move(motion));
    }
}

} // namespace

double MeasuredMotion::countUnderWay() const
{
    return static_cast<double>(std::ranges::count_if(
        points, [](Point point) { return std::min(std::abs(point.y), std::abs(point.y - 1)) > 0.003; }));
}

double noiseOf(const std::vector<Point>& points)
{
    std::vector<double> strays;
    for (std::size_t i = 1; i + 2 < points.size(); ++i) {
        strays.push_back(std::abs(points[i + 2].y - 3 * points[i + 1].y + 3 * points[i].y - points[i - 1].y));
    }
    return medianOf(strays) / 3; // The median third difference of white noise is three deviations.
}

std::vector<MeasuredMotion> splitIntoMotions(const std::vector<Sighting>& sightings, double leastChange)
{
    std::vector<MeasuredMotion> motions;
    std::vector<Seen> run;
    const auto finishRun = [&] {
        if (run.size() >= 4) {
            addMotionsIn(run, {sightings.front().time, sightings.back().time}, leastChange, motions);
        }
        run.clear();
    };
    for (const Sighting& sighting : sightings) {
        if (sighting.place) {
            run.push_back({sighting.time, *sighting.place});
        } else if (!run.empty() && sighting.time - run.back().time > shortestRest) {
            finishRun();
        }
    }
    finishRun();
    return motions;
}

} // namespace easeline
