#pragma once

#include "core/fitting/measured_motion.h"
#include "media/tracking/followed_element.h"

namespace easeline
{

/// Adds what is likely of a motion's ends where no frame shows them: off the screen, at no size, or at a turn
/// between two frames.
void guessUnseenEnds(const FollowedElement& followed, MovingProperty property, MeasuredMotion& measured);

/// Whether a motion comes from beyond the frame's edge, or goes there.
bool crossesEdge(const FollowedElement& followed, const MeasuredMotion& measured);

/// Whether the element is missing from a frame of a motion although it has not faded, shrunk to nothing or
/// left the screen. It was then covered, or was taken for something that looks like it.
bool isLostIn(const FollowedElement& followed, const MeasuredMotion& measured);

/// What leaves the screen most likely goes back to where it came from. This adds that place as a guess, if
/// the move has a hidden end that way.
void guessKnownPlace(Point place, MeasuredMotion& measured);

} // namespace easeline
