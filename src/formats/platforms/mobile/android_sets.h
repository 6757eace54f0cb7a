#pragma once

#include "formats/code/reader.h"

namespace easeline::android
{

/// A set of animations may hand its own interpolator and duration down, over those of its members. This takes
/// the duration that plays, and warns of an interpolator that does not.
void applySetAround(Reader& reader);

} // namespace easeline::android
