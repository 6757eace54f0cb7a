#pragma once

#include "formats/code/syntax_tree.h"

namespace easeline
{

/// Whether the item is the default of a component's option, as in Vue's `withDefaults(…, { delay: 50 })` and
/// in React's `({ delay = 50 }) => …`. Its name and its unit are the component's own, and no library's.
bool isOptionDefault(const Node& item);

/// Whether the value is such a default, or what a state starts with, as in `ref<Ease>("linear")`.
bool isOptionOrState(const Node& value);

} // namespace easeline
