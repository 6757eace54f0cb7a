#include "formats/export/export.h"

#include "core/numeric/decimal.h"
#include "formats/text/numbers.h"

namespace easeline
{

Export exportTo(const Target& target, const ExportRequest& request)
{
    Export result = target.write(request);
    if (result.fidelity == Fidelity::Impossible) {
        result.code.clear();
    } else if (!result.holdsDelay && request.motion.delay.count() != 0) {
        result.addNote(
            ExportText::tr("The delay of %1 is not in this code").arg(formatDuration(request.motion.delay)));
    }
    return result;
}

QString formatError(double error)
{
    const double near = roundedToDigits(error, 2);
    return briefNumber(near >= error || !std::isfinite(error)
                           ? near
                           : roundedToDigits(near + std::pow(10, std::floor(std::log10(error)) - 1), 2));
}

void Export::addNote(const QString& sentence)
{
    note += note.isEmpty() || sentence.isEmpty() ? sentence : ". " + sentence;
}

QString Export::verdict() const
{
    if (fidelity != Fidelity::Approximate) {
        return fidelity == Fidelity::Exact ? ExportText::tr("Exact") : ExportText::tr("Impossible");
    }
    if (const auto* points = played.as<PointsEasing>()) {
        return ExportText::tr("Approximated within %1, with %2 stops")
            .arg(formatError(error))
            .arg(points->stops().size());
    }
    if (const auto* path = played.as<PathEasing>(); path && path->segmentCount() > 1) {
        return ExportText::tr("Approximated within %1, with %2 segments")
            .arg(formatError(error))
            .arg(path->segmentCount());
    }
    return error < 1 ? ExportText::tr("Approximated within %1").arg(formatError(error))
                     : ExportText::tr("Off by more than the whole way");
}

QString Export::summary() const
{
    return note.isEmpty() ? verdict() : verdict() + ". " + note;
}

} // namespace easeline
