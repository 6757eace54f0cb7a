#include "media/tracking/sliding.h"

#include <algorithm>
#include <cmath>

namespace easeline
{
namespace
{

Trail emptyTrail(const Recording& recording, const Element& element)
{
    Trail trail{std::vector<std::optional<Placement>>(recording.count()), element.box, {true, false, false}};
    trail.placements[element.frame] = Placement{element.box.centre};
    return trail;
}

/// Where a likeness has slid to, from `last` by about `step`.
Placement slidTo(const Likeness& likeness, const Pyramid& image, Point last, Point step)
{
    constexpr Freedom sliding{true, false, false};
    constexpr double closeMisfit = 0.02;
    const SearchedFrame frame{image, {}};
    Placement best = likeness.aligned(frame, {last + step}, sliding);
    if (best.misfit > closeMisfit) {
        std::vector<Placement> guesses = likeness.likelyPlaces(frame, {last + step});
        guesses.push_back({last});
        for (const Placement& guess : guesses) {
            best = std::ranges::min(best, likeness.aligned(frame, guess, sliding), {}, &Placement::misfit);
        }
    }
    return best;
}

/// Goes from the window's frame to one end of the span, and returns whether the content could be followed.
bool sweepContent(const Recording& recording, const Element& window, int end, Trail& trail,
                  const Progress& progress)
{
    constexpr double worstMisfit = 0.1;
    // The middle of the window is followed for a short way, and then taken anew before it reaches the rim.
    constexpr double middleShare = 0.6;
    constexpr double longestWay = 0.05;
    const PixelBox middle{window.box.centre, middleShare * window.box.size};
    Likeness likeness(pyramidOf(recording.brightness(window.frame)), middle);
    Point gone; // Up to the frame of the likeness.
    Point last = middle.centre;
    Point step;
    const int way = end > window.frame ? 1 : -1;
    for (int frame = window.frame + way; way * (end - frame) >= 0; frame += way) {
        if (recording.isRepeat(std::max(frame, frame - way))) {
            trail.placements[frame] = trail.placements[frame - way];
            continue;
        }
        const Pyramid image = pyramidOf(recording.brightness(frame));
        const Placement found = slidTo(likeness, image, last, step);
        if (!likeness.hasDetail() || found.misfit > worstMisfit || std::abs(found.opacity - 1) > 0.2
            || !progress(1)) {
            return false;
        }
        step = found.centre - std::exchange(last, found.centre);
        trail.placements[frame] = Placement{.centre = gone + last, .misfit = found.misfit};
        if (const Point slid = last - middle.centre; std::abs(slid.x) > longestWay * window.box.size.x
                                                     || std::abs(slid.y) > longestWay * window.box.size.y) {
            gone = gone + slid;
            last = middle.centre;
            likeness = Likeness(image, middle);
        }
    }
    return true;
}

/// For each column of pixels, how much brighter it is than in another frame.
using Profile = std::vector<float>;

/// Letters cover few of the rows, so the middle value of a column leaves them out.
Profile profileOf(const GreyImage& image, const GreyImage& other, Range rows)
{
    Profile profile(image.width);
    std::vector<int> changes;
    for (int x = 0; x < image.width; ++x) {
        changes.clear();
        for (int y = std::max(0, static_cast<int>(rows.low)); y < std::min<double>(image.height, rows.high);
             ++y) {
            changes.push_back(image.at(x, y) - other.at(x, y));
        }
        std::ranges::sort(changes);
        const std::size_t quarter = changes.size() / 4;
        for (std::size_t index = quarter; index < changes.size() - quarter; ++index) {
            profile[x] +=
                static_cast<float>(changes[index]) / static_cast<float>(changes.size() - 2 * quarter);
        }
    }
    return profile;
}

/// The columns that the shape ever covers or leaves: those that change clearly, with no gap as wide as the
/// shape between them and its box.
Range trackOf(const Profile& largest, Range box, double contrast)
{
    constexpr double softRim = 6;
    Range track = box;
    for (const int way : {-1, 1}) {
        for (int x = static_cast<int>(box.low + box.size() / 2);
             x >= 0 && x < std::ssize(largest) && x > track.low - box.size() && x < track.high + box.size();
             x += way) {
            track = std::abs(largest[x]) > 0.4 * contrast
                        ? track.including(x - softRim).including(x + softRim)
                        : track;
        }
    }
    return {std::max(0.0, track.low), std::min(track.high, static_cast<double>(largest.size()))};
}

struct ProfileSums {
    double total = 0;
    double size = 0;   ///< Of the changes, whatever their signs.
    double moment = 0; ///< Of each change times its distance from the middle.
};

ProfileSums sumsOf(const Profile& profile, Range columns)
{
    ProfileSums sums;
    for (int x = std::max(0, static_cast<int>(columns.low));
         x < std::min(columns.high, static_cast<double>(profile.size())); ++x) {
        sums.total += profile[x];
        sums.size += std::abs(profile[x]);
        sums.moment += profile[x] * (x - columns.low - columns.size() / 2);
    }
    return sums;
}

} // namespace

std::optional<Trail> followContent(const Recording& recording, const Element& window, FrameSpan span,
                                   const Progress& progress)
{
    Trail trail = emptyTrail(recording, window);
    return sweepContent(recording, window, span.first, trail, progress)
                   && sweepContent(recording, window, span.last, trail, progress)
               ? std::optional(trail)
               : std::nullopt;
}

/// A shape that moves brightens as much on one side as it darkens on the other. The moment of those changes
/// is its contrast times its width times the way that it has gone, whatever stands still around it.
std::optional<Trail> followPlainShape(const Recording& recording, const Element& shape, FrameSpan span,
                                      const Progress& progress)
{
    const GreyImage drawnOn = recording.brightness(shape.frame);
    const Range rows = PixelBox{shape.box.centre, 0.6 * shape.box.size}.extent(&Point::y);
    const Range box = shape.box.extent(&Point::x);
    std::vector<Profile> profiles;
    Profile largest(drawnOn.width);
    for (int frame = span.first; frame <= span.last; ++frame) {
        if (!progress(1)) {
            return std::nullopt;
        }
        profiles.push_back(profileOf(recording.brightness(frame), drawnOn, rows));
        std::ranges::transform(largest, profiles.back(), largest.begin(),
                               [](float a, float b) { return std::abs(b) > std::abs(a) ? b : a; });
    }
    constexpr double leastContrast = 5;
    const ProfileSums left = sumsOf(largest, box);
    const double contrast = left.size / box.size();
    if (contrast < leastContrast || std::abs(left.total) < 0.7 * left.size) {
        return std::nullopt;
    }
    const Range track = trackOf(largest, box, contrast);
    const double weight = -left.total; // Its contrast times its width.
    Trail trail = emptyTrail(recording, shape);
    for (int frame = span.first; const Profile& profile : profiles) {
        const ProfileSums sums = sumsOf(profile, track);
        if (std::abs(sums.total) > 0.15 * std::abs(weight)) {
            return std::nullopt;
        }
        trail.placements[frame++] = Placement{shape.box.centre + Point{sums.moment / weight, 0}};
    }
    return trail;
}

} // namespace easeline
