#include "media/matched_motion.h"

#include "core/numeric/least_squares.h"
#include "formats/motion/presets.h"
#include "formats/text/numbers.h"

#include <QCoreApplication>

#include <algorithm>
#include <array>
#include <cmath>

namespace easeline
{
namespace
{

struct MatchedMotionText {
    Q_DECLARE_TR_FUNCTIONS(MatchedMotionText)
};

/// Points that stray more than this from a smooth line are no measurement of a motion.
constexpr double mostNoise = 0.04;

Point valueOf(MovingProperty property, const Placement& placement)
{
    return property == MovingProperty::Move
               ? placement.centre
               : Point{std::array{0.0, placement.scale, placement.angle, placement.opacity}.at(
                           static_cast<std::size_t>(property)),
                       0};
}

/// Compression may take this much from the opacity of what is nearly transparent.
constexpr double mostOpacityLoss = 0.022;
/// It takes about this much from what is faint but can still be placed.
constexpr double usualOpacityLoss = 0.006;
/// Compression may lose an element altogether while it is smaller than this.
constexpr double speckScale = 0.1;

/// Whether enough of the element was seen to trust its place, its scale and its angle.
bool isPlacedWell(const Placement& placement)
{
    const bool isSeenInFull =
        placement.opacity > 0.5 && placement.visible > 0.6 && placement.scale > speckScale;
    return isSeenInFull
           || (placement.opacity > 0.04
               && placement.misfit < (placement.isOverKnown ? std::min(0.4, 4 * placement.opacity) : 0.1));
}

struct StraightLine {
    double slope;
    double offset;

    double whereItIs(double value) const { return (value - offset) / slope; }
};

/// Whether it has no rest before it or none after it, within the time that was looked at.
bool isCutOff(const MeasuredMotion& measured)
{
    const auto movesAt = [](double end, Point outer, Point inner) {
        return outer.x == end && std::abs(outer.y - inner.y) > 0.01 && std::abs(outer.x - inner.x) < 100;
    };
    const std::vector<Point>& points = measured.points;
    return movesAt(measured.window.low, points[0], points[1])
           || movesAt(measured.window.high, points.back(), points[points.size() - 2]);
}

/// Whether it and another motion meet in one frame, on one side of which something moves at speed.
bool hasNoRestBeside(const MeasuredMotion& measured, const std::vector<MeasuredMotion>& all)
{
    const auto runsInto = [](const std::vector<Point>& first, const std::vector<Point>& second) {
        return first.back().x == second.front().x && second[1].x - second[0].x < 100
               && std::max(std::abs(second[1].y - second[0].y),
                           std::abs(first.back().y - first[first.size() - 2].y))
                      > 0.01
               && first.back().x - first[first.size() - 2].x < 100;
    };
    return std::ranges::any_of(all, [&](const MeasuredMotion& other) {
        return other.points.size() > 1
               && (runsInto(measured.points, other.points) || runsInto(other.points, measured.points));
    });
}

/// Fits the motions of one followed element.
class TrailFitter
{
public:
    TrailFitter(const Recording& recording, const Element& element, const Trail& trail, FrameSpan span)
        : m_recording(recording), m_box(element.box), m_trail(trail), m_span(span)
    {
    }

