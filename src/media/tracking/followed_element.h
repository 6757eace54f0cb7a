#pragma once

#include "media/tracking/follower.h"

#include <algorithm>

namespace easeline
{

enum class MovingProperty { Move, Scale, Rotate, Fade };

/// Compression may lose an element altogether while it is smaller than this.
inline constexpr double speckScale = 0.1;

/// An element with its trail through some frames of a recording.
struct FollowedElement {
    const Recording& recording;
    Element element;
    const Trail& trail;
    FrameSpan span;

    Placement placementAt(double time) const
    {
        return trail.placements[recording.frameAt(time)].value_or(Placement());
    }
};

/// Whether enough of the element was seen to trust its place, its scale and its angle.
inline bool isPlacedWell(const Placement& placement)
{
    const bool isSeenInFull =
        placement.opacity > 0.5 && placement.visible > 0.6 && placement.scale > speckScale;
    return isSeenInFull
           || (placement.opacity > 0.04
               && placement.misfit < (placement.isOverKnown ? std::min(0.4, 3 * placement.opacity) : 0.1));
}

} // namespace easeline
