#pragma once

#include "formats/motion/lanes.h"
#include "render/stage/scenery.h"

namespace easeline
{

/// Everything that the stage shows, apart from the moment.
struct StageScene {
    SceneKind kind = SceneKind::Move;
    StageSetup setup = {};
    Pictures pictures = {};
    std::vector<Lane> lanes = {};
    int framesPerSecond = 60; ///< Of the spacing chart and the ghosts.
    bool showsGhosts = true;
    bool mayMagnify = false; ///< Whether a scene with much room to spare is shown larger than life.
    QRectF area = {};

    friend bool operator==(const StageScene&, const StageScene&) = default;
};

/// Where the lanes' scenes stand. Each has its title above it and its spacing chart below.
struct StageLayout {
    static constexpr double titleHeight = 28;
    static constexpr double chartHeight = 34;
    static constexpr double margin = 18;

    double zoom = 1;  ///< 1 is real size.
    QSizeF sceneSize; ///< In the scene's own pixels.
    std::vector<QRectF> frames;

    /// From a scene's pixels to the stage's.
    QTransform transformOf(std::size_t lane) const;
};

/// Side by side or one above the other, whichever shows the scenes larger.
StageLayout layoutOf(const StageScene& scene);

/// The size of a stage that just holds the scenes, at real size if that is no larger than a screen.
QSize snugSize(const StageScene& scene);

} // namespace easeline
