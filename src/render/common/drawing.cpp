#include "render/common/drawing.h"

#include "render/common/disc.h"
#include "render/common/line_pixels.h"
#include "render/common/shaped_text.h"

#include <QFontMetricsF>
#include <QPaintEngine>
#include <QPainterPath>

namespace easeline
{
namespace
{

/// Moves each edge to the nearest edge of a device pixel.
QRectF snapped(const QPainter& painter, const QRectF& box)
{
    const QTransform& toDevice = painter.deviceTransform();
    const QRectF device = toDevice.mapRect(box);
    return toDevice.inverted().mapRect(
        QRectF(QPointF(std::round(device.left()), std::round(device.top())),
               QPointF(std::round(device.right()), std::round(device.bottom()))));
}

double hairWidth(const QPainter& painter)
{
    const double scale = std::abs(painter.deviceTransform().m11());
    return std::max(1.0, std::floor(scale)) / scale;
}

void fillSnapped(QPainter& painter, const QRectF& box, const QColor& colour)
{
    const SharpEdges sharp(painter);
    painter.fillRect(snapped(painter, box), colour);
}

QList<QLineF> linesOf(const QPolygonF& pixels)
{
    QList<QLineF> lines;
    lines.reserve(pixels.size());
    for (qsizetype index = 1; index < pixels.size(); ++index) {
        lines << QLineF(pixels[index - 1], pixels[index]);
    }
    return lines;
}

void drawEach(QPainter& painter, const QList<QLineF>& lines, const QColor& colour, double width)
{
    const QPen pen(colour, width, Qt::SolidLine, Qt::FlatCap);
    if (!putWideLines(painter, lines, pen)) {
        painter.setPen(pen);
        painter.drawLines(lines);
    }
}

/// Those of the dashes that may be seen inside `clip`. Each gap is as long as a dash.
QList<QLineF> dashesOf(const QPolygonF& pixels, double dash, const QRectF& clip)
{
    const QRectF sight = clip.adjusted(-dash, -dash, dash, dash);
    QList<QLineF> dashes;
    double travelled = 0;
    for (qsizetype index = 1; index < pixels.size(); ++index) {
        const QLineF line(pixels[index - 1], pixels[index]);
        const double length = line.length();
        const bool isInSight =
            sight.intersects(QRectF(line.p1(), line.p2()).normalized().adjusted(0, 0, 1, 1));
        for (auto count = static_cast<qint64>(travelled / (2 * dash)); isInSight && length > 0; ++count) {
            const double start = 2 * dash * static_cast<double>(count) - travelled;
            if (start >= length) {
                break;
            }
            if (start + dash > 0) {
                dashes << QLineF(line.pointAt(std::max(0.0, start) / length),
                                 line.pointAt(std::min(length, start + dash) / length));
            }
        }
        travelled += length;
    }
    return dashes;
}

} // namespace

PainterScope::PainterScope(QPainter& painter) : m_painter(painter)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    // This clips nothing, but only under a rectangular clip does Qt write its finest lines straight into the
    // pixels.
    if (makesPixels(painter) && !painter.hasClipping()) {
        painter.setClipRect(
            painter.worldTransform().inverted().mapRect(painter.window().adjusted(-2, -2, 2, 2)));
    }
}

PainterScope::~PainterScope()
{
    m_painter.restore();
}

SharpEdges::SharpEdges(QPainter& painter)
    : m_painter(painter), m_wasSmooth(painter.testRenderHint(QPainter::Antialiasing))
{
    painter.setRenderHint(QPainter::Antialiasing, m_wasSmooth && !makesPixels(painter));
}

SharpEdges::~SharpEdges()
{
    m_painter.setRenderHint(QPainter::Antialiasing, m_wasSmooth);
}

bool makesPixels(const QPainter& painter)
{
    return painter.paintEngine()->type() == QPaintEngine::Raster;
}

double finestWidth(const QPainter& painter)
{
    return 1 / painter.device()->devicePixelRatio();
}

QPen linePen(const QColor& colour, double width)
{
    // Round joins cost a curve apiece, and at these widths nobody can tell them from bevels.
    return {colour, width, Qt::SolidLine, Qt::RoundCap, Qt::BevelJoin};
}

