#pragma once

#include "formats/project/findings.h"

namespace easeline
{

/// Whether a spring that the code names, or states in part, can be spelled out.
bool canSpellOutSpring(const CodeForm& form);

/// The text for each of the parameters that the code states.
QStringList springInCode(const CodeForm& form, const QStringList& old, const SpringEasing& held,
                         const SpringEasing& wanted);

/// The form's whole text, with all of the spring's parameters stated and whatever else it holds kept. Empty
/// if that cannot be done.
QString springSpelledOut(const Source& source, const CodeForm& form, const SpringEasing& held,
                         const SpringEasing& wanted);

} // namespace easeline
