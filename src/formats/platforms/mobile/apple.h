#pragma once

#include "formats/code/reader.h"

namespace easeline
{

/// A timing curve by any of Apple's names for it: `easeIn`, `curveEaseIn`, `kCAMediaTimingFunctionEaseIn`.
std::optional<Shape> appleCurve(std::string_view name);

/// Puts a name such as `easeIn` in place of the one that `old` ends with, and keeps any prefix. Empty if it
/// ends with none.
QString withAppleName(const QString& name, const QString& old);

/// The spring of a period and a bounce, as SwiftUI, UIKit and Core Animation define them.
Checked<SpringEasing> appleSpring(double seconds, double bounce, double velocity = 0);

} // namespace easeline
