#pragma once

#include "render/construct/construct_scene.h"

#include <QPainter>

namespace easeline
{

/// What does not depend on t: grid, hull, comb, control polygon and the whole curve, faintly.
void paintConstructBackdrop(QPainter& painter, const ConstructScene& scene, const Theme& theme);

/// What lies over the backdrop, the traced curve and the levels: points, labels and the other overlays.
void paintConstructAnnotations(QPainter& painter, const ConstructScene& scene, const Theme& theme);

/// The background and grid, which depend on area, view and magnification alone.
void paintConstructPaper(QPainter& painter, const ConstructScene& scene, const Theme& theme);

/// Everything but the background and the grid.
void paintConstructOnPaper(QPainter& painter, const ConstructScene& scene, const Theme& theme);

/// The whole picture.
void paintConstruct(QPainter& painter, const ConstructScene& scene, const Theme& theme);

} // namespace easeline
