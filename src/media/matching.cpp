#include "media/matching.h"

#include "formats/motion/kinds.h"
#include "formats/text/numbers.h"
#include "formats/text/value_table.h"
#include "media/tracking/cutout.h"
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

/// With less doubt than this, no other element is tried.
constexpr double littleDoubt = 0.03;

/// Whether a good part of a box looks different in any of a few frames.
bool changesItsLook(const Recording& recording, const Element& element, FrameSpan span)
{
    constexpr int framesTried = 12;
    const GreyImage drawnOn = recording.brightness(element.frame);
    for (int step = 0; step <= framesTried; ++step) {
        const int frame = span.first + (span.last - span.first) * step / framesTried;
        const Patch patch(recording.brightness(frame), drawnOn, {}, element.box, 1000);
        const auto changed = std::ranges::count_if(
            patch.cells, [](const Patch::Cell& cell) { return std::abs(cell.change) > 8; });
        if (50 * changed > std::ssize(patch.cells)) {
            return true;
        }
    }
    return false;
}

ErrorOr<Matches> matchByShare(const Recording& recording, const Element& element, FrameSpan span,
                              double share, const Progress& progress)
{
    // The box may have been drawn on a frame that is trimmed away.
    const std::optional<Trail> trail = followElement(
        recording, element, {std::min(span.first, element.frame), std::max(span.last, element.frame)}, share,
        progress);
    if (!trail) {
        return Error{MatchText::tr("There is nothing in the box to follow. Draw it round the whole element, "
                                   "on a frame where that can be seen.")};
    }
    Matches matches{motionsAlong(recording, element, *trail, span), element, *trail};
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
    if (trail->changes.moves || trail->changes.scales || trail->changes.rotates || trail->fades) {
        return Error{MatchText::tr(
            "The element changes too little, or in too few frames, for a curve to be measured.")};
    }
    return Error{changesItsLook(recording, element, span)
                     ? MatchText::tr("What is in the box changes its shape or its look, which cannot be "
                                     "matched. If an edge of it moves, draw the box round that edge.")
                     : MatchText::tr("Nothing in the box moves, scales, turns or fades.")};
}

/// The middle one of the element's misfits during its largest motion. What is not one rigid thing has a large
/// one.
double misfitIn(const Recording& recording, const Matches& matches)
{
    const MotionFits& fits = matches.motions.front().fits;
    std::vector<double> misfits{0};
    for (const Point point : fits.points) {
        if (const std::optional<Placement>& placement = matches.trail.placements[recording.frameAt(point.x)];
            placement && std::abs(fits.best.progressOf(point.y) - 0.5) < 0.45) {
            misfits.push_back(placement->misfit);
        }
    }
    std::ranges::sort(misfits);
    return misfits[misfits.size() / 2];
}

/// Lower is better. What is uncovered when something moves away can pass for a fade, so a fade must fit
/// better.
double doubtIn(const Recording& recording, const ErrorOr<Matches>& matches)
{
    if (!matches) {
        return HUGE_VAL;
    }
    const MatchedMotion& first = matches->motions.front();
    const MotionFit& fit = first.fits.best;
    const double unseen =
        1 - (fit.progressOf(first.fits.points.back().y) - fit.progressOf(first.fits.points.front().y));
    const double misfit = misfitIn(recording, *matches);
    // A path, or a motion that loses its element, is what following the wrong thing looks like.
    const auto suspects = std::ranges::count_if(
        matches->motions, [](const MatchedMotion& motion) { return motion.fits.isPath || motion.isLost; });
    // The largest error is often that of a faint point, which the fit gives little weight.
    const double error =
        first.property == MovingProperty::Fade ? 0.2 * fit.error : std::min(fit.error, 4 * fit.spread);
    // The background that comes into sight when an element fades out seems to fade in, and to wander.
    const Freedom changes = matches->trail.changes;
    const double wandering = changes.moves && changes.scales ? 0.06 : 0;
    // What never comes to rest, or is in full sight and still unsure, may be a poor choice of element.
    const bool isDoubtUnexplained =
        first.isCutOff || (!first.doubt.isEmpty() && std::abs(unseen) < 0.02 && !matches->trail.fades);
    return error + 0.2 * misfit + 0.1 * static_cast<double>(suspects)
           + (first.property == MovingProperty::Fade ? 0.005 + misfit + wandering : 0)
           + (first.doubt.isEmpty() ? 0 : 0.005 + 0.1 * std::abs(unseen)) + (isDoubtUnexplained ? 0.03 : 0);
}

