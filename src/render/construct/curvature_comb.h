#pragma once

#include "core/bezier.h"
#include "render/common/theme.h"
#include "render/common/viewport.h"

#include <QPainter>

namespace easeline
{

/// Teeth along the outside of the curve, longer where it bends more.
void paintCurvatureComb(QPainter& painter, const Bezier& curve, const Viewport& view, const Theme& theme);

} // namespace easeline
