#include "formats/project/writing/line_notes.h"

#include "formats/project/scanners/scan_collector.h"

namespace easeline
{

void LineNotes::add(int line, const QString& note)
{
    if (!note.isEmpty()) {
        m_lines[note].insert(line);
    }
}

QStringList LineNotes::texts() const
{
    QStringList notes;
    for (const auto& [note, lines] : m_lines) {
        for (const int line : lines) {
            notes << ScanText::tr("Line %1: %2").arg(QString::number(line), note);
        }
    }
    return notes;
}

} // namespace easeline
