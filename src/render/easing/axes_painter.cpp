#include "render/easing/axes_painter.h"

#include "formats/text/numbers.h"
#include "render/common/drawing.h"

#include <algorithm>
#include <cmath>

namespace easeline
{
namespace
{

struct AxisMark {
    double value;
    QString text;
};

std::vector<AxisMark> marksIn(Range range, double step)
{
    const int places = std::max(0, static_cast<int>(-std::floor(std::log10(step) + 1e-9)));
    const double first = std::ceil(range.low / step - 1e-9);
    std::vector<AxisMark> marks;
    for (int index = 0; index < 200 && (first + index) * step <= range.high + step * 1e-9; ++index) {
        marks.push_back({(first + index) * step, fixedNumber((first + index) * step, places)});
    }
    return marks;
}

class AxesPainter
{
public:
    AxesPainter(QPainter& painter, const EasingScene& scene, const Theme& theme,
                const std::function<bool(const QRectF&)>& isCovered)
        : m_painter(painter),
          m_scene(scene),
          m_theme(theme),
          m_isCovered(isCovered),
          m_graph(scene.view.toPixel({scene.times().low, 1}), scene.view.toPixel({scene.times().high, 0})),
          m_shown(m_graph & scene.plotArea().adjusted(-2, -2, 2, 2))
    {
    }

    void paint()
    {
        if (m_shown.isEmpty()) {
            return;
        }
        drawBox(m_painter, m_shown, 0, m_theme.plot);
        m_painter.setFont(textFont(11));
        percents();
        milliseconds();
        drawHairline(m_painter, m_shown.topLeft(), m_shown.topRight(), m_theme.border);
        drawHairline(m_painter, m_shown.topLeft(), m_shown.bottomLeft(), m_theme.border);
        drawHairline(m_painter, m_shown.topRight(), m_shown.bottomRight(), m_theme.border);
        drawHairline(m_painter, m_shown.bottomLeft(), m_shown.bottomRight(), faded(m_theme.muted, 0.55));
    }

private:
    void number(const QRectF& box, const QString& text)
    {
        if (!m_isCovered(box) && m_scene.plotArea().contains(box)) {
            drawLabel(m_painter, box.center(), Qt::AlignCenter, text, m_theme.muted);
        }
    }

    void percents()
    {
        const Viewport& view = m_scene.view;
        const double least = 100 * 30 / view.scale.y;
        const double step = least > 5 && least <= 25 ? 25 : roundStep(least);
        const bool numbersAll = step != 25 || least < 7;
        const double right = std::max(m_shown.left() - 10, m_scene.area.left() + 48);
        const Range range{100 * view.toCurve(m_shown.bottomLeft()).y,
                          100 * view.toCurve(m_shown.topLeft()).y};
        for (const auto& [percent, text] : marksIn(range, step)) {
            const double y = view.toPixel({0, percent / 100}).y();
            drawHairline(m_painter, {m_shown.left(), y}, {m_shown.right(), y}, m_theme.grid);
            // The lowest line of a zoomed view belongs to the milliseconds.
            if ((numbersAll || std::fmod(percent, 50) == 0) && y < m_scene.plotArea().bottom() - 24) {
                number(labelBox(m_painter.font(), {right, y}, Qt::AlignRight, text + u'%'), text + u'%');
            }
        }
    }

    void milliseconds()
    {
        const Track track = m_scene.track();
        const auto clockAt = [&](double pixel) {
            return track.clockAt(m_scene.view.toCurve({pixel, 0}).x).count();
        };
        const Range range{clockAt(m_shown.left()), clockAt(m_shown.right())};
        std::vector<AxisMark> marks = marksIn(range, roundStep(52 * range.size() / m_shown.width()));
        // The end has its number whatever the grid. The last number carries the unit.
        if (m_graph.right() <= m_shown.right()) {
            marks.push_back({range.high, formatNumber(std::round(range.high * 10) / 10)});
        }
        const double top = std::min(m_shown.bottom() + 11, m_scene.plotArea().bottom() - 16);
        double taken = HUGE_VAL;
        std::ranges::reverse(marks);
        for (const AxisMark& mark : marks) {
            const double x = m_scene.view.toPixel({track.timeAt(Milliseconds(mark.value)), 0}).x();
            drawHairline(m_painter, {x, m_shown.top()}, {x, m_shown.bottom()}, m_theme.grid);
            const QString text = std::isinf(taken) ? mark.text + " ms" : mark.text;
            const QRectF box = labelBox(m_painter.font(), {x, top}, Qt::AlignTop, text);
            if (box.right() + 8 < taken && box.right() < m_scene.area.right()) {
                number(box, text);
                taken = box.left();
            }
        }
    }

    QPainter& m_painter;
    const EasingScene& m_scene;
    const Theme& m_theme;
    const std::function<bool(const QRectF&)>& m_isCovered;
    QRectF m_graph;
    QRectF m_shown;
};

} // namespace

void paintEasingAxes(QPainter& painter, const EasingScene& scene, const Theme& theme,
                     const std::function<bool(const QRectF&)>& isCovered)
{
    AxesPainter(painter, scene, theme, isCovered).paint();
}

} // namespace easeline
