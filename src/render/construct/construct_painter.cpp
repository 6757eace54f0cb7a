#include "render/construct/construct_painter.h"

#include "core/curve_geometry.h"
#include "formats/text/numbers.h"
#include "render/common/curve_shape.h"
#include "render/common/drawing.h"
#include "render/common/label_placer.h"
#include "render/construct/construct_insets.h"
#include "render/construct/curvature_comb.h"
#include "render/construct/idea_painter.h"
#include "render/construct/presented_panel.h"

#include <QCoreApplication>

namespace easeline
{
namespace
{

/// The scene as a painter sees it once it has been scaled by the magnification.
ConstructScene demagnified(ConstructScene scene)
{
    const double k = scene.magnification;
    scene.view = {scene.view.origin / k, (1 / k) * scene.view.scale};
    return scene;
}

QPointF unit(QPointF direction)
{
    const double size = std::hypot(direction.x(), direction.y());
    return size > 1e-6 ? direction / size : QPointF();
}

/// Whether the curve stops at t and goes back the way it came.
bool isCusp(const Bezier& curve, double t)
{
    constexpr double beside = 1e-7;
    const Bezier velocity = curve.derivative();
    return t > 0 && t < 1 && dot(velocity.pointAt(t - beside), velocity.pointAt(t + beside)) < 0;
}

class ConstructPainter
{
    Q_DECLARE_TR_FUNCTIONS(ConstructPainter)

public:
    ConstructPainter(QPainter& painter, const ConstructScene& scene, const Theme& theme)
        : m_scope(painter),
          m_painter(painter),
          m_scene(demagnified(scene)),
          m_theme(theme),
          m_view(m_scene.view),
          m_toPainter(QTransform::fromScale(1 / scene.magnification, 1 / scene.magnification)),
          m_area(m_toPainter.mapRect(scene.area)),
          m_t(scene.options.t),
          m_degree(scene.curve.degree()),
          m_polygon(toPixels(scene.curve.controlPoints(), m_view)),
          m_labels(painter, m_area, theme.canvas)
    {
        painter.scale(scene.magnification, scene.magnification);
        for (const std::vector<Point>& level : scene.curve.levelsAt(m_t)) {
            m_levels.push_back(toPixels(level, m_view));
        }
        if (isElevating()) {
            // Each new point slides along its leg, from the old point with the same index.
            const QPolygonF old = toPixels(scene.ancestors.back().controlPoints(), m_view);
            for (int i = 0; i < old.size(); ++i) {
                m_polygon[i] = old[i] + (m_polygon[i] - old[i]) * scene.elevation;
            }
        }
    }

    void paper()
    {
        m_painter.fillRect(m_area, m_theme.canvas);
        grid();
    }

    /// The faint curve begins at `from`, for where the traced one will cover the rest.
    void backdrop(double from = 0)
    {
        if (m_scene.shows(Overlay::Axes)) {
            drawBox(m_painter, QRectF(m_view.toPixel({0, 1}), m_view.toPixel({1, 0})), 0, m_theme.plot,
                    m_theme.border);
        }
        if (m_scene.shows(Overlay::Hull)) {
            m_painter.setPen(dashedPen(mixed(m_theme.canvas, m_theme.accent, 0.6), 1));
            m_painter.setBrush(faded(m_theme.accent, 0.09));
            m_painter.drawPolygon(toPixels(convexHull(m_scene.curve.controlPoints()), m_view));
            m_painter.setBrush(Qt::NoBrush);
        }
        if (m_scene.shows(Overlay::Comb)) {
            paintCurvatureComb(m_painter, m_scene.curve, m_view, m_theme);
            if (m_scene.join) {
                paintCurvatureComb(m_painter, m_scene.join->second, m_view, m_theme);
            }
        }
        for (const Bezier& ancestor : m_scene.ancestors) {
            drawSegments(m_painter, toPixels(ancestor.controlPoints(), m_view), faded(m_theme.muted, 0.28),
                         1);
        }
        const double width = m_degree > 12 ? denseWidth() : 1.25;
        drawSegments(m_painter, m_polygon, mixed(m_theme.canvas, m_theme.muted, width < 1 ? 1 : 0.7), width);
        if (m_scene.shows(Overlay::Subdivision)) {
            drawLines(m_painter, tracedPixels(m_scene.curve, m_view), linePen(m_theme.text, 1.25));
            paintSubdivision(m_painter, m_scene, m_theme);
        } else if (m_scene.join) {
            drawLines(m_painter, tracedPixels(m_scene.curve, m_view), linePen(m_theme.leaving, 3.5));
        } else {
            drawLines(m_painter, tracedPixels(m_scene.curve, m_view, {from, 1}),
                      linePen(mixed(m_theme.canvas, m_theme.text, 0.62), 2.25));
        }
    }

