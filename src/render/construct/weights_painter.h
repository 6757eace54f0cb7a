#pragma once

#include "render/construct/construct_scene.h"

#include <QPainter>

namespace easeline
{

/// The Bernstein polynomials over t, each named at its peak, in the scene's area.
void paintWeightCurves(QPainter& painter, const ConstructScene& scene, const Theme& theme);

/// Their values at t, on the curves and in a row below.
void paintWeightValues(QPainter& painter, const ConstructScene& scene, const Theme& theme);

/// The control point whose polynomial or value is at that position.
std::optional<int> weightAt(const ConstructScene& scene, const QRectF& area, QPointF position);

/// The t under that position.
double weightParameterAt(const QRectF& area, QPointF position);

/// The curve's formula as rich text, with the highlighted point's term in the accent colour. A high degree's
/// middle terms are left out, apart from that one. The formula for elevation follows where the scene is about
/// that.
QString formulaMarkup(const ConstructScene& scene, const Theme& theme);

} // namespace easeline
