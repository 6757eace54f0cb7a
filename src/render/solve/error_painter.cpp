#include "render/solve/error_painter.h"

#include "formats/text/numbers.h"
#include "render/common/drawing.h"
#include "render/common/plot.h"

#include <QCoreApplication>

namespace easeline
{
namespace
{

QColor graphColour(const MethodStatistics& measured, const Theme& theme)
{
    return measured.isTextbook ? theme.text : methodColour(measured.method, theme);
}

double errorExponent(double error)
{
    return std::log10(std::clamp(error, 1e-17, 1.0));
}

/// A spike is thinner than a pixel, so its top is marked and named.
void markWorst(QPainter& painter, const Viewport& view, const QRectF& area, const MethodStatistics& measured,
               const Theme& theme)
{
    if (measured.worstError < 1e-12 || std::isinf(measured.worstError)) {
        return;
    }
    const QPointF top = view.toPixel({measured.worstTime, errorExponent(measured.worstError)});
    drawDot(painter, top, 3.5, graphColour(measured, theme), theme.plot);
    const bool isLeft = measured.worstTime > 0.6;
    const double x = measured.worstTime;
    const QString time = x < 1e-4 ? scientificNumber(x) : fixedNumber(x, 5);
    painter.setFont(textFont(11, QFont::DemiBold));
    drawLabel(
        painter, {top.x() + (isLeft ? -10 : 10), std::max(top.y() - 10, area.top() + 9)},
        isLeft ? Qt::AlignRight : Qt::AlignLeft,
        QCoreApplication::translate("Solve", "%1 at x = %2").arg(scientificNumber(measured.worstError), time),
        graphColour(measured, theme), theme.plot);
}

void errorGraph(QPainter& painter, const Plot& plot, const MethodStatistics& measured, bool current,
                const Theme& theme)
{
    std::vector<Point> points;
    points.reserve(measured.errors.size());
    for (const Point error : measured.errors) {
        points.push_back({error.x, errorExponent(error.y)});
    }
    const QColor colour = mixed(theme.plot, graphColour(measured, theme), current ? 1 : 0.65);
    if (!makesPixels(painter)) {
        plot.lines(points, linePen(colour, current ? 1.6 : 1));
        return;
    }
    // The errors zigzag so tightly that a wide pen takes a whole frame to draw them. Thin passes a pixel
    // apart look the same and are much faster.
    const double width = finestWidth(painter);
    for (int pass = 0; pass < (current ? 3 : 1); ++pass) {
        const PainterScope scope(painter);
        painter.translate(pass == 1 ? width : 0, pass == 2 ? width : 0);
        plot.lines(points, linePen(colour, width));
    }
}

} // namespace

void paintErrors(QPainter& painter, const SolveScene& scene, const Theme& theme)
{
    // An error of 0 is drawn at the bottom, just under the last digit of a double.
    constexpr Range exponents{-17.5, 2.5};
    const QRectF area = scene.errorPlot();
    const Viewport view = Viewport::stretching({0, 1}, exponents, area);
    const Plot plot(painter, area, view, theme);
    plot.frame(QCoreApplication::translate("Solve", "Error in y"), "x", {}, Plot::Scale::PowersOfTen);

    for (const MethodStatistics& measured : scene.statistics) {
        if (measured.method != scene.method && !measured.isTextbook) {
            errorGraph(painter, plot, measured, false, theme);
        }
    }
    plot.lines({{scene.time, exponents.low}, {scene.time, exponents.high}}, linePen(theme.accent, 1.25));
    double right = area.right();
    for (auto measured = scene.statistics.rbegin(); measured != scene.statistics.rend(); ++measured) {
        const bool current = measured->method == scene.method;
        if (current) {
            errorGraph(painter, plot, *measured, true, theme);
            markWorst(painter, view, area, *measured, theme);
        } else if (measured->isTextbook) {
            continue;
        }
        painter.setFont(textFont(12, current ? QFont::DemiBold : QFont::Normal));
        const QRectF box =
            labelBox(painter.font(), {right, area.top() - 16}, Qt::AlignRight, methodName(*measured));
        drawLabel(painter, box.center(), Qt::AlignCenter, methodName(*measured),
                  graphColour(*measured, theme));
        right = box.left() - 14;
    }
}

} // namespace easeline