QPen dashedPen(const QColor& colour, double width, double dash)
{
    QPen pen(colour, width, Qt::SolidLine, Qt::FlatCap, Qt::BevelJoin);
    pen.setDashPattern({dash / width, dash / width});
    return pen;
}

QPolygonF toPixels(std::span<const Point> points, const Viewport& view)
{
    QPolygonF pixels;
    pixels.reserve(std::ssize(points));
    for (const Point point : points) {
        pixels << view.toPixel(point);
    }
    return pixels;
}

void drawHairline(QPainter& painter, QPointF from, QPointF to, const QColor& colour)
{
    const double half = hairWidth(painter) / 2;
    fillSnapped(painter, QRectF(from, to).normalized().adjusted(-half, -half, half, half), colour);
}

void drawFineOutline(QPainter& painter, const QRectF& box, double radius, const QColor& colour)
{
    const SharpEdges sharp(painter);
    const double width = finestWidth(painter);
    const QRectF outer = snapped(painter, box.adjusted(-width / 2, -width / 2, width / 2, width / 2));
    const double reach = width * std::floor(std::min({radius, box.width() / 2, box.height() / 2}) / width);
    const QSizeF across(outer.width() - 2 * reach, width);
    const QSizeF down(width, outer.height() - 2 * reach);
    for (const QRectF& side : {QRectF({outer.left() + reach, outer.top()}, across),
                               QRectF({outer.left() + reach, outer.bottom() - width}, across),
                               QRectF({outer.left(), outer.top() + reach}, down),
                               QRectF({outer.right() - width, outer.top() + reach}, down)}) {
        painter.fillRect(side, colour);
    }
    drawCorners(painter, outer, reach, colour);
}

void drawBox(QPainter& painter, const QRectF& box, double radius, const QColor& fill, const QColor& outline)
{
    if (radius == 0 && fill.alpha() > 0) {
        fillSnapped(painter, box, fill);
    }
    if (radius == 0 && outline.alpha() == 0) {
        return;
    }
    const double width = outline.alpha() > 0 ? hairWidth(painter) : 0;
    painter.setPen(width > 0 ? QPen(outline, width) : QPen(Qt::NoPen));
    painter.setBrush(fill.alpha() > 0 && radius > 0 ? QBrush(fill) : QBrush());
    painter.drawRoundedRect(snapped(painter, box).adjusted(width / 2, width / 2, -width / 2, -width / 2),
                            radius, radius);
    painter.setBrush(Qt::NoBrush);
}

void fillAround(QPainter& painter, const QRectF& area, std::span<const QRectF> holes, const QColor& colour)
{
    QRegion surround(area.toAlignedRect());
    for (const QRectF& hole : makesPixels(painter) ? holes : std::span<const QRectF>()) {
        surround -= hole.toRect().adjusted(2, 2, -2, -2);
    }
    const SharpEdges sharp(painter);
    for (const QRect& part : surround) {
        painter.fillRect(part, colour);
    }
}

void drawDot(QPainter& painter, QPointF centre, double radius, const QColor& colour, const QColor& rim)
{
    if (rim.alpha() > 0) {
        fillDisc(painter, centre, radius + 1.5, rim);
    }
    fillDisc(painter, centre, radius, colour);
}

void drawRing(QPainter& painter, QPointF centre, double radius, const QPen& pen)
{
    painter.setPen(pen);
    painter.setBrush(Qt::NoBrush);
    painter.drawEllipse(centre, radius, radius);
}

void drawArrowHead(QPainter& painter, QPointF tip, QPointF direction, double size, const QColor& colour)
{
    const double span = std::hypot(direction.x(), direction.y());
    if (span == 0) {
        return;
    }
    const QPointF along = direction * (size / span);
    const QPointF across = QPointF(-along.y(), along.x()) * 0.6;
    QPainterPath head;
    head.addPolygon(QPolygonF{tip, tip - along + across, tip - along - across});
    painter.fillPath(head, colour);
}

QRectF labelBox(const QFont& font, QPointF anchor, Qt::Alignment alignment, const QString& text)
{
    QRectF box(0, 0, textWidth(font, text), QFontMetricsF(font).height());
    box.moveCenter(anchor);
    if (alignment.testFlag(Qt::AlignLeft)) {
        box.moveLeft(anchor.x());
    } else if (alignment.testFlag(Qt::AlignRight)) {
        box.moveRight(anchor.x());
    }
    if (alignment.testFlag(Qt::AlignTop)) {
        box.moveTop(anchor.y());
    } else if (alignment.testFlag(Qt::AlignBottom)) {
        box.moveBottom(anchor.y());
    }
    return box;
}

