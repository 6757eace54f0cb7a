#pragma once

#include "formats/project/findings.h"

namespace easeline
{

/// What the user must know when the entry gets that curve: the values that its code then goes without, and
/// whatever keeps the curve from playing.
QStringList notesOnNewCurve(const Source& source, const Entry& entry, const Easing& wanted);

/// What keeps any curve in the written file from playing.
QStringList notesOnWrittenFile(const Source& source, const QString& path);

} // namespace easeline
