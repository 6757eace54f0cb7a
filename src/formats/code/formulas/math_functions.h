#pragma once

#include "formats/code/formulas/arithmetic.h"

namespace easeline
{

/// Notes in the workings which way a condition went, and returns it.
bool choose(Workings& workings, bool choice);

/// A function of up to three numbers. The arguments that it does not take are 0.
struct FormulaFunction {
    std::size_t arguments;
    double (*apply)(Workings&, double, double, double);
};

/// Null if there is none of that name, whatever its letter case. The operators are among them.
const FormulaFunction* mathFunctionNamed(std::string_view name);

} // namespace easeline
