#pragma once

#include "formats/export/export.h"

namespace easeline::xaml
{

/// A `DoubleAnimation` with an easing function if XAML has the very same, and else one with key frames.
Export writeAnimation(const ExportRequest& request);

/// Gives an easing function another family and mode, as in "Quad:InOut" or "Back:Out:Amplitude=0.4". Its key
/// and other properties stay. An animation's ratios can make only the three quadratic curves.
QString asEasingFunction(const QString& wanted, const QString& old);

} // namespace easeline::xaml
