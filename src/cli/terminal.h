#pragma once

#include <QtGlobal>

namespace easeline
{

/// Whether standard output is a terminal that understands ANSI codes.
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
