#pragma once

#include "formats/code/platform.h"

namespace easeline
{

/// The number that a value stands for: a literal, one of the platform's constants, a variable of the same
/// text, or arithmetic on those. Nothing if only the running program knows it.
std::optional<double> numberOf(const SyntaxTree& tree, const Platform& platform, const Node& value);

/// As numberOf(), in the platform's unit unless the value names its own, as `300ms`, `"0:0:0.3"` and
/// `Duration(seconds: 1)` do.
std::optional<Milliseconds> timeOf(const SyntaxTree& tree, const Platform& platform, const Node& value);

/// Where the time's one number stands, if another could be written there.
std::optional<TimePlace> timePlaceOf(const SyntaxTree& tree, const Platform& platform, const Node& value);

/// Where a value that ends at `end` ends with the cast of TypeScript that follows it, such as `as const`.
qsizetype endWithCast(const Source& source, qsizetype end);

} // namespace easeline