    /// The curve up to t, and the levels.
    void construction()
    {
        if (m_scene.tracesCurve()) {
            drawLines(m_painter, tracedPixels(m_scene.curve, m_view, {0, m_t}), linePen(m_theme.text, 3.5));
        }
        if (!isElevating()) {
            levels();
        }
    }

    /// All else that moves with t or lies over the curve.
    void annotations()
    {
        for (int level = 1; level < m_degree && level <= m_scene.shownLevels() && m_degree <= 7; ++level) {
            for (const QPointF dot : m_levels[level]) {
                m_labels.avoid({dot - QPointF(4, 4), QSizeF(8, 8)});
            }
        }
        if (m_scene.shows(Overlay::Weights)) {
            pulls();
        }
        if (m_scene.shows(Overlay::Spacing)) {
            paintSpacing(m_painter, m_scene, m_theme);
        }
        if (m_scene.shows(Overlay::Split)) {
            halves();
            splitPolygons();
        }
        if (m_scene.shows(Overlay::Tangent)) {
            tangentAndNormal();
        }
        if (m_scene.shows(Overlay::Axes)) {
            axisReadings();
        }
        litLeg();
        controlPoints();
        paintJoin(m_painter, m_scene, m_labels, m_theme);
        drawDot(m_painter, point(), 6, m_theme.accent, m_theme.canvas);
        m_labels.place(point(), QStringLiteral("B(%1)").arg(parameterText(m_t)), m_theme.accent,
                       -outward(m_degree - 2, 1), true);
        controlLabels();
        levelLabels();
        paintInsets(m_painter, m_scene, m_toPainter.mapRect(m_scene.insetArea()), m_theme);
        paintPresentedPanel(m_painter, m_scene, m_theme);
    }

private:
    void controlPoints()
    {
        const std::vector<double> weights = bernsteinWeights(m_degree, m_t);
        const double radius = m_degree > 12 ? 5.5 : 8;
        for (int i = 0; i <= m_degree; ++i) {
            if (m_scene.isHighlighted({0, i})) {
                drawDot(m_painter, m_polygon[i], radius + 8, faded(m_theme.text, 0.16));
            }
            if (m_scene.selected == i) {
                drawRing(m_painter, m_polygon[i], radius + 4.5, linePen(m_theme.accent, 1.5));
            }
            const QColor colour = m_scene.colourOfPoint(i, m_theme);
            drawDot(m_painter, m_polygon[i], radius + 0.8, colour);
            drawDot(m_painter, m_polygon[i], radius - 0.8, m_theme.canvas);
            // The ring fills as the point's weight grows.
            drawDot(m_painter, m_polygon[i], radius * std::sqrt(weights[i]), colour);
            m_labels.avoid({m_polygon[i] - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius)});
        }
    }

    void controlLabels()
    {
        const std::vector<double> weights = bernsteinWeights(m_degree, m_t);
        for (int i = 0; i <= m_degree; ++i) {
            QString text = m_scene.nameOf({0, i});
            const bool active = m_scene.highlighted == Bezier::Node{0, i};
            if (active) {
                const Point position = m_scene.curve.controlPoints()[i];
                text += QStringLiteral("  %1, %2").arg(shortNumber(position.x), shortNumber(position.y));
            } else if (m_scene.shows(Overlay::Weights)) {
                text += " × " + fixedNumber(weights[i], 2);
            }
            // At a join, the name of the second half's first point stands on the other side.
            const QPointF direction = m_scene.join && i == m_degree ? QPointF(-0.7, 0.7) : outward(0, i);
            m_labels.place(m_polygon[i], text, m_theme.text, direction, active || m_degree <= 8);
        }
    }

    bool isElevating() const { return m_scene.elevation < 1 && !m_scene.ancestors.empty(); }
    QPointF point() const { return m_levels.back().front(); }

