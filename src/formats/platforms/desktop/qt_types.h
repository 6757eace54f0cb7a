#pragma once

#include "formats/code/words.h"
#include "formats/shapes/shape.h"

namespace easeline::qt
{

/// The curve of a type such as "OutBack", or nothing if Qt has no such type.
/// `parameter` gives the amplitude, the period or the overshoot by its name.
std::optional<Shape> typeCurve(std::string_view name, const std::function<double(Words, double)>& parameter);

} // namespace easeline::qt
