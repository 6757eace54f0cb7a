#include "render/easing/easing_painter.h"

#include "core/editing/handles.h"
#include "formats/text/numbers.h"
#include "render/common/curve_shape.h"
#include "render/common/drawing.h"
#include "render/easing/axes_painter.h"
#include "render/easing/handle_painter.h"
#include "render/easing/speed_painter.h"

#include <QCoreApplication>

#include <tuple>

namespace easeline
{
namespace
{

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
          m_square(m_view.toPixel({scene.times().low, 1}), m_view.toPixel({scene.times().high, 0})),
          m_handles(painter, scene, theme)
    {
        painter.setClipRect(scene.plotArea(), Qt::IntersectClip);
    }

    void backdrop()
    {
        paintEasingAxes(m_painter, m_scene, m_theme,
                        [this](const QRectF& box) { return m_handles.covers(box); });
        if (m_scene.pinned) {
            ghost(*m_scene.pinned);
        }
        if (m_scene.isSketching) {
            sketch();
            return;
        }
        if (m_scene.keptStroke) {
            drawPath(m_painter, outline(*m_scene.keptStroke),
                     linePen(mixed(m_theme.plot, m_theme.accent, 0.3), 7));
        }
        m_handles.arms();
        drawPath(m_painter, outline(m_scene.easing),
                 linePen(m_theme.text, m_scene.easing.features().size() > 60 ? 1.5 : 3));
        if (m_scene.approximation) {
            approximation(*m_scene.approximation);
        }
        for (const Point point : m_scene.measured) {
            if (const double x = point.x / m_scene.duration.count();
                x > -0.01 && x < m_scene.times().high + 0.01) {
                drawDot(m_painter, m_view.toPixel({x, point.y}), 2.5, m_theme.approximation);
            }
        }
        for (const double x : {0.0, 1.0}) {
            drawDot(m_painter, m_view.toPixel({x, m_scene.easing.valueAt(x)}), 4, m_theme.text);
        }
    }

    void moment(double time)
    {
        if (m_scene.isSketching) {
            return;
        }
        const Milliseconds clock = m_scene.track().clockAt(time);
        const Point point{std::clamp(time, m_scene.times().low, m_scene.times().high),
                          (m_scene.isOnWayBack ? m_scene.pinned.value_or(m_scene.track()) : m_scene.track())
                              .progressAt(clock)};
        guides(point);
        QString parameter = m_scene.isOnWayBack ? tr(" · way back") : QString();
        const double ownTime = std::clamp(time, 0.0, 1.0);
        if (const std::optional<CubicSegment> segment = m_scene.easing.segmentAt(ownTime);
            segment && m_scene.showsConstruction && !m_scene.isOnWayBack) {
            const double t = segment->parameterAt(ownTime);
            parameter = " · t " + fixedNumber(t, 2);
            // At an end the levels lie on the arms, and would only hide their colours.
            if (t > 0 && t < 1) {
                construction(segment->bezier().levelsAt(t));
            }
        }
        if (m_scene.pinned) {
            drawDot(m_painter, m_view.toPixel({point.x, m_scene.pinned->progressAt(clock)}), 3.5,
                    m_theme.muted);
        }
        drawDot(m_painter, m_view.toPixel(point), 5, m_theme.accent, m_theme.canvas);
        readout(tr("%1 ms · %2%")
                    .arg(fixedNumber(clock.count(), 0), fixedNumber(100 * point.y, 0).rightJustified(3)),
                parameter);
        m_handles.handles();
    }

    void pointer(double time)
    {
        const QPointF pixel = m_view.toPixel({time, m_scene.easing.valueAt(time)});
        drawRing(m_painter, pixel, 5, linePen(m_theme.text, 1.5));
        const QString text = pointerText(m_scene, time);
        m_painter.setFont(textFont(12));
        QRectF box =
            labelBox(m_painter.font(), pixel + QPointF(22, 20), Qt::AlignLeft, text).adjusted(-7, -3, 7, 3);
        box.moveRight(std::min(box.right(), m_scene.area.right() - 4));
        box.moveBottom(std::min(box.bottom(), m_scene.plotArea().bottom() - 2));
        drawBox(m_painter, box, 6, m_theme.panel, m_theme.border);
        drawLabel(m_painter, box.center(), Qt::AlignCenter, text, m_theme.text);
    }

private:
    void readout(const QString& main, const QString& aside)
    {
        m_painter.setFont(codeFont());
        const QPointF end(m_scene.readoutsRight(), m_scene.area.top() + 16);
        drawLabel(m_painter, end, Qt::AlignRight, aside, m_theme.muted, m_theme.canvas);
        drawLabel(m_painter, {labelBox(m_painter.font(), end, Qt::AlignRight, aside).left(), end.y()},
                  Qt::AlignRight, main, m_theme.text, m_theme.canvas);
    }

