#include "media/tracking/vanishing.h"

#include "media/tracking/cutout.h"

#include <algorithm>
#include <cmath>

namespace easeline
{
namespace
{

/// A picture that stays the same for this many milliseconds is at rest.
constexpr double restingTime = 150;

bool isSeenPlainly(const std::optional<Placement>& placement)
{
    return placement && placement->misfit < 0.06 && std::abs(placement->opacity - 1) < 0.15
           && placement->visible > 0.7 && placement->scale > 0.3;
}

/// It may be small or partly outside the frame, if it fits well.
bool isStillThere(const std::optional<Placement>& placement)
{
    return placement && placement->opacity > 0.75
           && (placement->misfit < 0.1 ? placement->visible > 0.3 && placement->scale > 0.15
                                       : placement->visible > 0.7 && placement->scale > 0.4);
}

PixelBox joined(const PixelBox& a, const PixelBox& b, double room)
{
    const auto along = [&](double Point::* part) {
        return Range{std::min(a.centre.*part - a.size.*part / 2, b.centre.*part - b.size.*part / 2) - room,
                     std::max(a.centre.*part + a.size.*part / 2, b.centre.*part + b.size.*part / 2) + room};
    };
    return boxOf(along(&Point::x), along(&Point::y));
}

/// The placement of another point of the element, which lies at that offset in the frame of its box.
std::optional<Placement> shifted(std::optional<Placement> placement, Point offset)
{
    if (placement) {
        placement->centre = placement->centre + placement->scale * turnedBy(offset, placement->angle);
    }
    return placement;
}

PixelBox ownBoxOf(const Element& element, const FramePair& frames)
{
    if (const std::optional<PixelBox> sheet = sheetAround(frames, element.box)) {
        return *sheet;
    }
    return element.isGuessed ? element.box : snappedToEdges(frames, element.box);
}

/// A frame without the element, looked for from `edge`, where it was last seen plainly, as far as `end`. It
/// is the first rest there, or else the frame that differs the most.
int emptyFrameAfter(const Recording& recording, const PixelBox& place, int edge, int end, bool endsSpan)
{
    const int way = end > edge ? 1 : -1;
    const auto distance = [&](int a, int b) {
        double squares = 0;
        for (const Patch::Cell& cell :
             Patch(recording.brightness(a), recording.brightness(b), {}, place, 400).cells) {
            squares += cell.change * cell.change;
        }
        return std::sqrt(squares);
    };
    const auto onFrom = [&](int frame) {
        return std::clamp(recording.frameAt(recording.timeOf(frame) + way * restingTime), std::min(edge, end),
                          std::max(edge, end));
    };
    int furthest = end;
    double largest = 0;
    for (int frame = edge + way; frame != end + way; frame += way) {
        const double far = distance(frame, edge);
        const auto restsFrom = [&](int from) { return distance(from, onFrom(from)) < 0.04 * far; };
        if (frame + 1 < recording.count()
            && recording.timeOf(frame + 1) - recording.timeOf(frame) > restingTime) {
            return frame;
        }
        if ((frame != end || endsSpan) && restsFrom(frame)) {
            return restsFrom(onFrom(frame)) ? onFrom(onFrom(frame)) : onFrom(frame);
        }
        furthest = far > largest ? frame : furthest;
        largest = std::max(largest, far);
    }
    return furthest;
}

/// Follows an element from a frame that shows it plainly to one that is without it.
class VanishingFollower
{
public:
    // NOLINTNEXTLINE(clang-analyzer-optin.cplusplus.UninitializedObject): Cutout's constructor sets them all.
    VanishingFollower(const Recording& recording, const Element& element, const GreyImage& shown, int empty,
                      Freedom freedom)
        : m_recording(recording),
          m_emptyFrame(empty),
          m_empty(recording.brightness(empty)),
          m_box(ownBoxOf(element, {shown, m_empty, dimmingOf(shown, element.box)})),
          m_offset(m_box.centre - element.box.centre),
          m_cutout({shown, m_empty, dimmingOf(shown, m_box)}, m_box),
          m_freedom(freedom)
    {
    }

