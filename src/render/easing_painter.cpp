#include "render/easing_painter.h"

#include "core/difference.h"
#include "core/handles.h"
#include "formats/numbers.h"
#include "render/curve_shape.h"
#include "render/drawing.h"
#include "render/speed_painter.h"

#include <QCoreApplication>

namespace easeline
{
namespace
{

constexpr double handleRadius = 7.5;

class EasingPainter
{
    Q_DECLARE_TR_FUNCTIONS(EasingPainter)

public:
    EasingPainter(QPainter& painter, const EasingScene& scene, const Theme& theme)
        : m_scope(painter),
          m_painter(painter),
          m_scene(scene),
          m_theme(theme),
          m_view(scene.view),
          m_square(m_view.toPixel({0, 1}), m_view.toPixel({1, 0})),
          m_handles(handlesOf(scene.easing))
    {
        painter.setClipRect(scene.plotArea(), Qt::IntersectClip);
    }

    void backdrop()
    {
        grid();
        axisLabels();
        if (m_scene.pinned) {
            ghost(*m_scene.pinned);
        }
        arms();
        m_painter.strokePath(m_view.transform().map(outlineOf(m_scene.easing)), linePen(m_theme.text, 3));
        for (const double x : {0.0, 1.0}) {
            drawDot(m_painter, m_view.toPixel({x, m_scene.easing.valueAt(x)}), 4, m_theme.text);
        }
    }

    void moment(double time)
    {
        const Point point{time, m_scene.easing.valueAt(time)};
        guides(point);
        std::vector<Reading> readings{{tr("time x"), fixedNumber(time, 2), m_theme.text},
                                      {tr("progress y"), progressText(point.y), m_theme.text}};
        if (const auto* cubic = m_scene.easing.as<CubicEasing>()) {
            const double t = cubic->parameterAt(time);
            readings.push_back({tr("parameter t"), fixedNumber(t, 2), m_theme.level(1)});
            if (m_scene.showsConstruction) {
                construction(cubic->bezier().levelsAt(t));
            }
        }
        if (m_scene.pinned) {
            drawDot(m_painter, m_view.toPixel({time, m_scene.pinned->valueAt(time)}), 3.5, m_theme.muted);
        }
        drawDot(m_painter, m_view.toPixel(point), 5.5, m_theme.accent, m_theme.canvas);
        const QRectF area = m_scene.plotArea();
        const double middle = std::max(std::min(m_square.center().y(), area.bottom() - 40), area.top() + 40);
        drawReadings(m_painter, {m_scene.readingsLeft(), middle}, EasingScene::readingsWidth, readings,
                     m_theme);
        for (int index = 0; index < std::ssize(m_handles); ++index) {
            handle(index);
        }
    }

private:
    static QString progressText(double y) { return fixedNumber(y, std::abs(y) < 100 ? 2 : 0); }

    QColor colourOf(const Handle& handle) const
    {
        return handle.role == Handle::Role::Leaving ? m_theme.leaving : m_theme.arriving;
    }

    void grid()
    {
        const QRectF shown = m_square & m_scene.plotArea().adjusted(-2, -2, 2, 2);
        if (shown.isEmpty()) {
            return;
        }
        drawBox(m_painter, shown, 0, m_theme.plot);
        const Point low = m_view.toCurve(shown.bottomLeft());
        const Point high = m_view.toCurve(shown.topRight());
        const auto eachLine = [](Range range, double scale, const auto& draw) {
            const double step = scale > 2000 ? 0.01 : std::max(0.1, roundStep(12 / scale));
            for (int line = static_cast<int>(std::ceil(range.low / step)); line * step < range.high; ++line) {
                draw(line * step);
            }
        };
        eachLine({low.x, high.x}, m_view.scale.x, [&](double x) {
            const double pixel = m_view.toPixel({x, 0}).x();
            drawHairline(m_painter, {pixel, shown.top()}, {pixel, shown.bottom()}, m_theme.grid);
        });
        eachLine({low.y, high.y}, m_view.scale.y, [&](double y) {
            const double pixel = m_view.toPixel({0, y}).y();
            drawHairline(m_painter, {shown.left(), pixel}, {shown.right(), pixel}, m_theme.grid);
        });
        drawHairline(m_painter, shown.topLeft(), shown.topRight(), m_theme.border);
        drawHairline(m_painter, shown.topLeft(), shown.bottomLeft(), m_theme.border);
        drawHairline(m_painter, shown.topRight(), shown.bottomRight(), m_theme.border);
        drawHairline(m_painter, shown.bottomLeft(), shown.bottomRight(), faded(m_theme.muted, 0.55));
    }

