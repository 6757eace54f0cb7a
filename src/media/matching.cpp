#include "media/matching.h"

#include "formats/motion/kinds.h"
#include "formats/text/numbers.h"
#include "formats/text/value_table.h"
#include "media/element_matching.h"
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
    // Rows that something else uncovers can pass for a list that fades in, and one that it covers for a row
    // that moves a while and is then lost.
    const auto isNoRowsOwn = [](const MatchedMotion& motion) {
        return motion.property == MovingProperty::Fade || motion.isLost || motion.fits.isPath;
    };
    if (!matches || (burst.isOfOneRow && isNoRowsOwn(matches->motions.front()))) {
        return HUGE_VAL;
    }
    return doubtIn(recording, matches) + 0.5 * std::max(0.0, unexplainedIn(recording, burst, *matches) - 0.1);
}

Error whyNothingWasFound(const Recording& recording, FrameSpan span, const std::vector<Burst>& bursts)
{
    if (!bursts.empty()) {
        return {MatchText::tr("No motion was found. If something does move, draw a box round it.")};
    }
    return {span.first > 0 || span.last + 1 < recording.count()
                ? MatchText::tr("Nothing moves in this part of the recording. Trim less.")
                : MatchText::tr("Nothing moves in this recording.")};
}

/// Nothing unless the burst is explained by content that slides through its place.
std::optional<Matches> slidingContentOf(const Burst& burst, const Recording& recording, FrameSpan span,
                                        const Progress& progress)
{
    const ErrorOr<Matches> content =
        matchContent(recording, {burst.place, burst.span.first}, span, [&](double) { return progress(1); });
    return isClear(recording, content) && doubtAsCauseOf(burst, recording, content) < littleDoubt
               ? std::optional(*content)
               : std::nullopt;
}

Matches asUnexplained(Matches matches)
{
    for (MatchedMotion& motion : matches.motions) {
        motion.doubt = MatchText::tr(
            "Unsure: no one element explains what changes. Draw a box round the one that you mean");
    }
    return matches;
}

/// Tries the guesses at what causes each burst, until one explains it.
ErrorOr<Matches> matchLargest(const Recording& recording, FrameSpan span, const Progress& progress)
{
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
    ErrorOr<Matches> best = whyNothingWasFound(recording, span, bursts);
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
    if (std::optional<Matches> content = largest != bursts.end() && least > littleDoubt
                                             ? slidingContentOf(*largest, recording, span, progress)
                                             : std::nullopt) {
        return std::move(*content);
    }
    if (best && isLong) {
        best = matchElement(recording, best->element.value_or(Element()), span,
                            [&](double share) { return progress(1 - 0.75 * (1 - share) / (1 + tries)); });
    }
    return !best || least <= muchDoubt ? best : asUnexplained(*best);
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
    const ErrorOr<Matches> found = element ? matchDrawnBox(recording, *element, span, progress)
                                           : matchLargest(recording, span, progress);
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
            } else if (motion->isCutOff) {
                motion->doubt =
                    MatchText::tr("Unsure: the values do not rest at both ends, so they may be only a part "
                                  "of the motion. If they are all of it, repeat the first and the last");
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
