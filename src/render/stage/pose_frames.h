#pragma once

#include "render/common/theme.h"
#include "render/stage/stage_scene.h"

namespace easeline
{

/// A part of the frame round the artwork's start (0) or end (1).
struct PoseGrip {
    enum class Part { Body, Corner, Turn, Opacity };

    std::size_t pose;
    Part part;

    friend bool operator==(const PoseGrip&, const PoseGrip&) = default;
};

/// The frames round the artwork's two poses in the first lane, in the stage's pixels. Only the active one has
/// its corners and knobs. A frame that is off the stage leaves its name at the edge, so that it can be
/// fetched back.
class PoseFrames
{
public:
    PoseFrames(const StageScene& scene, std::size_t active);

    std::optional<PoseGrip> gripAt(QPointF position) const;

    /// The pose after a drag of that grip. It lands on whole pixels, percents and degrees. With Shift it
    /// keeps to one axis, or to steps of 15 degrees.
    Pose dragged(PoseGrip grip, QPointF from, QPointF to, bool isConstrained) const;

    /// The grip that is held tells its value.
    void paint(QPainter& painter, std::optional<PoseGrip> held, const Theme& theme) const;

private:
    QPolygonF cornersOf(std::size_t pose) const;
    QPointF centreOf(std::size_t pose) const;
    QRectF nameBox(std::size_t pose) const;
    QPointF turnKnob() const;
    QLineF opacityTrack() const;
    QRectF keptInSight(QRectF box) const;
    QString valueText(PoseGrip grip) const;

    Layer m_layer;
    QTransform m_toStage;
    QRectF m_area;
    std::size_t m_active;
};

} // namespace easeline
