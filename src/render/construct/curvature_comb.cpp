#include "render/construct/curvature_comb.h"

#include "core/curve_geometry.h"
#include "render/common/drawing.h"

namespace easeline
{

void paintCurvatureComb(QPainter& painter, const Bezier& curve, const Viewport& view, const Theme& theme)
{
    constexpr int teeth = 120;
    const Bezier velocity = curve.derivative();
    const Bezier acceleration = velocity.derivative();
    QPolygonF tips;
    const QColor colour = mixed(theme.canvas, theme.arriving, 0.35);
    for (int tooth = 0; tooth <= teeth; ++tooth) {
        const double t = static_cast<double>(tooth) / teeth;
        const Point v = velocity.pointAt(t);
        const double perPixel = curvatureOf(v, acceleration.pointAt(t)) / view.scale.x;
        // In proportion for gentle bends, levelling off towards a cusp.
        const double height = 90 * std::tanh(perPixel * 60);
        const QPointF foot = view.toPixel(curve.pointAt(t));
        tips << foot
                    + (length(v) * view.scale.x > 1e-6 ? QPointF(v.y, v.x) * (height / length(v))
                                                       : QPointF());
        drawSegments(painter, {foot, tips.back()}, colour, 1);
    }
    drawSegments(painter, tips, mixed(theme.canvas, theme.arriving, 0.7), 1);
}

} // namespace easeline
