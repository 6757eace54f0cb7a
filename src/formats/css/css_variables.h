#pragma once

#include <QStringList>

namespace easeline
{

/// The text with each use of a custom property or of a Sass or Less variable replaced by its value, if the
/// text defines it. A `var()` that is not defined gives its fallback, with a note. Arithmetic on times is
/// worked out.
QString withVariablesResolved(const QString& text, QStringList& notes);

} // namespace easeline