    /// Gives false, and leaves the trail as it is, if the frames on the way do not look as they would then.
    bool follow(int from, Trail& trail, const std::function<bool()>& goesOn)
    {
        const int way = m_emptyFrame > from ? 1 : -1;
        m_isEntrance = way < 0;
        m_start = m_last = m_before = m_firm =
            shifted(trail.placements[from], m_offset).value_or(Placement());
        std::vector<std::optional<Placement>> placements = trail.placements;
        int failures = 0;
        for (int frame = from + way; frame != m_emptyFrame + way; frame += way) {
            if (m_recording.isRepeat(std::max(frame, frame - way))) {
                placements[frame] = placements[frame - way];
                continue;
            }
            placements[frame] =
                shifted(next(m_recording.brightness(frame), shifted(trail.placements[frame], m_offset)),
                        -1 * m_offset);
            failures += m_hasFailed ? 1 : 0;
            if (failures > 2 || !goesOn()) {
                return false;
            }
        }
        if (!m_hasDwindled) {
            return false;
        }
        trail.placements = std::move(placements);
        trail.outline = m_cutout.outline();
        return true;
    }

private:
    /// The scrim's dimming to a fraction of a level, from all that lies away from the element.
    Dimming dimmingOf(const GreyImage& frame, const PixelBox& element) const
    {
        constexpr int side = 4;
        const int stride = std::max(side, static_cast<int>(std::sqrt(frame.width * frame.height / 1200.0)));
        std::vector<Point> pairs;
        for (int y = 0; y + side <= frame.height; y += stride) {
            for (int x = 0; x + side <= frame.width; x += stride) {
                if (std::abs(x - element.centre.x) > element.size.x / 2 + 12
                    || std::abs(y - element.centre.y) > element.size.y / 2 + 12) {
                    pairs.push_back({m_empty.meanOfSquare(x, y, side), frame.meanOfSquare(x, y, side)});
                }
            }
        }
        return dimmingThrough(pairs);
    }

    /// The share of its box that is inside the frame.
    double visibleAt(const Placement& placement) const
    {
        const auto share = [&](double Point::* part, double side) {
            const double half = std::max(1e-3, placement.scale * m_box.size.*part / 2);
            return (std::clamp(placement.centre.*part + half, 0.0, side)
                    - std::clamp(placement.centre.*part - half, 0.0, side))
                   / (2 * half);
        };
        return share(&Point::x, m_empty.width) * share(&Point::y, m_empty.height);
    }

    bool isSlight() const { return m_last.scale < 0.5 || m_last.visible < 0.5; }
    /// What is nearly gone says little, so it is taken to go on in a line.
    bool keepsToWay() const { return isSlight() || m_last.opacity < 0.45; }

    /// The best of the places further along the way that it has come.
    Cutout::Fit searched(const GreyImage& frame, const Dimming& dimming, const std::optional<Placement>& hint,
                         Range opacities) const
    {
        const Shift step = Shift::between(m_before, m_last);
        const Shift way = Shift::between(m_start, m_firm);
        // Where only the way is searched, a step to the side of it would never be taken back.
        const Placement onward = keepsToWay() && way.reach(m_box) > 1.5
                                     ? way.applied(m_last, step.reach(m_box) / way.reach(m_box))
                                     : step.applied(m_last, 1);
        std::vector<Placement> guesses{m_last, onward, hint.value_or(m_last)};
        if (way.reach(m_box) > 1.5) {
            const double furthest = m_last.opacity < 0.15 ? 2 + 2 * m_stride : 6 + 5 * m_stride;
            const double gap = std::max({1.0, furthest / 40, length(m_box.size) * m_last.scale / 80});
            for (int index = 1; index * gap < furthest; ++index) {
                guesses.push_back(way.applied(m_last, index * gap / way.reach(m_box)));
            }
        }
        PixelBox bounds = m_cutout.boundsAt(m_last);
        for (const Placement& guess : guesses) {
            bounds = joined(bounds, m_cutout.boundsAt(guess), 0);
        }
        const Patch patch(frame, m_empty, dimming, joined(bounds, bounds, 3), 900);
        Cutout::Fit best{m_last, HUGE_VAL};
        for (const Placement& guess : guesses) {
            best =
                std::ranges::min(best, m_cutout.judged(patch, guess, opacities), {}, &Cutout::Fit::residue);
        }
        return best;
    }

