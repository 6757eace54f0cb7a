#pragma once

#include "render/easing/easing_scene.h"

namespace easeline
{

/// The time of the point of the curve that is nearest to a pixel, if that is within `reach` pixels.
std::optional<double> timeOnCurve(const EasingScene& scene, QPointF position, double reach);

/// A hold on the curve itself, or on one of the speed graph's handles.
class CurveGrab
{
public:
    /// What there is to hold at a pixel.
    static std::optional<CurveGrab> at(const EasingScene& scene, QPointF position);

    std::optional<int> speedHandle() const { return m_speedHandle; }
    /// The speed graph's scale when it was taken hold of.
    Range speeds() const { return m_speeds; }
    /// Where the curve is held.
    double time() const { return m_held.x; }
    QPointF pressedAt() const { return m_pressedAt; }

    /// The easing with what is held moved along with the pointer. Alt makes it finer, and Shift keeps it to
    /// one axis.
    Easing draggedTo(QPointF position, Qt::KeyboardModifiers modifiers) const;

private:
    Easing m_easing;
    Viewport m_view;
    Point m_held;
    QPointF m_pressedAt;
    std::optional<int> m_speedHandle;
    Range m_speeds;
};

} // namespace easeline
