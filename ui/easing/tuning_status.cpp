#include "ui/easing/tuning_status.h"

#include "formats/export/export.h"
#include "formats/project/spelling/spelling.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QSet>

#include <cmath>
#include <numeric>

namespace easeline
{
namespace
{

struct TuningText {
    Q_DECLARE_TR_FUNCTIONS(TuningText)
};

/// What the user should know before saving to that place.
QString remarkOn(const Place& place, const Tuner& tuner, const Motion& motion,
                 const std::optional<DurationRange>& durations)
{
    if (place.isGenerated) {
        return TuningText::tr(
            "This is an ignored or vendored file, so a build or an update may undo a change.");
    }
    if (place.code() != nullptr && place.motion.easing.kind() == Kind::Spring) {
        return {};
    }
    const QString shown = formatDuration(motion.duration());
    if (durations) {
        const QString range = TuningText::tr("These uses last from %1 to %2.")
                                  .arg(formatDuration(durations->first), formatDuration(durations->second));
        const Places places = tuner.placesInScope();
        if (std::ranges::none_of(places, &Place::holdsDuration)) {
            return TuningText::tr("%1 That is set elsewhere, so %2 is for the preview only.")
                .arg(range, shown);
        }
        if (tuner.replacesDurations()) {
            const bool reachesAll = std::ranges::all_of(places, &Place::holdsDuration);
            return (reachesAll ? TuningText::tr("%1 A save gives them all %2.")
                               : TuningText::tr("%1 A save gives %2 to those that state their own."))
                .arg(range, shown);
        }
        // Live saves at once, so the warning must come before the edit.
        return tuner.isLive() ? TuningText::tr("%1 A new duration replaces them all at once.").arg(range)
                              : TuningText::tr("%1 Each keeps its own.").arg(range);
    }
    constexpr double unnoticed = 0.02; // A spring seldom settles in a round time.
    if (place.holdsDuration
        || (place.motion.givenDuration
            && std::abs(*place.motion.givenDuration / motion.duration() - 1) < unnoticed)) {
        return {};
    }
    return place.motion.givenDuration
               ? TuningText::tr("The duration is set elsewhere: this plays in %1 until you put %2 there.")
                     .arg(formatDuration(*place.motion.givenDuration), shown)
               : TuningText::tr("No duration is known here, so %1 is for the preview only.").arg(shown);
}

} // namespace

int usesOf(const Places& places)
{
    return std::transform_reduce(places.begin(), places.end(), 0, std::plus(), [](const Place& place) {
        return 1 + static_cast<int>(place.aliases().size());
    });
}

QString reachOf(const Tuner& tuner)
{
    const Places places = tuner.placesInScope();
    if (places.size() == 1) {
        return places.first().location();
    }
    QSet<QString> paths;
    const QString* last = nullptr;
    for (const Place& place : places) {
        if (last == nullptr || !last->isSharedWith(place.key.path)) {
            paths << *(last = &place.key.path);
        }
    }
    const QString files = paths.size() == 1 ? QFileInfo(*paths.begin()).fileName()
                                            : TuningText::tr("%1 files").arg(paths.size());
    // A variable is one place with several uses, and a second count beside that of the uses would puzzle.
    return usesOf(places) > places.size() ? files
                                          : TuningText::tr("%1 places in %2").arg(places.size()).arg(files);
}

std::optional<DurationRange> differingDurations(const Places& places)
{
    Milliseconds shortest(HUGE_VAL);
    Milliseconds longest(0);
    const auto add = [&](std::optional<Milliseconds> duration) {
        shortest = std::min(shortest, duration.value_or(shortest));
        longest = std::max(longest, duration.value_or(longest));
    };
    for (const Place& place : places) {
        add(place.holdsDuration ? place.motion.givenDuration : std::nullopt);
        for (const Alias& use : place.aliases()) {
            add(use.duration);
        }
    }
    return shortest < longest ? std::optional(std::pair(shortest, longest)) : std::nullopt;
}

QString statusOf(const Tuner& tuner, const Motion& motion, const std::optional<DurationRange>& durations)
{
    const Places places = tuner.placesInScope();
    const Place& place = places.first();
    const QString where = reachOf(tuner);
    if (tuner.hasConflict()) {
        const Place& moved = tuner.conflictingPlace();
        const QString cause =
            QFileInfo::exists(moved.key.path)
                ? TuningText::tr("The curve at %1 was changed outside Easeline.").arg(moved.location())
                : TuningText::tr("%1 has been deleted.").arg(QFileInfo(moved.key.path).fileName());
        return tuner.notes().isEmpty() ? cause : TuningText::tr("%1 %2.").arg(cause, tuner.notes().first());
    }
    if (const std::optional<Easing>& offer = tuner.offer()) {
        return TuningText::tr("Not saved. %1. The nearest that it can hold is off by up to %2.")
            .arg(tuner.error(), formatError(distanceBetween(*offer, motion.easing)));
    }
    if (!tuner.error().isEmpty()) {
        return TuningText::tr("Not saved. %1").arg(tuner.error());
    }
    if (!tuner.notes().isEmpty()) {
        return TuningText::tr("Saved. %1.").arg(tuner.notes().join(". "));
    }
    if (const QString refusal = motion.easing == place.motion.easing
                                    ? QString()
                                    : whyUnsupported(place.syntax, motion.easing, place.code());
        !refusal.isEmpty()) {
        return refusal;
    }
    if (std::ranges::any_of(places,
                            [&](const Place& each) { return each.motion.easing != place.motion.easing; })) {
        return TuningText::tr("These curves differ. Save merges them, and writes this one to %1.").arg(where);
    }
    const QString saved = tuner.hasSaved() ? TuningText::tr("Saved.") : QString();
    const QString text = tuner.hasUnsavedEdit() ? TuningText::tr("Not yet saved to %1.").arg(where) : saved;
    return (text + u' ' + remarkOn(place, tuner, motion, durations)).trimmed();
}

} // namespace easeline