void drawLabel(QPainter& painter, QPointF anchor, Qt::Alignment alignment, const QString& text,
               const QColor& colour, const QColor& plate)
{
    const QRectF box = labelBox(painter.font(), anchor, alignment, text);
    if (plate.alpha() > 0) {
        drawBox(painter, box.adjusted(-3, 1, 3, -1), 0, faded(plate, 0.8));
    }
    painter.setPen(colour);
    drawText(painter, {box.left(), std::round(box.top() + QFontMetricsF(painter.font()).ascent())}, text);
}

double roundStep(double least)
{
    const double decade = std::pow(10.0, std::floor(std::log10(least)));
    for (const double factor : {1.0, 2.0, 5.0}) {
        if (factor * decade >= least) {
            return factor * decade;
        }
    }
    return 10 * decade;
}

void drawLines(QPainter& painter, const QPolygonF& pixels, const QPen& pen)
{
    if (makesPixels(painter) && pen.style() == Qt::CustomDashLine && painter.hasClipping()) {
        // Qt makes one outline of all dashes, and fills that in more than linear time.
        drawEach(painter,
                 dashesOf(pixels, pen.dashPattern().first() * pen.widthF(), painter.clipBoundingRect()),
                 pen.color(), pen.widthF());
    } else if (pen.style() != Qt::SolidLine || !putWideLines(painter, linesOf(pixels), pen)) {
        painter.setPen(pen);
        painter.drawPolyline(pixels);
    }
}

void drawGraph(QPainter& painter, const QPolygonF& pixels, const QPen& pen)
{
    double travel = 0;
    for (qsizetype index = 1; index < pixels.size(); ++index) {
        travel += std::abs(pixels[index].y() - pixels[index - 1].y());
    }
    const bool isPatch = pixels.size() > 200 && travel > 60 * pixels.boundingRect().height();
    drawLines(painter, pixels, isPatch ? linePen(pen.color(), finestWidth(painter)) : pen);
}

void drawPath(QPainter& painter, const QPainterPath& path, const QPen& pen)
{
    if (path.elementCount() > 1 && path.elementAt(1).isLineTo()) {
        drawGraph(painter, thinned(path.toSubpathPolygons().first()), pen);
    } else if (makesPixels(painter)) {
        // Qt flattens to within half a unit, so it is given a larger curve.
        const QTransform larger = QTransform::fromScale(16, 16);
        for (const QPolygonF& part : path.toSubpathPolygons(larger)) {
            drawLines(painter, larger.inverted().map(part), pen);
        }
    } else {
        painter.strokePath(path, pen);
    }
}

QString superscript(int number)
{
    QString text = QString::number(number);
    for (QChar& digit : text) {
        digit = digit == u'-' ? u'⁻' : QStringView(u"⁰¹²³⁴⁵⁶⁷⁸⁹")[digit.digitValue()];
    }
    return text;
}

void drawSegments(QPainter& painter, const QPolygonF& pixels, const QColor& colour, double width)
{
    drawEach(painter, linesOf(pixels), colour, width);
}

QPolygonF thinned(const QPolygonF& pixels)
{
    constexpr double slack = 0.05;
    constexpr qsizetype longestRun = 12;
    QPolygonF kept;
    for (qsizetype from = 0, to = 0; from < pixels.size(); from = std::max(to, from + 1)) {
        kept << pixels[from];
        const auto isStraightTo = [&](qsizetype end) {
            const QPointF chord = pixels[end] - pixels[from];
            const double span = QPointF::dotProduct(chord, chord);
            return std::all_of(pixels.begin() + from + 1, pixels.begin() + end, [&](QPointF pixel) {
                const QPointF offset = pixel - pixels[from];
                const QPointF miss =
                    offset
                    - chord
                          * (span > 0 ? std::clamp(QPointF::dotProduct(offset, chord) / span, 0.0, 1.0) : 0);
                return QPointF::dotProduct(miss, miss) <= slack * slack;
            });
        };
        for (to = from + 1; to + 1 < pixels.size() && to - from < longestRun && isStraightTo(to + 1);) {
            ++to;
        }
    }
    return kept;
}

} // namespace easeline
