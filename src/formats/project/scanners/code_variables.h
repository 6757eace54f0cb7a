#pragma once

#include "formats/code/code_search.h"
#include "formats/project/scanners/scan_collector.h"

namespace easeline
{

/// The name that a curve is given where it is made, as in `bezier = NAME, …`, `CustomEase.create("NAME", …)`
/// and `x:Key="NAME"`. Empty if it has none.
QString givenNameOf(const Node& curve);

/// The name by which another file could define the value: a chain of names, or a resource of XAML or Android.
std::optional<VariableName> variableNameOf(const Node& value);

/// Notes the names by which other places can use the curve at that node.
void addCurveDefinitions(ScanCollector& collector, const Node& curve, qsizetype entryAt);

/// The same for the strings among the nodes, in which the scanner of CSS has found a curve.
void addStringDefinitions(ScanCollector& collector, std::span<const Node* const> nodes);

/// Notes the constants among the nodes that are times, and that other files can see.
void addTimeDefinitions(ScanCollector& collector, const SyntaxTree& tree, std::span<const Node* const> nodes);

/// Deals with the nodes that stand where a curve does, but went into no finding. Each is a use of a variable,
/// or else is computed. The collector's entries must be in order.
void addCurveUses(ScanCollector& collector, const SyntaxTree& tree, std::span<const Node* const> nodes,
                  std::span<const Finding> findings);

} // namespace easeline
