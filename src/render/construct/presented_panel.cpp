#include "render/construct/presented_panel.h"

#include "render/common/drawing.h"
#include "render/construct/triangle_painter.h"
#include "render/construct/weights_painter.h"

#include <QAbstractTextDocumentLayout>
#include <QTextDocument>

namespace easeline
{
namespace
{

QRectF panelRoom(const ConstructScene& scene)
{
    const double shrink = 1 / scene.magnification;
    return QTransform::fromScale(shrink, shrink).mapRect(scene.panelArea()).adjusted(4, 10, -14, -10);
}

/// Where the triangle stands, over the interpolation if that is shown.
QRectF triangleRoom(const ConstructScene& scene)
{
    const QRectF room = panelRoom(scene);
    const double below = scene.options.panel == PresentedPanel::Interpolation ? interpolationHeight + 8 : 0;
    const double height = std::min(room.height() - below, 44.0 * (scene.curve.degree() + 1) + 4);
    return {room.left(), room.center().y() - (height + below) / 2, room.width(), height};
}

/// Draws it at the foot of the room, or in its middle, and returns its height.
double paintFormula(QPainter& painter, const ConstructScene& scene, const QRectF& room, bool isAlone,
                    const Theme& theme)
{
    QTextDocument document;
    document.setDefaultFont(textFont(isAlone ? 14 : 12));
    document.setDocumentMargin(0);
    document.setHtml(formulaMarkup(scene, theme));
    document.setTextWidth(room.width());
    const double height = document.size().height();
    const PainterScope scope(painter);
    painter.translate(room.left(), isAlone ? room.center().y() - height / 2 : room.bottom() - height);
    QAbstractTextDocumentLayout::PaintContext context;
    context.palette.setColor(QPalette::Text, theme.text);
    document.documentLayout()->draw(&painter, context);
    return height;
}

void paintWeights(QPainter& painter, ConstructScene scene, const QRectF& area, const Theme& theme)
{
    scene.area = area;
    paintWeightCurves(painter, scene, theme);
    paintWeightValues(painter, scene, theme);
}

} // namespace

void paintPresentedPanel(QPainter& painter, const ConstructScene& scene, const Theme& theme)
{
    if (scene.panelArea().isEmpty()) {
        return;
    }
    const QRectF room = panelRoom(scene);
    if (scene.options.panel == PresentedPanel::Formula) {
        paintFormula(painter, scene, room, true, theme);
    } else if (scene.options.panel == PresentedPanel::Weights) {
        const double taken = paintFormula(painter, scene, room, false, theme);
        paintWeights(painter, scene, room.adjusted(0, 0, 0, -std::min(taken + 6, room.height() / 2)), theme);
    } else {
        const QRectF triangle = triangleRoom(scene);
        paintTriangle(painter, scene, triangle, theme);
        if (scene.options.panel == PresentedPanel::Interpolation) {
            paintInterpolation(painter, scene,
                               {room.left(), triangle.bottom() + 8, room.width(), interpolationHeight},
                               theme);
        }
    }
}

std::optional<Bezier::Node> presentedNodeAt(const ConstructScene& scene, QPointF position)
{
    if (scene.options.panel != PresentedPanel::Triangle
        && scene.options.panel != PresentedPanel::Interpolation) {
        return std::nullopt;
    }
    return TriangleLayout(scene.curve.degree(), triangleRoom(scene)).nodeAt(position / scene.magnification);
}

Figure triangleFigure(const ConstructScene& scene, const Theme& theme)
{
    const int rows = std::min(scene.curve.degree() + 1, 12);
    const QRect area(0, 0, 60 * rows + 48, 44 * rows + 36);
    return {area.size(), [scene, area, &theme](QPainter& painter) {
                painter.fillRect(area, theme.canvas);
                paintTriangle(painter, scene, area.adjusted(24, 16, -24, -16), theme);
            }};
}

Figure weightsFigure(ConstructScene scene, const Theme& theme)
{
    const QRect area(0, 0, 560, 360);
    return {area.size(), [scene = std::move(scene), area, &theme](QPainter& painter) {
                painter.fillRect(area, theme.canvas);
                paintWeights(painter, scene, area.adjusted(16, 16, -16, -8), theme);
            }};
}

} // namespace easeline
