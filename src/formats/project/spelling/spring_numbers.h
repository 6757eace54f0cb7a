#pragma once

#include "formats/code/platform.h"
#include "formats/project/findings.h"

namespace easeline
{

/// The number for a key, which is in lower case. `scale` multiplies the mass, which leaves the motion as it
/// is.
double springNumber(const Spellings& spellings, const QString& key, const SpringEasing& spring, double scale);

/// The nearest spring that the platform can play, or nothing if that is this one.
std::optional<SpringEasing> nearestSteppedSpring(const CodeForm& form, const SpringEasing& wanted);

/// The period in seconds, with no more digits than it needs.
double writtenPeriodOf(const Oscillator& motion);

} // namespace easeline