    /// A plain edge cannot tell a growth from a move. So one that was not seen before is looked for only
    /// while all the element's edges are in the frame.
    bool mayGrow() const
    {
        const Point half = 0.5 * m_last.scale * m_box.size + Point{2, 2};
        return m_freedom.scales
               || (m_empty.holds(m_last.centre - half) && m_empty.holds(m_last.centre + half));
    }

    std::vector<Shift> freeShifts() const
    {
        std::vector<Shift> shifts{{.move = {1, 0}}, {.move = {0, 1}}};
        if (mayGrow()) {
            shifts.push_back({.growth = 1});
        }
        if (m_freedom.rotates) {
            shifts.push_back({.turn = 1});
        }
        return shifts;
    }

    std::optional<Placement> next(const GreyImage& frame, const std::optional<Placement>& hint)
    {
        const Dimming dimming = dimmingOf(frame, m_cutout.boundsAt(m_last));
        const bool isNearlyGone = keepsToWay();
        // What was opaque is taken to stay so.
        const bool isOpaque = isSlight() && m_firm.opacity > 0.85;
        const Range opacities = isOpaque ? Range{1, 1} : Range{-0.05, std::min(1.2, m_last.opacity + 0.25)};
        const Shift way = Shift::between(m_start, m_firm);
        std::vector<Shift> shifts = freeShifts();
        if (isNearlyGone) {
            shifts.assign(way.reach(m_box) > 1.5 ? 1 : 0, way);
        }
        Placement found = searched(frame, dimming, isNearlyGone ? std::nullopt : hint, opacities).placement;
        found.scale = mayGrow() ? found.scale : m_start.scale;
        found.angle = m_freedom.rotates ? found.angle : m_start.angle;
        const auto patchOf = [&](const PixelBox& bounds, double room, double cellCount) {
            return Patch(frame, m_empty, dimming, joined(bounds, bounds, room), cellCount);
        };
        double noise = 0;
        for (const double cellCount : {500, 3000}) {
            const Patch patch = m_cutout.hasNeighbours() ? patchOf(m_cutout.boundsAt(found, 0), 3, cellCount)
                                                         : patchOf(m_cutout.boundsAt(found), 4, cellCount);
            const Cutout::Fit fit = m_cutout.aligned(patch, found, shifts, opacities);
            found = fit.placement;
            noise = std::sqrt(std::max(0.0, fit.residue) / static_cast<double>(1 + patch.cells.size()));
        }
        found.opacity =
            std::clamp(m_cutout.broadOpacity(patchOf(m_cutout.boundsAt(found, 0), 0, 4000), found, 150),
                       opacities.low, opacities.high);
        // An encoder leaves out a change until it has grown, so a fade-in lags by a part of the noise.
        // Beside neighbours some of the misfit is their shadows, and no noise.
        if (m_isEntrance && found.opacity < 1 && found.misfit < 0.5) {
            found.opacity += (m_cutout.hasNeighbours() ? 0.3 : 0.4) * std::sqrt(found.misfit) * found.opacity
                             * (1 - found.opacity);
        }
        found.visible = visibleAt(found);
        found.isOverKnown = true;
        m_hasFailed = found.misfit > 0.4 && noise > 7;
        m_hasDwindled =
            m_hasDwindled
            || (found.misfit < 0.35 && (found.opacity < 0.6 || found.scale < 0.5 || found.visible < 0.6));
        if (m_hasFailed) {
            return std::nullopt;
        }
        m_before = std::exchange(m_last, found);
        m_stride = std::max(Shift::between(m_before, m_last).reach(m_box), m_stride / 2);
        m_firm = isNearlyGone || found.misfit > 0.3 ? m_firm : found;
        return found.visible > 0 || found.scale < 0.1 ? std::optional(found) : std::nullopt;
    }