    std::vector<MatchedMotion> motions() const
    {
        const double rim = length(m_box.size) / 2;
        std::vector<std::pair<double, std::vector<MatchedMotion>>> groups;
        double swept = 0; // How far a growth or a turn carries the box's rim.
        for (const MovingProperty property :
             {MovingProperty::Scale, MovingProperty::Rotate, MovingProperty::Move, MovingProperty::Fade}) {
            const auto index = static_cast<std::size_t>(property);
            if (!std::array{m_trail.changes.moves, m_trail.changes.scales, m_trail.changes.rotates,
                            m_trail.fades}
                     .at(index)) {
                continue;
            }
            // A box that is a little off the centre of a growth or a turn moves with it, which is no motion
            // of its own.
            std::vector<MatchedMotion> found =
                motionsOf(property, std::array{std::max(2.0, 0.15 * swept), 0.02, 0.04, 0.2}.at(index));
            const double size = found.empty() ? 0
                                              : length(found.front().to - found.front().from)
                                                    * std::array{1.0, rim, rim, 0.0}.at(index);
            swept = std::max(swept, size);
            groups.emplace_back(size, std::move(found));
        }
        std::ranges::sort(groups, std::greater{}, [](const auto& group) { return group.first; });
        std::vector<MatchedMotion> all;
        for (const auto& group : groups) {
            all.insert(all.end(), group.second.begin(), group.second.end());
        }
        return all;
    }

private:
    std::vector<MatchedMotion> motionsOf(MovingProperty property, double leastChange) const
    {
        std::vector<Sighting> sightings;
        for (int frame = m_span.first; frame <= m_span.last; ++frame) {
            const std::optional<Placement>& placement = m_trail.placements[frame];
            const bool isSeen =
                placement
                && (property == MovingProperty::Fade ? placement->visible > 0.2 : isPlacedWell(*placement));
            sightings.push_back({m_recording.timeOf(frame),
                                 isSeen ? std::optional(valueOf(property, *placement)) : std::nullopt});
        }
        std::vector<MatchedMotion> found;
        std::vector<MeasuredMotion> parts = splitIntoMotions(sightings, leastChange);
        for (MeasuredMotion& measured : parts) {
            addGuesses(property, measured);
            if (std::optional<MatchedMotion> motion = matchedMotion(property, measured)) {
                if (isCutOff(measured)) {
                    motion->doubt = MatchedMotionText::tr("Unsure: it is under way in the first or the last "
                                                          "frame, so this may be only a part of it");
                }
                if (motion->doubt.isEmpty() && !motion->fits.best.preset
                    && hasNoRestBeside(measured, parts)) {
                    motion->doubt =
                        MatchedMotionText::tr("Unsure: no rest parts it from the motion beside it");
                }
                found.push_back(std::move(*motion));
            }
        }
        return found;
    }

    /// Adds what is known or likely beside the points themselves.
    void addGuesses(MovingProperty property, MeasuredMotion& measured) const
    {
        measured.isRough = property == MovingProperty::Fade;
        if (property != MovingProperty::Fade && m_trail.fades) {
            measured.weightAt = [this](double time) {
                return std::min(1.0, std::pow(2 * placementAt(time).opacity, 2));
            };
            measured.hints = hintsFromFade(measured, measured.startsHidden ? -1 : 1);
            measured.hintSlack = mostOpacityLoss / 2;
            measured.likelyWeight = 0.3;
        }
        if (property != MovingProperty::Fade && measured.hints.empty()) {
            measured.hints = hintsFromSpecks(property, measured, measured.startsHidden ? -1 : 1);
            measured.hintWeight = 0.002;
            measured.hintSlack = 0;
            measured.likelyWeight = measured.hints.empty() ? measured.likelyWeight : 1;
        }
        measured.likelyStart = measured.startsHidden ? likelyEnd(property, measured, false) : std::nullopt;
        measured.likelyEnd = measured.endsHidden ? likelyEnd(property, measured, true) : std::nullopt;
        measured.isGuessWeak = property == MovingProperty::Move
                               && (measured.likelyStart || measured.likelyEnd) && measured.hints.empty()
                               && !m_trail.changes.scales && !m_trail.fades && !restsAtEdge(measured);
        if (property == MovingProperty::Fade && !measured.endsHidden) {
            // An opacity does not swing on after the last frame, as a spring's fit might.
            measured.likelyEnd = 1;
            measured.likelyWeight = 1;
        }
    }

    /// What comes into sight usually starts from nothing: unseen, of no size, or just off the screen.
    std::optional<double> likelyEnd(MovingProperty property, const MeasuredMotion& measured, bool isEnd) const
    {
        const Placement edge = placementAt((isEnd ? measured.points.back() : measured.points.front()).x);
        if (property == MovingProperty::Fade) {
            return measured.progressOf({0, 0});
        }
        if (edge.scale < 0.5) {
            return whereGone(measured, &Placement::scale);
        }
        if (m_trail.fades && edge.opacity < 0.6) {
            return whereGone(measured, &Placement::opacity);
        }
        if (property != MovingProperty::Move || edge.visible > 0.9) {
            return std::nullopt;
        }
        const Point way = (isEnd ? 1 : -1) * (measured.to - measured.from);
        const auto shareToLeave = [&](double Point::* part, int side) {
            const double half = m_trail.outline.size.*part / 2;
            const double outside =
                (way.*part > 0 ? side + half : -half) + m_box.centre.*part - m_trail.outline.centre.*part;
            return way.*part == 0 ? HUGE_VAL : (outside - edge.centre.*part) / way.*part;
        };
        const double share = std::min(shareToLeave(&Point::x, m_recording.size().width()),
                                      shareToLeave(&Point::y, m_recording.size().height()));
        return measured.progressOf(edge.centre + share * way);
    }

