#pragma once

#include "formats/project/findings.h"

namespace easeline
{

/// The platform's own name for the easing, or else its literal form, to stand in place of the form's text.
/// Empty if it has neither.
QString nameInCode(const CodeForm& form, const Easing& easing);

/// Whether nameInCode() gives anything, which is quicker to tell.
bool hasNameInCode(const CodeForm& form, const Easing& easing);

/// Says what must be imported for `text` to work in that file, if anything.
QStringList importNotes(const CodeForm& form, const QString& text, const Source& source);

/// The text for each of the parameters that the code states.
QStringList springInCode(const CodeForm& form, const QStringList& old, const SpringEasing& held,
                         const SpringEasing& wanted);

} // namespace easeline
