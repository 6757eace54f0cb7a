// What React Native's Animated and Reanimated share.
#pragma once

#include "formats/code/reader.h"

namespace easeline::react_native
{

inline constexpr std::array springForms{SpringForm{"springify", SpringForm::Style::Chain}, SpringForm{}};

inline constexpr Spellings easingSpellings{
    .names = "Easing.linear Easing.%3(Easing.%4) Easing.%3(Easing.sin) Easing.%3(Easing.circle) "
             "Easing.%3(Easing.poly(4)) Easing.%3(Easing.poly(5)) Easing.bounce",
    .cubic = "Easing.bezier(%1)",
    .addedDuration = ", duration: %1",
    .springs = springForms};

/// Reads `Easing.…`. Each plain name is an "in" shape.
std::optional<Shape> readEasing(Reader& reader, const Node& node);

/// Notes it if the spring stops where it first reaches its target.
void noteClamping(Reader& reader);

} // namespace easeline::react_native
