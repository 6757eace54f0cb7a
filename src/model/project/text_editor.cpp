#include "model/project/text_editor.h"

#include "formats/code/words.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QProcess>
#include <QStandardPaths>

namespace easeline
{
namespace
{

struct TextEditorText {
    Q_DECLARE_TR_FUNCTIONS(TextEditorText)
};

struct EditorFamily {
    Words programs;
    const char* arguments; ///< %1 stands for the file and %2 for the line.
    bool needsTerminal = false;
};

/// In the order in which they are looked for.
constexpr std::array editorFamilies{
    EditorFamily{"code codium cursor code-insiders code-oss", "--goto %1:%2"},
    EditorFamily{"zed zeditor subl", "%1:%2"},
    EditorFamily{"webstorm idea studio phpstorm rider clion kate kwrite", "--line %2 %1"},
    EditorFamily{"qtcreator", "-client %1:%2"},
    EditorFamily{"gnome-text-editor gedit xed pluma geany gvim emacs emacsclient", "+%2 %1"},
    EditorFamily{"mousepad", "--line=%2 %1"},
    EditorFamily{"nvim vim vi nano micro hx kak joe editor", "+%2 %1", true},
};

QString firstInstalled(Words programs)
{
    QString found;
    programs.any([&](std::string_view name) {
        found = QStandardPaths::findExecutable(toQString(name));
        return !found.isEmpty();
    });
    return found;
}

/// The program, and any arguments that the user gave it.
QStringList editorCommand()
{
    for (const char* variable : {"VISUAL", "EDITOR"}) {
        if (const QStringList command = QProcess::splitCommand(qEnvironmentVariable(variable));
            !command.isEmpty()) {
            return command;
        }
    }
    for (const EditorFamily& family : editorFamilies) {
        if (const QString program = firstInstalled(family.programs); !program.isEmpty()) {
            return {program};
        }
    }
    return {};
}

} // namespace

std::optional<Error> openInTextEditor(const QString& path, int line)
{
    QStringList command = editorCommand();
    if (command.isEmpty()) {
        return Error{
            TextEditorText::tr("No text editor was found. Name yours in the environment variable VISUAL.")};
    }
    const QString name = QFileInfo(command.first()).fileName();
    const auto* known = std::ranges::find_if(editorFamilies, [&](const EditorFamily& family) {
        return family.programs.contains(name.toStdString());
    });
    const EditorFamily family = known != editorFamilies.end() ? *known : EditorFamily{{}, "%1"};
    for (QString argument : QString(family.arguments).split(u' ')) {
        command << argument.replace("%2", QString::number(std::max(line, 1)))
                       .replace("%1", QFileInfo(path).absoluteFilePath());
    }
    if (family.needsTerminal) {
        const QString terminal = firstInstalled("x-terminal-emulator konsole alacritty xterm");
        if (terminal.isEmpty()) {
            return Error{TextEditorText::tr("%1 needs a terminal, and none was found. Name another editor in "
                                            "the environment variable VISUAL.")
                             .arg(name)};
        }
        command = QStringList{terminal, "-e"} + command;
    }
    if (!QProcess::startDetached(command.first(), command.mid(1))) {
        return Error{TextEditorText::tr("The text editor %1 could not be started.").arg(quoted(name))};
    }
    return std::nullopt;
}

} // namespace easeline
