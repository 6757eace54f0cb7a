#include "media/tracking/trail_reader.h"

#include "core/numeric/least_squares.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace easeline
{
namespace
{

/// Compression may lose an element altogether while it is smaller than this.
constexpr double speckScale = 0.1;
/// A place is measured to about this many pixels at best.
constexpr double placePrecision = 0.03;
/// And an opacity to about this.
constexpr double opacityPrecision = 0.004;
/// Compression takes about this much from the opacity of what fades out.
constexpr double fadeOutLoss = 0.007;
/// It may take this much more from anything that is nearly transparent.
constexpr double faintLoss = 0.025;

Point valueOf(MovingProperty property, const Placement& placement)
{
    return property == MovingProperty::Move
               ? placement.centre
               : Point{std::array{0.0, placement.scale, placement.angle, placement.opacity}.at(
                           static_cast<std::size_t>(property)),
                       0};
}

/// Whether enough of the element was seen to trust its place, its scale and its angle.
bool isPlacedWell(const Placement& placement)
{
    const bool isSeenInFull =
        placement.opacity > 0.5 && placement.visible > 0.6 && placement.scale > speckScale;
    return isSeenInFull
           || (placement.opacity > 0.04
               && placement.misfit < (placement.isOverKnown ? std::min(0.4, 3 * placement.opacity) : 0.1));
}

Point outermostOf(const MeasuredMotion& measured, int way)
{
    return way > 0 ? measured.points.back() : measured.points.front();
}

MotionEnd& endOf(MeasuredMotion& measured, int way)
{
    return way > 0 ? measured.end : measured.start;
}

/// All y from one on, towards an end.
Range beyond(double y, int way)
{
    return way > 0 ? Range{y, HUGE_VAL} : Range{-HUGE_VAL, y};
}

/// What an opacity may have been before compression.
Range trueOpacitiesOf(double measured, bool appears)
{
    const double opacity = measured + (appears ? 0 : fadeOutLoss * (1 - measured));
    return {opacity, opacity + (opacity < 0.1 ? faintLoss : 0)};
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

struct StraightLine {
    double slope;
    double offset;

    double at(double x) const { return slope * x + offset; }
    double whereItIs(double value) const { return (value - offset) / slope; }
};

/// The straight line through pairs, if they lie along one that is not flat.
std::optional<StraightLine> lineThrough(const std::vector<Point>& pairs, double slack)
{
    LeastSquares<2> equations;
    for (const Point pair : pairs) {
        equations.add(1, {pair.x, 1}, pair.y);
    }
    const StraightLine line{equations.solved()[0], equations.solved()[1]};
    const auto near =
        std::ranges::count_if(pairs, [&](Point pair) { return std::abs(line.at(pair.x) - pair.y) < slack; });
    return pairs.size() >= 3 && std::abs(line.slope) > 0.3 && 10 * near >= 8 * std::ssize(pairs)
               ? std::optional(line)
               : std::nullopt;
}

} // namespace

bool runTogether(const MeasuredMotion& a, const MeasuredMotion& b)
{
    const Range first = timesUnderWay(a);
    const Range second = timesUnderWay(b);
    return std::min(first.high, second.high) - std::max(first.low, second.low)
           >= 0.5 * std::max(0.0, std::min(first.size(), second.size()));
}

TrailReader::TrailReader(const Recording& recording, const Element& element, const Trail& trail,
                         FrameSpan span)
    : m_recording(recording), m_box(element.box), m_trail(trail), m_span(span)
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
    return property == MovingProperty::Move ? 1 : length(m_box.size) / 2;
}

Placement TrailReader::placementAt(double time) const
{
    return m_trail.placements[m_recording.frameAt(time)].value_or(Placement());
}

std::vector<MeasuredMotion> TrailReader::cut(MovingProperty property) const
{
    const auto index = static_cast<std::size_t>(property);
    const Freedom changes = m_trail.changes;
    if (!std::array{changes.moves, changes.scales, changes.rotates, m_trail.fades}.at(index)) {
        return {};
    }
    std::vector<Sighting> sightings;
    for (int frame = m_span.first; frame <= m_span.last; ++frame) {
        const std::optional<Placement>& placement = m_trail.placements[frame];
        const bool isSeen =
            placement
            && (property == MovingProperty::Fade ? placement->visible > 0.2 : isPlacedWell(*placement));
        sightings.push_back({m_recording.timeOf(frame),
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
        // Over a long way it is the frames' times that limit the precision.
        constexpr double finestPrecision = 0.0001;
        measured.precision = std::max(
            finestPrecision, placePrecision / (pixelsOf(property) * length(measured.to - measured.from)));
        if (m_trail.fades) {
            // The fainter the element is, the less exactly it is placed.
            measured.weightAt = [this](double time) {
                return std::min(1.0, std::pow(2 * placementAt(time).opacity, 2));
            };
            addFadeHints(property, measured);
        }
        for (const int way : {-1, 1}) {
            if (endOf(measured, way).isHidden) {
                guessEnd(property, measured, way);
            }
        }
    }
    return motions;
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
        if (isOnTheWay(point, measured)) {
            pairs.push_back({point.y, progressOf(placementAt(point.x).opacity)});
        }
    }
    const std::optional<StraightLine> line = lineThrough(pairs, 0.05);
    if (!line || std::abs(appears ? line->at(1) - 1 : line->at(0)) > 0.07) {
        return;
    }
    // The errors of neighbouring opacities are alike, so each counts for less than its precision says.
    const double weight = std::min(1.0, std::pow(0.35 * measured.precision / opacityPrecision, 2));
    const Range seen{measured.points.front().x, measured.points.back().x};
    for (const Point point : fade->points) {
        const Placement placement = placementAt(point.x);
        // A frame that the motion's own points leave out is a repeat, and the opacity of what is tiny says
        // nothing.
        const bool isLeftOut = seen.including(point.x) == seen
                               && !std::ranges::binary_search(measured.points, point.x, {}, &Point::x);
        if (isLeftOut || (placement.scale < 0.2 && placement.opacity > 0.35)) {
            continue;
        }
        const Range opacities = trueOpacitiesOf(placement.opacity, appears);
        const double a = progressOf(opacities.low);
        const double b = progressOf(opacities.high);
        measured.fadeHints.push_back({point.x,
                                      {std::min(a, b), std::max(a, b)},
                                      weight / std::pow(0.5 + std::abs(placement.opacity), 2)});
    }
    // A designer fades an element in from a round size, such as 0.9.
    if (const int way = appears ? -1 : 1;
        property == MovingProperty::Scale && endOf(measured, way).isHidden) {
        const double scale = lerp(measured.from, measured.to, line->whereItIs(appears ? 0 : 1)).x;
        endOf(measured, way).guesses = {{measured.progressOf({std::round(20 * scale) / 20, 0}), 0.7, 1}};
    }
}

std::vector<int> TrailReader::hiddenFramesBeyond(const MeasuredMotion& measured, int way) const
{
    constexpr std::size_t framesKept = 20;
    std::vector<int> frames;
    for (int frame = m_recording.frameAt(outermostOf(measured, way).x) + way;
         frame >= m_span.first && frame <= m_span.last && frames.size() < framesKept; frame += way) {
        if (const std::optional<Placement>& placement = m_trail.placements[frame];
            placement && isPlacedWell(*placement)) {
            break;
        }
        frames.push_back(frame);
    }
    return frames;
}

bool TrailReader::crossesEdge(const MeasuredMotion& measured) const
{
    const auto isAtEdge = [&](int way) {
        const Point outermost = outermostOf(measured, way);
        const Placement placement = placementAt(outermost.x);
        // Something fast may be wholly in the frame at one time, and wholly out of it at the next.
        const Point inner = measured.points.at(way > 0 ? measured.points.size() - 2 : 1);
        const Point next = placement.centre + 2 * (placement.centre - placementAt(inner.x).centre);
        const Point half = 0.5 * m_box.size;
        const bool isNextOutside = next.x < half.x || next.y < half.y
                                   || next.x > m_recording.size().width() - half.x
                                   || next.y > m_recording.size().height() - half.y;
        return placement.opacity > 0.6 && placement.scale > 0.5 && (placement.visible < 0.9 || isNextOutside);
    };
    return (measured.start.isHidden && isAtEdge(-1)) || (measured.end.isHidden && isAtEdge(1));
}

void TrailReader::guessEnd(MovingProperty property, MeasuredMotion& measured, int way) const
{
    const Placement edge = placementAt(outermostOf(measured, way).x);
    if (edge.scale < 0.5 && edge.opacity > 0.6) {
        guessFromNothing(measured, way);
    } else if (property == MovingProperty::Move && crossesEdge(measured)) {
        guessOffScreen(measured, way);
    }
}

/// What is first seen small most likely grows from nothing, and was no more than a speck until then.
void TrailReader::guessFromNothing(MeasuredMotion& measured, int way) const
{
    std::vector<Point> pairs;
    pairs.reserve(measured.points.size());
    for (const Point point : measured.points) {
        pairs.push_back({point.y, placementAt(point.x).scale});
    }
    const std::optional<StraightLine> line = lineThrough(pairs, 0.06);
    if (!line) {
        return;
    }
    endOf(measured, way).guesses = {{line->whereItIs(0), 0.99, 1}};
    for (const int frame : hiddenFramesBeyond(measured, way)) {
        if (const std::optional<Placement>& placement = m_trail.placements[frame];
            placement && placement->scale < speckScale) {
            // A speck of this many pixels may be lost, or be measured that much too small.
            const double unseen = 2 / std::min(m_box.size.x, m_box.size.y);
            measured.hints.push_back(
                {m_recording.timeOf(frame),
                 beyond(line->whereItIs((placement->misfit > 0.6 ? 0 : placement->scale) + unseen), way),
                 0.1});
        }
    }
}

/// What comes from off the screen usually waits just outside it, or a whole screen away from where it rests.
void TrailReader::guessOffScreen(MeasuredMotion& measured, int way) const
{
    const Placement edge = placementAt(outermostOf(measured, way).x);
    const Point rest = way > 0 ? measured.from : measured.to;
    const Point out = way * (measured.to - measured.from);
    const auto sideOf = [this](double Point::* part) {
        return part == &Point::x ? m_recording.size().width() : m_recording.size().height();
    };
    // How far its own far edge is from the screen's edge at rest.
    const auto roomAlong = [&](double Point::* part) {
        const double middle = rest.*part + m_trail.outline.centre.*part - m_box.centre.*part;
        return (out.*part > 0 ? sideOf(part) - middle : middle) + m_trail.outline.size.*part / 2;
    };
    const auto part = roomAlong(&Point::x) * std::abs(out.y) < roomAlong(&Point::y) * std::abs(out.x)
                          ? &Point::x
                          : &Point::y;
    const double size = m_trail.outline.size.*part;
    const double room = roomAlong(part);
    const auto yAt = [&](double distance) {
        return measured.progressOf(rest + distance / std::abs(out.*part) * out);
    };

    // The outline is good to about a pixel, and a point to a small part of one.
    constexpr double weight = 0.01;
    constexpr double justOutsideChance = 0.35;
    // A whole screen is a likely way for a card, but not for a toast that rests near the edge.
    const double wholeScreenChance = sideOf(part) < 3 * room ? 0.2 : 0.02;
    std::vector<MotionEnd::Guess>& guesses = endOf(measured, way).guesses;
    if (room < size + 10) {
        // A sheet that rests against the edge goes by its own size.
        guesses = {{yAt(room), 0.99, weight}};
    } else {
        guesses = {{yAt(room), justOutsideChance, weight}};
        if (sideOf(part) > room + 10) {
            guesses.push_back({yAt(sideOf(part)), wholeScreenChance, 1});
        }
    }
    // This much of it may have been in the frame and not been found.
    const double unseen = edge.isOverKnown ? 4 + 0.02 * size : 0.4 * size;
    for (const int frame : hiddenFramesBeyond(measured, way)) {
        if (!m_trail.placements[frame]) {
            measured.hints.push_back({m_recording.timeOf(frame), beyond(yAt(room - unseen), way), 0.001});
        }
    }
}

bool TrailReader::isAboutPivot(const MeasuredMotion& move) const
{
    if (!m_trail.changes.scales && !m_trail.changes.rotates) {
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
        const Placement placement = placementAt(point.x);
        const std::array rows = rowsAt(placement);
        equations.add(move.weightAt(point.x), {rows[0].x, rows[0].y}, placement.centre.x - m_box.centre.x);
        equations.add(move.weightAt(point.x), {rows[1].x, rows[1].y}, placement.centre.y - m_box.centre.y);
    }
    const Point pivot{equations.solved()[0], equations.solved()[1]};
    const double slack = 1.5 + 0.05 * length(move.to - move.from);
    const auto strays = std::ranges::count_if(move.points, [&](Point point) {
        const Placement placement = placementAt(point.x);
        const std::array rows = rowsAt(placement);
        return length(placement.centre - m_box.centre - Point{dot(rows[0], pivot), dot(rows[1], pivot)})
               > slack;
    });
    // A slide with a growth is also a growth about some point, so only the usual origins count: the middle, a
    // side or a corner.
    const auto isUsual = [&](double Point::* part) {
        const double offset = std::abs(pivot.*part + m_box.centre.*part - m_trail.outline.centre.*part);
        const double half = m_trail.outline.size.*part / 2;
        return offset < 0.25 * pixelsOf(MovingProperty::Scale) || std::abs(offset - half) < 4 + 0.12 * half;
    };
    return 10 * strays <= std::ssize(move.points)
           && (m_trail.changes.rotates ? length(pivot) < length(m_box.size)
                                       : isUsual(&Point::x) && isUsual(&Point::y));
}

} // namespace easeline
