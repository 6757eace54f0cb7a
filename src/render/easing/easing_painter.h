#pragma once

#include "render/common/figure.h"
#include "render/common/theme.h"
#include "render/easing/easing_scene.h"

#include <QPainter>

namespace easeline
{

/// The view that shows the whole curve, its handles and the pinned curve, with room to drag further.
/// Time keeps its width whatever the overshoot; only the height gives way.
Viewport fittedView(const EasingScene& scene);

/// What stands still while the easing plays: grid, curves and the speed graph.
void paintEasingBackdrop(QPainter& painter, const EasingScene& scene, const Theme& theme);

/// What goes on top at a time x: construction, moving point, read-outs and handles. Before 0 and after 1 it
/// rests.
void paintEasingMoment(QPainter& painter, const EasingScene& scene, double time, const Theme& theme);

/// "62% at 110 ms": what the curve has reached at a time x.
QString pointerText(const EasingScene& scene, double time);

/// Marks that point of the curve, with those words beside it.
void paintEasingPointer(QPainter& painter, const EasingScene& scene, double time, const Theme& theme);

/// The backdrop and the moment together. With no time, only the handles go on top.
Figure easingFigure(const EasingScene& scene, std::optional<double> time, const Theme& theme);

} // namespace easeline
