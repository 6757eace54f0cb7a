#include "media/matching.h"

#include "formats/motion/kinds.h"
#include "formats/text/numbers.h"
#include "formats/text/value_table.h"
#include "media/tracking/element_finder.h"

#include <QCoreApplication>

#include <algorithm>
#include <cmath>

namespace easeline
{
namespace
{

struct MatchText {
    Q_DECLARE_TR_FUNCTIONS(MatchText)
};

/// Points that stray more than this from a smooth line are no measurement of a motion.
constexpr double mostNoise = 0.04;

std::optional<MatchedMotion> matched(MovingProperty property, const MeasuredMotion& measured)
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
    const MotionFit& best = fits->best;
    if (fits->isPath) {
        motion.notes << MatchText::tr(
            "No cubic, spring or preset fits, so this is a path through the measured points");
    }
    if (measured.startsHidden && std::abs(best.progressOf(fits->points.front().y)) > 0.02) {
        motion.notes << MatchText::tr(
                            "The first %1% of the way could not be seen, so the start is an estimate")
                            .arg(fixedNumber(100 * std::abs(best.progressOf(fits->points.front().y)), 0));
    }
    if (measured.endsHidden && std::abs(best.progressOf(fits->points.back().y) - 1) > 0.02) {
        motion.notes << MatchText::tr("The last %1% of the way could not be seen, so the end is an estimate")
                            .arg(fixedNumber(100 * std::abs(1 - best.progressOf(fits->points.back().y)), 0));
    }
    if (fits->strayCount > 0) {
        motion.notes << (fits->strayCount == 1
                             ? MatchText::tr("One stray point was left out")
                             : MatchText::tr("%1 stray points were left out").arg(fits->strayCount));
    }
    return motion;
}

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
    const bool isSeenInFull = placement.opacity > 0.5 && placement.visible > 0.6;
    return isSeenInFull || (placement.opacity > 0.04 && placement.misfit < 0.1);
}

/// Fits the motions of one followed element.
class TrailFitter
{
public:
    TrailFitter(const Recording& recording, const Element& element, const Trail& trail, FrameSpan span)
        : m_recording(recording), m_box(element.box), m_trail(trail), m_span(span)
    {
    }

    /// The motions in order of their size, within each property in order of time.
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
        for (MeasuredMotion& measured : splitIntoMotions(sightings, leastChange)) {
            measured.isRough = property == MovingProperty::Fade;
            measured.likelyStart =
                measured.startsHidden ? likelyEnd(property, measured, false) : std::nullopt;
            measured.likelyEnd = measured.endsHidden ? likelyEnd(property, measured, true) : std::nullopt;
            if (std::optional<MatchedMotion> motion = matched(property, measured)) {
                found.push_back(std::move(*motion));
            }
        }
        return found;
    }

    /// What comes into sight usually starts from nothing: unseen, of no size, or just off the screen.
    std::optional<double> likelyEnd(MovingProperty property, const MeasuredMotion& measured, bool isEnd) const
    {
        const auto placementAt = [&](Point point) {
            return m_trail.placements[m_recording.frameAt(point.x)].value_or(Placement());
        };
        const Placement edge = placementAt(isEnd ? measured.points.back() : measured.points.front());
        if (property == MovingProperty::Fade) {
            return measured.progressOf({0, 0});
        }
        if (m_trail.fades && edge.opacity < 0.6) {
            return whereUnseen(measured, placementAt);
        }
        if (edge.scale < 0.5) {
            return property == MovingProperty::Scale ? std::optional(measured.progressOf({0, 0}))
                                                     : std::nullopt;
        }
        if (property != MovingProperty::Move || edge.visible > 0.9) {
            return std::nullopt;
        }
        const Point way = (isEnd ? 1 : -1) * (measured.to - measured.from);
        const auto shareToLeave = [&](double Point::* part, int side) {
            const double outside = way.*part > 0 ? side + m_box.size.*part / 2 : -(m_box.size.*part) / 2;
            return way.*part == 0 ? HUGE_VAL : (outside - edge.centre.*part) / way.*part;
        };
        const double share = std::min(shareToLeave(&Point::x, m_recording.size().width()),
                                      shareToLeave(&Point::y, m_recording.size().height()));
        return measured.progressOf(edge.centre + share * way);
    }

    /// If a fade keeps step with the motion, this is the motion's y where the fade would be at 0.
    template <typename PlacementAt>
    static std::optional<double> whereUnseen(const MeasuredMotion& measured, const PlacementAt& placementAt)
    {
        std::vector<Point> pairs;
        Point mean;
        for (const Point point : measured.points) {
            pairs.push_back({placementAt(point).opacity, point.y});
            mean = mean + (1 / static_cast<double>(measured.points.size())) * pairs.back();
        }
        std::array<double, 3> sums{};
        for (const Point pair : pairs) {
            const Point off = pair - mean;
            sums = {sums[0] + off.x * off.x, sums[1] + off.x * off.y, sums[2] + off.y * off.y};
        }
        return sums[1] * sums[1] > 0.99 * sums[0] * sums[2]
                   ? std::optional(mean.y - mean.x * sums[1] / sums[0])
                   : std::nullopt;
    }

    const Recording& m_recording;
    PixelBox m_box;
    const Trail& m_trail;
    FrameSpan m_span;
};

