#pragma once

#include "core/easing.h"

#include <QPainterPath>

namespace easeline
{

/// The graph of an easing from x = 0 to 1, in the curve's own coordinates.
QPainterPath outlineOf(const Easing& easing);

} // namespace easeline
