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
    const double loss = std::max(0.0, noise - measured / 3);
    return {measured, measured + (appears ? loss : 0)};
}

/// Whether pairs of a motion's y and a fade's progress lie on one straight line through the rest that both
/// share, as nearly as the noise in the opacities allows.
bool keepStep(const std::vector<Point>& pairs, double rest, double noise)
{
    // Even a clean opacity is off by about this much, where a scrim or a palette changes with it.
    constexpr double leastSlack = 0.022;
    LeastSquares<1> equations;
    for (const Point pair : pairs) {
        equations.add(1, {pair.x - rest}, pair.y - rest);
    }
    const double slope = equations.solved()[0];
    double squares = 0;
    for (const Point pair : pairs) {
        squares += std::pow(pair.y - rest - slope * (pair.x - rest), 2);
    }
    return pairs.size() >= 3 && slope > 0.3
           && std::sqrt(squares / static_cast<double>(pairs.size())) < leastSlack + 0.15 * noise;
}

/// The noise is at its worst in the faint frames of a fade, and those decide where it seems to start.
double worstNoiseWhileFaint(const FollowedElement& followed, const MeasuredMotion& fade)
{
    double worst = 0;
    for (const Point point : fade.points) {
        if (const Placement placement = followed.placementAt(point.x);
            placement.opacity < 0.35 && placement.misfit < 0.5) {
            worst = std::max(worst, noiseInOpacity(placement));
        }
    }
    return worst;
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
    return count >= 3 && 4 * whole >= 3 * count;
}

