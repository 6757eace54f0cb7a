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

std::vector<MixinArgument> splitMixinArguments(const Source& source, Span all)
{
    std::vector<MixinArgument> arguments;
    int depth = 0;
    for (qsizetype start = all.start, at = start; at <= all.end; ++at) {
        const char c = at < all.end ? source.at(at) : ',';
        depth += static_cast<int>(c == '(') - static_cast<int>(c == ')');
        if (depth > 0 || c != ',') {
            continue;
        }
        const Span whole = source.trimmed({std::exchange(start, at + 1), at});
        const qsizetype colon = source.find(':', whole);
        const bool isNamed = colon < whole.end && isOneOf(source.at(whole.start), "$@");
        arguments.push_back(isNamed ? MixinArgument{source.trimmed({whole.start + 1, colon}),
                                                    source.trimmed({colon + 1, whole.end})}
                                    : MixinArgument{{}, whole});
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
