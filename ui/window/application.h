#pragma once

#include "formats/paste/paste.h"
#include "ui/window/main_window.h"

namespace easeline
{

/// What the command line asks for.
struct Arguments {
    Page page = Page::Easing;
    std::optional<Pasted> pasted = std::nullopt;
    QStringList paths = {};
};

/// Opens the window on the user's own settings and library, and returns when it has been closed.
/// The QApplication must exist.
int runEditor(const Arguments& arguments);

/// Opens the files that macOS hands to a program in an event, where other systems give arguments.
class FileOpener : public QObject
{
public:
    explicit FileOpener(MainWindow& window);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    MainWindow& m_window;
};

} // namespace easeline
