#include "cli/terminal.h"

#include <QByteArray>

#include <csignal>
#include <cstdio>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <sys/ioctl.h>
#include <unistd.h>
#endif

namespace easeline
{
namespace
{

volatile std::sig_atomic_t heldSignal = 0;

void holdSignal(int number)
{
    heldSignal = number;
}

} // namespace

bool isTerminal()
{
    return isatty(fileno(stdout)) != 0 && qgetenv("TERM") != "dumb";
}

int terminalWidth()
{
#ifndef Q_OS_WIN
    if (winsize size{}; ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0) {
        return size.ws_col;
    }
#endif
    const int columns = qEnvironmentVariableIntValue("COLUMNS");
    return columns > 0 && columns <= 1000 ? columns : 80;
}

HiddenCursor::HiddenCursor()
{
    std::signal(SIGINT, holdSignal);
    std::signal(SIGTERM, holdSignal);
    std::fputs("\x1b[?25l", stdout);
}

HiddenCursor::~HiddenCursor()
{
    std::fputs("\x1b[0m\x1b[?25h", stdout);
    std::fflush(stdout);
    std::signal(SIGINT, SIG_DFL);
    std::signal(SIGTERM, SIG_DFL);
    if (heldSignal != 0) {
        std::raise(heldSignal); // So that a shell's loop around us ends too.
    }
}

bool HiddenCursor::isInterrupted() const
{
    return heldSignal != 0;
}

} // namespace easeline
