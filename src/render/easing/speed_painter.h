#pragma once

#include "render/common/drawing.h"
#include "render/easing/easing_scene.h"

#include <vector>

namespace easeline
{

/// Peak speed, as a multiple of a steady motion's, and how far the curve passes 1 and dips below 0.
QString speedSummary(const Easing& easing);

/// The speeds that the graph has room for, and where they go.
struct SpeedScale {
    Range speeds;
    Viewport view;

    QPointF pixelAt(const Easing& easing, double time) const;
};

SpeedScale speedScaleOf(const EasingScene& scene);

/// Where a cubic's two speed handles are drawn. Other kinds have none.
std::vector<QPointF> speedHandlePixels(const EasingScene& scene);

/// The graph of dy/dx under the curve, on the same time axis. A speed too high to draw runs off the
/// graph as an arrow.
void paintSpeedBackdrop(QPainter& painter, const EasingScene& scene, const Theme& theme);
void paintSpeedMoment(QPainter& painter, const EasingScene& scene, double time, const Theme& theme);

} // namespace easeline