    QPainterPath outline(const Track& other) const
    {
        const Viewport view = m_scene.viewOf(other, m_view);
        return view.transform().map(outlineOf(
            other.easing, {view.toCurve(m_scene.area.topLeft()).x, view.toCurve(m_scene.area.topRight()).x}));
    }

    QPainterPath outline(const Easing& easing) const
    {
        return m_view.transform().map(outlineOf(easing, m_scene.shownTimes()));
    }

    /// A curve that is over before the other goes on as a faint level line.
    void standstill(const Track& track)
    {
        const QPen pen = dashedPen(mixed(m_theme.plot, m_theme.muted, 0.6), 1.5, 1.5);
        const Range span = m_scene.spanOf(track);
        const Range shown{std::max(m_scene.times().low, m_scene.shownTimes().low),
                          std::min(m_scene.times().high, m_scene.shownTimes().high)};
        for (const auto& [from, to, y] :
             {std::tuple(shown.low, std::min(span.low, shown.high), track.easing.valueAt(0)),
              std::tuple(std::max(span.high, shown.low), shown.high, track.easing.valueAt(1))}) {
            if (from < to) {
                drawLines(m_painter, {m_view.toPixel({from, y}), m_view.toPixel({to, y})}, pen);
            }
        }
    }

    void ghost(const Track& pinned)
    {
        standstill(pinned);
        standstill(m_scene.track());
        // Dashing a curve that is thousands of screens long would take for ever.
        const bool isVast = m_scene.viewOf(pinned, m_view).scale.x > 50'000;
        drawPath(m_painter, outline(pinned),
                 isVast ? linePen(m_theme.muted, 1) : dashedPen(m_theme.muted, 1.5, 4.5));
        if (!m_scene.widestGap) {
            return;
        }
        const double x = m_scene.track().timeAt(*m_scene.widestGap);
        const QPointF from = m_view.toPixel({x, pinned.progressAt(*m_scene.widestGap)});
        const QPointF to = m_view.toPixel({x, m_scene.track().progressAt(*m_scene.widestGap)});
        if (std::abs(from.y() - to.y()) > 14) {
            const QColor colour = faded(m_theme.muted, 0.6);
            drawHairline(m_painter, from, to, colour);
            drawArrowHead(m_painter, from, from - to, 5, colour);
            drawArrowHead(m_painter, to, to - from, 5, colour);
        }
    }

    void approximation(const Easing& played)
    {
        if (played.kind() != Kind::Points || hasManyPieces(played)) {
            drawPath(m_painter, outline(played), linePen(m_theme.approximation, 1.25));
            return;
        }
        QPolygonF corners;
        for (const Feature& stop : played.features()) {
            corners << m_view.toPixel({stop.x, stop.before});
            if (stop.after != stop.before) {
                corners << m_view.toPixel({stop.x, stop.after});
            }
        }
        drawSegments(m_painter, corners, m_theme.approximation, 1.25);
        for (const QPointF corner : corners) {
            drawDot(m_painter, corner, 3, m_theme.approximation);
        }
    }

    void sketch()
    {
        drawPath(m_painter, outline(m_scene.easing), linePen(faded(m_theme.muted, 0.3), 2));
        drawLines(m_painter, toPixels(m_scene.stroke, m_view), linePen(m_theme.accent, 3));
        for (const double end : {0.0, 1.0}) {
            drawDot(m_painter, m_view.toPixel({end, end}), 6, m_theme.accent, m_theme.canvas);
        }
        m_painter.setFont(textFont());
        drawLabel(m_painter, {m_square.center().x(), m_scene.area.top() + 18}, Qt::AlignCenter,
                  tr("Draw from dot to dot in one stroke. Esc cancels."), m_theme.accent, m_theme.canvas);
    }

