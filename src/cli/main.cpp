#include "cli/commands.h"
#include "cli/match_command.h"
#include "cli/motion_commands.h"
#include "cli/terminal.h"

#include <QGuiApplication>

#include <memory>

namespace easeline
{
namespace
{

struct MainText {
    Q_DECLARE_TR_FUNCTIONS(MainText)
};

QString overview(const std::vector<Command>& commands)
{
    QStringList lines{MainText::tr("Usage: easeline-cli COMMAND [ARGUMENTS]"), {}};
    for (const Command& command : commands) {
        lines << "  " + command.name.leftJustified(11) + command.summary;
    }
    lines << QString() << MainText::tr("Every command has --help. Example:")
          << "  easeline-cli " + commands.front().example;
    return lines.join(u'\n');
}

ExitStatus run(const QStringList& arguments)
{
    const std::vector<Command> commands{
        evalCommand(),   convertCommand(), targetsCommand(), presetsCommand(), constructCommand(),
        renderCommand(), playCommand(),    compareCommand(), previewCommand(), matchCommand(),
        scanCommand(),   setCommand(),     checkCommand(),   libraryCommand(), lessonsCommand()};
    const QString name = arguments.value(0);
    const auto command = std::ranges::find(commands, name, &Command::name);
    try {
        if (name == u"--help" || name == u"-h" || name == u"help") {
            print(overview(commands));
        } else if (name == u"--version") {
            print("easeline-cli " EASELINE_VERSION);
        } else if (command == commands.end()) {
            warn(arguments.isEmpty()
                     ? MainText::tr("A command is missing\n%1").arg(overview(commands))
                     : MainText::tr("There is no command %1\n%2").arg(quoted(name), overview(commands)));
            return ExitStatus::WrongUsage;
        } else if (const Invocation call(*command, arguments.mid(1)); call.has("help")) {
            print(call.help());
        } else {
            command->run(call);
        }
        finishOutput();
    } catch (const CommandError& error) {
        const QString message = QString::fromUtf8(error.what());
        warn(error.status() == ExitStatus::WrongUsage
                 ? MainText::tr("%1\nSee: easeline-cli %2 --help").arg(message, name)
                 : message);
        return error.status();
    }
    return ExitStatus::Done;
}

/// Only drawing needs fonts, and they need a GUI application, though no display.
std::unique_ptr<QCoreApplication> makeApplication(int& argc, char** argv)
{
    if (argc < 2 || (std::string_view(argv[1]) != "render" && std::string_view(argv[1]) != "preview")) {
        return std::make_unique<QCoreApplication>(argc, argv);
    }
#ifndef Q_OS_WIN // There the usual platform needs no display, and the offscreen one finds no fonts.
    qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
    // The platform's warnings about a missing desktop are no news to someone who asked for none.
    const QtMessageHandler usual =
        qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&, const QString& message) {
            if (type == QtFatalMsg) {
                warn(message);
            }
        });
    QGuiApplication::setDesktopSettingsAware(false);
    auto application = std::make_unique<QGuiApplication>(argc, argv);
    qInstallMessageHandler(usual);
    return application;
}

} // namespace
} // namespace easeline

int main(int argc, char* argv[])
{
    const easeline::Utf8Console console;
    const auto application = easeline::makeApplication(argc, argv);
    QCoreApplication::setApplicationName("easeline");
    return static_cast<int>(easeline::run(QCoreApplication::arguments().mid(1)));
}
