#include "formats/project/writing/text_edits.h"

#include <algorithm>

namespace easeline
{

void TextEdits::replace(Span span, const QString& text)
{
    auto known = m_indexes.constFind(text);
    if (known == m_indexes.constEnd()) {
        known = m_indexes.insert(text, static_cast<int>(m_texts.size()));
        m_texts.push_back(m_source.encoded(text));
    }
    const qsizetype start = m_source.byteOffset(span.start);
    const qsizetype end = m_source.byteOffset(span.end);
    if (QByteArrayView(m_source.bytes()).sliced(start, end - start) != m_texts[*known]) {
        m_edits.push_back({static_cast<int>(start), static_cast<int>(end), *known});
    }
}

QByteArray TextEdits::result()
{
    std::ranges::sort(m_edits, {},
                      [](const Edit& edit) { return std::tuple(edit.start, edit.end, edit.text); });
    const QByteArrayView old(m_source.bytes());
    qsizetype size = old.size();
    for (const Edit& edit : m_edits) {
        size += std::max<qsizetype>(0, m_texts[edit.text].size() - (edit.end - edit.start));
    }
    QByteArray bytes;
    bytes.reserve(size);
    const Edit* last = nullptr;
    for (const Edit& edit : m_edits) {
        const int done = last != nullptr ? last->end : 0;
        if (edit.start >= done && (last == nullptr || edit.start != last->start || edit.text != last->text)) {
            bytes += old.sliced(done, edit.start - done);
            bytes += m_texts[edit.text];
            last = &edit;
        }
    }
    return bytes += old.sliced(last != nullptr ? last->end : 0);
}

} // namespace easeline
