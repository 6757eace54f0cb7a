#pragma once

#include "render/common/theme.h"
#include "render/easing/easing_scene.h"

#include <QPainter>

#include <functional>

namespace easeline
{

/// The graph's ground and grid, with milliseconds along it and percent up it. In a zoomed view the numbers
/// stay at the edges. A number is left out if `isCovered` says that something else lies on its box.
void paintEasingAxes(QPainter& painter, const EasingScene& scene, const Theme& theme,
                     const std::function<bool(const QRectF&)>& isCovered);

} // namespace easeline
