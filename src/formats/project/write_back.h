#pragma once

#include "formats/project/rewrite.h"
#include "formats/project/scan_summary.h"

namespace easeline
{

struct WriteReport {
    Places places;                                   ///< As they are now.
    RepeatingList<std::optional<Spelling>> replaced; ///< For each that was written, what stood there.
    QString error = {};
    QStringList notes = {};
    std::optional<Easing> offer = std::nullopt; ///< The nearest easing that all the places can hold.
    std::vector<int> misfits = {};              ///< The indexes of the places that cannot hold their easing.
};

/// Reads each file afresh and replaces just those values, so that other changes to it stay. Nothing at all is
/// written if any file is read-only, or any place cannot hold its easing or no longer holds what it is
/// believed to. If a write fails all the same, those before it are taken back; the error names any that could
/// not be.
WriteReport writeBack(const Places& places, const Changes& changes);

} // namespace easeline
