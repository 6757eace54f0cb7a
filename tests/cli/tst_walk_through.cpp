#include "tests/support/support.h"

#include <QDir>
#include <QProcess>
#include <QRegularExpression>
#include <QScopeGuard>
#include <QTemporaryDir>

namespace easeline::test::walk_through_test
{

class WalkThroughTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { forbidWarnings(); }

    /// A CSS block names its file in its first line. The first one makes that file, and a later one must
    /// match it.
    void eachCommandPrintsWhatThePageShows()
    {
        const QString page =
            QString::fromUtf8(readFile(dataPath("../../docs/walk-through.md"))).remove(u'\r');
        const QTemporaryDir folder;
        const auto goBack = qScopeGuard([before = QDir::currentPath()] { QDir::setCurrent(before); });
        QVERIFY(QDir::setCurrent(folder.path()));

        qsizetype commandsRun = 0;
        const QRegularExpression fenced("```(\\w+)\n([^`]*)```");
        for (const QRegularExpressionMatch& block : fenced.globalMatch(page)) {
            const QString text = block.captured(2);
            if (block.captured(1) == u"css") {
                const QString name = text.section(u' ', 1, 1);
                if (!QFile::exists(name)) {
                    writeFile(name, text.toUtf8());
                }
                QCOMPARE(readFile(name), text.toUtf8());
                continue;
            }
            for (const QString& step : text.split("$ ", Qt::SkipEmptyParts)) {
                const QStringList words = QProcess::splitCommand(step.section(u'\n', 0, 0));
                const Finished run = runProgram(words.value(0), words.mid(1));
                QCOMPARE(run.out + run.err, step.section(u'\n', 1));
                QCOMPARE(run.status, 0);
                ++commandsRun;
            }
        }
        QVERIFY(commandsRun > 0);
        QCOMPARE(commandsRun, page.count("\n$ "));
    }
};

const Registration<WalkThroughTest> registration("cli/walk_through");

} // namespace easeline::test::walk_through_test

#include "tst_walk_through.moc"
