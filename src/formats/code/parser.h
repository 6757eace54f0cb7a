#pragma once

#include "formats/code/syntax_tree.h"

namespace easeline
{

/// Fills the empty `nodes` with those of the code, its root first, and `items` with the lists of their
/// children. Returns false if it had to stop because brackets nest deeper than the limit.
bool parseCode(const Source& source, Span range, std::vector<Node>& nodes, std::vector<const Node*>& items);

} // namespace easeline