ErrorOr<Matches> matchElement(const Recording& recording, const Element& element, FrameSpan span,
                              const Progress& progress)
{
    ErrorOr<Matches> whole =
        matchByShare(recording, element, span, 1, [&](double share) { return progress(0.7 * share); });
    const bool isOverKnown =
        whole && std::ranges::any_of(whole->trail.placements, [](const std::optional<Placement>& placement) {
            return placement && placement->isOverKnown;
        });
    if (doubtIn(recording, whole) < (isOverKnown ? 0.1 : 0.02) || !progress(0.7)) {
        return whole;
    }
    // A busy background at the rim of the box can hold it back, so its middle is tried alone.
    ErrorOr<Matches> middle = matchByShare(recording, element, span, 0.65,
                                           [&](double share) { return progress(0.7 + 0.3 * share); });
    if (!whole && !middle) {
        // What turns may be only a sign in the middle of a round button.
        middle = matchByShare(recording, element, span, 0.4, [&](double) { return progress(1); });
    }
    return std::move(doubtIn(recording, middle) < 0.7 * doubtIn(recording, whole) ? middle : whole);
}

/// A small box that holds no one rigid thing may be round a control, such as a switch, of which only a part
/// moves.
ErrorOr<Matches> matchInBox(const Recording& recording, const Element& element, FrameSpan span,
                            const Progress& progress)
{
    constexpr double largestControl = 0.04; // As a share of the frame.
    const auto isClear = [&](const ErrorOr<Matches>& matches) {
        return doubtIn(recording, matches) < littleDoubt
               && std::ranges::all_of(
                   matches->motions, [](const MatchedMotion& motion) { return motion.doubt.isEmpty(); });
    };
    const Point size = element.box.size;
    ErrorOr<Matches> whole = matchElement(recording, element, span, progress);
    if (isClear(whole)
        || size.x * size.y > largestControl * recording.size().width() * recording.size().height()) {
        return whole;
    }
    const auto goesOn = [&](double) { return progress(1); };
    const PixelBox roomy{element.box.centre, size + Point{12, 12}};
    for (const Burst& burst : findBursts(recording, span, goesOn)) {
        for (Element part : burst.guesses) {
            part.isGuessed = true;
            const bool isPart = roomy.holds(part.box.centre - 0.5 * part.box.size)
                                && roomy.holds(part.box.centre + 0.5 * part.box.size)
                                && part.box.size.x * part.box.size.y < 0.7 * size.x * size.y;
            if (ErrorOr<Matches> matches = isPart ? matchByShare(recording, part, span, 1, goesOn) : Error{};
                isClear(matches)) {
                return matches;
            }
        }
    }
    return whole;
}

/// The share of a burst's changes that come while none of the motions runs.
double unexplainedIn(const Recording& recording, const Burst& burst, const Matches& matches)
{
    double all = 1e-9;
    double unexplained = 0;
    for (int frame = burst.span.first; const int count : burst.changes) {
        const double time = recording.timeOf(frame++);
        const bool isExplained = std::ranges::any_of(matches.motions, [&](const MatchedMotion& motion) {
            const MotionFit& fit = motion.fits.best;
            return motion.property == matches.motions.front().property && time > fit.start - 10
                   && time < fit.start + fit.duration + 40;
        });
        all += count;
        unexplained += isExplained ? 0 : count;
    }
    return unexplained / all;
}

