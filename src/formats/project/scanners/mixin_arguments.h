#pragma once

#include "formats/text/source.h"

namespace easeline
{

/// The keywords that are easings among the arguments or parameters of a Sass or Less mixin. `arguments`
/// starts after its opening bracket, and may go on past the closing one. A keyword may also be a mere key, so
/// it counts only if its parameter's name suggests an easing, as in `$timing: linear`, or if another argument
/// is a time.
std::vector<Span> easingKeywordsAmong(const Source& source, Span arguments);

} // namespace easeline
