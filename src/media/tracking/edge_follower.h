#pragma once

#include "media/tracking/follower.h"

namespace easeline
{

/// Of a sheet that is nearly off the screen, little shows but one straight edge, which is too little to
/// recognise it by. This extends the trail of an element that slides straight out of the frame by following
/// that edge. `way` is 1 for the frames after the element's own, and -1 for those before.
void followLastEdge(const Recording& recording, const Element& element, FrameSpan span, int way,
                    Trail& trail);

} // namespace easeline
