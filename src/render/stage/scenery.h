#pragma once

#include "formats/motion/stage_setup.h"
#include "render/stage/picture.h"

#include <QPainter>
#include <QTransform>

#include <functional>
#include <vector>

namespace easeline
{

/// One flat piece of a scene, which goes from one pose to another. The window, a video and a web page all
/// move the same layers.
struct Layer {
    /// What an onion-skin ghost shows of a layer.
    struct Ghost {
        QRectF box;
        double radius;
    };

    QRectF box; ///< Where it stands before its pose is applied. It turns and scales about the middle of this.
    std::function<void(QPainter&, const QRectF& box)> paint =
        {}; ///< Without one, the box is filled with a scrim.
    std::array<Pose, 2> poses{};
    double bleed = 0; ///< How far it paints past its box.
    Milliseconds lag{0};
    std::optional<Ghost> ghost = std::nullopt;

    Pose poseAt(double progress) const { return poses[0].towards(poses[1], progress); }
    QRectF paintedBox() const { return box.adjusted(-bleed, -bleed, bleed, bleed); }
    /// From the scene's coordinates to where the pose puts them.
    QTransform transformIn(const Pose& pose) const;
    /// The largest scale that its poses give it, as a whole number from 1 to 4.
    double detail() const;
    /// Its pixels, with that many of them to one of the scene's.
    QImage sprite(double pixelRatio) const;
    QImage spriteOfSize(QSize size) const;
};

/// A scene, built for one size.
struct Scenery {
    Layer still; ///< What lies behind all that moves. Its box is the whole scene.
    std::vector<Layer> layers = {};
    double cornerRadius = 12;
};

/// The sizes that a scene can take. Like a real interface it keeps the size of its parts, and only changes
/// its room.
struct SceneSizes {
    QSizeF least;
    QSizeF most;
};

/// `reach` is the progress that there must be room for.
SceneSizes sizesOf(SceneKind kind, const StageSetup& setup, const Pictures& pictures, Range reach);

Scenery sceneryOf(SceneKind kind, const StageSetup& setup, const Pictures& pictures, QSizeF size);

} // namespace easeline
