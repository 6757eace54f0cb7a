#include "tests/support/support.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

namespace easeline::test::first_release_test
{

namespace
{

/// Whether a program that read the old line can read the new one. JSON may have gained keys, and the last
/// digits of a number may differ from one processor to the next.
bool serves(const QString& line, const QString& old)
{
    if (const QJsonObject oldObject = QJsonDocument::fromJson(old.toUtf8()).object(); !oldObject.isEmpty()) {
        const QJsonObject object = QJsonDocument::fromJson(line.toUtf8()).object();
        return std::ranges::all_of(oldObject.keys(),
                                   [&](const QString& key) { return object[key] == oldObject[key]; });
    }
    return std::ranges::equal(
        line.split(u'\t'), old.split(u'\t'), [](const QString& cell, const QString& oldCell) {
            return cell == oldCell
                   || (oldCell.toDouble() != 0 && std::abs(cell.toDouble() - oldCell.toDouble()) < 1e-13);
        });
}

} // namespace

class FirstReleaseTest : public QObject
{
    Q_OBJECT

private slots:
    /// The file holds each command of the first release's manual, and what that release printed for it.
    void itsCommandsStillPrintTheirLinesInOrder()
    {
        const QTemporaryDir folder;
        const QStringList blocks =
            (u'\n' + QString::fromUtf8(readFile(dataPath("commands-1.txt")))).split("\n$ ");
        QCOMPARE(blocks.size(), 21);
        for (const QString& block : blocks.mid(1)) {
            QStringList oldLines = block.split(u'\n', Qt::SkipEmptyParts);
            const QString command = oldLines.takeFirst();
            QProcess shell;
            shell.setWorkingDirectory(folder.path());
            shell.start("sh", {"-c", "PATH=$0:$PATH; " + command, programPath({})});
            QVERIFY2(shell.waitForFinished(120'000) && shell.exitCode() == 0, qPrintable(command));
            const QStringList lines = QString::fromUtf8(shell.readAllStandardOutput()).split(u'\n');
            // Of these lists the names are promised. Descriptions change, and a wrong preset is corrected.
            const bool isList = command.endsWith(" targets") || command.endsWith(" presets");
            auto next = lines.begin();
            for (const QString& old : oldLines) {
                next = std::find_if(next, lines.end(), [&](const QString& line) {
                    return isList ? line.section(u'\t', 0, 0) == old.section(u'\t', 0, 0) : serves(line, old);
                });
                QVERIFY2(next != lines.end(), qPrintable(command + " no longer prints " + old));
                ++next;
            }
        }
    }
};

const Registration<FirstReleaseTest> registration("cli/first_release");

} // namespace easeline::test::first_release_test

#include "tst_first_release.moc"
