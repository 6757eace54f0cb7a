#include "media/tracking/trail_reader.h"

#include "core/numeric/least_squares.h"
#include "media/tracking/unseen_ends.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace easeline
{
namespace
{

/// A place is measured to about this many pixels at best.
constexpr double placePrecision = 0.02;
/// One that is drawn at whole pixels tells the curve only to about this many.
constexpr double snappedPrecision = 0.12;
/// And an opacity to about this.
constexpr double opacityPrecision = 0.004;

Point valueOf(MovingProperty property, const Placement& placement)
{
    return property == MovingProperty::Move
               ? placement.centre
               : Point{std::array{0.0, placement.scale, placement.angle, placement.opacity}.at(
                           static_cast<std::size_t>(property)),
                       0};
}

/// How much of a frame is not the element's look, in the units of its opacity.
double noiseInOpacity(const Placement& placement)
{
    return placement.opacity * std::sqrt(placement.misfit / (1.01 - placement.misfit));
}

/// What an opacity may have been before compression. An encoder leaves out what is new until it stands out
/// from the noise, so the first frames of a fade-in are too faint.
Range trueOpacitiesOf(double measured, bool appears, double noise)
{
    const double loss =
        measured < opacityPrecision ? 0.15 * noise : std::max(0.0, 0.6 * noise - measured / 3);
    return {measured, measured + (appears ? loss : 0)};
}

/// Whether a move is drawn at whole pixels only, as a browser draws text and scrolls.
bool isSnappedToPixels(const MeasuredMotion& move)
{
    int count = 0;
    int whole = 0;
    for (const Point point : move.points) {
        if (point.y > 0.03 && point.y < 0.97) {
            const double gone = (move.end.isHidden ? point.y : 1 - point.y) * length(move.to - move.from);
            ++count;
            whole += std::abs(gone - std::round(gone)) < 0.17 ? 1 : 0;
        }
    }
    return count >= 6 && 4 * whole >= 3 * count;
}

/// Whether a point is away from both rests.
bool isOnTheWay(Point point, const MeasuredMotion& measured)
{
    return (point.y > 0.02 || measured.start.isHidden) && (point.y < 0.97 || measured.end.isHidden);
}

Range timesUnderWay(const MeasuredMotion& measured)
{
    Range times{HUGE_VAL, -HUGE_VAL};
    for (const Point point : measured.points) {
        if (point.y > 0.1 && point.y < 0.9) {
            times = {std::min(times.low, point.x), point.x};
        }
    }
    return times;
}

} // namespace

bool runTogether(const MeasuredMotion& a, const MeasuredMotion& b)
{
    const Range first = timesUnderWay(a);
    const Range second = timesUnderWay(b);
    return std::min(first.high, second.high) - std::max(first.low, second.low)
           >= 0.5 * std::max(0.0, std::min(first.size(), second.size()));
}

TrailReader::TrailReader(const FollowedElement& followed) : m_followed(followed)
{
    m_fades = cut(MovingProperty::Fade);
    // What is gone from one frame to the next but one was more likely lost than faded.
    std::erase_if(m_fades, [](const MeasuredMotion& fade) { return timesUnderWay(fade).size() <= 0; });
    for (MeasuredMotion& fade : m_fades) {
        fade.isFade = true;
        fade.precision = opacityPrecision;
        const MotionEnd::Guess transparent{fade.progressOf({0, 0}), 0.9, 0.03};
        if (fade.start.isHidden) {
            fade.start.guesses = {transparent};
        }
        // An opacity does not swing on after the last frame, as a spring's fit might.
        if (fade.end.guesses.empty()) {
            fade.end.guesses = {fade.end.isHidden ? transparent : MotionEnd::Guess{1, 1, 1}};
        }
    }
}

double TrailReader::pixelsOf(MovingProperty property) const
{
    return property == MovingProperty::Move ? 1 : length(m_followed.element.box.size) / 2;
}

double TrailReader::usualOf(const MeasuredMotion& measured,
                            const std::function<double(const Placement&)>& part) const
{
    std::vector<double> values;
    for (const Point point : measured.points) {
        if (point.y > 0.1 && point.y < 0.95) {
            values.push_back(part(m_followed.placementAt(point.x)));
        }
    }
    std::ranges::sort(values);
    return values.empty() ? 0 : values[values.size() / 2];
}

std::vector<MeasuredMotion> TrailReader::cut(MovingProperty property) const
{
    const auto index = static_cast<std::size_t>(property);
    const Freedom changes = m_followed.trail.changes;
    if (!std::array{changes.moves, changes.scales, changes.rotates, m_followed.trail.fades}.at(index)) {
        return {};
    }
    std::vector<Sighting> sightings;
    for (int frame = m_followed.span.first; frame <= m_followed.span.last; ++frame) {
        const std::optional<Placement>& placement = m_followed.trail.placements[frame];
        const bool isSeen =
            placement
            && (property == MovingProperty::Fade ? placement->visible > 0.2 : isPlacedWell(*placement));
        sightings.push_back({m_followed.recording.timeOf(frame),
                             isSeen ? std::optional(valueOf(property, *placement)) : std::nullopt});
    }
    constexpr std::array leastChanges{2.0, 0.02, 0.04, 0.2};
    return splitIntoMotions(sightings, leastChanges.at(index));
}

std::vector<MeasuredMotion> TrailReader::motionsOf(MovingProperty property) const
{
    if (property == MovingProperty::Fade) {
        return m_fades;
    }
    std::vector<MeasuredMotion> motions = cut(property);
    for (MeasuredMotion& measured : motions) {
        weigh(property, measured);
        if (m_followed.trail.fades) {
            addFadeHints(property, measured);
        }
        guessUnseenEnds(m_followed, property, measured);
    }
    return motions;
}

/// Says how exact the points are, and how much each counts.
void TrailReader::weigh(MovingProperty property, MeasuredMotion& measured) const
{
    // Over a long way it is the frames' times that limit the precision.
    constexpr double finestPrecision = 0.0001;
    const bool isSnapped = property == MovingProperty::Move && isSnappedToPixels(measured);
    const double way = pixelsOf(property) * length(measured.to - measured.from);
    measured.precision = std::max(finestPrecision, (isSnapped ? snappedPrecision : placePrecision) / way);
    // The fainter the element is, and the less it looks like itself, the less exactly it is placed.
    measured.weightAt = [this, usualMisfit = usualOf(measured, &Placement::misfit)](double time) {
        const Placement placement = m_followed.placementAt(time);
        const double unlikeness = std::max(0.0, placement.misfit - usualMisfit) / 0.02;
        const double strength = m_followed.trail.fades ? std::min(1.0, 3 * placement.opacity) : 1;
        return strength * strength / (1 + unlikeness * unlikeness);
    };
}

/// A fade that keeps step with a motion tells how that goes on where the element is too faint to be placed.
void TrailReader::addFadeHints(MovingProperty property, MeasuredMotion& measured) const
{
    const auto fade = std::ranges::find_if(
        m_fades, [&](const MeasuredMotion& other) { return runTogether(measured, other); });
    if (fade == m_fades.end()) {
        return;
    }
    const bool appears = fade->to.x > fade->from.x;
    const double full = std::max(fade->from.x, fade->to.x);
    const double faintest =
        (appears ? fade->start : fade->end).isHidden ? 0 : std::min(fade->from.x, fade->to.x);
    const auto progressOf = [&](double opacity) {
        return (appears ? opacity - faintest : full - opacity) / (full - faintest);
    };
    // They keep step if, on the way, the one is a straight line of the other, and they rest together.
    std::vector<Point> pairs;
    for (const Point point : measured.points) {
        if (isOnTheWay(point, measured) && measured.weightAt(point.x) > 0.05) {
            pairs.push_back({point.y, progressOf(m_followed.placementAt(point.x).opacity)});
        }
    }
    const double noise = usualOf(*fade, noiseInOpacity);
    const std::optional<StraightLine> line = lineThrough(pairs, std::max(0.05, 0.5 * noise));
    if (!line || std::abs(appears ? line->at(1) - 1 : line->at(0)) > 0.07) {
        return;
    }
    // The errors of neighbouring opacities are alike, so each counts for less than its precision says.
    const double weight = std::min(1.0, std::pow(0.35 * measured.precision / opacityPrecision, 2));
    const Range seen{measured.points.front().x, measured.points.back().x};
    for (const Point point : fade->points) {
        const Placement placement = m_followed.placementAt(point.x);
        // A frame that the motion's own points leave out is a repeat, and the opacity of what is tiny says
        // nothing.
        const bool isLeftOut = seen.including(point.x) == seen
                               && !std::ranges::binary_search(measured.points, point.x, {}, &Point::x);
        if (isLeftOut || (placement.scale < 0.2 && placement.opacity > 0.35)) {
            continue;
        }
        const Range opacities = trueOpacitiesOf(placement.opacity, appears, noise);
        const double a = progressOf(opacities.low);
        const double b = progressOf(opacities.high);
        measured.fadeHints.push_back({point.x,
                                      {std::min(a, b), std::max(a, b)},
                                      weight / std::pow(0.5 + std::abs(placement.opacity), 2)});
    }
    if (const int way = appears ? -1 : 1;
        property == MovingProperty::Scale && measured.endTowards(way).isHidden) {
        measured.endTowards(way).guesses = {
            {roundScaleNear(measured, line->whereItIs(appears ? 0 : 1)), 0.7, 1}};
    }
}

bool TrailReader::isAboutPivot(const MeasuredMotion& move) const
{
    if (!m_followed.trail.changes.scales && !m_followed.trail.changes.rotates) {
        return false;
    }
    // A pivot at an offset from the box's middle, which stays where it is, carries the middle by that offset
    // less the same offset grown and turned.
    const auto rowsAt = [](const Placement& placement) {
        const double along = 1 - placement.scale * std::cos(placement.angle);
        const double across = placement.scale * std::sin(placement.angle);
        return std::array{Point{along, across}, Point{-across, along}};
    };
    LeastSquares<2> equations;
    for (const Point point : move.points) {
        const Placement placement = m_followed.placementAt(point.x);
        const std::array rows = rowsAt(placement);
        equations.add(move.weightAt(point.x), {rows[0].x, rows[0].y},
                      placement.centre.x - m_followed.element.box.centre.x);
        equations.add(move.weightAt(point.x), {rows[1].x, rows[1].y},
                      placement.centre.y - m_followed.element.box.centre.y);
    }
    const Point pivot{equations.solved()[0], equations.solved()[1]};
    const double slack = 1.5 + 0.05 * length(move.to - move.from);
    const auto strays = std::ranges::count_if(move.points, [&](Point point) {
        const Placement placement = m_followed.placementAt(point.x);
        const std::array rows = rowsAt(placement);
        return length(placement.centre - m_followed.element.box.centre
                      - Point{dot(rows[0], pivot), dot(rows[1], pivot)})
               > slack;
    });
    // A slide with a growth is also a growth about some point, so only the usual origins count: the middle, a
    // side or a corner.
    const auto isUsual = [&](double Point::* part) {
        const double offset = std::abs(pivot.*part + m_followed.element.box.centre.*part
                                       - m_followed.trail.outline.centre.*part);
        const double half = m_followed.trail.outline.size.*part / 2;
        const double mostBeyond = 4 + (m_followed.element.isGuessed ? 0.5 : 0.12) * half;
        return offset < 0.25 * pixelsOf(MovingProperty::Scale)
               || (offset > 0.88 * half - 4 && offset < half + mostBeyond);
    };
    return 10 * strays <= std::ssize(move.points)
           && (m_followed.trail.changes.rotates ? length(pivot) < length(m_followed.element.box.size)
                                                : isUsual(&Point::x) && isUsual(&Point::y));
}

} // namespace easeline
