#pragma once

#include "formats/code/reader.h"
#include "formats/platforms/web/tailwind_classes.h"

// What a save may write into a list of Tailwind's classes, and what would keep it from playing.

namespace easeline::tailwind
{

/// What can be written in place of a curve's class.
Openings openingsOf(const Reader& reader, std::string_view utility, const Classes& classes);

/// Lets a cubic take the place of the keyword in a class such as `animate-[spin_2s_linear]`, if the list has
/// one.
void offerKeywordOfAnimation(Reader& reader, std::string_view list);

/// Lets the duration in such a class be rewritten.
void offerDurationOfAnimation(Reader& reader, std::string_view list);

/// A declaration later in the rule overrides `@apply`, and an element's `style` overrides its classes.
void applyOverrides(Reader& reader, const Node& classes);

} // namespace easeline::tailwind