    /// A sheet that rests against the edge at which it comes in waits just beyond that. Anything else may
    /// wait further out.
    bool restsAtEdge(const MeasuredMotion& measured) const
    {
        const Point rest = measured.startsHidden ? measured.to : measured.from;
        const Point out = (measured.startsHidden ? measured.from : measured.to) - rest;
        const bool isUpright = std::abs(out.y) > std::abs(out.x);
        const auto part = isUpright ? &Point::y : &Point::x;
        const int side = isUpright ? m_recording.size().height() : m_recording.size().width();
        return (out.*part > 0 ? side - rest.*part : rest.*part) < m_box.size.*part / 2 + 10;
    }

    Placement placementAt(double time) const
    {
        return m_trail.placements[m_recording.frameAt(time)].value_or(Placement());
    }

    /// The straight line that gives a part of the placement from the motion's y, if the two keep step.
    std::optional<StraightLine> lineFor(const MeasuredMotion& measured, double Placement::* part) const
    {
        LeastSquares<2> equations;
        for (const Point point : measured.points) {
            const double value = placementAt(point.x).*part;
            if (part == &Placement::opacity) {
                // Compression errs by a share of an opacity, so a faint frame tells best where that is 0.
                equations.add(std::pow(0.3 + std::abs(value), -2), {point.y, 1},
                              value + usualOpacityLoss * (1 - value));
            } else {
                equations.add(measured.weightAt(point.x), {point.y, 1}, value);
            }
        }
        const StraightLine line{equations.solved()[0], equations.solved()[1]};
        const auto inStep = std::ranges::count_if(measured.points, [&](Point point) {
            return std::abs(line.slope * point.y + line.offset - placementAt(point.x).*part) < 0.06;
        });
        return std::abs(line.slope) > 0.3 && 10 * inStep >= 8 * std::ssize(measured.points)
                   ? std::optional(line)
                   : std::nullopt;
    }

    /// The motion's y at which that part would be 0.
    std::optional<double> whereGone(const MeasuredMotion& measured, double Placement::* part) const
    {
        const std::optional<StraightLine> line = lineFor(measured, part);
        return line ? std::optional(line->whereItIs(0)) : std::nullopt;
    }

    /// A fade that keeps step with a motion tells how that goes on where the element is too faint to be
    /// placed.
    std::vector<Point> hintsFromFade(const MeasuredMotion& measured, int way) const
    {
        const std::optional<StraightLine> line = lineFor(measured, &Placement::opacity);
        const double edge = (way > 0 ? measured.points.back() : measured.points.front()).x;
        std::vector<Point> hints;
        for (int frame = m_recording.frameAt(edge) + way;
             line && frame >= m_span.first && frame <= m_span.last; frame += way) {
            const std::optional<Placement>& placement = m_trail.placements[frame];
            // The opacity of what is also tiny says nothing.
            if (!placement || placement->opacity > 0.35 || placement->scale < 0.5) {
                break;
            }
            hints.push_back(
                {m_recording.timeOf(frame), line->whereItIs(placement->opacity + mostOpacityLoss / 2)});
        }
        return hints;
    }

    /// That little or nothing is to be seen of what grows from nothing tells roughly when it starts.
    std::vector<Point> hintsFromSpecks(MovingProperty property, const MeasuredMotion& measured, int way) const
    {
        const double edge = (way > 0 ? measured.points.back() : measured.points.front()).x;
        const std::optional<double> gone = whereGone(measured, &Placement::scale);
        std::vector<Point> hints;
        for (int frame = m_recording.frameAt(edge) + way; frame >= m_span.first && frame <= m_span.last;
             frame += way) {
            const std::optional<Placement>& placement = m_trail.placements[frame];
            if (!placement || placement->scale > speckScale) {
                break;
            }
            hints.push_back(
                {m_recording.timeOf(frame), placement->misfit > 0.6 && gone
                                                ? *gone
                                                : measured.progressOf(valueOf(property, *placement))});
        }
        return hints;
    }

