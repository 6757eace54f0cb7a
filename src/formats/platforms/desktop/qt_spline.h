#pragma once

#include "formats/export/export.h"

namespace easeline
{

bool qtMisplays(const CubicEasing& cubic);

/// The nearest cubic that Qt plays properly, with one handle slid along its arm.
std::optional<Easing> nearestPlayableInQt(const CubicEasing& cubic);

/// Qt's own spline wherever QEasingCurve plays that properly, or else stops for a function of ours.
Export qtForm(const ExportRequest& request);

/// A line for each segment: the pattern's %1 to %3 stand for its two handles and its end.
QString qtSegments(const Export& form, const QString& pattern, const QString& separator);

} // namespace easeline
