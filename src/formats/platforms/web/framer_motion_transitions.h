#pragma once

#include "formats/code/reader.h"

namespace easeline::framer_motion
{

/// The attributes that hold the values which an element animates to.
inline constexpr Words targetKeys = "animate whileInView whileHover whileTap";

/// The object of values that a transition moves to, if the text has it.
const Node* targetsOf(const Reader& reader, const Node& transition);

/// Whether the value, or a branch of it, is a list of more than two keyframes.
bool holdsKeyframes(const Node& value);

/// The value of `transition`, that of one value inside it, or the last argument of `animate()`.
bool isTransition(const Node& object);

/// Says what else a scan may write where the reading started, and what may keep that from playing.
void offerOtherForms(Reader& reader);

} // namespace easeline::framer_motion
