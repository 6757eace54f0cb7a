#pragma once

#include "render/stage/stage_scene.h"

#include <QRegion>

namespace easeline
{

/// A lane's progress at the moment to be shown, for something that follows the lead by `lag`.
using ProgressOf = std::function<double(std::size_t lane, Milliseconds lag)>;

/// A lane's progress at each of its frames, the first and the last included. Where that would be more than
/// `most` values, frames are skipped evenly.
std::vector<double> progressByFrame(const Track& track, int framesPerSecond, int most);

/// The progress of each of a lane's onion-skin ghosts.
std::vector<double> ghostProgresses(const StageScene& scene, std::size_t lane);

/// What the stage shows at one moment. Most of a stage stays as it is from one moment to the next, and two of
/// these tell which part does not.
class StageMoment
{
public:
    StageMoment() = default;
    StageMoment(StageScene scene, const ProgressOf& progressOf);

    /// All that may look different in the other.
    QRegion differenceFrom(const StageMoment& other) const;

private:
    StageScene m_scene;
    std::vector<QRectF> m_frames;
    std::vector<double> m_progresses; ///< Of each layer of each lane.
    std::vector<QRectF> m_layerAreas; ///< What each lane's layers cover.
    std::vector<QRectF> m_ghostAreas; ///< What each lane's ghosts cover.
};

} // namespace easeline
