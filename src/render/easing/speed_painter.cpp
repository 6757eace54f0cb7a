#include "render/easing/speed_painter.h"

#include "core/editing/bending.h"
#include "core/editing/handles.h"
#include "formats/text/numbers.h"
#include "render/common/curve_shape.h"

#include <QCoreApplication>
#include <QLinearGradient>
#include <QPainterPath>

namespace easeline
{
namespace
{

struct SpeedText {
    Q_DECLARE_TR_FUNCTIONS(SpeedText)
};

Range speedsToShow(const Easing& easing)
{
    constexpr int samples = 48;
    Range speeds{0, 1};
    for (int i = 0; i < samples; ++i) {
        const double speed = easing.slopeAt((i + 0.5) / samples);
        speeds = std::isfinite(speed) ? speeds.including(speed) : speeds;
    }
    // A spike between the samples may stretch the scale a little, but not flatten all the rest.
    const Point peak = easing.peakSpeed();
    const double room = 1.6 * std::max(speeds.high, -speeds.low);
    for (const double time : {0.0, peak.x, 1.0}) {
        speeds = speeds.including(std::clamp(easing.slopeAt(time), -room, room));
    }
    return speeds;
}

/// The scale on which the pinned curve's own times and slopes lie at the right places.
SpeedScale pinnedScaleOf(const EasingScene& scene, const Track& pinned, const SpeedScale& scale)
{
    const double length = scene.spanOf(pinned).size();
    Viewport view = scene.viewOf(pinned, scale.view);
    view.scale.y /= length;
    return {{scale.speeds.low * length, scale.speeds.high * length}, view};
}

QPolygonF graphOf(const Easing& easing, const SpeedScale& scale, Range shown)
{
    QPolygonF graph;
    for (const double time : hasManyPieces(easing) ? evenTimes(shown, 400) : easing.sampleTimes(120)) {
        graph << scale.pixelAt(easing, time);
    }
    return thinned(graph);
}

QString brief(double value)
{
    return value < 1e4 ? fixedNumber(value, value < 100 ? 1 : 0) : scientificNumber(value);
}

QString percentage(double share)
{
    return share < 0.0005 ? "<0.1%" : brief(share * 100) + u'%';
}

/// Each jump's time and height. Steps that start above 0 have jumped to get there.
std::vector<Point> jumpsOf(const Easing& easing)
{
    std::vector<Point> jumps;
    if (easing.kind() == Kind::Steps && easing.valueAt(0) != 0) {
        jumps.push_back({0, easing.valueAt(0)});
    }
    for (const Feature& feature : easing.features()) {
        if (isJump(feature)) {
            jumps.push_back({feature.x, feature.jump()});
        }
    }
    return jumps;
}

/// A jump is an impulse: all of its distance in no time.
void markJumps(QPainter& painter, const Easing& easing, const SpeedScale& scale, const Theme& theme)
{
    const std::vector<Point> jumps = jumpsOf(easing);
    const bool areMany = jumps.size() > 40;
    for (std::size_t index = 0; index < jumps.size(); index += 1 + jumps.size() / 200) {
        const Point jump = jumps[index];
        const QPointF outward(0, jump.y > 0 ? -1 : 1);
        const QPointF tip =
            scale.view.toPixel({jump.x, jump.y > 0 ? scale.speeds.high : scale.speeds.low}) + outward * 3;
        drawSegments(painter, {scale.view.toPixel({jump.x, 0}), tip - outward * 4}, theme.accent,
                     areMany ? 1 : 1.5);
        drawArrowHead(painter, tip, outward, areMany ? 0 : 7, theme.accent);
    }
}

void markSpikes(QPainter& painter, const Easing& easing, const SpeedScale& scale, const Theme& theme)
{
    std::vector<double> times{0, 1};
    if (const double peakTime = easing.peakSpeed().x; peakTime > 0 && peakTime < 1) {
        times.push_back(peakTime);
    }
    painter.setFont(textFont(14));
    for (const double time : times) {
        const double speed = easing.slopeAt(time);
        if (speed > scale.speeds.high * 1.01 || speed < scale.speeds.low * 1.01 - 0.01) {
            const QPointF outward(0, speed > 0 ? -1 : 1);
            const QPointF tip = scale.pixelAt(easing, time) + outward * 3;
            drawArrowHead(painter, tip, outward, 8, theme.accent);
            if (std::isinf(speed)) {
                drawLabel(painter, tip - outward * 7 + QPointF(time < 1 ? 9 : -9, 0),
                          time < 1 ? Qt::AlignLeft : Qt::AlignRight, "∞", theme.accent);
            }
        }
    }
}

void paintSpeedHandles(QPainter& painter, const EasingScene& scene, const SpeedScale& scale,
                       const Theme& theme)
{
    for (int index = 0; const QPointF pixel : speedHandlePixels(scene)) {
        const QColor colour = index == 0 ? theme.leaving : theme.arriving;
        const double half = scene.activeSpeedHandle == index ? 5 : 4;
        drawSegments(painter, {{scale.view.toPixel({1.0 * index, 0}).x(), pixel.y()}, pixel},
                     mixed(theme.canvas, colour, 0.6), 1);
        drawBox(painter, {pixel - QPointF(half, half), QSizeF(2 * half, 2 * half)}, 0, colour);
        ++index;
    }
}

QString speedHandleText(const CubicEasing& cubic, int index)
{
    const Point handle = speedHandlesOf(cubic).at(index);
    const QString speed = std::isfinite(handle.y) ? fixedNumber(handle.y, 2) + u'×' : QString(u'∞');
    return (index == 0 ? SpeedText::tr("leaves at speed %1 · influence %2%")
                       : SpeedText::tr("arrives at speed %1 · influence %2%"))
        .arg(speed, fixedNumber(100 * (index == 0 ? handle.x : 1 - handle.x), 0));
}

} // namespace

QPointF SpeedScale::pixelAt(const Easing& easing, double time) const
{
    return view.toPixel({time, std::clamp(easing.slopeAt(time), speeds.low, speeds.high)});
}

SpeedScale speedScaleOf(const EasingScene& scene)
{
    Range speeds = speedsToShow(scene.easing).including(2);
    if (scene.pinned) {
        // A pinned curve that is far quicker runs off the top, and does not flatten this one.
        const Range own = speedsToShow(scene.pinned->easing);
        const double rate = 1 / scene.spanOf(*scene.pinned).size();
        const double room = 4 * speeds.size();
        speeds = speeds.including({std::max(own.low * rate, -room), std::min(own.high * rate, room)});
    }
    speeds = scene.heldSpeeds.value_or(speeds);
    const QRectF area = scene.speedArea().adjusted(0, 20, 0, -14);
    return {speeds,
            Viewport::stretching({0, 1}, speeds,
                                 {scene.view.origin.x(), area.top(), scene.view.scale.x, area.height()})};
}

std::vector<QPointF> speedHandlePixels(const EasingScene& scene)
{
    std::vector<QPointF> pixels;
    if (const auto* cubic = scene.easing.as<CubicEasing>(); cubic != nullptr && !scene.isSketching) {
        const SpeedScale scale = speedScaleOf(scene);
        for (const Point handle : speedHandlesOf(*cubic)) {
            pixels.push_back(
                scale.view.toPixel({handle.x, std::clamp(handle.y, scale.speeds.low, scale.speeds.high)}));
        }
    }
    return pixels;
}

QString speedSummary(const Easing& easing)
{
    const Point peak = easing.peakSpeed();
    const Range range = easing.range();
    QStringList parts;
    if (const std::size_t jumps = jumpsOf(easing).size(); jumps > 0) {
        parts << (jumps == 1 ? SpeedText::tr("1 jump") : SpeedText::tr("%1 jumps").arg(jumps));
    } else if (std::isinf(peak.y)) {
        parts << SpeedText::tr("vertical at %1% of the time").arg(fixedNumber(100 * peak.x, 0));
    } else {
        parts << SpeedText::tr("peak %1×").arg(brief(peak.y));
    }
    parts << (range.high > 1 + 1e-9 ? SpeedText::tr("%1 overshoot").arg(percentage(range.high - 1))
                                    : SpeedText::tr("no overshoot"));
    if (range.low < -1e-9) {
        parts << SpeedText::tr("%1 wind-up").arg(percentage(-range.low));
    }
    return parts.join(" · ");
}

void paintSpeedBackdrop(QPainter& painter, const EasingScene& scene, const Theme& theme)
{
    const PainterScope scope(painter);
    const QRectF area = scene.speedArea();
    painter.setClipRect(area, Qt::IntersectClip);
    const SpeedScale scale = speedScaleOf(scene);
    const QPointF start = scale.view.toPixel({0, 0});
    const QPointF end = scale.view.toPixel({1, 0});
    const QPolygonF graph = graphOf(scene.easing, scale, scene.shownTimes());

    QPainterPath under;
    under.addPolygon(QPolygonF(graph) << end << start);
    {
        const SharpEdges sharp(painter); // The graph's line covers the edge.
        painter.fillPath(under, mixed(theme.canvas, theme.accent, 0.12));
    }
    drawHairline(painter, scale.view.toPixel({scene.times().low, 0}),
                 scale.view.toPixel({scene.times().high, 0}), theme.border);
    if (scene.pinned && scene.viewOf(*scene.pinned, scene.view).scale.x < 50'000) {
        drawGraph(painter, graphOf(scene.pinned->easing, pinnedScaleOf(scene, *scene.pinned, scale), {0, 1}),
                  dashedPen(theme.muted, 1, 4));
    }
    drawGraph(painter, graph, linePen(theme.accent, 1.5));
    markJumps(painter, scene.easing, scale, theme);
    markSpikes(painter, scene.easing, scale, theme);

    painter.setFont(textFont(11));
    const double left = std::max(scale.view.toPixel({scene.times().low, 0}).x() - 10, area.left() + 48);
    drawLabel(painter, {left, area.center().y() + 4}, Qt::AlignRight, SpeedText::tr("speed"), theme.muted);
    const auto* cubic = scene.easing.as<CubicEasing>();
    const bool tellsHandle = cubic != nullptr && scene.activeSpeedHandle;
    drawLabel(painter, {scene.readoutsRight(), area.top() + 8}, Qt::AlignRight,
              tellsHandle ? speedHandleText(*cubic, *scene.activeSpeedHandle) : speedSummary(scene.easing),
              tellsHandle ? theme.text : theme.muted);
    paintSpeedHandles(painter, scene, scale, theme);
}

void paintSpeedMoment(QPainter& painter, const EasingScene& scene, double time, const Theme& theme)
{
    const PainterScope scope(painter);
    if (time >= 0 && time <= 1) {
        drawDot(painter, speedScaleOf(scene).pixelAt(scene.easing, time), 2.5, theme.accent);
    }
}

} // namespace easeline