/// Lower is better.
double doubtAsCauseOf(const Burst& burst, const Recording& recording, const ErrorOr<Matches>& matches)
{
    // Rows that something else uncovers can pass for a list that fades in, but not for one that moves.
    if (!matches || (burst.isOfOneRow && matches->motions.front().property == MovingProperty::Fade)) {
        return HUGE_VAL;
    }
    return doubtIn(recording, matches) + 0.5 * std::max(0.0, unexplainedIn(recording, burst, *matches) - 0.1);
}

/// Tries the guesses at what causes each burst, until one explains it.
ErrorOr<Matches> matchLargest(const Recording& recording, FrameSpan span, const Progress& progress)
{
    constexpr double muchDoubt = 0.15;
    const std::vector<Burst> bursts =
        findBursts(recording, span, [&](double share) { return progress(share / 4); });
    // In a long recording the guesses are tried on their burst alone.
    const bool isLong = recording.timeOf(span.last) - recording.timeOf(span.first) > 4000;
    double tries = 0;
    const auto tryOn = [&](Element guess, FrameSpan frames, bool isLikeliest) {
        guess.isGuessed = true;
        const auto report = [&](double share) { return progress(1 - 0.75 / (1 + tries + share)); };
        // Only the likeliest guess is worth a second try by its middle.
        ErrorOr<Matches> matches = isLikeliest ? matchElement(recording, guess, frames, report)
                                               : matchByShare(recording, guess, frames, 1, report);
        ++tries;
        return matches;
    };
    const QString stillness = span.first > 0 || span.last + 1 < recording.count()
                                  ? MatchText::tr("Nothing moves in this part of the recording. Trim less.")
                                  : MatchText::tr("Nothing moves in this recording.");
    ErrorOr<Matches> best =
        Error{bursts.empty() ? stillness
                             : MatchText::tr("Something changes, but no element could be followed. Put a box "
                                             "round the one that you mean.")};
    double least = HUGE_VAL;
    const auto largest = std::ranges::find(bursts, false, &Burst::isOfOneRow);
    for (auto burst = bursts.begin(); burst != bursts.end() && least > muchDoubt; ++burst) {
        for (std::size_t index = 0; index < burst->guesses.size() && least > (index < 4 ? littleDoubt : 0.08);
             ++index) {
            const ErrorOr<Matches> matches =
                tryOn(burst->guesses[index], isLong ? burst->span : span, index == 0 && burst <= largest);
            const double doubt = doubtAsCauseOf(*burst, recording, matches);
            // The guesses are in order, so a later one must be clearly better.
            if (doubt < 0.8 * least - 0.01) {
                best = matches;
                least = doubt;
            }
        }
    }
    if (best && isLong) {
        best = matchElement(recording, best->element.value_or(Element()), span,
                            [&](double share) { return progress(1 - 0.75 * (1 - share) / (1 + tries)); });
    }
    if (!best || least <= muchDoubt) {
        return best;
    }
    Matches unsure = *best;
    for (MatchedMotion& motion : unsure.motions) {
        motion.doubt = MatchText::tr(
            "Unsure: no one element explains what changes. Put a box round the one that you mean");
    }
    return unsure;
}

} // namespace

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
    const ErrorOr<Matches> found =
        element ? matchInBox(recording, *element, span, progress) : matchLargest(recording, span, progress);
    if (!found) {
        return found.error();
    }
    Matches matches = *found;
    matches.outline = outlineOf({recording, matches.element.value_or(Element()), matches.trail, span});
    return matches;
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
        if (std::optional<MatchedMotion> motion = matchedMotion(MovingProperty::Move, measured)) {
            // A column is often copied with no rest, so one that lies right on a preset is taken to be whole.
            if (motion->isCutOff && motion->fits.best.preset && motion->fits.best.error < 0.003) {
                motion->doubt.clear();
                motion->notes << MatchText::tr("The values are taken to hold the whole motion");
            }
            motion->notes << table->notes;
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

QString clockTextOf(double time)
{
    return time < 10'000 ? MatchText::tr("%1 ms").arg(fixedNumber(time, 0))
                         : MatchText::tr("%1 s").arg(fixedNumber(time / 1000, 2));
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
