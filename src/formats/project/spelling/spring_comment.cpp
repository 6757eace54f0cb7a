#include "formats/project/spelling/spring_comment.h"

#include "core/difference.h"
#include "core/path_fit.h"
#include "formats/css/css_parser.h"
#include "formats/motion/easing_text.h"

namespace easeline
{

QString withSpringComment(const QString& stops, const Easing& spring, bool endsString)
{
    return QString(stops).insert(stops.size() - (endsString ? 1 : 0), " /* " + toText(spring) + " */");
}

qsizetype takeSpringComment(const Source& source, Entry& entry, qsizetype limit)
{
    constexpr qsizetype longest = 120;
    constexpr std::string_view opening = " /* spring(";
    Span& span = entry.spans.front();
    if (entry.motion.easing.kind() != Kind::Points) {
        return span.end;
    }
    const qsizetype start = source.find(opening, span);
    if (!source.view({start, limit}).starts_with(opening)) {
        return span.end;
    }
    const qsizetype end = source.find(" */", {start, std::min(limit, start + longest)});
    const ErrorOr<Easing> spring = parseEasing(source.text({start + 4, end}), Grammar::Lenient);
    if (spring && end + 3 <= limit
        && largestDifference(*spring, entry.motion.easing).y <= 2 * defaultTolerance) {
        entry.motion.easing = *spring;
        span.end = std::max(span.end, end + 3);
    }
    return span.end;
}

} // namespace easeline
