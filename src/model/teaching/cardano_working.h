#pragma once

#include "core/classic_solvers.h"

#include <QStringList>

namespace easeline
{

/// Cardano's formula worked for one time, line by line: the cubic, p and q, Δ and its meaning, and the roots'
/// formula.
QStringList cardanoWorking(const CubicEasing& cubic, double x);

/// What the formula gives if it is computed as books print it, and how far off that is.
QString textbookAnswer(const CubicEasing& cubic, double x);

} // namespace easeline
