#include "render/stage/stage_moment.h"

#include <algorithm>
#include <cmath>

namespace easeline
{
namespace
{

/// What a box of the layer covers at that progress.
QRectF areaAt(const Layer& layer, const QRectF& box, double progress)
{
    // A ghost may be a line, which has no area of its own.
    return layer.transformIn(layer.poseAt(progress)).mapRect(box).adjusted(-1, -1, 1, 1);
}

} // namespace

std::vector<double> progressByFrame(const Track& track, int framesPerSecond, int most)
{
    const double frames = track.duration.count() * framesPerSecond / 1000;
    const double stride = std::max(1.0, std::ceil(frames / most - 1e-9));
    std::vector<double> times;
    for (int tick = 0; tick * stride < frames - 1e-6; ++tick) {
        times.push_back(tick * stride / frames);
    }
    times.push_back(1);
    return track.easing.valuesAt(times);
}

std::vector<double> ghostProgresses(const StageScene& scene, std::size_t lane)
{
    constexpr int mostGhosts = 30;
    return scene.showsGhosts ? progressByFrame(scene.lanes.at(lane).track, scene.framesPerSecond, mostGhosts)
                             : std::vector<double>();
}

StageMoment::StageMoment(StageScene scene, const ProgressOf& progressOf) : m_scene(std::move(scene))
{
    const StageLayout layout = layoutOf(m_scene);
    const Scenery scenery = sceneryOf(m_scene.kind, m_scene.setup, m_scene.pictures, layout.sceneSize);
    m_frames = layout.frames;
    for (std::size_t lane = 0; lane < m_scene.lanes.size(); ++lane) {
        const std::vector<double> ghosts = ghostProgresses(m_scene, lane);
        QRectF layerArea;
        QRectF ghostArea;
        m_progresses.push_back(progressOf(lane, {}));
        for (const Layer& layer : scenery.layers) {
            layerArea |=
                areaAt(layer, layer.paintedBox(), m_progresses.emplace_back(progressOf(lane, layer.lag)));
            for (std::size_t index = 0; layer.ghost && index < ghosts.size(); ++index) {
                ghostArea |= areaAt(layer, layer.ghost->box, ghosts[index]);
            }
        }
        m_layerAreas.push_back(layout.transformOf(lane).mapRect(layerArea));
        m_ghostAreas.push_back(layout.transformOf(lane).mapRect(ghostArea));
    }
}

QRegion StageMoment::differenceFrom(const StageMoment& other) const
{
    StageScene withOtherLanes = m_scene;
    withOtherLanes.lanes = other.m_scene.lanes;
    if (withOtherLanes != other.m_scene || m_scene.lanes.size() != other.m_scene.lanes.size()) {
        return m_scene.area.toAlignedRect();
    }
    if (m_scene.lanes == other.m_scene.lanes && m_progresses == other.m_progresses) {
        return {};
    }
    QRegion region;
    const auto addStrip = [&](double top, double height) {
        region += QRectF(m_scene.area.left(), top, m_scene.area.width(), height).toAlignedRect();
    };
    for (std::size_t lane = 0; lane < m_scene.lanes.size(); ++lane) {
        const QRectF frame = m_frames[lane];
        QRectF moved = m_layerAreas[lane] | other.m_layerAreas[lane];
        if (m_scene.lanes[lane] != other.m_scene.lanes[lane]) {
            moved |= m_ghostAreas[lane] | other.m_ghostAreas[lane];
            addStrip(frame.top() - StageLayout::titleHeight, StageLayout::titleHeight - 2);
        }
        // Smooth edges reach a little further. One rectangle for each scene keeps Qt's clipping quick.
        region += (moved.adjusted(-2, -2, 2, 2) & frame.adjusted(-1, -1, 1, 1)).toAlignedRect();
        addStrip(frame.bottom() + 6, StageLayout::chartHeight - 6);
    }
    return region;
}

} // namespace easeline