    /// An axis's label gives way to a handle or a handle's label.
    void axisLabel(QPointF anchor, Qt::Alignment alignment, const QString& text)
    {
        const QRectF box = labelBox(m_painter.font(), anchor, alignment, text);
        for (int index = 0; index < std::ssize(m_handles); ++index) {
            if (box.adjusted(-handleRadius, -handleRadius, handleRadius, handleRadius)
                    .contains(m_view.toPixel(m_handles[index].position))
                || box.intersects(handleLabelBox(index))) {
                return;
            }
        }
        drawLabel(m_painter, anchor, alignment, text, m_theme.muted);
    }

    void axisLabels()
    {
        m_painter.setFont(textFont(11));
        const double left = m_square.left() - 13;
        axisLabel({left, m_square.bottom()}, Qt::AlignRight, "0");
        if (m_square.height() > 14) {
            axisLabel({left, m_square.top()}, Qt::AlignRight, "1");
        }
        if (m_square.height() > 48) {
            axisLabel({left, m_square.center().y()}, Qt::AlignRight, tr("progress"));
        }
        const double below = m_square.bottom() + 12;
        if (m_square.width() > 160) {
            axisLabel({m_square.center().x(), below}, Qt::AlignTop, tr("time"));
        }
        axisLabel({m_square.right(), below}, Qt::AlignRight | Qt::AlignTop, formatDuration(m_scene.duration));
    }

    void ghost(const Easing& pinned)
    {
        m_painter.strokePath(m_view.transform().map(outlineOf(pinned)), dashedPen(m_theme.muted, 1.5, 4.5));
        const double x = largestDifference(m_scene.easing, pinned).x;
        const QPointF from = m_view.toPixel({x, pinned.valueAt(x)});
        const QPointF to = m_view.toPixel({x, m_scene.easing.valueAt(x)});
        if (std::abs(from.y() - to.y()) > 14) {
            const QColor colour = faded(m_theme.muted, 0.6);
            drawHairline(m_painter, from, to, colour);
            drawArrowHead(m_painter, from, from - to, 5, colour);
            drawArrowHead(m_painter, to, to - from, 5, colour);
        }
    }

    void arms()
    {
        const auto* cubic = m_scene.easing.as<CubicEasing>();
        if (cubic && m_scene.showsConstruction) {
            m_painter.setPen(dashedPen(faded(m_theme.muted, 0.6), 1));
            m_painter.drawLine(m_view.toPixel(cubic->p1()), m_view.toPixel(cubic->p2()));
        }
        for (const Handle& handle : m_handles) {
            if (handle.anchor) {
                m_painter.setPen(linePen(colourOf(handle), 1.75));
                m_painter.drawLine(m_view.toPixel(*handle.anchor), m_view.toPixel(handle.position));
            }
        }
    }

    void guides(Point point)
    {
        const QPointF pixel = m_view.toPixel(point);
        const QPointF onAxis(pixel.x(), m_square.bottom());
        m_painter.setPen(dashedPen(faded(m_theme.accent, 0.85), 1));
        m_painter.drawLine(onAxis, pixel);
        m_painter.drawLine(QPointF(m_square.left(), pixel.y()), pixel);
        if (m_scene.axisHovered) {
            m_painter.setPen(linePen(faded(m_theme.accent, 0.35), 5));
            m_painter.drawLine(m_square.bottomLeft(), m_square.bottomRight());
        }
        drawArrowHead(m_painter, onAxis + QPointF(0, 1), {0, -1}, m_scene.axisHovered ? 11 : 8,
                      m_theme.accent);
    }

    void construction(const Bezier::Levels& levels)
    {
        for (int level = 1; level + 1 < std::ssize(levels); ++level) {
            const QPolygonF pixels = toPixels(levels[level], m_view);
            m_painter.setPen(linePen(m_theme.level(level), 1.5));
            m_painter.drawPolyline(pixels);
            for (const QPointF pixel : pixels) {
                drawDot(m_painter, pixel, 3.5, m_theme.level(level));
            }
        }
    }

    bool isActive(int index) const
    {
        return m_scene.hoveredHandle == index || (m_scene.hasFocus && m_scene.selectedHandle == index);
    }

    QString handleLabel(int index) const
    {
        const QString name = QStringLiteral("P%1").arg(index + 1);
        const Point position = m_handles[index].position;
        return isActive(index)
                   ? QStringLiteral("%1  %2, %3").arg(name, shortNumber(position.x), shortNumber(position.y))
                   : name;
    }

