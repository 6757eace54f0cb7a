#pragma once

#include <QPainter>

#include <span>

namespace easeline
{

/// Puts smooth lines straight into the painter's pixels, in the pen's colour and width, with round or else
/// flat ends. Qt turns a wide line into an outline and fills that, which takes three times as long.
///
/// Returns false, and draws nothing, if the pen is no wider than a pixel, or unless the painter puts its
/// colours as they are on a picture of 32 bits, with no turn and no stretch. The painter's clip must be a
/// rectangle.
bool putWideLines(const QPainter& painter, std::span<const QLineF> lines, const QPen& pen);

} // namespace easeline
