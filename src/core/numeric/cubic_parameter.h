#pragma once

namespace easeline
{

/// The parameter at which the cubic with the control values 0, x1, x2 and 1 reaches x, to the last digit or
/// two. It copes with any flat stretch. x lies strictly between 0 and 1.
double carefulParameter(double x1, double x2, double x);

} // namespace easeline