    /// Beside the handle, away from its arm; above or below it where there is no room for that.
    QRectF handleLabelBox(int index) const
    {
        const Handle& handle = m_handles[index];
        const QPointF centre = m_view.toPixel(handle.position);
        const bool leaving = handle.role == Handle::Role::Leaving;
        const QPointF arm = centre - m_view.toPixel(handle.anchor.value_or(handle.position));
        const QFont font = textFont(12, QFont::DemiBold);
        const QString text = handleLabel(index);
        const QRectF area = m_scene.plotArea().adjusted(6, 2, -6, -2);
        // A handle below the diagonal has the curve above it and to its left, and the other way round.
        const double side = handle.position.x - handle.position.y;
        const bool right = side == 0 ? leaving : side > 0;
        const bool armInTheWay = (arm.x() < 0) == right && std::abs(arm.y()) < std::abs(arm.x()) * 0.7;
        QRectF box = labelBox(font, centre + QPointF(right ? 18 : -18, 0),
                              right ? Qt::AlignLeft : Qt::AlignRight, text);
        const bool onAxis =
            std::abs(centre.y() - m_square.bottom()) < 9 || std::abs(centre.y() - m_square.top()) < 9;
        if (armInTheWay || onAxis || box.left() < area.left() || box.right() > m_scene.readingsLeft() - 4) {
            const bool below = arm.y() == 0 ? leaving : arm.y() > 0;
            box.moveCenter(centre + QPointF(0, below ? 24 : -24));
        }
        if (area.contains(centre)) {
            box.moveLeft(std::max(area.left(), std::min(box.left(), area.right() - box.width())));
            box.moveTop(std::max(area.top(), std::min(box.top(), area.bottom() - box.height())));
        }
        return box;
    }

    void handle(int index)
    {
        const QPointF centre = m_view.toPixel(m_handles[index].position);
        const QColor colour = colourOf(m_handles[index]);
        const bool hovered = m_scene.hoveredHandle == index;
        if (hovered) {
            drawDot(m_painter, centre, handleRadius + 8, faded(colour, 0.22));
        }
        if (m_scene.hasFocus && m_scene.selectedHandle == index) {
            drawRing(m_painter, centre, handleRadius + 4.5, linePen(faded(colour, 0.8), 1.5));
        }
        drawDot(m_painter, centre, handleRadius + (hovered ? 0.75 : 0), colour, m_theme.canvas);
        m_painter.setFont(textFont(12, QFont::DemiBold));
        const QRectF box = handleLabelBox(index);
        drawLabel(m_painter, box.center(), Qt::AlignCenter, handleLabel(index), colour,
                  m_square.contains(box.center()) ? m_theme.plot : m_theme.canvas);
    }

    PainterScope m_scope;
    QPainter& m_painter;
    const EasingScene& m_scene;
    const Theme& m_theme;
    Viewport m_view;
    QRectF m_square;
    std::vector<Handle> m_handles;
};

} // namespace

Viewport fittedView(const EasingScene& scene)
{
    // The usual margin is wide enough that small overshoots leave the view as it is.
    Range heights = Range{-0.2, 1.2}.including(scene.easing.range());
    for (const Handle& handle : handlesOf(scene.easing)) {
        heights = heights.including(handle.position.y);
    }
    if (scene.pinned) {
        heights = heights.including(scene.pinned->range());
    }
    const QRectF room =
        scene.plotArea().adjusted(EasingScene::leftGutter, 28, -EasingScene::rightGutter, -28);
    const double width = std::floor(std::max(40.0, std::min(room.width(), room.height() / 1.3)));
    const double height = std::max(40.0, std::min(room.height(), width * heights.size()));
    // Centred on the canvas where the read-outs leave room for that.
    const double left = std::min(scene.area.center().x() - width / 2, room.right() - width);
    return Viewport::stretching({0, 1}, heights,
                                {std::round(left), room.center().y() - height / 2, width, height});
}

void paintEasingBackdrop(QPainter& painter, const EasingScene& scene, const Theme& theme)
{
    painter.fillRect(scene.area, theme.canvas);
    EasingPainter(painter, scene, theme).backdrop();
    paintSpeedBackdrop(painter, scene, theme);
}

void paintEasingMoment(QPainter& painter, const EasingScene& scene, double time, const Theme& theme)
{
    EasingPainter(painter, scene, theme).moment(time);
    paintSpeedMoment(painter, scene, time, theme);
}

Figure easingFigure(const EasingScene& scene, double time, const Theme& theme)
{
    return {scene.area.size().toSize(), [scene, time, &theme](QPainter& painter) {
                paintEasingBackdrop(painter, scene, theme);
                paintEasingMoment(painter, scene, time, theme);
            }};
}

} // namespace easeline
