#include "formats/motion/lanes.h"

#include "core/numeric/decimal.h"
#include "formats/motion/easing_text.h"
#include "formats/motion/presets.h"
#include "formats/text/numbers.h"

#include <QCoreApplication>

namespace easeline
{

namespace
{
struct LaneText {
    Q_DECLARE_TR_FUNCTIONS(LaneText)
};

QString timesOf(const Track& track)
{
    const QString duration = formatDuration(track.duration);
    return track.delay.count() == 0 ? duration
                                    : LaneText::tr("%1 after %2").arg(duration, formatDuration(track.delay));
}
} // namespace

double Lane::progressAt(Milliseconds clock, bool isReturn) const
{
    return isReturn && wayBack ? 1 - wayBack->progressAt(clock) : track.progressAt(clock);
}

Range Lane::range() const
{
    const Range back = wayBack ? wayBack->easing.range() : Range();
    return Range().including(track.easing.range()).including({1 - back.high, 1 - back.low});
}

QString Lane::title() const
{
    return wayBack ? LaneText::tr("%1 · %2 there, %3 back").arg(name, timesOf(track), timesOf(*wayBack))
                   : name + " · " + timesOf(track);
}

Track pinnedTrack(const Motion& motion, const Motion& pinned, PinUse use)
{
    return use == PinUse::Shape ? Track{pinned.easing, motion.duration(), motion.delay} : Track::of(pinned);
}

std::vector<Lane> lanesOf(const Motion& motion, const std::optional<Motion>& pinned, PinUse use)
{
    std::vector<Lane> lanes{{LaneText::tr("This curve"), Track::of(motion)}};
    if (pinned && use == PinUse::WayBack) {
        lanes.front().wayBack = Track::of(*pinned);
    } else if (pinned) {
        const QString name = use == PinUse::Shape ? LaneText::tr("Shape of %1") : LaneText::tr("Pinned: %1");
        lanes.push_back({name.arg(displayName(pinned->easing)), pinnedTrack(motion, *pinned, use)});
    }
    return lanes;
}

Range rangeOf(const std::vector<Lane>& lanes)
{
    Range range;
    for (const Lane& lane : lanes) {
        range = range.including(lane.range());
    }
    return range;
}

Milliseconds runLength(const std::vector<Lane>& lanes, Milliseconds lag)
{
    Milliseconds end(1);
    for (const Lane& lane : lanes) {
        end = std::max({end, lane.track.end(), lane.wayBack.value_or(lane.track).end()});
    }
    return end + lag;
}

QString displayName(const Easing& easing)
{
    if (const Preset* preset = findPreset(easing)) {
        return preset->id;
    }
    if (const auto* spring = easing.as<SpringEasing>()) {
        return LaneText::tr("spring, bounce %1").arg(formatNumber(roundedTo(bounceOf(spring->motion()), 2)));
    }
    const std::optional<QString> abbreviated = abbreviatedText(easing);
    return abbreviated ? *abbreviated : toText(easing).left(120);
}

} // namespace easeline
