#pragma once

#include "core/fitting/measured_motion.h"

namespace easeline
{

/// A press goes out and back with no rest, and turns round between two frames. Given two motions that share
/// the frame nearest to that, this tells each where and when the other lets it end or start. It leaves
/// motions that share no frame as they are.
void partAtTurningPoint(MeasuredMotion& out, MeasuredMotion& back);

} // namespace easeline
