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

/// A designer scales an element from or to a round size, such as 0.9. This is the y of the nearest.
double roundScaleNear(const MeasuredMotion& scaling, double y);

/// An end that cannot be seen is found by carrying on a line between two things that keep step.
struct StraightLine {
    double slope;
    double offset;

    double at(double x) const { return slope * x + offset; }
    double whereItIs(double value) const { return (value - offset) / slope; }
};

/// The straight line through pairs, if they lie along one that is not flat.
std::optional<StraightLine> lineThrough(const std::vector<Point>& pairs, double slack);

} // namespace easeline
