#pragma once

#include "formats/project/scan_summary.h"

namespace easeline
{

/// For each wanted place, the one in the summary with its key, or null.
std::vector<const Place*> placesIn(const ScanSummary& summary, const Places& wanted);

/// The group that those places of the summary are, if they are one. Sharing its list saves a copy.
const CurveGroup* groupOf(const ScanSummary& summary, const std::vector<const Place*>& places);

} // namespace easeline
