#pragma once

#include "formats/text/source.h"

#include <QHash>

namespace easeline
{

/// Replacements in a text, gathered in any order. There may be millions, so equal texts are stored once.
class TextEdits
{
public:
    explicit TextEdits(const Source& source) : m_source(source) {}

    /// Does nothing if that text stands there already.
    void replace(Span span, const QString& text);

    bool isEmpty() const { return m_edits.empty(); }

    /// The file's bytes with the edits made. Of two that overlap, only the first is. Texts that are put
    /// in at one position stand in the order in which they came.
    QByteArray result();

    /// Where a span lies in the result, with any text that was put at its ends. Ask after result().
    Span moved(Span span);

private:
    struct Edit {
        int start;
        int end;
        int text;
    };

    qsizetype growthOf(const Edit& edit) const { return m_texts[edit.text].size() - (edit.end - edit.start); }

    const Source& m_source;
    std::vector<Edit> m_edits;
    std::vector<qsizetype> m_growth; ///< The bytes gained before each edit. Made when first needed.
    QHash<QString, int> m_indexes;
    std::vector<QByteArray> m_texts; ///< In the file's encoding.
};

} // namespace easeline
