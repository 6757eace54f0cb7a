#pragma once

#include "media/tracking/follower.h"

namespace easeline
{

/// The largest burst of changes in one place of a recording.
struct Burst {
    FrameSpan span;               ///< From the rest before it to the rest after it.
    std::vector<int> changes;     ///< How much changes in each frame of the span.
    std::vector<Element> guesses; ///< At the element that causes it, the likeliest first. There may be none.
    PixelBox place;               ///< It holds all that changes.
    /// Whether it is only the part of a larger burst that lies in a list's first row.
    bool isOfOneRow = false;
};

/// The bursts of the few places that change, the largest first. Noise and a blinking caret are left out.
std::vector<Burst> findBursts(const Recording& recording, FrameSpan span, const Progress& progress);

} // namespace easeline
