#include "model/library/library.h"
#include "model/motion/easing_document.h"
#include "model/project/project_watcher.h"
#include "model/project/text_editor.h"
#include "tests/support/text_support.h"

#include <QDir>
#include <QSignalSpy>
#include <QTemporaryDir>

namespace easeline::test::other_programs_test
{

/// Opening a file in another program, and noticing what other programs do to files.
class OtherProgramsTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { forbidWarnings(); }

#ifdef Q_OS_UNIX
    void theUsersEditorIsGivenTheFileAndTheLine()
    {
        const QTemporaryDir folder;
        const QString editor = folder.filePath("code");
        writeFile(editor, "#!/bin/sh\nprintf '%s|' \"$@\" > \"$0.log\"");
        QFile::setPermissions(editor, QFile::ReadOwner | QFile::ExeOwner);
        qputenv("VISUAL", QFile::encodeName(u'"' + editor + "\" -r"));
        VERIFY_OK(openInTextEditor("/a b/%2;$x.css", 12));
        QTRY_VERIFY(QFileInfo(editor + ".log").size() > 0);
        QCOMPARE(readFile(editor + ".log"), "-r|--goto|/a b/%2;$x.css:12|");
        qputenv("VISUAL", QFile::encodeName(folder.filePath("missing")));
        VERIFY_CONTAINS(openInTextEditor("a.css", 1).value_or(Error()).message, "could not be started");
        qunsetenv("VISUAL");
    }
#endif

    void theLibraryIsFollowedAfterItsFolderIsRemoved()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("data/easeline/library.easeline");
        EasingDocument document{EasingState()};
        Library library(path, document);
        library.add({"first", Motion()});
        QTRY_COMPARE(library.curves().size(), 1U);
        QVERIFY(QDir(folder.filePath("data")).removeRecursively());
        QTRY_COMPARE(library.curves().size(), 0U);
        VERIFY_OK(CurveStore(path).change(addingCurve({"second", Motion()})));
        QTRY_VERIFY(library.find("second") != nullptr);
    }

    void pathsThatGetNoWatchAreStillFollowed()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.css");
        writeFile(path, "a");
        ProjectWatcher watcher(0);
        const QSignalSpy changes(&watcher, &ProjectWatcher::changed);
        watcher.watch({path}, QFileInfo(path).metadataChangeTime().addMSecs(1));
        QTest::qWait(250);
        QCOMPARE(changes.size(), 0);
        writeFile(path, "b");
        QTRY_COMPARE(changes.size(), 1);
    }
};

const Registration<OtherProgramsTest> registration("model/other_programs");

} // namespace easeline::test::other_programs_test

#include "tst_other_programs.moc"
