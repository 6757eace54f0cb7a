#pragma once

#include "formats/code/syntax_tree.h"

namespace easeline
{

/// What the curve at that node animates, such as "x, opacity". Empty if the code around it does not say.
QString propertiesAround(const SyntaxTree& tree, const Node& curve);

} // namespace easeline
