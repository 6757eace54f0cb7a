#pragma once

#include "render/common/label_placer.h"
#include "render/construct/construct_scene.h"

namespace easeline
{

// The overlays that each show one idea. None of them depends on t.

/// Dots along the curve, each with a line down to a ruler of x.
void paintSpacing(QPainter& painter, const ConstructScene& scene, const Theme& theme);

/// The straight lines that stand in for the curve.
void paintSubdivision(QPainter& painter, const ConstructScene& scene, const Theme& theme);

/// The second curve with its polygon and points, and the velocity on each side of the join.
void paintJoin(QPainter& painter, const ConstructScene& scene, LabelPlacer& labels, const Theme& theme);

/// The name of a point of the second curve.
QString joinedPointName(int index);

} // namespace easeline