    void guides(Point point)
    {
        const QPointF pixel = m_view.toPixel(point);
        const QPointF onAxis(pixel.x(), m_square.bottom());
        m_painter.setPen(dashedPen(mixed(m_theme.plot, m_theme.accent, 0.85), 1));
        m_painter.drawLine(onAxis, pixel);

        if (m_scene.axisHovered) {
            m_painter.setPen(linePen(faded(m_theme.accent, 0.35), 5));
            m_painter.drawLine(m_square.bottomLeft(), m_square.bottomRight());
        }
        drawArrowHead(m_painter, onAxis + QPointF(0, 1), {0, -1}, m_scene.axisHovered ? 11 : 8,
                      m_theme.accent);
    }

    void construction(const Bezier::Levels& levels)
    {
        drawLines(m_painter, {m_view.toPixel(levels[0][1]), m_view.toPixel(levels[0][2])},
                  linePen(mixed(m_theme.plot, m_theme.muted, 0.25), 1));
        for (int level = 1; level + 1 < std::ssize(levels); ++level) {
            const QPolygonF pixels = toPixels(levels[level], m_view);
            const QColor colour = mixed(m_theme.plot, m_theme.level(level), 0.7);
            drawSegments(m_painter, pixels, colour, 1);
            for (const QPointF pixel : pixels) {
                drawDot(m_painter, pixel, 1.75, colour);
            }
        }
    }

    PainterScope m_scope;
    QPainter& m_painter;
    const EasingScene& m_scene;
    const Theme& m_theme;
    Viewport m_view;
    QRectF m_square;
    HandlePainter m_handles;
};

} // namespace

Viewport fittedView(const EasingScene& scene)
{
    // The usual margin is wide enough that small overshoots leave the view as it is.
    Range heights = Range{-0.15, 1.15}.including(scene.easing.range());
    heights.low = std::min(heights.low, -0.06 * heights.size()); // The axis's numbers stand here.
    const std::vector<Handle> handles = handlesOf(scene.easing);
    for (const Handle& handle : handles) {
        // A peak is the top of the curve too, and wants room to be pulled higher.
        heights = heights.including(handle.position.y + (handle.role == Handle::Role::Peak ? 0.2 : 0));
    }
    if (scene.isSketching) {
        heights = heights.including(1.45);
    } // A spring is drawn with room to swing.
    if (scene.pinned) {
        heights = heights.including(scene.pinned->easing.range());
    }
    const QRectF room =
        scene.plotArea().adjusted(EasingScene::leftGutter, 24, -EasingScene::rightGutter, -20);
    const double width = std::floor(std::max(40.0, room.width()));
    const double height = std::max(40.0, std::min(room.height(), 1.15 * width * heights.size()));
    return Viewport::stretching(scene.times(), heights,
                                {room.left(), room.center().y() - height / 2, width, height});
}

QString pointerText(const EasingScene& scene, double time)
{
    // A zoomed view tells finer differences apart.
    const double clock = scene.track().clockAt(time).count();
    return QCoreApplication::translate("EasingPainter", "%1% at %2 ms")
        .arg(fixedNumber(100 * scene.easing.valueAt(time), scene.view.scale.y > 1500 ? 1 : 0),
             fixedNumber(clock, scene.view.scale.x > 4 * scene.duration.count() ? 1 : 0));
}

void paintEasingPointer(QPainter& painter, const EasingScene& scene, double time, const Theme& theme)
{
    EasingPainter(painter, scene, theme).pointer(time);
}

void paintEasingBackdrop(QPainter& painter, const EasingScene& scene, const Theme& theme)
{
    const QRectF graph(scene.view.toPixel({scene.times().low, 1}),
                       scene.view.toPixel({scene.times().high, 0}));
    fillAround(painter, scene.area, std::array{graph & scene.plotArea()}, theme.canvas);
    EasingPainter(painter, scene, theme).backdrop();
    paintSpeedBackdrop(painter, scene, theme);
}

void paintEasingMoment(QPainter& painter, const EasingScene& scene, double time, const Theme& theme)
{
    EasingPainter(painter, scene, theme).moment(time);
    paintSpeedMoment(painter, scene, time, theme);
}

Figure easingFigure(const EasingScene& scene, std::optional<double> time, const Theme& theme)
{
    return {scene.area.size().toSize(), [scene, time, &theme](QPainter& painter) {
                paintEasingBackdrop(painter, scene, theme);
                if (time) {
                    paintEasingMoment(painter, scene, *time, theme);
                } else {
                    const PainterScope scope(painter);
                    HandlePainter(painter, scene, theme).handles();
                }
            }};
}

} // namespace easeline
