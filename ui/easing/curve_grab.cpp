#include "ui/easing/curve_grab.h"

#include "core/editing/bending.h"
#include "core/editing/handles.h"
#include "render/common/curve_shape.h"
#include "render/easing/speed_painter.h"

#include <QLineF>

namespace easeline
{

std::optional<double> timeOnCurve(const EasingScene& scene, QPointF position, double reach)
{
    const Easing& easing = scene.easing;
    const auto distance = [&](double x) {
        return QLineF(scene.view.toPixel({x, easing.valueAt(x)}), position).length();
    };
    const Range near{scene.view.toCurve(position - QPointF(reach, 0)).x,
                     scene.view.toCurve(position + QPointF(reach, 0)).x};
    const double time = std::ranges::min(evenTimes(near, 400), {}, distance);
    return scene.plotArea().contains(position) && distance(time) <= reach ? std::optional(time)
                                                                          : std::nullopt;
}

std::optional<CurveGrab> CurveGrab::at(const EasingScene& scene, QPointF position)
{
    constexpr double reach = 9;
    CurveGrab grab;
    grab.m_easing = scene.easing;
    grab.m_pressedAt = position;
    const std::vector<QPointF> handles = speedHandlePixels(scene);
    const auto distance = [position](QPointF pixel) { return QLineF(pixel, position).length(); };
    if (const auto nearest = std::ranges::min_element(handles, {}, distance);
        nearest != handles.end() && distance(*nearest) <= reach) {
        const SpeedScale scale = speedScaleOf(scene);
        grab.m_speedHandle = static_cast<int>(nearest - handles.begin());
        grab.m_view = scale.view;
        grab.m_speeds = scale.speeds;
        grab.m_held = scale.view.toCurve(*nearest);
        return grab;
    }
    const std::optional<double> time = timeOnCurve(scene, position, reach);
    if (!time) {
        return std::nullopt;
    }
    grab.m_view = scene.view;
    grab.m_held = {*time, scene.easing.valueAt(*time)};
    return grab;
}

Easing CurveGrab::draggedTo(QPointF position, Qt::KeyboardModifiers modifiers) const
{
    QPointF travel = position - m_pressedAt;
    if (modifiers.testFlag(Qt::ShiftModifier)) {
        travel =
            std::abs(travel.x()) >= std::abs(travel.y()) ? QPointF(travel.x(), 0) : QPointF(0, travel.y());
    }
    const Point target = m_view.toCurve(m_view.toPixel(m_held) + travel);
    const int places = modifiers.testFlag(Qt::AltModifier) ? 3 : 2;
    return m_speedHandle
               ? Easing(withSpeedHandleMoved(*m_easing.as<CubicEasing>(), *m_speedHandle, target, places))
               : withCurveDragged(m_easing, m_held, target, places);
}

} // namespace easeline
