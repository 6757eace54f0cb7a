#include "render/construct/construct_scene.h"

#include "core/numeric/decimal.h"
#include "formats/text/numbers.h"

namespace easeline
{

QRectF ConstructScene::insetArea() const
{
    const bool any = shows(Overlay::Derivative) || shows(Overlay::Graphs);
    const double height = any ? std::min(area.height() * 0.3, 160 * magnification) : 0;
    return area.adjusted(0, area.height() - height, -panelArea().width(), 0);
}

QRectF ConstructScene::panelArea() const
{
    const bool isShown = isPresented() && options.panel != PresentedPanel::None;
    return area.adjusted(isShown ? area.width() * 0.64 : area.width(), 0, 0, 0);
}

QRectF ConstructScene::plotArea() const
{
    return area.adjusted(0, 0, -panelArea().width(), -insetArea().height());
}

bool ConstructScene::isHighlighted(Bezier::Node node) const
{
    return highlighted
           && (node == *highlighted
               || (node.level == highlighted->level - 1
                   && (node.index == highlighted->index || node.index == highlighted->index + 1)));
}

QColor ConstructScene::colourOf(int level, const Theme& theme) const
{
    if (level == 0) {
        return theme.muted;
    }
    return level == curve.degree() ? theme.accent : theme.level(level);
}

QColor ConstructScene::colourOfPoint(int index, const Theme& theme) const
{
    // Neighbours lie far apart on the colour wheel. Yellows and greens are darkened most, to stay legible.
    const int hue = (200 + 137 * index) % 360;
    const int lightness = hue > 30 && hue < 200 ? 66 : 100;
    return QColor::fromHsl(hue, theme.isDark ? 170 : 200, theme.isDark ? 190 : lightness);
}

QString ConstructScene::nameOf(Bezier::Node node) const
{
    constexpr QStringView letters = u"PQRSUVW"; // No T, which would be taken for t.
    if (node.level == curve.degree()) {
        return "B";
    }
    if (node.level == 0 || curve.degree() <= letters.size()) {
        return letters[node.level] + QString::number(node.index);
    }
    return QStringLiteral("L%1[%2]").arg(node.level).arg(node.index);
}

QString parameterText(double t)
{
    for (int places = 2; places <= 6; ++places) {
        if (std::abs(roundedTo(t, places) - t) < 1e-12) {
            return fixedNumber(t, places);
        }
    }
    return fixedNumber(t, 3);
}

Viewport fittedView(const ConstructScene& scene)
{
    std::vector<Point> points = scene.curve.controlPoints();
    if (scene.join) {
        std::ranges::copy(scene.join->second.controlPoints(), std::back_inserter(points));
    }
    const auto [x, y] = boundsOf(points);
    const double margin = std::min(56 * scene.magnification, scene.plotArea().height() / 6);
    return Viewport::containing(x, y,
                                scene.plotArea().adjusted(margin * 1.2, margin, -margin * 1.2, -margin));
}

} // namespace easeline
