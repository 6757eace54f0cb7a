#pragma once

#include "formats/project/findings.h"
#include "formats/project/spelling/tailwind_times.h"
#include "formats/project/writing/text_edits.h"

namespace easeline
{

/// Whether a save can write the entry's duration or delay, over the old one or where none stands yet.
bool takesTime(const Entry& entry, TimeKind kind);

/// Adds the edit that gives an entry that time, or else a note that says what to do. `spelling` is how that
/// time stood there before, if it did.
/// Returns whether the time was written.
bool addTimeEdit(TextEdits& edits, const Source& source, const Entry& entry, TimeKind kind, Milliseconds time,
                 const QString& spelling, QStringList& notes);

} // namespace easeline
