#pragma once

#include "formats/motion/stage_setup.h"
#include "formats/motion/track.h"

#include <vector>

namespace easeline
{

/// Pauses between runs, in real time: at the end, and at the start after a loop has jumped back.
inline constexpr Milliseconds endRest{450};
inline constexpr Milliseconds startRest{200};

/// One copy of a scene on the stage, and what moves it.
struct Lane {
    QString name;
    Track track;
    std::optional<Track> wayBack = std::nullopt;

    /// On a return run the way back plays, if there is one, from 1 to 0.
    double progressAt(Milliseconds clock, bool isReturn) const;

    /// The least and the greatest progress that it reaches, 0 and 1 included.
    Range range() const;

    /// The name with the times: "This curve · 500 ms".
    QString title() const;

    friend bool operator==(const Lane&, const Lane&) = default;
};

/// The pinned motion as it is played beside the current one.
Track pinnedTrack(const Motion& motion, const Motion& pinned, PinUse use);

/// The current motion's lane and, if it races, the pinned one's.
std::vector<Lane> lanesOf(const Motion& motion, const std::optional<Motion>& pinned, PinUse use);

/// The progress that there must be room for, with all lanes on one scale.
Range rangeOf(const std::vector<Lane>& lanes);

/// How long one run takes until everything in it has stopped. It is 1 ms at least.
Milliseconds runLength(const std::vector<Lane>& lanes, Milliseconds lag);

/// The name of the preset with these numbers, or else the easing's text. A spring is told by its bounce.
QString displayName(const Easing& easing);

} // namespace easeline
