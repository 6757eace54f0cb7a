#include "formats/project/spelling/curve_notes.h"

#include "formats/code/platform.h"
#include "formats/project/scanners/scan_collector.h"
#include "formats/project/spelling/spelling.h"

namespace easeline
{
namespace
{

/// The program's own variables and calculations that numbers will take the place of.
std::vector<Span> droppedValues(const Source& source, const Entry& entry, const Easing& wanted)
{
    const Span computed = entry.code->openings.form.computed;
    if (computed.size() > 0 && needsOtherForm(entry.syntax, wanted, entry.code.get())) {
        return {computed};
    }
    std::vector<Span> names;
    std::ranges::copy_if(entry.spans, std::back_inserter(names), [&](Span span) {
        const std::string_view text = source.view(span);
        return entry.syntax == Syntax::CodeSpring && !isAsciiDigit(text.front())
               && !isOneOf(text.front(), ".-+")
               && !entry.code->platform->constants.contains(text.substr(text.rfind('.') + 1));
    });
    return names;
}

} // namespace

QStringList warningsOf(const Entry& entry)
{
    return entry.warning.isEmpty()
               ? QStringList()
               : QStringList{ScanText::tr("Line %1: %2").arg(QString::number(entry.line), entry.warning)};
}

QStringList notesOnNewCurve(const Source& source, const Entry& entry, const Easing& wanted)
{
    QStringList notes;
    if (!entry.code) {
        return notes;
    }
    for (const Span value : droppedValues(source, entry, wanted)) {
        notes << ScanText::tr("Line %1 no longer uses %2, because the new curve states its own numbers")
                     .arg(QString::number(entry.line), quoted(source.label(value)));
    }
    if (const QString& note = entry.code->openings.form.note;
        !note.isEmpty() && needsOtherForm(entry.syntax, wanted, entry.code.get())) {
        notes << ScanText::tr("Line %1: %2").arg(QString::number(entry.line), note);
    }
    if (entry.code->openings.failsOnOvershoot && wanted.range() != Range()) {
        notes << ScanText::tr(
                     "The curve in line %1 drives another, and %2 fails an assertion when it overshoots")
                     .arg(QString::number(entry.line), entry.code->platform->name);
    }
    return notes;
}

} // namespace easeline
