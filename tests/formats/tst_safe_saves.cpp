#include "formats/project/project_scan.h"
#include "formats/project/write_back.h"
#include "formats/text/files.h"
#include "tests/support/text_support.h"

#include <QProcess>
#include <QTemporaryDir>

#include <filesystem>

#ifdef Q_OS_LINUX
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>
#endif

namespace easeline::test::safe_saves_test
{

namespace
{

const char* const standard = "cubic-bezier(0.2, 0, 0, 1)";

Places firstGroupIn(const QString& folder)
{
    return summarizeScan(scanPaths({folder}).files).groups.at(0).places;
}

WriteReport writeStandard(const Places& places)
{
    return writeBack(places, Changes(places.size(), Change{{easing(standard)}}));
}

} // namespace

class SafeSavesTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { forbidWarnings(); }

    void parallelWritersTakeTurns()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.css");
        writeFile(path, QByteArray("a { transition: top 1s ease }\n").repeated(20));
        std::array<QProcess, 20> writers;
        for (std::size_t index = 0; index < writers.size(); ++index) {
            writers.at(index).start(programPath("easeline-cli"),
                                    {"set", path, "--index", QString::number(index), "steps(3)"});
        }
        for (QProcess& writer : writers) {
            QVERIFY(writer.waitForFinished(120'000) && writer.exitCode() == 0);
        }
        QCOMPARE(readFile(path).count("steps(3)"), 20);
    }

    void anotherProgramsWriteInTheMeantimeSurvives()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.css");
        writeFile(path, "a");
        VERIFY_OK(changeFile(path, [&](const QByteArray& old) {
            writeFile(path, "ab");
            return ErrorOr<QByteArray>(old.toUpper());
        }));
        QCOMPARE(readFile(path), "AB");
    }

    void nothingIsWrittenUnlessAllCanBe()
    {
        const QTemporaryDir folder;
        const QByteArray sheet = "a { transition: top 1s ease }";
        for (const char* name : {"a.css", "b.css", "c.css"}) {
            writeFile(folder.filePath(name), sheet);
        }
        const Places places = firstGroupIn(folder.path());
        QFile::setPermissions(folder.filePath("b.css"), QFile::ReadOwner);
        VERIFY_CONTAINS(writeStandard(places).error, "b.css: it is read-only");
        QFile::remove(folder.filePath("b.css"));
        VERIFY_CONTAINS(writeStandard(places).error, "b.css: it has been deleted");
        QCOMPARE(readFile(folder.filePath("a.css")), sheet);
    }

    void aLateFailureIsTakenBack()
    {
        const QTemporaryDir folder;
        const QByteArray sheet = "a { transition: top 1s ease }";
        writeFile(folder.filePath("a.css"), sheet);
        // Writing one name of the file changes the other after it has been checked.
        std::filesystem::create_hard_link(folder.filePath("a.css").toStdString(),
                                          folder.filePath("b.css").toStdString());
        const WriteReport report = writeStandard(firstGroupIn(folder.path()));
        VERIFY_CONTAINS(report.error, "b.css:1 was changed");
        QVERIFY(!report.replaced[0] && !report.replaced[1]);
        QCOMPARE(readFile(folder.filePath("a.css")), sheet);
    }

    void linksOwnerAndAttributesStay()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a");
        writeFile(path, "long old text");
#ifdef Q_OS_LINUX
        const QByteArray name = QFile::encodeName(path);
        const bool hasAttribute = setxattr(name.constData(), "user.mark", "x", 1, 0) == 0;
        const bool isGivenAway = chown(name.constData(), 1234, 1234) == 0;
        VERIFY_OK(writeAtomically(path, "newer text"));
        QCOMPARE(getxattr(name.constData(), "user.mark", nullptr, 0) == 1, hasAttribute);
        QCOMPARE(QFileInfo(path).ownerId() == 1234 && QFileInfo(path).groupId() == 1234, isGivenAway);
#endif
        std::filesystem::create_hard_link(path.toStdString(), folder.filePath("b").toStdString());
        VERIFY_OK(writeAtomically(path, "new"));
        QCOMPARE(readFile(folder.filePath("b")), "new");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), (QStringList{"a", "b"}));
    }
};

const Registration<SafeSavesTest> registration("formats/safe_saves");

} // namespace easeline::test::safe_saves_test

#include "tst_safe_saves.moc"