ErrorOr<Matches> matchElement(const Recording& recording, const Element& element, FrameSpan span,
                              const Progress& progress)
{
    // The box may have been drawn on a frame that is trimmed away.
    const std::optional<Trail> trail =
        followElement(recording, element,
                      {std::min(span.first, element.frame), std::max(span.last, element.frame)}, progress);
    if (!trail) {
        return Error{MatchText::tr("There is nothing in the box to follow. Draw it round the whole element, "
                                   "on a frame where that can be seen.")};
    }
    Matches matches{TrailFitter(recording, element, *trail, span).motions(), element, *trail};
    if (!matches.motions.empty()) {
        return matches;
    }
    for (int frame = span.first; frame <= span.last; ++frame) {
        if (!trail->placements[frame]) {
            return Error{MatchText::tr("The element is lost at %1 ms: it jumps, is covered or changes its "
                                       "look, so no motion could be measured.")
                             .arg(fixedNumber(recording.timeOf(frame), 0))};
        }
    }
    const bool changes =
        trail->changes.moves || trail->changes.scales || trail->changes.rotates || trail->fades;
    return Error{
        changes ? MatchText::tr(
                      "The element changes too little, or in too few frames, for a curve to be measured.")
                : MatchText::tr("Nothing in the box moves, scales, turns or fades.")};
}

/// Lower is better. What is uncovered when something moves away can pass for a fade, so a fade comes last.
double doubtIn(const Matches& matches)
{
    const MatchedMotion& first = matches.motions.front();
    const auto lost = std::ranges::count_if(
        matches.trail.placements, [](const std::optional<Placement>& placement) { return !placement; });
    return first.fits.best.error + (first.fits.isPath ? 1 : 0)
           + (first.property == MovingProperty::Fade ? 0.1 : 0)
           + 0.05 * static_cast<double>(lost) / static_cast<double>(matches.trail.placements.size());
}

} // namespace

QString idOf(MovingProperty property)
{
    return std::array{"move", "scale", "rotate", "fade"}.at(static_cast<std::size_t>(property));
}

Element elementIn(const Recording& recording, const QRectF& box, double time)
{
    const double across = 1.0 * recording.size().width() / recording.fileSize().width();
    const double down = 1.0 * recording.size().height() / recording.fileSize().height();
    return {
        {{box.center().x() * across, box.center().y() * down}, {box.width() * across, box.height() * down}},
        recording.frameAt(time)};
}

ErrorOr<Matches> matchRecording(const Recording& recording, const std::optional<Element>& element,
                                Range times, const Progress& progress)
{
    const FrameSpan span{recording.frameAt(times.low), recording.frameAt(times.high)};
    if (element) {
        return matchElement(recording, *element, span, progress);
    }
    const std::vector<std::vector<Element>> places =
        findElements(recording, span, [&](double share) { return progress(share / 4); });
    std::optional<Matches> best;
    for (double tries = 0; const std::vector<Element>& elements : places) {
        for (const Element& guess : elements) {
            const ErrorOr<Matches> matches = matchElement(recording, guess, span, [&](double share) {
                return progress(1 - 1.5 / (2 + 2 * (tries + share)));
            });
            best = matches && (!best || doubtIn(*matches) < doubtIn(*best)) ? *matches : best;
            ++tries;
        }
        if (best && doubtIn(*best) < 1) {
            return *best;
        }
    }
    if (best) {
        return *best;
    }
    return Error{places.empty() ? MatchText::tr("Nothing moves in this recording.")
                                : MatchText::tr("Something changes, but no element could be followed. Give a "
                                                "box round the one that you mean.")};
}

ErrorOr<Matches> matchTable(const QString& text)
{
    const ErrorOr<ValueTable> table = parseValueTable(text);
    if (!table) {
        return table.error();
    }
    std::vector<Sighting> sightings;
    std::ranges::transform(table->points, std::back_inserter(sightings),
                           [](Point point) { return Sighting{point.x, Point{point.y, 0}}; });
    const double reach = boundsOf(table->points).second.size();
    Matches matches;
    for (const MeasuredMotion& measured :
         reach > 0 ? splitIntoMotions(sightings, reach / 10) : std::vector<MeasuredMotion>()) {
        if (std::optional<MatchedMotion> motion = matched(MovingProperty::Move, measured)) {
            motion->notes << table->note;
            motion->notes.removeAll(QString());
            matches.motions.push_back(std::move(*motion));
        }
    }
    if (matches.motions.empty()) {
        return Error{reach > 0 ? MatchText::tr("The values jump or scatter, and follow no curve.")
                               : MatchText::tr("The values never change.")};
    }
    return matches;
}

Motion motionOf(const MotionFit& fit)
{
    return {fit.easing, Milliseconds(fit.duration)};
}

const Preset* presetOf(const MotionFit& fit)
{
    return fit.preset ? &presets().at(*fit.preset) : nullptr;
}

QString nameOf(const MotionFit& fit)
{
    const Preset* preset = presetOf(fit);
    QString name = kindInfo(fit.easing).name;
    if (preset != nullptr) {
        // "material-standard" reads as "Material standard", but "ease-out" is a name as it stands.
        name = preset->id;
        if (const QString maker = name.section(u'-', 0, 0);
            preset->group.startsWith(maker, Qt::CaseInsensitive) && name != preset->name) {
            name = maker.left(1).toUpper() + maker.mid(1) + u' ' + name.section(u'-', 1);
        }
    }
    return name;
}

QString errorTextOf(double error)
{
    return fixedNumber(std::ceil(1000 * error) / 10, 1) + u'%';
}

QString describe(const MotionFit& fit)
{
    return MatchText::tr("%1, about %2, within %3")
        .arg(nameOf(fit), formatDuration(Milliseconds(fit.duration)), errorTextOf(fit.error));
}

} // namespace easeline
