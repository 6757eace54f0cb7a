#pragma once

#include "formats/project/findings.h"

#include <map>
#include <set>

namespace easeline
{

/// Notes about the lines of one file. One that holds for several lines is given once, with all of them.
class LineNotes
{
public:
    /// An empty note is none.
    void add(int line, const QString& note);
    QStringList texts() const;

private:
    std::map<QString, std::set<int>> m_lines;
};

/// What the user must know when the entry gets that curve: the values that its code then goes without, and
/// whatever keeps the curve from playing.
QStringList notesOnNewCurve(const Source& source, const Entry& entry, const Easing& wanted);

/// What keeps any curve in the written file from playing.
QStringList notesOnWrittenFile(const Source& source, const QString& path);

} // namespace easeline
