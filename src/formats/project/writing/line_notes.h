#pragma once

#include <QStringList>

#include <map>
#include <set>

namespace easeline
{

/// Notes about the lines of one file.
class LineNotes
{
public:
    /// An empty note is none.
    void add(int line, const QString& note);
    /// Each note after its line, as in "Line 3: …".
    QStringList texts() const;
    const std::map<QString, std::set<int>>& linesByNote() const { return m_lines; }

private:
    std::map<QString, std::set<int>> m_lines;
};

} // namespace easeline
