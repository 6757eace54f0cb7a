#pragma once

#include "core/easing.h"

namespace easeline
{

/// What a platform does with more than critical damping.
enum class Overdamping { Played, RunsAsCritical };

/// The numbers stay as they are written, unless the damping is cut to critical.
Checked<SpringEasing> physicalSpring(double mass, double stiffness, double damping, double velocity,
                                     Overdamping overdamping = Overdamping::Played);

/// A spring of mass 1. What is worked out is rounded to six digits.
Checked<SpringEasing> ratioSpring(double stiffness, double dampingRatio, double velocity = 0);
Checked<SpringEasing> oscillatorSpring(const Oscillator& motion);

/// The spring that passes through the same points as one that is stepped a frame at a time: its velocity
/// gains `pull` of the distance left and loses `loss` of itself, and is then added to its position.
Oscillator steppedSpring(double pull, double loss, double framesPerSecond);

/// The spring whose swing has shrunk to `epsilon` after that time. Motion and SwiftUI both define one so.
Oscillator settlingIn(double seconds, double dampingRatio, double epsilon = restDistance);

/// The same spring, played that many times as fast.
Checked<SpringEasing> fasterSpring(const SpringEasing& spring, double speed);

} // namespace easeline
