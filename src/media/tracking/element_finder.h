#pragma once

#include "media/tracking/follower.h"

namespace easeline
{

/// The places in which a recording changes, the largest first. For each there are one or two guesses at the
/// element that causes the change: what is there when the change ends, and what is there when it starts.
std::vector<std::vector<Element>> findElements(const Recording& recording, FrameSpan span,
                                               const Progress& progress);

} // namespace easeline
