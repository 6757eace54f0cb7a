#pragma once

#include "core/animator.h"
#include "render/construct/construct_scene.h"

#include <QByteArray>

namespace easeline
{

/// The construction tracing the curve, over and over, as an SVG that needs no script. The painters draw
/// what stands still; the levels and the trace are SMIL. Labels and overlays are a hundred frames, shown in
/// turn.
QByteArray toAnimatedSvg(const ConstructScene& scene, Milliseconds duration, const Theme& theme);

} // namespace easeline
