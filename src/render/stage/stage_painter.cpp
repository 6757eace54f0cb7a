#include "render/stage/stage_painter.h"

#include "render/common/drawing.h"
#include "render/common/shaped_text.h"
#include "render/stage/props.h"

#include <QCoreApplication>
#include <QFontMetricsF>
#include <QPainterPath>

#include <algorithm>
#include <cmath>

namespace easeline
{
namespace
{

struct StageText {
    Q_DECLARE_TR_FUNCTIONS(StageText)
};

constexpr double smallGhost = 10; ///< Below this size, a ghost is a mark and not an outline.

QColor laneColour(std::size_t lane, const Theme& theme)
{
    return lane == 0 ? theme.accent : theme.muted;
}

/// The place of a progress on a lane's spacing chart. All lanes share one scale, with room for all of their
/// range.
class ChartScale
{
public:
    ChartScale(const StageScene& scene, const QRectF& frame)
        : m_frame(frame.adjusted(6, 0, -6, 0)), m_range(rangeOf(scene.lanes))
    {
    }

    QLineF tickAt(double progress, double height) const
    {
        const double x = m_frame.left()
                         + m_frame.width() * std::clamp((progress - m_range.low) / m_range.size(), 0.0, 1.0);
        const double y = m_frame.bottom() + 19;
        return {x, y - height / 2, x, y + height / 2};
    }

private:
    QRectF m_frame;
    Range m_range;
};

void paintLaneTitle(QPainter& painter, const QRectF& frame, const Lane& lane, const QColor& colour)
{
    const QString times = lane.title().mid(lane.name.size());
    painter.setFont(textFont(12));
    const double room = frame.width() + 20;
    const QString title =
        textWidth(painter.font(), lane.name + times) <= room
            ? lane.name + times
            : QFontMetricsF(painter.font())
                      .elidedText(lane.name, Qt::ElideRight, room - textWidth(painter.font(), times))
                  + times;
    drawLabel(painter, {frame.center().x(), frame.top() - 15}, Qt::AlignCenter, title, colour);
}

/// A scene that is not at real size says so, because a distance looks faster or slower at another size.
void paintZoomNote(QPainter& painter, const QRectF& frame, double zoom)
{
    const QString text = StageText::tr("%1% size").arg(std::max(1, qRound(100 * zoom)));
    painter.setFont(textFont(11));
    const QRectF box = labelBox(painter.font(), frame.bottomRight() + QPointF(-16, -17), Qt::AlignRight, text)
                           .adjusted(-7, -2, 7, 2);
    drawBox(painter, box, box.height() / 2, faded(Theme::dark().panel, 0.7));
    drawLabel(painter, box.center(), Qt::AlignCenter, text, Qt::white);
}

void paintGhost(QPainter& painter, const Layer::Ghost& ghost, const QTransform& transform,
                const QColor& colour)
{
    const bool isUpright =
        makesPixels(painter) && !transform.isRotating() && ghost.box.height() >= smallGhost;
    painter.setRenderHint(QPainter::Antialiasing, !isUpright);
    if (isUpright) {
        painter.setTransform({});
        drawFineOutline(painter, transform.mapRect(ghost.box), ghost.radius * std::abs(transform.m11()),
                        colour);
        return;
    }
    painter.setTransform(transform);
    painter.setPen(QPen(colour, 0));
    if (ghost.box.height() == 0) {
        painter.drawLine(ghost.box.topLeft(), ghost.box.topRight());
    } else {
        painter.drawRoundedRect(ghost.box, ghost.radius, ghost.radius);
    }
}

void paintGhosts(QPainter& painter, const Scenery& scenery, const std::vector<double>& progresses)
{
    const QTransform toStage = painter.transform();
    for (const Layer& layer : scenery.layers) {
        if (!layer.ghost) {
            continue;
        }
        // Small marks need a stronger colour than long outlines do.
        const QColor colour = mixed(QColor(props::page), Theme::light().accent,
                                    layer.ghost->box.width() < smallGhost ? 0.7 : 0.22);
        std::optional<QLineF> lastDiagonal;
        for (const double progress : progresses) {
            const QTransform transform = layer.transformIn(layer.poseAt(progress)) * toStage;
            // Where the motion is all but still, more ghosts would only lie on the last one.
            const QLineF diagonal =
                transform.map(QLineF(layer.ghost->box.topLeft(), layer.ghost->box.bottomRight()));
            if (lastDiagonal
                && (diagonal.p1() - lastDiagonal->p1()).manhattanLength()
                           + (diagonal.p2() - lastDiagonal->p2()).manhattanLength()
                       < 1) {
                continue;
            }
            lastDiagonal = diagonal;
            paintGhost(painter, *layer.ghost, transform, colour);
        }
    }
}

void paintLayer(QPainter& painter, const Layer& layer, const QImage& sprite, const Pose& pose,
                const QTransform& toStage)
{
    if (pose.opacity <= 0 || pose.scale == 0) {
        return;
    }
    painter.setTransform(layer.transformIn(pose) * toStage);
    if (!layer.paint) {
        painter.setOpacity(1);
        painter.fillRect(layer.box, faded(QColor::fromRgba(props::scrim), pose.opacity));
        return;
    }
    QRectF box = layer.paintedBox();
    // Qt rounds the place of a picture that is not scaled to whole pixels, which would make a slow motion
    // stutter.
    const QPointF corner = painter.deviceTransform().map(box.topLeft());
    if ((corner - corner.toPoint()).manhattanLength() > 0.02) {
        box.adjust(0, 0, 0.001, 0.001);
    }
    painter.setOpacity(pose.opacity);
    painter.drawImage(box, sprite);
}

/// Covers the square corners of a scene, and draws its edge.
void paintBezel(QPainter& painter, const QRectF& frame, double radius, const Theme& theme)
{
    const QSizeF round(2 * radius, 2 * radius);
    const std::array corners{frame.topRight(), frame.topLeft(), frame.bottomLeft(), frame.bottomRight()};
    for (int quarter = 0; const QPointF corner : corners) {
        const QPointF inward(corner.x() == frame.left() ? 1 : -1, corner.y() == frame.top() ? 1 : -1);
        QPainterPath cover(corner - inward);
        cover.arcTo({corner + inward * radius - QPointF(radius, radius), round}, 90 * quarter++, 90);
        painter.fillPath(cover, theme.stage);
    }
    const double half = finestWidth(painter) / 2;
    drawFineOutline(painter, frame.adjusted(-half, -half, half, half), radius + 2 * half,
                    theme.isDark ? theme.raised : theme.border.darker(108));
}

} // namespace

Scenery StagePainter::prepare(const QPainter& painter, const StageScene& scene, const StageLayout& layout)
{
    Scenery scenery = sceneryOf(scene.kind, scene.setup, scene.pictures, layout.sceneSize);
    const SpriteKey key{scene.kind,
                        scene.setup.distanceIn(scene.kind),
                        scene.pictures,
                        layout.sceneSize,
                        layout.zoom * painter.device()->devicePixelRatioF(),
                        scenery.layers.back().detail()};
    if (std::exchange(m_key, key) != key) {
        // It is copied pixel for pixel, so that a part that is painted again fits the rest.
        const double ratio = painter.device()->devicePixelRatioF();
        m_still = scenery.still.spriteOfSize((layout.frames.front().size() * ratio).toSize());
        m_still.reinterpretAsFormat(QImage::Format_RGB32);
        m_still.setDevicePixelRatio(ratio);
        m_sprites.clear();
        for (const Layer& layer : scenery.layers) {
            m_sprites.push_back(layer.paint ? layer.sprite(key.pixelRatio) : QImage());
        }
    }
    return scenery;
}

void StagePainter::paintBackdrop(QPainter& painter, const StageScene& scene, const Theme& theme)
{
    const PainterScope scope(painter);
    const StageLayout layout = layoutOf(scene);
    fillAround(painter, scene.area.adjusted(0, 0, 1, 1), layout.frames, theme.stage);
    const Scenery scenery = prepare(painter, scene, layout);
    for (std::size_t index = 0; index < scene.lanes.size(); ++index) {
        const Lane& lane = scene.lanes[index];
        const QRectF frame = layout.frames[index];
        paintLaneTitle(painter, frame, lane, laneColour(index, theme));
        const ChartScale chart(scene, frame);
        const SharpEdges sharp(painter);
        for (const double progress : progressByFrame(lane.track, scene.framesPerSecond, mostSpacingTicks)) {
            const QLineF tick = chart.tickAt(progress, 10);
            drawHairline(painter, tick.p1(), tick.p2(), laneColour(index, theme));
        }
        const PainterScope inScene(painter);
        painter.setClipRect(frame.toRect(), Qt::IntersectClip);
        painter.setRenderHint(QPainter::Antialiasing, false);
        painter.drawImage(frame.topLeft(), m_still);
        painter.setTransform(layout.transformOf(index), true);
        paintGhosts(painter, scenery, ghostProgresses(scene, index));
    }
}

void StagePainter::paintMoment(QPainter& painter, const StageScene& scene, const ProgressOf& progressOf,
                               const Theme& theme)
{
    const PainterScope scope(painter);
    const StageLayout layout = layoutOf(scene);
    const Scenery scenery = prepare(painter, scene, layout);
    for (std::size_t lane = 0; lane < scene.lanes.size(); ++lane) {
        const QRectF frame = layout.frames[lane];
        {
            const PainterScope inScene(painter);
            painter.setClipRect(frame.toRect(), Qt::IntersectClip);
            painter.setRenderHint(QPainter::SmoothPixmapTransform);
            const QTransform toStage = layout.transformOf(lane) * painter.transform();
            for (std::size_t index = 0; const Layer& layer : scenery.layers) {
                paintLayer(painter, layer, m_sprites[index++], layer.poseAt(progressOf(lane, layer.lag)),
                           toStage);
            }
        }
        paintBezel(painter, frame,
                   std::min({scenery.cornerRadius * std::max(layout.zoom, 0.5), frame.width() / 2,
                             frame.height() / 2}),
                   theme);
        const QLineF now = ChartScale(scene, frame).tickAt(progressOf(lane, {}), 18);
        drawSegments(painter, {now.p1(), now.p2()}, theme.text, 2);
    }
    if (layout.zoom != 1) {
        paintZoomNote(painter, layout.frames.back(), layout.zoom);
    }
}

} // namespace easeline
