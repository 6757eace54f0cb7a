#include "render/curve_shape.h"

namespace easeline
{
namespace
{

QPainterPath outline(const CubicEasing& cubic)
{
    QPainterPath path;
    path.cubicTo(cubic.p1().x, cubic.p1().y, cubic.p2().x, cubic.p2().y, 1, 1);
    return path;
}

} // namespace

QPainterPath outlineOf(const Easing& easing)
{
    return easing.visit([](const auto& kind) { return outline(kind); });
}

} // namespace easeline
