#pragma once

#include "formats/code/syntax_tree.h"

#include <span>

namespace easeline
{

/// Where the text has a piece of a word that code uses near a curve, such as "ease" or "spring", in rising
/// order. Most files have none, and need not be parsed.
std::vector<qsizetype> findHints(std::string_view text);

/// False if all the hints are everyday words, such as those of `transition-colors`, `<Animated.View>` and
/// `LinearLayout`, that neither name a curve nor define or use a variable.
bool mayHoldCurveOrTime(std::string_view text, std::span<const qsizetype> hints);

/// Where the text last has something that a scan of CSS could take: an easing, a custom property that is
/// being defined, or the variable of a transition. Nothing if it has none.
std::optional<qsizetype> lastSignOfCss(std::string_view text, std::span<const qsizetype> hints);

/// The nodes that could start a curve, in the order of the tree: those with a hint in their own name or
/// label, the rest of their chain, and what directly holds them or is held by them.
std::vector<const Node*> nodesBeside(const SyntaxTree& tree, std::span<const qsizetype> hints);

} // namespace easeline
