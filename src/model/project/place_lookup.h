#pragma once

#include "formats/project/rewrite.h"
#include "formats/project/scan_summary.h"

namespace easeline
{

/// For each wanted place, the one in the summary with its key, or null.
std::vector<const Place*> placesIn(const ScanSummary& summary, const Places& wanted);

/// The group that those places of the summary are, if they are one. Sharing its list saves a copy.
const CurveGroup* groupOf(const ScanSummary& summary, const std::vector<const Place*>& places);

/// A duration counts only where it stands in the place itself, because only there do we write it.
WantedMotion heldAt(const Place& place);

/// Whether a place is gone, which null stands for, or holds another motion now.
bool hasMoved(const Place& before, const Place* now);

} // namespace easeline
