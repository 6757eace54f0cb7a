#pragma once

#include "formats/project/findings.h"

// CSS has no springs, so one is written as `linear(…)` with a comment that holds the spring itself.

namespace easeline
{

/// The spring's `linear(…)` with its comment after it. Where the curve ends a string, the comment goes inside
/// the brackets instead, because Angular's `animate()` throws on any text after them.
QString withSpringComment(const QString& stops, const Easing& spring, bool endsString);

/// Makes the entry the spring that its comment names, as long as its stops still follow that spring.
/// Returns where the entry then ends, which is never past `limit`.
qsizetype takeSpringComment(const Source& source, Entry& entry, qsizetype limit);

} // namespace easeline
