#pragma once

#include "core/easing.h"

#include <QString>

#include <array>

namespace easeline
{

enum class SceneKind { Move, Scale, Fade, Rotate, Drawer, List, Dialog, Toggle, Artwork };
inline constexpr std::size_t sceneCount = 9;
inline constexpr int listRowCount = 6;

struct SceneInfo {
    SceneKind kind;
    QString id; ///< Its name in the settings and on the command line.
    QString name;
    QString description;
    std::optional<Range> distances = std::nullopt; ///< The distances that it can be set to, in pixels.
};

/// Every scene, in the order of SceneKind.
const std::array<SceneInfo, sceneCount>& sceneTable();

inline const SceneInfo& sceneInfo(SceneKind kind)
{
    return sceneTable().at(static_cast<std::size_t>(kind));
}

/// Where a picture is and how it looks, as CSS's translate, scale, rotate and opacity would set it.
struct Pose {
    double x = 0; ///< In pixels, to the right.
    double y = 0; ///< In pixels, downwards.
    double scale = 1;
    double rotation = 0; ///< In degrees, clockwise.
    double opacity = 1;

    /// The pose at that progress. An overshoot goes past the other pose, but opacity stays between 0 and 1.
    Pose towards(const Pose& other, double progress) const;

    friend bool operator==(const Pose&, const Pose&) = default;
};

inline constexpr Range poseOffsets{-16384, 16384};
inline constexpr Range poseScales{0, 20};
inline constexpr Range poseRotations{-3600, 3600};
inline constexpr Range staggers{0, 200}; ///< In milliseconds.

/// What the pinned motion is for.
enum class PinUse {
    Race,    ///< It plays beside the current one, on one clock.
    Shape,   ///< It plays beside it, stretched to the current duration.
    WayBack, ///< It takes the scene back to its start.
};

/// How the user has set up the scenes.
struct StageSetup {
    std::array<double, sceneCount> distances{360, 0, 0, 0, 340, 48, 24, 0, 0};
    double stagger = 50;     ///< The milliseconds from one row of the list to the next.
    QString artwork = {};    ///< The file of the picture that moves.
    QString background = {}; ///< The file of the picture behind it.
    /// The artwork's start and end, from the middle of the scene.
    std::array<Pose, 2> poses{{{.x = -150}, {.x = 150}}};
    PinUse pinUse = PinUse::Race;

    double distanceIn(SceneKind kind) const { return distances.at(static_cast<std::size_t>(kind)); }

    /// How much later than the first thing in a scene the last one starts.
    Milliseconds lagIn(SceneKind kind) const
    {
        return Milliseconds(stagger * (kind == SceneKind::List ? listRowCount - 1 : 0));
    }

    friend bool operator==(const StageSetup&, const StageSetup&) = default;
};

} // namespace easeline
