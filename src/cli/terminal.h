#pragma once

#include <QtGlobal>

namespace easeline
{

/// Makes the console show UTF-8 for its lifetime. Only Windows needs to be told.
class Utf8Console
{
public:
    Utf8Console();
    ~Utf8Console();
    Q_DISABLE_COPY_MOVE(Utf8Console)

private:
    unsigned m_codePageBefore;
};

/// Whether standard output is a terminal that understands ANSI codes. On Windows, this turns them on.
bool isTerminal();

/// The terminal's width now; else what COLUMNS says; else 80.
int terminalWidth();

/// Hides the cursor for its lifetime. An interruption is held back until the cursor is shown again.
class HiddenCursor
{
public:
    HiddenCursor();
    ~HiddenCursor();
    Q_DISABLE_COPY_MOVE(HiddenCursor)

    bool isInterrupted() const;
};

} // namespace easeline
