#include "formats/project/writing/text_edits.h"

#include <algorithm>
#include <numeric>

namespace easeline
{

void TextEdits::replace(Span span, const QString& text)
{
    const qsizetype start = m_source.byteOffset(span.start);
    const qsizetype end = m_source.byteOffset(span.end);
    const QByteArrayView old = QByteArrayView(m_source.bytes()).sliced(start, end - start);
    auto index = static_cast<int>(m_texts.size());
    const bool isAscii = std::ranges::all_of(text, [](QChar c) { return c.unicode() < 0x80; });
    if (!isAscii && old != m_source.encoded(m_source.text(span))) {
        // The old text is in a legacy code page and was read as Latin-1, so this gives its bytes back.
        m_texts.push_back(text.toLatin1());
    } else if (start == end) {
        // A text of its own keeps it in the order in which it came.
        m_texts.push_back(m_source.encoded(text));
    } else if (const auto known = m_indexes.constFind(text); known != m_indexes.constEnd()) {
        index = *known;
    } else {
        m_indexes.insert(text, index);
        m_texts.push_back(m_source.encoded(text));
    }
    if (old != m_texts[index]) {
        m_edits.push_back({static_cast<int>(start), static_cast<int>(end), index});
    }
}

QByteArray TextEdits::result()
{
    std::ranges::sort(m_edits, {},
                      [](const Edit& edit) { return std::tuple(edit.start, edit.end, edit.text); });
    Edit last{-1, 0, 0};
    std::erase_if(m_edits, [&](const Edit& edit) {
        const bool isDropped =
            edit.start < last.end || (edit.start == last.start && m_texts[edit.text] == m_texts[last.text]);
        last = isDropped ? last : edit;
        return isDropped;
    });
    const QByteArrayView old(m_source.bytes());
    QByteArray bytes;
    bytes.reserve(std::transform_reduce(m_edits.begin(), m_edits.end(), old.size(), std::plus(),
                                        [this](const Edit& edit) { return growthOf(edit); }));
    int done = 0;
    for (const Edit& edit : m_edits) {
        bytes += old.sliced(done, edit.start - done);
        bytes += m_texts[edit.text];
        done = edit.end;
    }
    return bytes += old.sliced(done);
}

Span TextEdits::moved(Span span)
{
    if (m_growth.empty()) {
        m_growth.push_back(0);
        for (const Edit& edit : m_edits) {
            m_growth.push_back(m_growth.back() + growthOf(edit));
        }
    }
    const qsizetype unit = m_source.byteOffset(1) - m_source.byteOffset(0);
    const auto first = std::ranges::lower_bound(m_edits, m_source.byteOffset(span.start), {}, &Edit::start);
    const auto last = std::ranges::upper_bound(m_edits, m_source.byteOffset(span.end), {}, &Edit::end);
    return {span.start + m_growth[first - m_edits.begin()] / unit,
            span.end + m_growth[last - m_edits.begin()] / unit};
}

} // namespace easeline
