#include "cli/terminal.h"

#include <QByteArray>

#include <csignal>
#include <cstdio>

#ifdef Q_OS_WIN
#include <windows.h>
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

#ifdef Q_OS_WIN

/// Returns the code page that the console had.
unsigned swapCodePage(unsigned codePage)
{
    const UINT before = GetConsoleOutputCP();
    SetConsoleOutputCP(codePage);
    return before;
}

bool takesEscapeCodes()
{
    const HANDLE console = GetStdHandle(STD_OUTPUT_HANDLE);
    DWORD mode = 0;
    return GetConsoleMode(console, &mode) != 0
           && SetConsoleMode(console, mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING) != 0;
}

int reportedWidth()
{
    CONSOLE_SCREEN_BUFFER_INFO screen{};
    return GetConsoleScreenBufferInfo(GetStdHandle(STD_OUTPUT_HANDLE), &screen) != 0
               ? screen.srWindow.Right - screen.srWindow.Left + 1
               : 0;
}

#else

unsigned swapCodePage(unsigned codePage)
{
    return codePage;
}

bool takesEscapeCodes()
{
    return isatty(STDOUT_FILENO) != 0;
}

int reportedWidth()
{
    winsize size{};
    return ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 ? size.ws_col : 0;
}

#endif

constexpr unsigned utf8CodePage = 65'001;

} // namespace

Utf8Console::Utf8Console() : m_codePageBefore(swapCodePage(utf8CodePage)) {}

Utf8Console::~Utf8Console()
{
    std::fflush(stdout);
    swapCodePage(m_codePageBefore);
}

bool isTerminal()
{
    return qgetenv("TERM") != "dumb" && takesEscapeCodes();
}

int terminalWidth()
{
    if (const int width = reportedWidth(); width > 0) {
        return width;
    }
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
