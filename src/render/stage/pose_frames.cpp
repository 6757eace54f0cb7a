#include "render/stage/pose_frames.h"

#include "core/numeric/decimal.h"
#include "formats/text/numbers.h"
#include "render/common/drawing.h"

#include <QCoreApplication>

#include <algorithm>
#include <cmath>

namespace easeline
{
namespace
{

struct PoseText {
    Q_DECLARE_TR_FUNCTIONS(PoseText)
};

constexpr double gripReach = 9;

double within(double value, Range limits)
{
    return std::clamp(value, limits.low, limits.high);
}

} // namespace

PoseFrames::PoseFrames(const StageScene& scene, std::size_t active) : m_area(scene.area), m_active(active)
{
    const StageLayout layout = layoutOf(scene);
    m_layer = sceneryOf(SceneKind::Artwork, scene.setup, scene.pictures, layout.sceneSize).layers.front();
    m_toStage = layout.transformOf(0);
}

/// However small the picture is, its frame stays large enough to hold.
QPolygonF PoseFrames::cornersOf(std::size_t pose) const
{
    Pose shown = m_layer.poses.at(pose);
    shown.scale =
        std::max(shown.scale, 28 / m_toStage.m11() / std::max(m_layer.box.width(), m_layer.box.height()));
    const QRectF& box = m_layer.box;
    return (m_layer.transformIn(shown) * m_toStage)
        .map(QPolygonF{box.topLeft(), box.topRight(), box.bottomRight(), box.bottomLeft()});
}

QPointF PoseFrames::centreOf(std::size_t pose) const
{
    return cornersOf(pose).boundingRect().center();
}

QRectF PoseFrames::keptInSight(QRectF box) const
{
    box.moveLeft(std::max(m_area.left() + 4, std::min(box.left(), m_area.right() - 4 - box.width())));
    box.moveTop(std::max(m_area.top() + 4, std::min(box.top(), m_area.bottom() - 4 - box.height())));
    return box;
}

QRectF PoseFrames::nameBox(std::size_t pose) const
{
    const QRectF bounds = cornersOf(pose).boundingRect();
    const double left = pose == 0 ? std::min(bounds.left(), bounds.center().x() - 54)
                                  : std::max(bounds.right() - 44, bounds.center().x() + 10);
    const QRectF box = keptInSight({left, bounds.top() - 26, 44, 19});
    return pose == 1 && box.intersects(nameBox(0))
               ? box.translated(0, box.top() < m_area.center().y() ? 22 : -22)
               : box;
}

QPointF PoseFrames::turnKnob() const
{
    const QPolygonF corners = cornersOf(m_active);
    const QPointF knob =
        (corners[0] + corners[1]) / 2 + QLineF::fromPolar(22, 90 - m_layer.poses.at(m_active).rotation).p2();
    return keptInSight({knob - QPointF(6, 6), QSizeF(12, 12)}).center();
}

QLineF PoseFrames::opacityTrack() const
{
    const QRectF bounds = cornersOf(m_active).boundingRect();
    QRectF plate =
        keptInSight({bounds.center().x() - 72, std::max(bounds.bottom() + 12, turnKnob().y() + 14), 144, 22});
    // At the stage's edge it gives way to the knob and the name.
    const QRectF others = nameBox(m_active) | QRectF(turnKnob() - QPointF(10, 10), QSizeF(20, 20));
    if (plate.intersects(others)) {
        plate.moveBottom(others.top() > m_area.center().y() ? others.top() - 6 : others.bottom() + 28);
    }
    return {plate.left() + 60, plate.center().y(), plate.right() - 12, plate.center().y()};
}

std::optional<PoseGrip> PoseFrames::gripAt(QPointF position) const
{
    const auto isNear = [position](QPointF pixel) { return QLineF(pixel, position).length() <= gripReach; };
    for (const std::size_t pose : {m_active, 1 - m_active}) {
        if (nameBox(pose).contains(position)) {
            return PoseGrip{pose, PoseGrip::Part::Body};
        }
    }
    if (isNear(turnKnob())) {
        return PoseGrip{m_active, PoseGrip::Part::Turn};
    }
    if (QRectF(opacityTrack().p1(), opacityTrack().p2()).adjusted(-60, -11, 12, 11).contains(position)) {
        return PoseGrip{m_active, PoseGrip::Part::Opacity};
    }
    if (std::ranges::any_of(cornersOf(m_active), isNear)) {
        return PoseGrip{m_active, PoseGrip::Part::Corner};
    }

    for (const std::size_t pose : {m_active, 1 - m_active}) {
        if (cornersOf(pose).containsPoint(position, Qt::OddEvenFill)) {
            return PoseGrip{pose, PoseGrip::Part::Body};
        }
    }
    return std::nullopt;
}

Pose PoseFrames::dragged(PoseGrip grip, QPointF from, QPointF to, bool isConstrained) const
{
    Pose pose = m_layer.poses.at(grip.pose);
    const QLineF before(centreOf(grip.pose), from);
    const QLineF after(centreOf(grip.pose), to);
    const QPointF travel = (to - from) / m_toStage.m11();
    switch (grip.part) {
    case PoseGrip::Part::Body: {
        const bool isSideways = std::abs(travel.x()) >= std::abs(travel.y());
        pose.x = isConstrained && !isSideways ? pose.x : within(std::round(pose.x + travel.x()), poseOffsets);
        pose.y = isConstrained && isSideways ? pose.y : within(std::round(pose.y + travel.y()), poseOffsets);
        break;
    }
    case PoseGrip::Part::Corner: {
        const double unscaled = std::hypot(m_layer.box.width(), m_layer.box.height()) / 2 * m_toStage.m11();
        pose.scale =
            within(roundedTo(pose.scale + (after.length() - before.length()) / unscaled, 2), poseScales);
        break;
    }
    case PoseGrip::Part::Turn: {
        const double grain = isConstrained ? 15 : 1;
        pose.rotation =
            within(std::round((pose.rotation + std::remainder(after.angleTo(before), 360)) / grain) * grain,
                   poseRotations);
        break;
    }
    case PoseGrip::Part::Opacity:
        pose.opacity = within(roundedTo(pose.opacity + (to - from).x() / opacityTrack().dx(), 2), {0, 1});
        break;
    }
    return pose;
}

QString PoseFrames::valueText(PoseGrip grip) const
{
    const Pose& pose = m_layer.poses.at(grip.pose);
    if (grip.part == PoseGrip::Part::Body) {
        return formatNumber(pose.x) + ", " + formatNumber(pose.y);
    }
    return grip.part == PoseGrip::Part::Turn
               ? formatNumber(pose.rotation) + u'°'
               : formatPercentage(grip.part == PoseGrip::Part::Corner ? pose.scale : pose.opacity);
}

void PoseFrames::paint(QPainter& painter, std::optional<PoseGrip> held, const Theme& theme) const
{
    const PainterScope scope(painter);
    const Theme& onScene = Theme::light();
    const auto colourOf = [&](std::size_t pose) { return pose == 0 ? onScene.leaving : onScene.arriving; };
    painter.setFont(textFont(11, QFont::DemiBold));
    for (const std::size_t pose : {1 - m_active, m_active}) {
        painter.setPen(pose == m_active ? QPen(colourOf(pose), 1.5) : dashedPen(colourOf(pose), 1, 4));
        painter.drawPolygon(cornersOf(pose));
        drawBox(painter, nameBox(pose), 5, colourOf(pose));
        drawLabel(painter, nameBox(pose).center(), Qt::AlignCenter,
                  pose == 0 ? PoseText::tr("Start") : PoseText::tr("End"), Qt::white);
    }
    const QColor colour = colourOf(m_active);
    const QPolygonF corners = cornersOf(m_active);
    drawSegments(painter, {(corners[0] + corners[1]) / 2, turnKnob()}, colour, 1);
    drawDot(painter, turnKnob(), 4, Qt::white, colour);
    for (const QPointF corner : corners) {
        drawBox(painter, {corner - QPointF(4, 4), QSizeF(8, 8)}, 0, Qt::white, colour);
    }

    const QLineF track = opacityTrack();
    const QPointF knob = track.pointAt(m_layer.poses.at(m_active).opacity);
    drawBox(painter, QRectF(track.p1(), track.p2()).adjusted(-60, -11, 12, 11), 11, onScene.canvas,
            onScene.border);
    painter.setFont(textFont(11));
    drawLabel(painter, track.p1() - QPointF(50, 0), Qt::AlignLeft, PoseText::tr("opacity"), onScene.muted);
    drawLines(painter, {track.p1(), track.p2()}, linePen(onScene.raised, 3));
    drawLines(painter, {track.p1(), knob}, linePen(colour, 3));
    drawDot(painter, knob, 5, colour);

    if (held) {
        painter.setFont(codeFont());
        const QRectF box =
            keptInSight(labelBox(painter.font(), centreOf(held->pose), Qt::AlignCenter, valueText(*held))
                            .adjusted(-7, -3, 7, 3));
        drawBox(painter, box, 6, theme.panel, theme.border);
        drawLabel(painter, box.center(), Qt::AlignCenter, valueText(*held), theme.text);
    }
}

} // namespace easeline