    /// Hundreds of lines stay apart, and are drawn far faster, at one device pixel.
    double denseWidth() const { return m_degree > 20 && !m_scene.isPresented() ? finestWidth(m_painter) : 1; }

    /// Away from the point's neighbours in its level.
    QPointF outward(int level, int index) const
    {
        if (level < 0) {
            return {0, -1};
        }
        const QPolygonF& points = m_levels[level];
        QPointF sum;
        for (const int other : {index - 1, index + 1}) {
            sum += other >= 0 && other < points.size() ? unit(points[index] - points[other]) : QPointF();
        }
        if (level > 0 && (index == 0 || index == points.size() - 1)) {
            // An end lies on its parents' leg, so it goes to the side of that leg that it does not turn to.
            const QPointF leg = unit(m_levels[level - 1][index + 1] - m_levels[level - 1][index]);
            const QPointF across(leg.y(), -leg.x());
            return QPointF::dotProduct(across, sum) >= 0 ? across : -across;
        }
        return unit(sum).isNull() ? QPointF(0, -1) : unit(sum);
    }

    void grid()
    {
        const double pitch = roundStep(32 / m_view.scale.x) * m_view.scale.x;
        const QColor colour = mixed(m_theme.canvas, m_theme.grid, 0.5);
        for (int line = -1; line * pitch < std::max(m_area.width(), m_area.height()) + pitch; ++line) {
            const double x = std::fmod(m_view.origin.x(), pitch) + line * pitch;
            const double y = std::fmod(m_view.origin.y(), pitch) + line * pitch;
            drawHairline(m_painter, {x, m_area.top()}, {x, m_area.bottom()}, colour);
            drawHairline(m_painter, {m_area.left(), y}, {m_area.right(), y}, colour);
        }
    }

    /// The point read as an easing's: x is the time and y the progress.
    void axisReadings()
    {
        const Point here = m_scene.curve.pointAt(m_t);
        const QPointF onTime = m_view.toPixel({here.x, 0});
        const QPointF onProgress = m_view.toPixel({0, here.y});
        drawLines(m_painter, {onTime, point(), onProgress}, dashedPen(m_theme.accent, 1.25));
        m_labels.place(onTime + QPointF(0, 18), tr("time %1").arg(fixedNumber(here.x, 2)), m_theme.accent,
                       {0, 1}, true);
        m_labels.place(onProgress, tr("progress %1").arg(fixedNumber(here.y, 2)), m_theme.accent, {-1, 0},
                       true);
    }

    void pulls()
    {
        const std::vector<double> weights = bernsteinWeights(m_degree, m_t);
        for (int i = 0; i <= m_degree; ++i) {
            if (weights[i] < 0.001) {
                continue;
            }
            m_painter.setPen(linePen(faded(m_scene.colourOfPoint(i, m_theme), 0.5), 0.1 + 12 * weights[i]));
            m_painter.drawLine(m_polygon[i], point());
        }
    }

    void levels()
    {
        const double opacity =
            m_scene.shows(Overlay::Split) || (m_scene.highlighted && m_scene.highlighted->level > 0) ? 0.4
                                                                                                     : 1;
        const bool dense = m_degree > 12;
        const double width = dense ? denseWidth() : 1.5;
        for (int level = 1; level <= std::min(m_scene.shownLevels(), m_degree - 1); ++level) {
            const QColor colour = mixed(m_theme.canvas, m_theme.level(level), opacity);
            drawSegments(m_painter, m_levels[level], colour, width);
            for (int index = 0; index < m_levels[level].size(); ++index) {
                if (!dense || level == m_scene.shownLevels()) {
                    drawDot(m_painter, m_levels[level][index], dense ? 2.5 : 4, colour);
                }
            }
        }
    }

    /// Every point of a small construction is named; in a larger one, the first of each level and the newest
    /// level.
    void levelLabels()
    {
        for (int level = 1; level < m_degree && !isElevating(); ++level) {
            for (int index = 0; index < m_levels[level].size(); ++index) {
                const bool wanted =
                    m_degree <= 3 || (m_degree <= 7 && (index == 0 || level == m_scene.options.levels));
                const bool highlighted = m_scene.isHighlighted({level, index});
                if (highlighted
                    || (wanted && level <= m_scene.shownLevels()
                        && !(m_scene.highlighted && m_scene.highlighted->level > 0))) {
                    m_labels.place(m_levels[level][index], m_scene.nameOf({level, index}),
                                   m_theme.level(level), outward(level, index), highlighted);
                }
            }
        }
    }

