#pragma once

#include "core/easing.h"
#include "formats/text/error.h"

#include <functional>
#include <vector>

namespace easeline
{

/// A number of an easing that can be typed. Those of a path or of stops belong to one handle.
struct Parameter {
    enum class Tint { None, Leaving, Arriving };

    QString id;
    QString name;
    QString hint;
    std::function<double(const Easing&, int handle)> get;
    std::function<ErrorOr<Easing>(const Easing&, int handle, double value)> set;
    Tint tint = Tint::None;
    double stepScale = 1; ///< An arrow key's 0.01, times this.
    bool isWhole = false;
    bool isTime = false; ///< In milliseconds.
};

/// Each takes only easings of that kind.
std::vector<Parameter> parametersOf(Kind kind);

} // namespace easeline
