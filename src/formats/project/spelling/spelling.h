#pragma once

#include "formats/project/findings.h"

namespace easeline
{

/// Why a place cannot hold an easing, and the nearest that it can.
struct UnsupportedEasing {
    QString reason;
    std::optional<Easing> nearest;
};

/// The cubic or the path that plays a formula exactly, as one does easeOutCubic. Most have none.
std::optional<Easing> segmentsOfFormula(const Easing& formula);

/// Those segments, if the place can hold them but not the formula. Else the easing as it is.
Easing fittingForm(Syntax syntax, const Easing& easing, const CodeForm* code);

/// Just the reason, which is quick. Empty if it fits. `code` is null unless the place is in a program.
QString whyUnsupported(Syntax syntax, const Easing& easing, const CodeForm* code);

/// Whether the place can hold the easing only once it is given its other form.
bool needsOtherForm(Syntax syntax, const Easing& easing, const CodeForm* code);

/// Nothing if it fits. Finding the nearest takes some milliseconds. A spring that is offered takes its start
/// velocity from the motion that the place holds, and its duration too unless one is given.
std::optional<UnsupportedEasing> findUnsupported(Syntax syntax, const Easing& given, const CodeForm* code,
                                                 const Motion& held = {},
                                                 std::optional<Milliseconds> duration = std::nullopt);

/// The text for each of the entry's spans, in the style of what stands there. The easing must fit.
QStringList spellingFor(const Source& source, const Entry& entry, const Easing& easing);

/// What stands in the entry's spans now.
QStringList spellingAt(const Source& source, const Entry& entry);

} // namespace easeline
