#pragma once

#include "formats/project/rewrite.h"
#include "formats/project/spelling/tailwind_times.h"

#include <set>

namespace easeline
{

/// What the check needs to know of an entry as it was.
struct FormerEntry {
    Motion motion;
    Syntax syntax;
    const Platform* platform;
    double speed;
};

/// What a place must state to play this curve, if it plays that many times as fast as its numbers say.
Easing atStatedSpeed(const Easing& played, double speed);

/// The wanted times that were not written, each with the index of its entry. A note has told of them.
using LeftTimes = std::set<std::pair<std::size_t, TimeKind>>;

/// Compares a scan of the new text with what was wanted, so that nothing is written that would play another
/// motion, or change another entry.
std::optional<Error> checkRewrite(const std::vector<FormerEntry>& before, const ScannedFile& after,
                                  const Changes& changes, const LeftTimes& left);

/// For a place that can take a curve of that kind, but not with those numbers.
Error noPlaceError(int line);

} // namespace easeline
