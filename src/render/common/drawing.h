#pragma once

#include "core/point.h"
#include "render/common/theme.h"
#include "render/common/viewport.h"

#include <QPainter>
#include <QPolygonF>

#include <span>

namespace easeline
{

/// Turns on antialiasing, and puts the painter back as it was at the end of the scope.
class PainterScope
{
public:
    explicit PainterScope(QPainter& painter);
    ~PainterScope();
    Q_DISABLE_COPY_MOVE(PainterScope)

private:
    QPainter& m_painter;
};

/// Turns smoothing off while it lives, for shapes on whole pixels, which Qt then fills far faster. Each
/// change of that setting costs as much as a small shape does, so one of these should serve many.
class SharpEdges
{
public:
    explicit SharpEdges(QPainter& painter);
    ~SharpEdges();
    Q_DISABLE_COPY_MOVE(SharpEdges)

private:
    QPainter& m_painter;
    bool m_wasSmooth;
};

/// Whether the painter draws pixels, and not the shapes and text of an SVG or a PDF.
bool makesPixels(const QPainter& painter);

/// One device pixel, or one logical pixel in a file. Qt draws lines of this width many times as fast.
double finestWidth(const QPainter& painter);

QPen linePen(const QColor& colour, double width);
QPen dashedPen(const QColor& colour, double width, double dash = 3);

QPolygonF toPixels(std::span<const Point> points, const Viewport& view);

void drawLines(QPainter& painter, const QPolygonF& pixels, const QPen& pen);

/// As drawLines, but a graph that zigzags so tightly that it would be a solid patch gets the finest pen.
void drawGraph(QPainter& painter, const QPolygonF& pixels, const QPen& pen);

/// A path of one piece that is all lines or all curves.
void drawPath(QPainter& painter, const QPainterPath& path, const QPen& pen);

/// Straight lines from point to point with flat ends and no joins, for lines whose corners dots will cover.
void drawSegments(QPainter& painter, const QPolygonF& pixels, const QColor& colour, double width);

/// Without the points that lie within a twentieth of a pixel of the line that would replace them.
QPolygonF thinned(const QPolygonF& pixels);

/// A horizontal or vertical line, about one logical pixel wide, that covers whole device pixels.
void drawHairline(QPainter& painter, QPointF from, QPointF to, const QColor& colour);

/// The outline of a rounded box, one device pixel wide and on whole pixels. It is several times as quick as
/// drawBox(). The painter must make pixels, and may be moved but not scaled or turned.
void drawFineOutline(QPainter& painter, const QRectF& box, double radius, const QColor& colour);

/// A rounded box whose outline, if it has one, covers whole device pixels.
void drawBox(QPainter& painter, const QRectF& box, double radius, const QColor& fill,
             const QColor& outline = Qt::transparent);

/// Fills the area, but may leave out those parts of it, which will be painted over.
void fillAround(QPainter& painter, const QRectF& area, std::span<const QRectF> holes, const QColor& colour);

/// A disc, set off from what is behind it by a rim if one is given.
void drawDot(QPainter& painter, QPointF centre, double radius, const QColor& colour,
             const QColor& rim = Qt::transparent);

void drawRing(QPainter& painter, QPointF centre, double radius, const QPen& pen);
void drawArrowHead(QPainter& painter, QPointF tip, QPointF direction, double size, const QColor& colour);

/// The box of one line of text. With AlignLeft the anchor is on its left edge, and so on.
QRectF labelBox(const QFont& font, QPointF anchor, Qt::Alignment alignment, const QString& text);

/// One line of plain text in the painter's font, on a soft plate if `plate` is given.
void drawLabel(QPainter& painter, QPointF anchor, Qt::Alignment alignment, const QString& text,
               const QColor& colour, const QColor& plate = Qt::transparent);

/// The step from 1, 2, 5, 10, … that is at least `least`.
double roundStep(double least);

/// "⁻¹²" for -12.
QString superscript(int number);

} // namespace easeline