/// An encoder may make a faint frame from a fainter copy of the next stronger one. The element is then where
/// that frame has it, although its opacity is its own.
bool isBorrowed(const FollowedElement& followed, MovingProperty property, int frame)
{
    const auto isWithin = [&](int index) {
        return index >= followed.span.first && index <= followed.span.last;
    };
    const auto at = [&](int index) {
        return (isWithin(index) ? followed.trail.placements[index] : std::nullopt)
            .value_or(Placement{.centre = {}, .opacity = 0});
    };
    const int way = at(frame + 1).opacity > at(frame - 1).opacity ? 1 : -1;
    const std::array frames{at(frame), at(frame + way), at(frame + 2 * way)};
    const auto gainAfter = [&](std::size_t index) {
        return frames.at(index + 1).opacity - frames.at(index).opacity;
    };
    const auto paceAfter = [&](std::size_t index) {
        return length(valueOf(property, frames.at(index + 1)) - valueOf(property, frames.at(index)))
               / gainAfter(index);
    };
    return followed.trail.fades && frames[0].opacity < 0.3 && gainAfter(0) > 0.02 && gainAfter(1) > 0.02
           && paceAfter(0) < 0.3 * paceAfter(1);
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

TrailReader::TrailReader(const FollowedElement& followed) : m_followed(followed)
{
    m_fades = cut(MovingProperty::Fade);
    // What is gone from one frame to the next but one was more likely lost than faded.
    std::erase_if(m_fades, [](const MeasuredMotion& fade) { return timesUnderWay(fade).size() <= 0; });
    for (MeasuredMotion& fade : m_fades) {
        fade.isFade = true;
        fade.precision = opacityPrecision;
        if (fade.to.x > fade.from.x) {
            // The first traces of a fade-in are too faint, and the more so the less they look like the
            // element.
            fade.weightAt = [this](double time) {
                const Placement placement = m_followed.placementAt(time);
                return placement.opacity > opacityPrecision ? std::pow(1 - placement.misfit, 2) : 1;
            };
        }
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

std::optional<std::size_t> TrailReader::fadeWith(const MeasuredMotion& measured) const
{
    Range times = timesUnderWay(measured);
    times.low = measured.start.isHidden ? measured.points.front().x : times.low;
    times.high = measured.end.isHidden ? measured.points.back().x : times.high;
    for (std::size_t index = 0; index < m_fades.size(); ++index) {
        const Range fading = timesUnderWay(m_fades[index]);
        if (std::min(times.high, fading.high) - std::max(times.low, fading.low)
            >= 0.5 * std::max(0.0, std::min(times.size(), fading.size()))) {
            return index;
        }
    }
    return std::nullopt;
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
        const bool isSeen = placement
                            && (property == MovingProperty::Fade
                                    ? placement->visible > 0.2
                                    : isPlacedWell(*placement) && !isBorrowed(m_followed, property, frame));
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
            addFadeHints(measured);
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
    const double pixels = std::max(m_followed.trail.roughness, isSnapped ? snappedPrecision : placePrecision);
    measured.precision = std::max(finestPrecision, pixels / way);
    // The fainter the element is, and the less it looks like itself, the less exactly it is placed.
    measured.weightAt = [this, usualMisfit = usualOf(measured, &Placement::misfit)](double time) {
        const Placement placement = m_followed.placementAt(time);
        const double unlikeness = std::max(0.0, placement.misfit - usualMisfit) / 0.02;
        const double strength = m_followed.trail.fades ? std::min(1.0, 3 * placement.opacity) : 1;
        return strength * strength / (1 + unlikeness * unlikeness);
    };
}

/// A fade that keeps step with a motion tells how that goes on where the element is too faint to be placed.
void TrailReader::addFadeHints(MeasuredMotion& measured) const
{
    const std::optional<std::size_t> index = fadeWith(measured);
    if (!index) {
        return;
    }
    const MeasuredMotion& fade = m_fades[*index];
    const bool appears = fade.to.x > fade.from.x;
    const double full = std::max(fade.from.x, fade.to.x);
    const double faintest = (appears ? fade.start : fade.end).isHidden ? 0 : std::min(fade.from.x, fade.to.x);
    const auto progressOf = [&](double opacity) {
        return (appears ? opacity - faintest : full - opacity) / (full - faintest);
    };
    std::vector<Point> pairs;
    for (const Point point : measured.points) {
        if (isOnTheWay(point, measured) && measured.weightAt(point.x) > 0.05) {
            pairs.push_back({point.y, progressOf(m_followed.placementAt(point.x).opacity)});
        }
    }
    const double noise = usualOf(fade, noiseInOpacity);
    if (!keepStep(pairs, appears ? 1 : 0, noise)) {
        return;
    }
    // The errors of neighbouring opacities are alike, so each counts for less than its precision says.
    const double weight = std::min(1.0, std::pow(0.35 * measured.precision / opacityPrecision, 2));
    const double faintNoise = std::max(noise, worstNoiseWhileFaint(m_followed, fade));
    const Range seen{measured.points.front().x, measured.points.back().x};
    for (const Point point : fade.points) {
        const Placement placement = m_followed.placementAt(point.x);
        // A frame that the motion's own points leave out is a repeat, and the opacity of what is tiny says
        // nothing.
        const bool isLeftOut = seen.including(point.x) == seen
                               && !std::ranges::binary_search(measured.points, point.x, {}, &Point::x);
        if (isLeftOut || (placement.scale < 0.2 && placement.opacity > 0.35)) {
            continue;
        }
        const auto addHint = [&](double lossInNoises, double share) {
            const Range opacities = trueOpacitiesOf(placement.opacity, appears, lossInNoises * faintNoise);
            const double low = progressOf(opacities.low);
            measured.fadeHints.push_back({point.x, Range{low, low}.including(progressOf(opacities.high)),
                                          share * weight / std::pow(0.5 + std::abs(placement.opacity), 2)});
        };
        // A small loss is likelier than a large one, so a part of the weight goes to a narrower range.
        constexpr double narrowShare = 0.1;
        addHint(0.2, narrowShare);
        addHint(1, 1 - narrowShare);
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
        const double mostBeyond = 4 + 0.12 * half;
        return offset < 0.25 * pixelsOf(MovingProperty::Scale)
               || (offset > 0.88 * half - 4 && offset < half + mostBeyond);
    };
    // A guessed box may hold only a part of the element, so it does not tell where the corners are.
    return 10 * strays <= std::ssize(move.points)
           && (m_followed.trail.changes.rotates || m_followed.element.isGuessed
                   ? length(pivot) < length(m_followed.element.box.size)
                   : isUsual(&Point::x) && isUsual(&Point::y));
}

} // namespace easeline
