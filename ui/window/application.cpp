#include "ui/window/application.h"

#include "ui/style/appearance.h"

#include <QApplication>
#include <QFileOpenEvent>
#include <QIcon>
#include <QScreen>
#include <QWindow>

#include <memory>

namespace easeline
{

namespace
{

/// Keeps the clock at the rate of the screen that the window is on.
void paceByScreen(SystemClock& clock, QWindow& window)
{
    const auto follow = [&clock, &window, watch = std::make_shared<QMetaObject::Connection>()] {
        QObject::disconnect(*watch);
        if (const QScreen* screen = window.screen()) {
            clock.setRefreshRate(screen->refreshRate());
            *watch =
                QObject::connect(screen, &QScreen::refreshRateChanged, &clock, &SystemClock::setRefreshRate);
        }
    };
    QObject::connect(&window, &QWindow::screenChanged, &clock, follow);
    follow();
}

} // namespace

FileOpener::FileOpener(MainWindow& window) : m_window(window)
{
    QApplication::instance()->installEventFilter(this);
}

bool FileOpener::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() != QEvent::FileOpen) {
        return false;
    }
    m_window.open({static_cast<QFileOpenEvent*>(event)->file()});
    return true;
}

int runEditor(const Arguments& arguments)
{
    const auto& [page, pasted, paths] = arguments;
    QApplication::setDesktopFileName("easeline");
    QApplication::setWindowIcon(QIcon(":/easeline.svg"));

    SystemTheme systemTheme;
#ifdef QT_DBUS_LIB
    systemTheme.watchPortal(QDBusConnection::sessionBus());
#endif
    installAppearance();
    Preferences preferences(Preferences::standardPath());
    SystemClock clock;
    Editor editor(preferences, clock, CurveStore::libraryPath());
    MainWindow window(editor, systemTheme);
    window.showPage(page);
    if (pasted) {
        editor.easing.paste(pasted->motion());
        if (page == Page::Construct) {
            editor.constructModel.load(constructionOf(pasted->motion().easing, 0.5), MainWindow::tr("Paste"));
        }
        window.workspace().showReading(*pasted);
    }
    if (!paths.isEmpty()) {
        window.open(paths);
    }
    FileOpener opener(window); // NOLINT(misc-const-correctness): Qt calls its filter.
    window.show();
    paceByScreen(clock, *window.windowHandle());
    return QApplication::exec();
}

} // namespace easeline
