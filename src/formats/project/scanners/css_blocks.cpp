#include "formats/project/scanners/css_blocks.h"

#include "formats/code/words.h"
#include "formats/project/scanners/css_value.h"

#include <span>

namespace easeline
{

namespace
{

/// Whether the declaration that goes on at that position ends in `!important`.
bool isImportant(const Source& source, qsizetype position)
{
    constexpr qsizetype reach = 400;
    const std::string_view rest = source.view({position, std::min(source.size(), position + reach)});
    const std::size_t end = rest.find_first_of("!;}");
    return end != std::string_view::npos && rest[end] == '!';
}

/// Whether one declaration wins over the other, whichever comes first.
bool outranks(const Source& source, Span one, Span other)
{
    return isImportant(source, one.end) && !isImportant(source, other.end);
}

} // namespace

void addCssDurationUse(ScanCollector& collector, const Entry& entry, Span name)
{
    if (name.size() > 0 && !entry.motion.givenDuration) {
        collector.variables.durationUses.push_back(
            {{collector.source.label(name)}, entry.spans.front().start});
    }
}

void giveCssDuration(const Source& source, FileVariables::CurveUse& use, std::optional<Milliseconds> duration,
                     Span variable)
{
    if (!use.duration && use.durationVariable.isEmpty()) {
        use.duration = duration;
        use.durationVariable = source.label(variable);
    }
}

CssBlocks::CssBlocks(ScanCollector& collector) : m_collector(collector), m_source(collector.source)
{
    open({});
}

void CssBlocks::open(Span selector)
{
    m_blocks.push_back({selector, m_collector.entries.size(), m_collector.variables.curveUses.size()});
}

CssBlocks::Family* CssBlocks::familyOf(const CssValue& value, std::string_view ending)
{
    const Span property = value.property();
    const Span start{property.start, property.end - std::ssize(ending)};
    if (value.isVariable() || !m_source.endsWith(property, ending)) {
        return nullptr;
    }
    if (m_source.endsWith(start, "transition")) {
        return &m_blocks.back().transitions;
    }
    return m_source.endsWith(start, "animation") ? &m_blocks.back().animations : nullptr;
}

void CssBlocks::giveDuration(Entry& entry, const Family& family)
{
    entry.motion.givenDuration = family.duration;
    entry.durationAt = family.durationAt;
    addCssDurationUse(m_collector, entry, family.durationVariable);
}

void CssBlocks::close()
{
    const Block block = std::move(m_blocks.back());
    m_blocks.pop_back();
    for (const Family* family : {&block.transitions, &block.animations}) {
        for (const std::size_t index :
             family->property.size() > 0 ? family->timed : std::vector<std::size_t>()) {
            giveDuration(m_collector.entries[index], *family);
        }
    }
    // What stands in an inner rule or a variable could belong to either family.
    const bool hasTransition = block.transitions.property.size() > 0;
    if (hasTransition == (block.animations.property.size() > 0)) {
        return;
    }
    const Family& only = hasTransition ? block.transitions : block.animations;
    // The bound keeps deeply nested rules linear.
    const auto since = [](auto& all, std::size_t first) {
        constexpr std::size_t reach = 64;
        return std::span(all).last(std::min(reach, all.size() - first));
    };
    for (Entry& entry : since(m_collector.entries, block.firstEntry)) {
        const auto index = static_cast<std::size_t>(&entry - m_collector.entries.data());
        const auto isOwn = [&](const Family& family) {
            return std::ranges::binary_search(family.all, index);
        };
        if (!entry.motion.givenDuration && !isOwn(block.transitions) && !isOwn(block.animations)) {
            giveDuration(entry, only);
        }
    }
    for (FileVariables::CurveUse& use : since(m_collector.variables.curveUses, block.firstUse)) {
        giveCssDuration(m_source, use, only.duration, only.durationVariable);
    }
}

void CssBlocks::overrideShorthands(const Family& family, const CssValue& value, Entry& longhand)
{
    constexpr std::size_t most = 64; // The bound keeps a long rule linear.
    for (const std::size_t index :
         std::span(family.shorthands).first(std::min(most, family.shorthands.size()))) {
        Entry& entry = m_collector.entries[index];
        if (m_source.at(value.property().start) == '-'
            || outranks(m_source, entry.spans.front(), value.property())) {
            continue;
        }
        // The shorthand's duration is then that of the curve that plays.
        if (!std::exchange(entry.isOverridden, true) && family.shorthands.size() == 1) {
            longhand.motion.givenDuration = std::exchange(entry.motion.givenDuration, std::nullopt);
            longhand.durationAt = std::exchange(entry.durationAt, std::nullopt);
        }
    }
}

void CssBlocks::addOwnEntry(const CssValue& value, std::size_t index)
{
    if (Family* family = familyOf(value, "")) {
        family->all.push_back(index);
        family->delayed.push_back(index);
        // A shorthand overrides the duration before it.
        const bool isOutranked =
            family->property.size() > 0 && outranks(m_source, family->property, value.property());
        (isOutranked ? family->timed : family->shorthands).push_back(index);
    } else if (Family* longhands = familyOf(value, "-timing-function")) {
        overrideShorthands(*longhands, value, m_collector.entries[index]);
        longhands->all.push_back(index);
        longhands->timed.push_back(index);
    }
}

void CssBlocks::setDuration(const CssValue& value, bool hasMore)
{
    Family* family = familyOf(value, "-duration");
    if (family == nullptr) {
        return;
    }
    // Of several times we cannot tell which is whose, and writing one would leave the others.
    if (std::exchange(family->isInList, hasMore)) {
        family->duration = family->duration == value.duration() ? family->duration : std::nullopt;
        return;
    }
    family->property = value.property();
    family->duration = value.duration();
    family->durationAt = hasMore ? std::nullopt : value.durationAt();
    family->durationVariable = hasMore ? Span() : value.durationVariable();
    for (const std::size_t index : std::exchange(family->shorthands, {})) {
        if (!outranks(m_source, m_collector.entries[index].spans.front(), value.property())) {
            family->timed.push_back(index);
        }
    }
}

void CssBlocks::setDelay(const CssValue& value, bool hasMore)
{
    Family* family = familyOf(value, "-delay");
    const std::vector<std::size_t> overridden =
        family != nullptr ? std::exchange(family->delayed, {}) : std::vector<std::size_t>();
    const bool isInDoubt = hasMore && overridden.size() > 1;
    for (const std::size_t index : overridden) {
        Entry& entry = m_collector.entries[index];
        if (outranks(m_source, entry.spans.front(), value.property())) {
            continue;
        }
        entry.motion.delay = isInDoubt ? Milliseconds(0) : value.delay();
        entry.delayAt = isInDoubt ? std::nullopt : value.delayAt();
        entry.takesDelay = false;
    }
}

QString CssBlocks::name(const QString& outerName)
{
    Block& block = m_blocks.back();
    for (std::size_t index = m_blocks.size() - 1;
         block.name.isEmpty() && index > 0 && m_blocks.size() - index < 8; --index) {
        const QString selector = m_source.label(m_blocks[index].selector);
        const Span outer = m_blocks[index - 1].selector;
        const bool needsOuter =
            selector.startsWith(u'&')
            || m_source.endsWith(
                {outer.start,
                 std::min(outer.end,
                          m_source.find("eyframes", {outer.start, std::min(outer.end, outer.start + 24)})
                              + 8)},
                "keyframes");
        if (!selector.startsWith(u'@') || (index == 1 && outerName.isEmpty())) {
            block.name = needsOuter ? (m_source.label(outer) + u' ' + selector).trimmed() : selector;
        }
    }
    if (block.name.isEmpty()) {
        block.name = outerName;
    }
    return block.name;
}

bool CssBlocks::isGlobal(bool isCustomProperty) const
{
    if (!isCustomProperty || m_blocks.size() == 1) {
        return !isCustomProperty && m_blocks.size() == 1;
    }
    const auto selector = [&](const Block& block) { return m_source.view(m_source.trimmed(block.selector)); };
    const std::string_view inner = selector(m_blocks.back());
    constexpr Words roots = ":root :where(html) :where(:root) html body @theme";
    const bool isRoot = roots.any([&](std::string_view root) {
        return inner == root || (inner.starts_with(root) && (inner[root.size()] == ',' || root == "@theme"));
    });
    return isRoot
           && (m_blocks.size() == 2 || (m_blocks.size() == 3 && selector(m_blocks[1]).starts_with("@layer")));
}

bool CssBlocks::isKeyframe() const
{
    const Span selector = m_source.trimmed(m_blocks.back().selector);
    return m_source.endsWith(selector, "%") || m_source.equals(selector, "from")
           || m_source.equals(selector, "to");
}

} // namespace easeline
