#pragma once

#include "formats/code/reader.h"

namespace easeline::framer_motion
{

/// The spring that the settings in the reader's scope make, by physics or by time.
Shape readSpring(Reader& reader);

/// The `duration` with which Motion plays that spring, in seconds.
double durationOf(const Oscillator& motion);

/// The same for its `visualDuration`.
double visualDurationOf(const Oscillator& motion);

} // namespace easeline::framer_motion
