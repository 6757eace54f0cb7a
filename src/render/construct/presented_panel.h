#pragma once

#include "render/common/figure.h"
#include "render/construct/construct_scene.h"

namespace easeline
{

/// The panel that stands beside a presented curve. The painter has been scaled by the scene's magnification.
void paintPresentedPanel(QPainter& painter, const ConstructScene& scene, const Theme& theme);

/// The point of the presented triangle at a pixel of the canvas.
std::optional<Bezier::Node> presentedNodeAt(const ConstructScene& scene, QPointF position);

Figure triangleFigure(const ConstructScene& scene, const Theme& theme);
Figure weightsFigure(ConstructScene scene, const Theme& theme);

} // namespace easeline
