#include "render/construct/triangle_painter.h"

#include "core/curve_geometry.h"
#include "core/numeric/decimal.h"
#include "formats/text/numbers.h"
#include "render/common/drawing.h"

#include <QCoreApplication>

namespace easeline
{
namespace
{

QColor triangleColour(const ConstructScene& scene, Bezier::Node node, const Theme& theme)
{
    const int degree = scene.curve.degree();
    if (scene.shows(Overlay::Split) && node.level < degree) {
        if (node.index == 0) {
            return theme.leaving;
        }
        return node.level + node.index == degree ? theme.arriving : theme.raised;
    }
    return node.level <= scene.shownLevels() || scene.isHighlighted(node) ? scene.colourOf(node.level, theme)
                                                                          : theme.raised;
}

void triangleLinks(QPainter& painter, const ConstructScene& scene, const TriangleLayout& layout,
                   const Theme& theme)
{
    // The links are the rows of a lattice: each control point starts one down each way.
    const int degree = scene.curve.degree();
    const auto link = [&](Bezier::Node from, Bezier::Node to, const QPen& pen) {
        drawLines(painter, {layout.positionOf(from), layout.positionOf(to)}, pen);
    };
    for (int i = 0; i <= degree && degree <= 16; ++i) {
        link({0, i}, {i, 0}, linePen(theme.border, 1));
        link({0, i}, {degree - i, i}, linePen(theme.border, 1));
    }
    if (scene.shows(Overlay::Split)) {
        link({0, 0}, {degree, 0}, linePen(theme.leaving, 2));
        link({0, degree}, {degree, 0}, linePen(theme.arriving, 2));
    }
    if (scene.highlighted && scene.highlighted->level > 0) {
        link({scene.highlighted->level - 1, scene.highlighted->index}, *scene.highlighted,
             linePen(theme.text, 2));
        link({scene.highlighted->level - 1, scene.highlighted->index + 1}, *scene.highlighted,
             linePen(theme.text, 2));
    }
}

} // namespace

TriangleLayout::TriangleLayout(int degree, const QRectF& area)
    : m_degree(degree),
      m_pitch(std::min(60.0, area.width() / (degree + 1)),
              std::min(44.0, (area.height() - 4) / (degree + 1))),
      m_top(area.center().x(), area.center().y() - m_pitch.height() * degree / 2)
{
}

QPointF TriangleLayout::positionOf(Bezier::Node node) const
{
    return m_top
           + QPointF((node.index - (m_degree - node.level) / 2.0) * m_pitch.width(),
                     node.level * m_pitch.height());
}

std::optional<Bezier::Node> TriangleLayout::nodeAt(QPointF position) const
{
    const int level = qRound((position.y() - m_top.y()) / m_pitch.height());
    const int index = qRound((position.x() - m_top.x()) / m_pitch.width() + (m_degree - level) / 2.0);
    if (level < 0 || index < 0 || level + index > m_degree) {
        return std::nullopt;
    }
    return Bezier::Node{level, index};
}

void paintTriangle(QPainter& painter, const ConstructScene& scene, const QRectF& area, const Theme& theme)
{
    const PainterScope scope(painter);
    const int degree = scene.curve.degree();
    const TriangleLayout layout(degree, area);
    triangleLinks(painter, scene, layout, theme);
    painter.setFont(textFont(layout.radius() > 10 ? 10 : 9, QFont::DemiBold));
    for (int level = 0; level <= degree; ++level) {
        for (int index = 0; level + index <= degree; ++index) {
            const Bezier::Node node{level, index};
            const QPointF centre = layout.positionOf(node);
            const QColor colour = triangleColour(scene, node, theme);
            drawDot(painter, centre, layout.radius(), colour);
            if (scene.isHighlighted(node)) {
                drawRing(painter, centre, layout.radius() + 2,
                         linePen(theme.text, scene.highlighted == node ? 2 : 1));
            }
            if (layout.radius() >= 8.5 && degree <= 7) {
                drawLabel(painter, centre, Qt::AlignCenter, scene.nameOf(node),
                          colour == theme.raised ? theme.text : theme.onAccent);
            }
        }
        if (degree > 7 && level > 0 && (degree <= 12 || level % 4 == 0)) {
            drawLabel(painter, layout.positionOf({level, 0}) - QPointF(layout.radius() + 8, 0),
                      Qt::AlignRight, u'L' + QString::number(level), scene.colourOf(level, theme));
        }
    }
}

QStringList explainNode(const ConstructScene& scene, Bezier::Node node)
{
    const double t = scene.options.t;
    const Bezier::Levels levels = scene.curve.levelsAt(t);
    const auto rounded = [](Point point) { return Point{roundedTo(point.x, 3), roundedTo(point.y, 3)}; };
    const auto pair = [](Point point) {
        return QStringLiteral("(%1, %2)").arg(fixedNumber(point.x, 3), fixedNumber(point.y, 3));
    };
    const auto sign = [](double error) { return QString(error < 1e-9 ? " = " : " ≈ "); };
    const QString name = scene.nameOf(node);
    if (node.level == 0) {
        const Point point = levels[0][node.index];
        return {name + sign(length(rounded(point) - point)) + pair(point),
                QCoreApplication::translate("Triangle", "weight at t = %1: %2")
                    .arg(parameterText(t),
                         fixedNumber(bernsteinWeights(scene.curve.degree(), t)[node.index], 3))};
    }
    // The sum is made of the numbers as they are printed, so that it can be checked by hand.
    const Point from = levels[node.level - 1][node.index];
    const Point to = levels[node.level - 1][node.index + 1];
    const double share = parameterText(t).toDouble();
    const Point sum = lerp(rounded(from), rounded(to), share);
    const double lost = std::abs(share - t) + length(rounded(from) - from) + length(rounded(to) - to);
    const QString indent(name.size(), u' ');
    return {QStringLiteral("%1 = (1 − t)·%2 + t·%3")
                .arg(name, scene.nameOf({node.level - 1, node.index}),
                     scene.nameOf({node.level - 1, node.index + 1})),
            indent + sign(lost) + parameterText(1 - share) + u'·' + pair(from),
            indent + " + " + parameterText(share) + u'·' + pair(to),
            indent + sign(length(rounded(sum) - sum)) + pair(sum)};
}

Bezier::Node explainedNode(const ConstructScene& scene)
{
    return scene.highlighted.value_or(Bezier::Node{scene.shownLevels(), 0});
}

void paintInterpolation(QPainter& painter, const ConstructScene& scene, const QRectF& area,
                        const Theme& theme)
{
    const PainterScope scope(painter);
    drawBox(painter, area, 8, theme.canvas, theme.border);
    const Bezier::Node node = explainedNode(scene);
    const QStringList lines = explainNode(scene, node);
    painter.setFont(codeFont());
    double widest = 1;
    for (const QString& line : lines) {
        widest = std::max(widest, labelBox(painter.font(), {}, Qt::AlignLeft, line).width());
    }
    // Long numbers are set smaller, and never cut off.
    const double scale = std::min(1.0, (area.width() - 24) / widest);
    painter.translate(area.topLeft() + QPointF(12, 15));
    painter.scale(scale, scale);
    const QColor first = node.level == 0 ? theme.text : scene.colourOf(node.level, theme);
    for (int line = 0; line < lines.size(); ++line) {
        drawLabel(painter, {0, 16 * line / scale}, Qt::AlignLeft, lines[line],
                  line == 0 ? first : theme.text);
    }
}

} // namespace easeline
