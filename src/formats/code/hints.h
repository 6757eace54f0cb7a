#pragma once

#include "formats/code/syntax_tree.h"

#include <span>

namespace easeline
{

/// Where the text has a piece of a word that code uses near a curve, such as "ease" or "spring", in rising
/// order. Most files have none, and need not be parsed.
std::vector<qsizetype> findHints(std::string_view text);

/// The nodes that could start a curve, in the order of the tree: those with a hint in their own name or
/// label, the rest of their chain, and what directly holds them or is held by them.
std::vector<const Node*> nodesBeside(const SyntaxTree& tree, std::span<const qsizetype> hints);

} // namespace easeline
