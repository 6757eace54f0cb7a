#pragma once

#include "formats/code/reader.h"

namespace easeline::xaml
{

using Parameter = std::function<double(Words name, double absent)>;

/// The "in" shape of BackEase, CreateBackEasingFunction and the like, by the part of the name that they
/// share.
std::optional<Shape> familyIn(std::string_view family, const Parameter& number);

/// The direction that an easing mode such as `EaseInOut` names. With no value it is out.
Direction modeOf(Reader& reader, const Node* value);

} // namespace easeline::xaml