    const Recording& m_recording;
    int m_emptyFrame;
    GreyImage m_empty;
    PixelBox m_box;
    Point
        m_offset; ///< From the middle of the element's own box, by which its trail goes, to that of `m_box`.
    Cutout m_cutout;
    Freedom m_freedom;
    bool m_isEntrance = false;
    Placement m_start;
    Placement m_firm; ///< The last placement that was found with every part free.
    Placement m_before;
    Placement m_last;
    double m_stride =
        0; ///< How far it has lately gone in a frame. One that is repeated does not bring this to 0.
    bool m_hasFailed = false;
    bool m_hasDwindled = false; ///< Whether it has been seen at least about halfway gone.
};

/// Goes back from the last frame in which the element was seen plainly to the rest before it.
int restBefore(const Recording& recording, const Element& element, const Trail& trail, int edge, int way,
               FrameSpan span)
{
    int rest = edge;
    for (int frame = edge; frame >= span.first && frame <= span.last && trail.placements[frame];
         frame -= way) {
        const Placement here = trail.placements[frame].value_or(Placement());
        const Placement there = trail.placements[rest].value_or(Placement());
        if (frame == element.frame) {
            return frame;
        }
        if (!isSeenPlainly(here) || Shift::between(here, there).reach(element.box) > 0.15
            || std::abs(here.opacity - there.opacity) > 0.004) {
            rest = frame;
        } else if (std::abs(recording.timeOf(frame) - recording.timeOf(rest)) > restingTime) {
            return frame;
        }
    }
    return rest;
}

/// The last of the frames from `first` on that do not show the element plainly, as far as `last`.
int endOfGap(const Trail& trail, int first, int last, int way)
{
    int end = first;
    while (end != last && !isSeenPlainly(trail.placements[end + way])) {
        end += way;
    }
    return end;
}

/// Keeps only those placements from `first` to `last` that were measured against the empty screen.
void forgetGuesses(Trail& trail, int first, int last, int way)
{
    for (int frame = first; frame != last + way; frame += way) {
        std::optional<Placement>& placement = trail.placements[frame];
        placement = placement && placement->isOverKnown ? placement : std::nullopt;
    }
}

} // namespace

void followVanishing(const Recording& recording, const Element& element, FrameSpan span, Trail& trail,
                     const std::function<bool()>& goesOn)
{
    const Trail rough = trail;
    for (const int way : {-1, 1}) {
        const int last = way > 0 ? span.last : span.first;
        for (int edge = way > 0 ? span.first : span.last; edge != last && goesOn(); edge += way) {
            if (!isSeenPlainly(rough.placements[edge]) || isSeenPlainly(rough.placements[edge + way])) {
                continue;
            }
            const int end = endOfGap(rough, edge + way, last, way);
            if (std::abs(end - edge) < 3) {
                continue;
            }
            const Placement seen = rough.placements[edge].value_or(Placement());
            const PixelBox place{seen.centre, seen.scale * element.box.size};
            const int empty = emptyFrameAfter(recording, joined(place, place, 40), edge, end, end == last);
            const int from = restBefore(recording, element, rough, edge, way, span);
            if (isStillThere(rough.placements[empty])
                || !VanishingFollower(recording, element, recording.brightness(element.frame), empty,
                                      rough.changes)
                        .follow(from, trail, goesOn)) {
                continue;
            }
            forgetGuesses(trail, empty, end, way);
        }
    }
}

} // namespace easeline
