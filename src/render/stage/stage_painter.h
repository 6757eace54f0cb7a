#pragma once

#include "render/common/theme.h"
#include "render/stage/stage_scene.h"

namespace easeline
{

/// With more frames than this, the spacing chart has a tick for every second, third, … frame.
inline constexpr int mostSpacingTicks = 1200;

/// A lane's progress at the moment to be shown, for something that follows the lead by `lag`.
using ProgressOf = std::function<double(std::size_t lane, Milliseconds lag)>;

/// A lane's progress at each of its frames, the first and the last included. Where that would be more than
/// `most` values, frames are skipped evenly.
std::vector<double> progressByFrame(const Track& track, int framesPerSecond, int most);

/// Draws the stage in pixels. It keeps each layer's pixels for as long as they serve, so that a frame only
/// moves them.
class StagePainter
{
public:
    /// What stands still: titles, the scenes' backgrounds, onion-skin ghosts and spacing charts.
    void paintBackdrop(QPainter& painter, const StageScene& scene, const Theme& theme);

    /// What moves, on top of the backdrop.
    void paintMoment(QPainter& painter, const StageScene& scene, const ProgressOf& progressOf,
                     const Theme& theme);

private:
    /// What the kept pixels depend on.
    struct SpriteKey {
        SceneKind kind;
        double distance;
        Pictures pictures;
        QSizeF size;
        double pixelRatio;
        double detail;

        friend bool operator==(const SpriteKey&, const SpriteKey&) = default;
    };

    Scenery prepare(const QPainter& painter, const StageScene& scene, const StageLayout& layout);

    std::optional<SpriteKey> m_key;
    QImage m_still;
    std::vector<QImage> m_sprites;
};

} // namespace easeline