    void litLeg()
    {
        if (!m_scene.highlighted || m_scene.highlighted->level == 0) {
            return;
        }
        const auto [level, index] = *m_scene.highlighted;
        const QColor parents = m_scene.colourOf(level - 1, m_theme);
        m_painter.setPen(linePen(parents, 3));
        m_painter.drawLine(m_levels[level - 1][index], m_levels[level - 1][index + 1]);
        for (const int parent : {index, index + 1}) {
            drawDot(m_painter, m_levels[level - 1][parent], 5.5, parents, m_theme.canvas);
        }
        drawDot(m_painter, m_levels[level][index], 13, faded(m_scene.colourOf(level, m_theme), 0.25));
        drawDot(m_painter, m_levels[level][index], 6, m_scene.colourOf(level, m_theme), m_theme.text);
    }

    void halves()
    {
        const auto [before, after] = m_scene.curve.splitAt(m_t);
        drawLines(m_painter, tracedPixels(before, m_view), linePen(m_theme.leaving, 3.5));
        drawLines(m_painter, tracedPixels(after, m_view), linePen(m_theme.arriving, 3.5));
    }

    void splitPolygons()
    {
        const auto [before, after] = m_scene.curve.splitAt(m_t);
        for (const auto& [half, colour] :
             {std::pair(before, m_theme.leaving), std::pair(after, m_theme.arriving)}) {
            const QPolygonF corners = toPixels(half.controlPoints(), m_view);
            drawSegments(m_painter, corners, colour, 1.75);
            for (const QPointF corner : corners) {
                drawDot(m_painter, corner, m_degree > 12 ? 3 : 5, colour, m_theme.canvas);
            }
        }
    }

    void tangentAndNormal()
    {
        const std::optional<Point> tangent = tangentAt(m_scene.curve, m_t);
        if (!tangent) {
            return;
        }
        if (isCusp(m_scene.curve, m_t)) {
            m_labels.place(point(), tr("cusp: no tangent"), m_theme.leaving, {-tangent->x, tangent->y}, true);
            return;
        }
        const auto arrow = [this](QPointF direction, double size, const QColor& colour, const QString& name) {
            const QPointF tip = point() + direction * size;
            m_painter.setPen(linePen(colour, 2));
            m_painter.drawLine(point(), tip - direction * 6);
            drawArrowHead(m_painter, tip, direction, 10, colour);
            m_labels.place(tip - direction * 8, name, colour, direction, true);
        };
        arrow({tangent->x, -tangent->y}, 90, m_theme.leaving, tr("tangent"));
        arrow({-tangent->y, -tangent->x}, 60, m_theme.arriving, tr("normal"));
    }

    PainterScope m_scope;
    QPainter& m_painter;
    ConstructScene m_scene;
    const Theme& m_theme;
    Viewport m_view;
    QTransform m_toPainter;
    QRectF m_area;
    double m_t;
    int m_degree;
    QPolygonF m_polygon;
    std::vector<QPolygonF> m_levels;
    LabelPlacer m_labels;
};

} // namespace

void paintConstructBackdrop(QPainter& painter, const ConstructScene& scene, const Theme& theme)
{
    ConstructPainter still(painter, scene, theme);
    still.paper();
    still.backdrop();
}

void paintConstructAnnotations(QPainter& painter, const ConstructScene& scene, const Theme& theme)
{
    ConstructPainter(painter, scene, theme).annotations();
}

void paintConstructPaper(QPainter& painter, const ConstructScene& scene, const Theme& theme)
{
    ConstructPainter(painter, scene, theme).paper();
}

void paintConstruct(QPainter& painter, const ConstructScene& scene, const Theme& theme)
{
    paintConstructPaper(painter, scene, theme);
    paintConstructOnPaper(painter, scene, theme);
}

void paintConstructOnPaper(QPainter& painter, const ConstructScene& scene, const Theme& theme)
{
    ConstructPainter whole(painter, scene, theme);
    whole.backdrop(scene.options.t);
    whole.construction();
    whole.annotations();
}

} // namespace easeline