    const Recording& m_recording;
    PixelBox m_box;
    const Trail& m_trail;
    FrameSpan m_span;
};

/// Adds a note where an estimate stands in for an end, and a doubt where that estimate is weak.
void describeUnseenEnds(const MeasuredMotion& measured, MatchedMotion& motion)
{
    const MotionFit& best = motion.fits.best;
    const double unseenStart =
        measured.startsHidden ? std::abs(best.progressOf(motion.fits.points.front().y)) : 0;
    const double unseenEnd =
        measured.endsHidden ? std::abs(1 - best.progressOf(motion.fits.points.back().y)) : 0;
    // A fade that keeps step with the motion tells of more of the way than was seen.
    const double usuallyBridged = measured.hintSlack > 0 ? 0.12 : 0.04;
    // What speeds up out of sight looks like any longer motion of its kind, so only an entrance is vouched
    // for.
    const bool isNamedEntrance = best.preset && best.error < 0.002 && !measured.endsHidden;
    const auto say = [&](double unseen, std::optional<double> likely, double fitted,
                         const QString& sentence) {
        // A preset that fits the rest closely, and ends where the element probably does, bridges a gap.
        const bool isAsLikely = likely && std::abs(*likely - fitted) < 0.02 * std::abs(best.to - best.from);
        const double bridged = best.preset && best.error < 0.005 ? 0.3 : usuallyBridged;
        if (unseen > (isAsLikely ? bridged : 0.01)
            || (likely && measured.isGuessWeak && !(isAsLikely && isNamedEntrance))) {
            motion.doubt =
                MatchedMotionText::tr("Unsure: %1, so the curve may be off by more than its error")
                    .arg(measured.isGuessWeak
                             ? MatchedMotionText::tr("nothing shows how far off the screen it goes")
                             : sentence.arg(fixedNumber(100 * unseen, 0)));
        } else if (unseen > 0.02) {
            motion.notes << MatchedMotionText::tr("An estimate stands in where %1")
                                .arg(sentence.arg(fixedNumber(100 * unseen, 0)));
        }
    };
    say(unseenEnd, measured.likelyEnd, best.to,
        MatchedMotionText::tr("the last %1% of the way could not be seen"));
    say(unseenStart, measured.likelyStart, best.from,
        MatchedMotionText::tr("the first %1% of the way could not be seen"));
}

} // namespace

QString idOf(MovingProperty property)
{
    return std::array{"move", "scale", "rotate", "fade"}.at(static_cast<std::size_t>(property));
}

std::optional<MatchedMotion> matchedMotion(MovingProperty property, const MeasuredMotion& measured)
{
    static const std::vector<Easing> easings = [] {
        std::vector<Easing> all;
        std::ranges::transform(presets(), std::back_inserter(all), &Preset::easing);
        return all;
    }();
    const std::optional<MotionFits> fits = fitMotion(measured, easings);
    if (!fits || (fits->isPath && noiseOf(fits->points) > mostNoise)) {
        return std::nullopt;
    }
    MatchedMotion motion{property, *fits, measured.from, measured.to};
    if (fits->isPath) {
        motion.notes << MatchedMotionText::tr(
            "No cubic, spring or preset fits, so this is a path through the measured points");
    }
    if (!fits->isPath && measured.isRough && fits->best.error > 0.03) {
        motion.doubt = MatchedMotionText::tr("Unsure: compression has made the fade uneven");
    }
    describeUnseenEnds(measured, motion);
    if (fits->strayCount > 3 && motion.doubt.isEmpty()) {
        motion.doubt = MatchedMotionText::tr("Unsure: several points do not fit the curve");
    }
    if (fits->strayCount > 0) {
        motion.notes << (fits->strayCount == 1
                             ? MatchedMotionText::tr("One stray point was left out")
                             : MatchedMotionText::tr("%1 stray points were left out").arg(fits->strayCount));
    }
    return motion;
}

std::vector<MatchedMotion> motionsAlong(const Recording& recording, const Element& element,
                                        const Trail& trail, FrameSpan span)
{
    return TrailFitter(recording, element, trail, span).motions();
}

} // namespace easeline
