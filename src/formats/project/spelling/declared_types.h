#pragma once

#include "formats/project/findings.h"

namespace easeline
{

/// The span, and a `const` or `new` just before it, which belongs to a call but not to a name.
Span withConstructingWord(const Source& source, Span span);

/// The span with what must go when that text takes its place: Dart's `const` before a name or before another
/// `const`, and TypeScript's `as const` after a call.
Span withWordsThatNoLongerFit(const Source& source, Span span, const QString& text);

/// The declared type of the variable that the curve is the value of, if `text` is not of that type. Else
/// empty.
QString typeThatForbids(const Source& source, const CodeForm& form, const QString& text);

} // namespace easeline
