#pragma once

#include <QPainter>

namespace easeline
{

/// Leaves the painter with no pen and no brush. In pixels a small disc is copied from a picture that is kept,
/// which is several times as fast as filling it, and is within an eighth of a device pixel of its place and
/// size.
void fillDisc(QPainter& painter, QPointF centre, double radius, const QColor& colour);

/// The four round corners of a box whose edges lie on whole device pixels, one of those wide. They are copied
/// from a cached picture of a ring.
void drawCorners(QPainter& painter, const QRectF& box, double radius, const QColor& colour);

} // namespace easeline
