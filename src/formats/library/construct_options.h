#pragma once

#include "core/teaching/spacing.h"

#include <QFlags>

#include <optional>

namespace easeline
{

enum class Overlay {
    Hull = 1,
    Tangent = 2,
    Derivative = 4,
    Comb = 8,
    Graphs = 16,
    Weights = 32,
    Split = 64,
    Axes = 128,
    Spacing = 256,
    Subdivision = 512
};
using Overlays = QFlags<Overlay>;

/// What stands beside the curve in a presentation.
enum class PresentedPanel { Triangle, Interpolation, Weights, Formula, None };

/// How a free curve is shown.
struct ConstructOptions {
    double t = 0.42;
    Overlays overlays = {};
    std::optional<int> levels = std::nullopt; ///< How many levels of the construction; all unless given.
    Spacing spacing = Spacing::EqualT;
    double flatness = 0.05; ///< The subdivision's tolerance.
    PresentedPanel panel = PresentedPanel::Triangle;

    friend bool operator==(const ConstructOptions&, const ConstructOptions&) = default;
};

} // namespace easeline

Q_DECLARE_OPERATORS_FOR_FLAGS(easeline::Overlays)
