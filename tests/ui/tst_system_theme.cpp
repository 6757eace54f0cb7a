#include "render/common/theme.h"
#include "tests/support/running_editor.h"

#include <QDBusMessage>
#include <QProcess>

namespace easeline::test::system_theme_test
{

/// A desktop portal that prefers dark.
class Portal : public QObject
{
    Q_OBJECT
    Q_CLASSINFO("D-Bus Interface", "org.freedesktop.portal.Settings")

public slots:
    // NOLINTNEXTLINE(readability-identifier-naming): the portal's name for it.
    QDBusVariant Read(const QString& group, const QString& key)
    {
        const bool known = group == "org.freedesktop.appearance" && key == "color-scheme";
        return QDBusVariant(QVariant::fromValue(QDBusVariant(known ? 1U : 0U)));
    }
};

class SystemThemeTest : public QObject
{
    Q_OBJECT

private slots:
    void followsThePortalUnlessOverruled()
    {
        const QTemporaryDir folder;
        QProcess daemon;
        daemon.start("dbus-daemon",
                     {"--session", "--nofork", "--print-address", "--address=unix:dir=" + folder.path()});
        if (!daemon.waitForStarted()) {
            QSKIP("dbus-daemon is not installed");
        }
        const auto stop = qScopeGuard([&] {
            QDBusConnection::disconnectFromBus("desktop");
            QDBusConnection::disconnectFromBus("editor");
            daemon.terminate();
            daemon.waitForFinished();
        });
        QVERIFY(daemon.waitForReadyRead());
        const QString address = daemon.readLine().trimmed();
        Portal portal;
        QDBusConnection desktop = QDBusConnection::connectToBus(address, "desktop");
        QVERIFY(desktop.registerService("org.freedesktop.portal.Desktop"));
        QVERIFY(desktop.registerObject("/org/freedesktop/portal/desktop", &portal,
                                       QDBusConnection::ExportAllContents));

        RunningEditor app;
        const QPoint bar(500, 4);
        QCOMPARE(app.colourAt(bar), Theme::light().panel);
        app.systemTheme.watchPortal(QDBusConnection::connectToBus(address, "editor"));
        QTRY_COMPARE(app.colourAt(bar), Theme::dark().panel);
        app.choose("light");
        QCOMPARE(app.colourAt(bar), Theme::light().panel);
        app.choose("systemTheme");
        QCOMPARE(app.colourAt(bar), Theme::dark().panel);
        QVERIFY(desktop.send(QDBusMessage::createSignal("/org/freedesktop/portal/desktop",
                                                        "org.freedesktop.portal.Settings", "SettingChanged")
                             << "org.freedesktop.appearance" << "color-scheme"
                             << QVariant::fromValue(QDBusVariant(2U))));
        QTRY_COMPARE(app.colourAt(bar), Theme::light().panel);
    }
};

const Registration<SystemThemeTest> registration("ui/system_theme");

} // namespace easeline::test::system_theme_test

#include "tst_system_theme.moc"
