#pragma once

#include "model/motion/easing_document.h"
#include "model/motion/parameters.h"

namespace easeline
{

/// One number of the document's state. A field, a slider and a label that scrubs all edit it through this.
struct EditableNumber {
    QString id;
    QString name;
    QString hint = {};
    QString unit = {}; ///< It is written after the number, with any space that it needs.
    /// Nothing while the state has no such number.
    std::function<std::optional<double>(const EasingState&)> get;
    std::function<ErrorOr<EasingState>(const EasingState&, double)> set;
    double stepScale = 1; ///< An arrow key's 0.01, times this.
    bool isWhole = false;
    Range limits{-HUGE_VAL, HUGE_VAL}; ///< A step stops at these.

    QString textIn(const EasingState& state) const;
    ErrorOr<EasingState> withText(const EasingState& state, const QString& text) const;
    /// The number changed by `step` times its scale, or by as much of that as is valid.
    EasingState stepped(const EasingState& state, double step) const;
};

EditableNumber durationNumber();
EditableNumber delayNumber();
/// `handle` tells which handle is selected.
EditableNumber parameterNumber(Kind kind, const Parameter& parameter, const std::function<int()>& handle);

/// The scene must be one that has a distance.
EditableNumber distanceNumber(SceneKind scene);
EditableNumber staggerNumber();
/// Position, scale, rotation and opacity of the artwork's start (0) or end (1).
std::vector<EditableNumber> poseNumbers(std::size_t pose);

} // namespace easeline
