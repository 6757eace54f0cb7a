#pragma once

#include "formats/project/findings.h"

namespace easeline
{

/// Gives the lines that must be added for `text` to work in that file, if anything.
QStringList importNotes(const CodeForm& form, const QString& text, const Source& source);

/// The same for the names that the place's other form needs.
QStringList importNotesOfOtherForm(const CodeForm& form, const Source& source);

} // namespace easeline
