#include "formats/project/spelling/tailwind_times.h"

#include "core/numeric/decimal.h"
#include "formats/code/platform.h"
#include "formats/platforms/web/tailwind_classes.h"

namespace easeline
{
namespace
{

/// Where one class stands, such as `hover:!duration-300`.
struct TailwindClass {
    Span variants; ///< "hover:".
    Span utility;  ///< "duration-300".
};

std::vector<TailwindClass> classesIn(const Source& source, Span list)
{
    std::vector<TailwindClass> classes;
    for (const std::string_view word : tailwind::wordsOfClassList(source.view(list))) {
        const std::string_view utility = tailwind::ClassWord(word).utility;
        const qsizetype start = list.start + (word.data() - source.view(list).data());
        const qsizetype split = start + (utility.data() - word.data());
        const bool isImportant = split > start && source.at(split - 1) == '!';
        classes.push_back({{start, split - (isImportant ? 1 : 0)}, {split, split + std::ssize(utility)}});
    }
    return classes;
}

/// False for a time from the theme or a variable, and for a class that the program completes.
bool statesTime(std::string_view utility)
{
    std::string_view value = utility.substr(utility.find('-') + 1);
    value.remove_prefix(value.starts_with('[') ? 1 : 0);
    return !value.empty() && (isAsciiDigit(value.front()) || value.front() == '.');
}

/// Tailwind 3 has a plain class for these times alone. Any other goes in brackets, which every version takes.
QString timeInClass(Milliseconds time)
{
    constexpr std::array steps{75.0, 100.0, 150.0, 200.0, 300.0, 500.0, 700.0, 1000.0, 0.0};
    const double whole = roundedTo(time.count(), 0);
    return std::ranges::count(steps, whole) > 0 ? formatNumber(whole) : u'[' + formatNumber(whole) + "ms]";
}

} // namespace

bool isTailwindClass(const Entry& entry)
{
    return entry.code ? entry.code->platform->name == u"Tailwind" : entry.isEaseClass;
}

Span classListAround(const Source& source, const Entry& entry)
{
    constexpr qsizetype reach = 4000;
    constexpr std::string_view ends = "\"'`{};";
    Span list = entry.spans.front();
    list.start += ends.find(source.at(list.start)) != std::string_view::npos ? 1 : 0;
    const qsizetype from = std::max<qsizetype>(0, list.start - reach);
    const std::size_t before = source.view({from, list.start}).find_last_of(ends);
    const std::size_t after =
        source.view({list.start, std::min(source.size(), list.start + reach)}).find_first_of(ends);
    if (before == std::string_view::npos || after == std::string_view::npos) {
        return {};
    }
    return {from + static_cast<qsizetype>(before) + 1, list.start + static_cast<qsizetype>(after)};
}

bool hasTimeClassNearby(const Source& source, const Entry& entry, TimeKind kind)
{
    constexpr qsizetype reach = 600;
    constexpr std::string_view ends = "<>=;";
    const Span list = classListAround(source, entry);
    const std::string_view before = source.view({std::max<qsizetype>(0, list.start - reach), list.start});
    const std::string_view after = source.view({list.end, std::min(source.size(), list.end + reach)});
    const auto holdsClass = [kind](std::string_view text) {
        return text.find(kind == TimeKind::Duration ? "duration-" : "delay-") != std::string_view::npos;
    };
    // A variant's time overrides it too, unless that variant has a curve of its own.
    const std::vector<TailwindClass> classes = classesIn(source, list);
    const auto isOfBareVariant = [&](const TailwindClass& time) {
        return time.variants.size() > 1 && holdsClass(source.view(time.utility))
               && std::ranges::none_of(classes, [&](const TailwindClass& each) {
                      return source.view(each.utility).starts_with("ease-")
                             && source.view(each.variants) == source.view(time.variants);
                  });
    };
    return holdsClass(source.view(list)) ? std::ranges::any_of(classes, isOfBareVariant)
                                         : (holdsClass(before.substr(before.find_last_of(ends) + 1))
                                            || holdsClass(after.substr(0, after.find_first_of(ends))));
}

bool addTimeClass(TextEdits& edits, const Source& source, const Entry& entry, TimeKind kind,
                  Milliseconds time)
{
    const std::vector<TailwindClass> classes = classesIn(source, classListAround(source, entry));
    const auto startsWith = [&](const TailwindClass& each, std::string_view text) {
        return source.view(each.utility).starts_with(text);
    };
    const auto curve = std::ranges::find_if(classes, [&](const TailwindClass& each) {
        return startsWith(each, "ease-") && each.utility.end > entry.spans.front().start;
    });
    if (curve == classes.end()) {
        return false;
    }
    const char* prefix = kind == TimeKind::Duration ? "duration-" : "delay-";
    const QString wanted = prefix + timeInClass(time);
    // A class under the curve's own variant comes first. One under no variant applies to it too, but is left
    // to any other curve that it serves.
    const bool isAlone =
        std::ranges::count_if(classes, [&](const TailwindClass& each) { return startsWith(each, "ease-"); })
        == 1;
    const std::string_view own = source.view(curve->variants);
    for (const std::string_view variants : {own, isAlone ? std::string_view() : own}) {
        const auto old = std::ranges::find_if(classes, [&](const TailwindClass& each) {
            return startsWith(each, prefix) && source.view(each.variants) == variants;
        });
        if (old != classes.end() && !statesTime(source.view(old->utility))) {
            return false;
        }
        if (old != classes.end()) {
            edits.replace(old->utility, wanted);
            return true;
        }
    }
    edits.replace({curve->variants.start, curve->variants.start},
                  source.text(curve->variants) + wanted + u' ');
    return true;
}

} // namespace easeline
