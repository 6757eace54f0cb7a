#include "formats/project/scanners/css_timing.h"

#include <span>

namespace easeline
{
namespace
{

/// No real rule has more declarations of motion, or a list more items. The bound keeps any rule linear.
constexpr std::size_t longestTimingList = 64;

/// Whether the declaration that goes on at that position ends in `!important`.
bool endsInImportant(const Source& source, qsizetype position)
{
    constexpr qsizetype reach = 400;
    const std::string_view rest = source.view({position, std::min(source.size(), position + reach)});
    const auto* end = std::ranges::find_if(rest, [](char c) { return isOneOf(c, "!;}"); });
    return end != rest.end() && *end == '!';
}

std::span<Entry> entriesBetween(ScanCollector& collector, FindingCounts start, FindingCounts end)
{
    return std::span(collector.entries).subspan(start.entries, end.entries - start.entries);
}

void giveDuration(ScanCollector& collector, Entry& entry, const CssTime& duration)
{
    entry.motion.givenDuration = duration.value;
    entry.durationAt = duration.place;
    if (!duration.value && duration.variable.size() > 0) {
        collector.variables.durationUses.push_back(
            {{collector.source.label(duration.variable)}, entry.spans.front().start});
    }
}

/// A use that has a duration, or a variable that stands for one, keeps it.
void giveDurationToUses(ScanCollector& collector, FindingCounts start, FindingCounts end,
                        const CssTime& duration)
{
    for (FileVariables::CurveUse& use :
         std::span(collector.variables.curveUses).subspan(start.uses, end.uses - start.uses)) {
        if (!use.duration && use.durationVariable.isEmpty()) {
            use.duration = duration.value;
            use.durationVariable = collector.source.label(duration.variable);
        }
    }
}

} // namespace

std::optional<CssTiming::Declaration> CssTiming::declarationOf(const Source& source, const CssValue& value)
{
    static constexpr std::array<std::pair<std::string_view, Part>, 6> endings{
        {{"", Part::Shorthand},
         {"-timing-function", Part::Curve},
         {"-duration", Part::Duration},
         {"-delay", Part::Delay},
         {"-property", Part::Names},
         {"-name", Part::Names}}};
    const Span property = value.property();
    for (const auto& [ending, part] : endings) {
        const Span family{property.start, property.end - std::ssize(ending)};
        const bool isAnimation = source.endsWith(property, ending) && source.endsWith(family, "animation");
        if (!value.isVariable() && source.endsWith(property, ending)
            && (isAnimation || source.endsWith(family, "transition"))) {
            const std::string_view text = source.view(family);
            return Declaration{property, text.starts_with('-') ? text.substr(0, text.rfind('-') + 1) : "",
                               part, isAnimation, endsInImportant(source, property.end)};
        }
    }
    return std::nullopt;
}

void CssTiming::addItem(ScanCollector& collector, const CssValue& value, FindingCounts start)
{
    const Item item{value.duration(), value.delay(), value.animated(), start, FindingCounts::of(collector)};
    const bool isFurtherItem = !m_declarations.empty() && m_declarations.back().property == value.property();
    if (!isFurtherItem && value.isOfMotion() && m_declarations.size() < longestTimingList) {
        if (std::optional<Declaration> declaration = declarationOf(collector.source, value)) {
            m_declarations.push_back(std::move(*declaration));
        }
    }
    if (!m_declarations.empty() && m_declarations.back().property == value.property()
        && m_declarations.back().items.size() < longestTimingList) {
        m_declarations.back().items.push_back(item);
        return;
    }
    // A variable or a mixin has only the times that stand in it.
    for (Entry& entry : entriesBetween(collector, item.start, item.end)) {
        giveDuration(collector, entry, item.duration);
        entry.motion.delay = item.delay.value.value_or(Milliseconds(0));
        entry.delayAt = item.delay.place;
    }
    giveDurationToUses(collector, item.start, item.end, item.duration);
}

const CssTiming::Declaration* CssTiming::winner(const Declaration& own, Part part) const
{
    const Declaration* best = nullptr;
    for (const Declaration& each : m_declarations) {
        if (each.isAnimation == own.isAnimation && each.prefix == own.prefix
            && (each.part == part || each.part == Part::Shorthand)
            && (best == nullptr || each.isImportant || !best->isImportant)) {
            best = &each;
        }
    }
    return best;
}

CssTime CssTiming::timeOf(const Declaration& own, std::size_t index, std::size_t count,
                          const Declaration* source, CssTime Item::* time)
{
    if (source == nullptr) {
        return {};
    }
    const std::size_t curves = own.items.size();
    const std::size_t times = source->items.size();
    CssTime found = source->items[index % times].*time;
    for (std::size_t motion = 0; motion < count; ++motion) {
        const bool hasCurve = motion % curves == index;
        const bool hasTime = motion % times == index % times;
        // Writing one of the curve's times would leave its others.
        if (hasCurve && !hasTime) {
            const bool isSame = (source->items[motion % times].*time).value == found.value;
            found = {isSame ? found.value : std::nullopt};
        }
        // A motion with no entry would change too, and no check would see it.
        if (hasTime && !own.items[motion % curves].hasEntry()) {
            found.place.reset();
        }
    }
    return found;
}

void CssTiming::matchItems(ScanCollector& collector, const Declaration& own) const
{
    // A curve that never plays, such as a fallback, keeps its own times unless the one that plays has them.
    const Declaration* playing = winner(own, Part::Curve);
    const auto sourceOf = [&](Part part) -> const Declaration* {
        if (playing == &own) {
            return winner(own, part);
        }
        return own.part == Part::Shorthand && winner(own, part) != &own ? &own : nullptr;
    };
    const Declaration* durations = sourceOf(Part::Duration);
    const Declaration* delays = sourceOf(Part::Delay);
    const Declaration* names =
        playing == &own || own.part != Part::Shorthand ? winner(own, Part::Names) : &own;
    const std::size_t count =
        names != nullptr ? names->items.size()
                         : std::max(own.items.size(), durations != nullptr ? durations->items.size() : 0);
    for (std::size_t index = 0; index < own.items.size(); ++index) {
        const Item& item = own.items[index];
        const CssTime duration = timeOf(own, index, count, durations, &Item::duration);
        giveDurationToUses(collector, item.start, item.end, duration);
        for (Entry& entry : entriesBetween(collector, item.start, item.end)) {
            const CssTime delay = timeOf(own, index, count, delays, &Item::delay);
            giveDuration(collector, entry, duration);
            entry.motion.delay = delay.value.value_or(Milliseconds(0));
            entry.delayAt = delay.place;
            entry.takesDelay = entry.takesDelay && delays == &own;
            entry.isTimedByRule = own.part == Part::Shorthand || durations != nullptr;
            for (std::size_t motion = index; names != nullptr && motion < count; motion += own.items.size()) {
                const QString name = collector.source.label(names->items[motion].animated);
                entry.property += entry.property.isEmpty() || name.isEmpty() ? name : ", " + name;
            }
        }
    }
}

/// A browser takes a prefixed property for the plain one, so that overrides it too.
void CssTiming::warnIfOverridden(ScanCollector& collector, const Declaration& own) const
{
    const Declaration* plain = winner({own.property, "", own.part, own.isAnimation}, Part::Curve);
    const Declaration* playing = plain != nullptr && plain > &own ? plain : winner(own, Part::Curve);
    if (playing->isImportant != own.isImportant && own.isImportant) {
        return;
    }
    for (std::size_t index = 0; playing != &own && index < own.items.size(); ++index) {
        const Item& rival = playing->items[index % playing->items.size()];
        for (Entry& entry : entriesBetween(collector, own.items[index].start, own.items[index].end)) {
            if (!rival.hasEntry()
                || collector.entries[rival.start.entries].motion.easing != entry.motion.easing) {
                entry.warning = ScanText::tr("Another declaration of its rule overrides this curve");
            }
        }
    }
}

/// A curve in an inner rule or in a variable is likely to play over the rule's one duration. That serves
/// the rule itself too, so it is not written.
void CssTiming::lendDuration(ScanCollector& collector, FindingCounts start) const
{
    const auto isDuration = [](const Declaration& each) { return each.part == Part::Duration; };
    const auto last = std::ranges::find_if(m_declarations.rbegin(), m_declarations.rend(), isDuration);
    if (last == m_declarations.rend() || last->items.size() > 1
        || std::ranges::any_of(m_declarations, [&](const Declaration& each) {
               return isDuration(each) && each.isAnimation != last->isAnimation;
           })) {
        return;
    }
    const CssTime duration{last->items.front().duration.value, std::nullopt,
                           last->items.front().duration.variable};
    const FindingCounts end = FindingCounts::of(collector);
    start = {std::max(start.entries + longestTimingList, end.entries) - longestTimingList,
             std::max(start.uses + longestTimingList, end.uses) - longestTimingList};
    for (std::size_t index = start.entries; index < end.entries; ++index) {
        const auto holdsEntry = [index](const Declaration& each) {
            return each.items.front().start.entries <= index && index < each.items.back().end.entries;
        };
        if (Entry& entry = collector.entries[index]; !entry.motion.givenDuration && !entry.isTimedByRule
                                                     && std::ranges::none_of(m_declarations, holdsEntry)) {
            giveDuration(collector, entry, duration);
        }
    }
    giveDurationToUses(collector, start, end, duration);
}

void CssTiming::finish(ScanCollector& collector, FindingCounts start)
{
    for (const Declaration& own : m_declarations) {
        if (own.part == Part::Shorthand || own.part == Part::Curve) {
            matchItems(collector, own);
            warnIfOverridden(collector, own);
        }
    }
    lendDuration(collector, start);
}

} // namespace easeline
