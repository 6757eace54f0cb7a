#include "formats/project/scanners/mixin_arguments.h"

#include "formats/code/words.h"

namespace easeline
{
namespace
{

struct MixinArgument {
    Span parameter; ///< Empty unless the argument names it.
    Span value;
};

/// It stops at the bracket that closes the call.
std::vector<MixinArgument> splitMixinArguments(const Source& source, Span all)
{
    std::vector<MixinArgument> arguments;
    int depth = 0;
    for (qsizetype start = all.start, at = start; at <= all.end && depth >= 0; ++at) {
        const char c = at < all.end ? source.at(at) : ',';
        depth += static_cast<int>(c == '(') - static_cast<int>(c == ')');
        if (depth > 0 || (depth == 0 && !isOneOf(c, ",;"))) {
            continue;
        }
        const Span whole = source.trimmed({std::exchange(start, at + 1), at});
        const qsizetype colon = source.find(':', whole);
        const bool isNamed = colon < whole.end && isOneOf(source.at(whole.start), "$@");
        const Span parameter = isNamed ? source.trimmed({whole.start + 1, colon}) : Span();
        // Each word of a value such as `top 1s ease` counts by itself.
        for (Span rest = isNamed ? source.trimmed({colon + 1, whole.end}) : whole; rest.size() > 0;) {
            const qsizetype end = source.find('(', rest) < rest.end ? rest.end : source.find(' ', rest);
            arguments.push_back({parameter, {rest.start, end}});
            rest = source.trimmed({end, rest.end});
        }
    }
    return arguments;
}

} // namespace

std::vector<Span> easingKeywordsAmong(const Source& source, Span arguments)
{
    constexpr Words keywords = "linear ease ease-in ease-out ease-in-out step-start step-end";
    constexpr Words parameters = "ease* *ease *easing timing* *timing *timing-function *curve";
    const std::vector<MixinArgument> all = splitMixinArguments(source, arguments);
    const bool hasTime = std::ranges::any_of(
        all, [&](const MixinArgument& each) { return durationIn(source, each.value).has_value(); });
    std::vector<Span> found;
    for (const auto& [parameter, value] : all) {
        if (keywords.contains(source.view(value))
            && (hasTime || parameters.containsKey(source.view(parameter)))) {
            found.push_back(value);
        }
    }
    return found;
}

} // namespace easeline
