#pragma once

#include "media/tracking/follower.h"

namespace easeline
{

/// Where an element fades away, shrinks to nothing or leaves the frame, or comes in those ways, the recording
/// also shows what lies behind it. This finds such stretches of a trail, and measures them again with that
/// known, as far as the element's last trace.
void followVanishing(const Recording& recording, const Element& element, FrameSpan span, Trail& trail,
                     const std::function<bool()>& goesOn);

} // namespace easeline
