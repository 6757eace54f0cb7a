#pragma once

#include "formats/project/findings.h"

// CSS has no springs, so one is written as `linear(…)` with a comment that holds the spring itself.

namespace easeline
{

/// What goes after the stops of that spring.
QString springComment(const Easing& spring);

/// Makes the entry the spring that a comment after it names, as long as its stops still follow that spring.
/// Returns where the entry then ends, which is never past `limit`.
qsizetype takeSpringComment(const Source& source, Entry& entry, qsizetype limit);

} // namespace easeline
