#include "formats/project/spelling/spring_comment.h"

#include "core/difference.h"
#include "core/path_fit.h"
#include "formats/css/css_parser.h"
#include "formats/motion/easing_text.h"

namespace easeline
{

QString springComment(const Easing& spring)
{
    return " /* " + toText(spring) + " */";
}

qsizetype takeSpringComment(const Source& source, Entry& entry, qsizetype limit)
{
    constexpr qsizetype longest = 120;
    Span& span = entry.spans.front();
    if (entry.motion.easing.kind() != Kind::Points
        || !source.view({span.end, limit}).starts_with(" /* spring(")) {
        return span.end;
    }
    const qsizetype end = source.find(" */", {span.end, std::min(limit, span.end + longest)});
    const ErrorOr<Easing> spring = parseEasing(source.text({span.end + 4, end}), Grammar::Lenient);
    if (spring && end + 3 <= limit
        && largestDifference(*spring, entry.motion.easing).y <= 2 * defaultTolerance) {
        entry.motion.easing = *spring;
        span.end = end + 3;
    }
    return span.end;
}

} // namespace easeline
