#include "media/tracking/sliding.h"

#include <algorithm>
#include <cmath>
#include <span>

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

/// For each line of pixels across a shape's way, how much brighter it is than in another frame.
using Profile = std::vector<float>;

/// Letters cover little of a line, so the middle half of its values leaves them out.
Profile profileOf(const GreyImage& image, const GreyImage& other, const PixelBox& box, bool isSideways)
{
    const Range across = PixelBox{box.centre, 0.6 * box.size}.extent(isSideways ? &Point::y : &Point::x);
    const double end = std::min<double>(across.high, isSideways ? image.height : image.width);
    Profile profile(isSideways ? image.width : image.height);
    std::vector<int> changes;
    for (int line = 0; line < std::ssize(profile); ++line) {
        changes.clear();
        for (int pixel = std::max(0, static_cast<int>(across.low)); pixel < end; ++pixel) {
            const auto [x, y] = isSideways ? std::pair(line, pixel) : std::pair(pixel, line);
            changes.push_back(image.at(x, y) - other.at(x, y));
        }
        std::ranges::sort(changes);
        const std::size_t quarter = changes.size() / 4;
        for (std::size_t index = quarter; index < changes.size() - quarter; ++index) {
            profile[line] +=
                static_cast<float>(changes[index]) / static_cast<float>(changes.size() - 2 * quarter);
        }
    }
    return profile;
}

std::span<const float> partOf(const Profile& profile, Range lines)
{
    const auto within = [&](double line) {
        return profile.begin()
               + static_cast<std::ptrdiff_t>(std::clamp(line, 0.0, static_cast<double>(profile.size())));
    };
    return {within(lines.low), within(lines.high)};
}

/// How much the shape differs from what it uncovers. A loose box, or a short way, leaves some lines
/// unchanged.
double contrastIn(std::span<const float> changes)
{
    std::vector<double> sizes{0};
    std::ranges::transform(changes, std::back_inserter(sizes), [](float change) { return std::abs(change); });
    std::ranges::sort(sizes);
    return sizes[3 * sizes.size() / 4];
}

/// The lines that the shape ever covers or leaves: those that change clearly, with no gap as wide as the
/// shape between them and its box.
Range trackOf(const Profile& largest, Range box, double contrast)
{
    constexpr double softRim = 6;
    Range track = box;
    for (const int way : {-1, 1}) {
        for (int line = static_cast<int>(box.low + box.size() / 2);
             line >= 0 && line < std::ssize(largest) && line > track.low - box.size()
             && line < track.high + box.size();
             line += way) {
            track = std::abs(largest[line]) > 0.5 * contrast
                        ? track.including(line - softRim).including(line + softRim)
                        : track;
        }
    }
    return track;
}

/// The lines that a frame shows brighter, or those that it shows darker.
struct ChangedLines {
    double count = 0;
    double middle = 0;

    /// `contrast` is negative for the darker ones. Compression makes plain parts flicker, so a small change
    /// counts as none and a large one as full.
    ChangedLines(std::span<const float> changes, double contrast)
    {
        double places = 0;
        for (int line = 0; const double change : changes) {
            const double share = std::clamp(2.5 * change / contrast - 0.75, 0.0, 1.0);
            count += share;
            places += share * line++;
        }
        middle = count > 0 ? places / count : 0;
    }
};

/// A shape that has moved covers as many new lines as it has left.
struct Displacement {
    double lines;
    double apart; ///< From the middle of those that it has left to the middle of those that it covers.
};

/// While the shape overlaps its old place, it has gone as far as it has left lines, and those are its own
/// length from the new ones. Beyond that they only move further apart.
std::vector<double> waysOf(const std::vector<Displacement>& displacements)
{
    constexpr double fewLines = 3;
    const double mostLines = std::ranges::max(displacements, {}, &Displacement::lines).lines;
    const auto overlaps = [&](const Displacement& each) { return each.lines < 0.8 * mostLines; };
    std::vector<double> lengths;
    for (const Displacement& each : displacements) {
        if (overlaps(each) && each.lines > fewLines) {
            lengths.push_back(std::abs(each.apart));
        }
    }
    std::ranges::sort(lengths);
    const double ownLength = lengths.empty() ? mostLines : lengths[lengths.size() / 2];
    std::vector<double> ways;
    std::ranges::transform(displacements, std::back_inserter(ways), [&](const Displacement& each) {
        return std::copysign(each.lines + (overlaps(each) ? 0 : std::abs(each.apart) - ownLength),
                             each.apart);
    });
    return ways;
}

std::optional<Trail> followAlong(const Recording& recording, const Element& shape, FrameSpan span,
                                 bool isSideways, const Progress& progress)
{
    const GreyImage drawnOn = recording.brightness(shape.frame);
    const Range box = shape.box.extent(isSideways ? &Point::x : &Point::y);
    std::vector<Profile> profiles;
    Profile largest(isSideways ? drawnOn.width : drawnOn.height);
    for (int frame = span.first; frame <= span.last; ++frame) {
        if (!progress(1)) {
            return std::nullopt;
        }
        profiles.push_back(profileOf(recording.brightness(frame), drawnOn, shape.box, isSideways));
        std::ranges::transform(largest, profiles.back(), largest.begin(),
                               [](float a, float b) { return std::abs(b) > std::abs(a) ? b : a; });
    }
    constexpr double leastContrast = 5;
    const double contrast = contrastIn(partOf(largest, box));
    if (contrast < leastContrast) {
        return std::nullopt;
    }
    const double darkened = ChangedLines(partOf(largest, box), -contrast).count;
    const double brightened = ChangedLines(partOf(largest, box), contrast).count;
    const double ownContrast = darkened > brightened ? contrast : -contrast;
    if (std::abs(darkened - brightened) < 0.3 * box.size()) {
        return std::nullopt;
    }
    const Range track = trackOf(largest, box, contrast);
    std::vector<Displacement> displacements;
    for (const Profile& profile : profiles) {
        const ChangedLines covered(partOf(profile, track), ownContrast);
        const ChangedLines left(partOf(profile, track), -ownContrast);
        // More lines than the box has are those of something larger that passes it.
        if (std::abs(covered.count - left.count) > 0.15 * std::max(darkened, brightened)
            || left.count > 1.1 * box.size()) {
            return std::nullopt;
        }
        displacements.push_back({(covered.count + left.count) / 2, covered.middle - left.middle});
    }
    Trail trail = emptyTrail(recording, shape);
    trail.roughness = 0.5;
    for (int frame = span.first; const double way : waysOf(displacements)) {
        trail.placements[frame++] =
            Placement{shape.box.centre + (isSideways ? Point{way, 0} : Point{0, way})};
    }
    return trail;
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

std::optional<Trail> followPlainShape(const Recording& recording, const Element& shape, FrameSpan span,
                                      const Progress& progress)
{
    const std::optional<Trail> sideways = followAlong(recording, shape, span, true, progress);
    return sideways ? sideways : followAlong(recording, shape, span, false, progress);
}

} // namespace easeline
