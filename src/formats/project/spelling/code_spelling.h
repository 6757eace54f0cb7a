#pragma once

#include "formats/project/findings.h"

namespace easeline
{

/// The platform's own name for the easing, or else its literal form, to stand in place of the form's text.
/// Empty if it has neither.
QString nameInCode(const CodeForm& form, const Easing& easing);

/// Whether nameInCode() gives anything, which is quicker to tell.
bool hasNameInCode(const CodeForm& form, const Easing& easing);

/// Whether nameInCode() gives a name, and not a literal.
bool hasOwnName(const CodeForm& form, const Easing& easing);

/// Whether every cubic can be written, in the place as it stands or in its other form.
bool takesAnyCubic(const CodeForm& form);

bool fitsOtherForm(const OtherForm& form, const Easing& easing);

/// The text that is to stand in the form's span. The easing must fit.
QString inOtherForm(const Source& source, const CodeForm& code, const Easing& easing, Milliseconds duration);

/// Whether the text is a cubic's four numbers in brackets or in a call, and nothing more.
bool isCubicLiteral(const QString& text);

/// The platform's name for the easing, or its path, to stand in place of such a literal. Empty if the numbers
/// are to stay.
QString nameForNumbers(const CodeForm& form, const Easing& easing);

/// The nearest easing that the platform has a name for, or the nearest cubic if the place takes any.
std::optional<Easing> nearestInCode(const CodeForm& form, const Easing& easing);

/// A path that follows the easing closely, if the platform can spell one in that place.
std::optional<Easing> nearestPath(const CodeForm& form, const Easing& easing);

} // namespace easeline
