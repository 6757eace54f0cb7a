#pragma once

#include "formats/code/syntax_tree.h"
#include "formats/project/findings.h"

#include <span>

namespace easeline
{

/// What to call a curve in the list: the nearest variables, keys and calls around its node, from the outside
/// in. Words that any curve may stand beside, such as `transition`, are used only if there is no other.
QString nameAround(const Node& start);

/// Renames the entries that the scanner of CSS has found in the strings among the nodes, where it knew only
/// such a word. The entries must be in order.
void nameStringEntries(std::vector<Entry>& entries, std::span<const Node* const> nodes);

} // namespace easeline
