#include "render/construct/idea_painter.h"

#include "core/teaching/subdivision.h"
#include "render/common/curve_shape.h"
#include "render/common/drawing.h"

namespace easeline
{

void paintSpacing(QPainter& painter, const ConstructScene& scene, const Theme& theme)
{
    const auto [across, up] = boundsOf(scene.curve.controlPoints());
    const double floor = scene.view.toPixel({0, up.low}).y() + 32;
    const QColor colour = theme.level(static_cast<int>(scene.options.spacing) + 1);
    drawSegments(
        painter,
        {{scene.view.toPixel({across.low, 0}).x(), floor}, {scene.view.toPixel({across.high, 0}).x(), floor}},
        theme.muted, 1);
    for (const double t : spacedParameters(scene.curve, scene.options.spacing)) {
        const QPointF dot = scene.view.toPixel(scene.curve.pointAt(t));
        drawSegments(painter, {dot, {dot.x(), floor}}, mixed(theme.canvas, colour, 0.35), 1);
        drawSegments(painter, {{dot.x(), floor - 4}, {dot.x(), floor + 4}}, colour, 2);
        drawDot(painter, dot, 4.5, colour, theme.canvas);
    }
}

void paintSubdivision(QPainter& painter, const ConstructScene& scene, const Theme& theme)
{
    const QPolygonF corners = toPixels(flattened(scene.curve, scene.options.flatness), scene.view);
    for (qsizetype index = 1; index < corners.size(); ++index) {
        drawSegments(painter, {corners[index - 1], corners[index]},
                     index % 2 == 0 ? theme.arriving : theme.leaving, 3);
    }
    for (qsizetype index = 0; index < corners.size() && corners.size() <= 65; ++index) {
        drawDot(painter, corners[index], 3, theme.text, theme.canvas);
    }
}

void paintJoin(QPainter& painter, const ConstructScene& scene, LabelPlacer& labels, const Theme& theme)
{
    if (!scene.join) {
        return;
    }
    const QPolygonF polygon = toPixels(scene.join->second.controlPoints(), scene.view);
    drawSegments(painter, polygon, mixed(theme.canvas, theme.arriving, 0.6), 1.4);
    drawLines(painter, tracedPixels(scene.join->second, scene.view), linePen(theme.arriving, 3.5));

    // The arrows stand beside the join, on one scale, so that they hide neither the polygons nor each other.
    const JoinSides sides(scene.curve, *scene.join);
    const double fastest = std::max({length(sides.arriving.velocity), length(sides.leaving.velocity), 1e-12});
    for (const bool isArriving : {true, false}) {
        const JoinSide& side = isArriving ? sides.arriving : sides.leaving;
        const QPointF arrow = QPointF(side.velocity.x, -side.velocity.y) * (56 / fastest);
        const Point along = side.tangent.value_or(Point{1, 0});
        const QPointF beside = scene.view.toPixel(side.position) - QPointF(along.y, along.x) * 22;
        const QPointF tail = isArriving ? beside - arrow : beside;
        const QColor colour = isArriving ? theme.leaving : theme.arriving;
        drawSegments(painter, {tail, tail + arrow * 0.9}, colour, 2);
        drawArrowHead(painter, tail + arrow, arrow, 8, colour);
        labels.avoid(QRectF(tail, tail + arrow).normalized().adjusted(-2, -2, 2, 2));
    }
    for (int index = 0; index < polygon.size(); ++index) {
        if (scene.selected == scene.curve.degree() + 1 + index) {
            drawRing(painter, polygon[index], 12.5, linePen(theme.accent, 1.5));
        }
        drawDot(painter, polygon[index], 6, theme.arriving, theme.canvas);
        labels.place(polygon[index], joinedPointName(index), theme.arriving,
                     index == 0 ? QPointF(0.7, 0.7) : QPointF(0.7, -0.7), polygon.size() <= 9);
    }
}

QString joinedPointName(int index)
{
    return u'J' + QString::number(index);
}

} // namespace easeline
