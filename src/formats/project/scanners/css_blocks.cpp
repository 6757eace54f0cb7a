#include "formats/project/scanners/css_blocks.h"

#include "formats/code/words.h"

#include <QSet>

namespace easeline
{

CssBlocks::CssBlocks(ScanCollector& collector) : m_collector(collector), m_source(collector.source)
{
    open({});
}

void CssBlocks::open(Span selector)
{
    m_blocks.push_back({selector, FindingCounts::of(m_collector)});
}

void CssBlocks::close()
{
    m_blocks.back().timing.finish(m_collector, m_blocks.back().start);
    m_blocks.pop_back();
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

void warnOfKeyframeCurves(std::span<Entry> entries)
{
    // Such an entry is named as in "@keyframes fade 50%".
    QSet<QString> animations;
    for (Entry& entry : entries) {
        if (!entry.name.startsWith(u'@') || !entry.name.section(u' ', 0, 0).endsWith(u"keyframes")) {
            continue;
        }
        if (QStringList{"to", "100%"}.contains(entry.name.section(u' ', 2))) {
            entry.warning =
                ScanText::tr("A keyframe's curve plays up to the next keyframe, and this is the last");
        } else {
            animations << entry.name.section(u' ', 1, 1);
        }
    }
    for (Entry& entry : animations.isEmpty() ? std::span<Entry>() : entries) {
        if (entry.warning.isEmpty() && animations.contains(entry.property)) {
            entry.warning =
                ScanText::tr("A keyframe of %1 names a curve of its own, which overrides this one "
                             "up to the next keyframe")
                    .arg(quoted(entry.property));
        }
    }
}

void warnOfFallback(const Source& source, Entry& entry)
{
    const qsizetype start = entry.spans.front().start;
    constexpr qsizetype reach = 100;
    const Span before = source.trimmed({std::max<qsizetype>(0, start - reach), start});
    const std::string_view text = source.view(before);
    const std::size_t bracket = text.ends_with(',') ? text.find_last_of("()") : std::string_view::npos;
    if (bracket != std::string_view::npos && text.substr(0, bracket + 1).ends_with("var(")) {
        entry.warning = ScanText::tr("This curve is a fallback, which plays only where %1 is not defined")
                            .arg(toQString(text.substr(bracket + 1)).section(u',', 0, 0).trimmed());
    }
}

} // namespace easeline
