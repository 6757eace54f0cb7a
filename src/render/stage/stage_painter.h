#pragma once

#include "render/common/theme.h"
#include "render/stage/stage_moment.h"

namespace easeline
{

/// With more frames than this, the spacing chart has a tick for every second, third, … frame.
inline constexpr int mostSpacingTicks = 1200;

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
