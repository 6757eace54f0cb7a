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

void CssBlocks::close()
{
    const Block block = std::move(m_blocks.back());
    m_blocks.pop_back();
    if (!block.duration && block.durationVariable.size() == 0) {
        return;
    }
    // The bound keeps deeply nested rules linear.
    const auto since = [](auto& all, std::size_t first) {
        constexpr std::size_t reach = 64;
        return std::span(all).last(std::min(reach, all.size() - first));
    };
    for (Entry& entry : since(m_collector.entries, block.firstEntry)) {
        if (!entry.motion.givenDuration) {
            entry.motion.givenDuration = block.duration;
            entry.durationAt = block.durationAt;
            addCssDurationUse(m_collector, entry, block.durationVariable);
        }
    }
    for (FileVariables::CurveUse& use : since(m_collector.variables.curveUses, block.firstUse)) {
        giveCssDuration(m_source, use, block.duration, block.durationVariable);
    }
}

void CssBlocks::addOwnEntry(const CssValue& value, std::size_t index)
{
    const bool isTransition = m_source.endsWith(value.property(), "transition");
    if (!value.isVariable() && (isTransition || m_source.endsWith(value.property(), "animation"))) {
        Block& block = m_blocks.back();
        (isTransition ? block.transitions : block.animations).push_back(index);
        (isTransition ? block.delayedTransitions : block.delayedAnimations).push_back(index);
        Entry& entry = m_collector.entries[index];
        if (m_source.endsWith(block.durationProperty,
                              isTransition ? "transition-duration" : "animation-duration")
            && outranks(m_source, block.durationProperty, entry.spans.front())) {
            entry.motion.givenDuration = block.duration;
            entry.durationAt = block.durationAt;
        }
    }
}

void CssBlocks::setDuration(const CssValue& value, bool hasMore)
{
    Block& block = m_blocks.back();
    // It overrides the shorthands before it. Of several times for several curves, we cannot tell which is
    // whose.
    std::vector<std::size_t>& overridden =
        m_source.endsWith(value.property(), "transition-duration") ? block.transitions : block.animations;
    block.isDurationInDoubt = block.isDurationInDoubt || (hasMore && overridden.size() > 1);
    for (const std::size_t index : std::exchange(overridden, {})) {
        Entry& entry = m_collector.entries[index];
        if (outranks(m_source, entry.spans.front(), value.property())) {
            continue;
        }
        entry.motion.givenDuration = block.isDurationInDoubt ? std::nullopt : value.duration();
        entry.durationAt = block.isDurationInDoubt ? std::nullopt : value.durationAt();
    }
    if (!block.duration && !block.isDurationInDoubt) {
        block.duration = value.duration();
        block.durationAt = value.durationAt();
        block.durationVariable = value.durationVariable();
        block.durationProperty = value.property();
    }
}

void CssBlocks::setDelay(const CssValue& value, bool hasMore)
{
    Block& block = m_blocks.back();
    const std::vector<std::size_t> overridden =
        std::exchange(m_source.endsWith(value.property(), "transition-delay") ? block.delayedTransitions
                                                                              : block.delayedAnimations,
                      {});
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
