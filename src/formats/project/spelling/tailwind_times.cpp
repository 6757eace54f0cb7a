#include "formats/project/spelling/tailwind_times.h"

#include "core/numeric/decimal.h"
#include "formats/platforms/web/tailwind_classes.h"

namespace easeline
{
namespace
{

/// Where one class stands, such as `hover:!duration-300`.
struct TailwindClass {
    Span variants; ///< "hover:".
    Span utility;  ///< "duration-300".
    tailwind::Role role;
};

std::vector<TailwindClass> classesIn(const Source& source, Span list)
{
    std::vector<TailwindClass> classes;
    const bool hasEntrance = tailwind::hasEntrance(source.view(list));
    for (const std::string_view text : tailwind::wordsOfClassList(source.view(list))) {
        const tailwind::ClassWord word(text);
        classes.push_back(
            {source.spanOf(word.variants), source.spanOf(word.utility), word.role(hasEntrance)});
    }
    return classes;
}

tailwind::Role roleOf(TimeKind kind)
{
    return kind == TimeKind::Duration ? tailwind::Role::Duration : tailwind::Role::Delay;
}

/// False for a time from the theme or a variable, and for a class that the program completes.
bool statesTime(std::string_view utility)
{
    const std::string_view value = tailwind::valueOfClass(utility);
    return !value.empty() && (isAsciiDigit(value.front()) || value.front() == '.');
}

/// Tailwind 3 has a plain class for these times alone. Any other goes in brackets, which every version takes.
QString classForTime(TimeKind kind, Milliseconds time, ClassStyle style)
{
    constexpr std::array steps{75.0, 100.0, 150.0, 200.0, 300.0, 500.0, 700.0, 1000.0, 0.0};
    const double whole = roundedTo(time.count(), 0);
    const char* pattern = "%1-[%2ms]";
    if (std::ranges::count(steps, whole) > 0) {
        pattern = "%1-%2";
    } else if (style != ClassStyle::Brackets) {
        pattern = style == ClassStyle::AnimationProperties ? "[animation-%1:%2ms]" : "[transition-%1:%2ms]";
    }
    return QString(pattern).arg(kind == TimeKind::Duration ? "duration" : "delay", formatNumber(whole));
}

} // namespace

bool isTailwindClass(const Entry& entry)
{
    return entry.classStyle != ClassStyle::None;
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
        return time.variants.size() > 1 && !Words("*before: *after:").contains(source.view(time.variants))
               && time.role == roleOf(kind) && std::ranges::none_of(classes, [&](const TailwindClass& each) {
                      return each.role == tailwind::Role::Curve
                             && source.view(each.variants) == source.view(time.variants);
                  });
    };
    return std::ranges::count(classes, roleOf(kind), &TailwindClass::role) > 0
               ? std::ranges::any_of(classes, isOfBareVariant)
               : (holdsClass(before.substr(before.find_last_of(ends) + 1))
                  || holdsClass(after.substr(0, after.find_first_of(ends))));
}

bool addTimeClass(TextEdits& edits, const Source& source, const Entry& entry, TimeKind kind,
                  Milliseconds time)
{
    const std::vector<TailwindClass> classes = classesIn(source, classListAround(source, entry));
    const auto curve = std::ranges::find_if(classes, [&](const TailwindClass& each) {
        return each.role == tailwind::Role::Curve && each.utility.end > entry.spans.front().start;
    });
    if (curve == classes.end()) {
        return false;
    }
    const QString wanted = classForTime(kind, time, entry.classStyle);
    // A class under the curve's own variant comes first. One under no variant applies to it too, but is left
    // to any other curve that it serves.
    const bool isAlone = std::ranges::count(classes, tailwind::Role::Curve, &TailwindClass::role) == 1;
    const std::string_view own = source.view(curve->variants);
    for (const std::string_view variants : {own, isAlone ? std::string_view() : own}) {
        const auto old = std::ranges::find_if(classes, [&](const TailwindClass& each) {
            return each.role == roleOf(kind) && source.view(each.variants) == variants;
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
