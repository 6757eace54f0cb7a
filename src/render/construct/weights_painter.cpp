#include "render/construct/weights_painter.h"

#include "core/curve_geometry.h"
#include "formats/text/numbers.h"
#include "render/common/drawing.h"

#include <QCoreApplication>

#include <numbers>

namespace easeline
{
namespace
{

constexpr int mostColumns = 8;

QRectF weightsCard(const QRectF& area)
{
    return area.adjusted(0, 0, 0, -40);
}

Viewport weightsView(const QRectF& area)
{
    return Viewport::stretching({0, 1}, {0, 1}, weightsCard(area).adjusted(14, 12, -14, -12));
}

std::optional<int> litControlPoint(const ConstructScene& scene)
{
    return scene.highlighted && scene.highlighted->level == 0 ? std::optional(scene.highlighted->index)
                                                              : std::nullopt;
}

/// The points whose values are listed: all, or those around the highlighted or else the heaviest one.
std::pair<int, int> listedPoints(const ConstructScene& scene)
{
    const int degree = scene.curve.degree();
    const int count = std::min(degree + 1, mostColumns);
    const auto firstAround = [&](int index) { return std::clamp(index - count / 2, 0, degree + 1 - count); };
    const int first = firstAround(qRound(scene.options.t * degree));
    const int highlighted = litControlPoint(scene).value_or(first);
    return {highlighted >= first && highlighted < first + count ? first : firstAround(highlighted), count};
}

/// Each polynomial's name at its peak, as far as there is room.
void nameWeights(QPainter& painter, const ConstructScene& scene, const Theme& theme)
{
    const int degree = scene.curve.degree();
    painter.setFont(textFont(10, QFont::DemiBold));
    for (int i = 0; i <= degree; ++i) {
        const double peak = static_cast<double>(i) / degree;
        const bool isEnd = i == 0 || i == degree;
        const QPointF offset = isEnd ? QPointF((1 - 2 * peak) * (18 + 50.0 / degree), 1) : QPointF(0, -9);
        if (degree <= 10 || isEnd || litControlPoint(scene) == i) {
            drawLabel(painter,
                      weightsView(scene.area).toPixel({peak, bernsteinWeights(degree, peak)[i]}) + offset,
                      Qt::AlignCenter, scene.nameOf({0, i}), scene.colourOfPoint(i, theme));
        }
    }
}

QString power(const QString& base, int exponent)
{
    if (exponent == 0) {
        return {};
    }
    return (exponent == 1 ? base : QStringLiteral("%1<sup>%2</sup>").arg(base).arg(exponent))
           + "&#8288;&#8239;&#8288;";
}

} // namespace

void paintWeightCurves(QPainter& painter, const ConstructScene& scene, const Theme& theme)
{
    constexpr int pieces = 80;
    const PainterScope scope(painter);
    const int degree = scene.curve.degree();
    const Viewport view = weightsView(scene.area);
    const std::optional<int> highlighted = litControlPoint(scene);
    drawBox(painter, weightsCard(scene.area), 8, theme.canvas, theme.border);

    std::vector<QPolygonF> graphs(degree + 1);
    for (int piece = 0; piece <= pieces; ++piece) {
        // Closer together near the ends, where the weights of a high degree are steep.
        const double t = (1 - std::cos(std::numbers::pi * piece / pieces)) / 2;
        const std::vector<double> weights = bernsteinWeights(degree, t);
        for (int i = 0; i <= degree; ++i) {
            if (weights[i] > 1e-4 || degree <= 8) {
                graphs[i] << view.toPixel({t, weights[i]});
            }
        }
    }
    const double width = degree > 12 ? finestWidth(painter) : 1.4;
    for (int i = 0; i <= degree; ++i) {
        drawLines(painter, thinned(graphs[i]),
                  linePen(mixed(theme.canvas, scene.colourOfPoint(i, theme),
                                highlighted.value_or(i) == i ? 1 : 0.35),
                          highlighted == i ? 2.5 : width));
    }
    nameWeights(painter, scene, theme);
}

void paintWeightValues(QPainter& painter, const ConstructScene& scene, const Theme& theme)
{
    const PainterScope scope(painter);
    const Viewport view = weightsView(scene.area);
    const std::optional<int> highlighted = litControlPoint(scene);
    const double t = scene.options.t;
    const std::vector<double> weights = bernsteinWeights(scene.curve.degree(), t);
    drawLines(painter, {view.toPixel({t, 0}), view.toPixel({t, 1})}, dashedPen(theme.accent, 1));
    for (int i = 0; i < std::ssize(weights); ++i) {
        if (weights[i] > 1e-4 || weights.size() <= mostColumns) {
            drawDot(painter, view.toPixel({t, weights[i]}), highlighted == i ? 5 : 3.25,
                    scene.colourOfPoint(i, theme));
        }
    }
    const auto [first, count] = listedPoints(scene);
    for (int i = first; i < first + count; ++i) {
        const QPointF top(scene.area.left() + scene.area.width() * (i - first + 0.5) / count,
                          scene.area.bottom() - 26);
        painter.setFont(textFont(11, QFont::DemiBold));
        drawLabel(painter, top, Qt::AlignCenter, scene.nameOf({0, i}), scene.colourOfPoint(i, theme));
        painter.setFont(codeFont());
        drawLabel(painter, top + QPointF(0, 17), Qt::AlignCenter, fixedNumber(weights[i], 3),
                  highlighted == i ? theme.accent : theme.text);
    }
}

double weightParameterAt(const QRectF& area, QPointF position)
{
    return std::clamp(weightsView(area).toCurve(position).x, 0.0, 1.0);
}

std::optional<int> weightAt(const ConstructScene& scene, const QRectF& area, QPointF position)
{
    if (!area.contains(position)) {
        return std::nullopt;
    }
    if (position.y() > weightsCard(area).bottom()) {
        const auto [first, count] = listedPoints(scene);
        return first
               + std::min(count - 1, static_cast<int>((position.x() - area.left()) / area.width() * count));
    }
    const std::vector<double> weights =
        bernsteinWeights(scene.curve.degree(), weightParameterAt(area, position));
    const double height = weightsView(area).toCurve(position).y;
    return static_cast<int>(
        std::ranges::min_element(weights, {}, [&](double weight) { return std::abs(weight - height); })
        - weights.begin());
}

QString formulaMarkup(const ConstructScene& scene, const Theme& theme)
{
    const int degree = scene.curve.degree();
    const std::optional<int> highlighted = litControlPoint(scene);
    QStringList terms;
    for (int i = 0; i <= degree; ++i) {
        if (degree > 6 && i > 2 && i < degree && highlighted != i) {
            terms += terms.last() == u"…" ? QStringList() : QStringList{"…"};
            continue;
        }
        const QString ways =
            i == 0 || i == degree ? QString() : formatNumber(binomial(degree, i)) + "&#8288;&#8239;&#8288;";
        terms << QStringLiteral(
                     "<span style='color:%1; white-space:nowrap'>%2%3%4<b>P</b><sub>%5</sub></span>")
                     .arg((highlighted == i ? theme.accent : theme.text).name(), ways,
                          power("(1&#8239;−&#8239;<i>t</i>)", degree - i), power("<i>t</i>", i))
                     .arg(i);
    }
    QString formula = "<p style='line-height:130%'><b>B</b>(<i>t</i>) = " + terms.join(" +&nbsp;") + "</p>";
    if (scene.ancestors.empty() && scene.options.panel != PresentedPanel::Formula) {
        return formula;
    }
    // It is the last elevation that is shown, or else the next one.
    const int raised = scene.ancestors.empty() ? degree + 1 : degree;
    return formula
           + QStringLiteral("<p style='line-height:130%'>%1<br><span "
                            "style='white-space:nowrap'><b>P</b>′<sub><i>i</i></sub> = "
                            "(<i>i</i>/%2) <b>P</b><sub><i>i</i>−1</sub> + (1 − <i>i</i>/%2) "
                            "<b>P</b><sub><i>i</i></sub></span></p>")
                 .arg(QCoreApplication::translate("Formula", "Elevating to degree %1:").arg(raised))
                 .arg(raised);
}

} // namespace easeline
