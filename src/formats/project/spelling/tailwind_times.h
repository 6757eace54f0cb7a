#pragma once

#include "formats/project/findings.h"
#include "formats/project/writing/text_edits.h"

// Tailwind keeps a transition's times in classes of their own, beside that of its curve.

namespace easeline
{

enum class TimeKind { Duration, Delay };

/// Whether the entry is a class such as `ease-out` or `ease-[…]`, in a list that can take others.
bool isTailwindClass(const Entry& entry);

/// The classes between the quotes around such an entry. Empty if there are no quotes.
Span classListAround(const Source& source, const Entry& entry);

/// Whether a class that we do not write may override that time: one of a variant that has no curve of its
/// own, or, if the list has none, one in another string of the same attribute.
bool hasTimeClassNearby(const Source& source, const Entry& entry, TimeKind kind);

/// Rewrites the list's `duration-…` or `delay-…` class, or adds one. Returns false if there is no list.
bool addTimeClass(TextEdits& edits, const Source& source, const Entry& entry, TimeKind kind,
                  Milliseconds time);

} // namespace easeline
