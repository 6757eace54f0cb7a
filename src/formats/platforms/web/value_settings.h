#pragma once

#include "formats/code/reader.h"

namespace easeline
{

/// One of an animation's values may have settings of its own, as `x` has in `{ ease, x: { duration: 1 } }` or
/// in `{ easing, x: [{ value: 1, duration: 200 }] }`. This warns of the first that has one of those keys, and
/// says whether there is any.
bool warnOfValueSettings(Reader& reader, const Node& animation, Words keys);

} // namespace easeline
