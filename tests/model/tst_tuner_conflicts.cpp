#include "tests/support/picked_project.h"

#include <QSignalSpy>

namespace easeline::test::tuner_conflicts_test
{

using picked_project::Picked;
using picked_project::sheet;
using State = Tuner::State;

/// What the tuner does when others change its files.
class TunerConflictsTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { forbidWarnings(); }

    void undoIntoAnEarlierPickNoticesWhatChangedMeanwhile()
    {
        Picked at;
        at.tuner.end();
        writeFile(at.path, QByteArray(sheet).replace("ease", "linear"));
        QTRY_COMPARE(at.project.summary().groups.at(0).easing(), easing("linear"));
        at.undo();
        QCOMPARE(at.tuner.state(), State::Conflict);
    }

    void overwritingAnOutsideChangeWritesTheDurationThatIsShown()
    {
        Picked at;
        at.document.setEasing(easing("linear"), {});
        writeFile(at.path, QByteArray(sheet).replace(".20s", "9s"));
        QTRY_COMPARE(at.tuner.state(), State::Conflict);
        at.tuner.keepMine();
        at.settle();
        QCOMPARE(readFile(at.path), "a { transition: top 0.2s linear } b { transition: top 1s linear }");
    }

    void aConflictEndsWhenTheFilesAndTheEditAgree()
    {
        Picked at;
        at.document.setEasing(easing("ease-out"), {});
        writeFile(at.path, QByteArray(sheet).replace("ease", "linear"));
        QTRY_COMPARE(at.tuner.state(), State::Conflict);
        writeFile(at.path, QByteArray(sheet).replace("ease", "ease-out"));
        QTRY_COMPARE(at.tuner.state(), State::Saved);
        at.document.setEasing(easing("ease-in"), {});
        writeFile(at.path, QByteArray(sheet).replace("ease", "linear"));
        QTRY_COMPARE(at.tuner.state(), State::Conflict);
        at.document.setEasing(easing("linear"), {});
        QCOMPARE(at.tuner.state(), State::Saved);
    }

    void undoNeverWritesOverAnOutsideChange_data()
    {
        QTest::addColumn<bool>("isLive");
        QTest::newRow("saved by hand") << false;
        QTest::newRow("live") << true;
    }

    void undoNeverWritesOverAnOutsideChange()
    {
        QFETCH(const bool, isLive);
        Picked at;
        at.tuner.setLive(isLive);
        at.save("ease-in");
        const QByteArray theirs = QByteArray(sheet).replace("ease", "linear");
        writeFile(at.path, theirs);
        QTRY_COMPARE(at.document.easing(), easing("linear"));
        at.undo();
        at.undo();
        QCOMPARE(readFile(at.path), theirs);
        QCOMPARE(at.tuner.state(), State::Conflict);
    }

    void undoTakesBackThePlacesThatNobodyElseChanged_data() { undoNeverWritesOverAnOutsideChange_data(); }

    void undoTakesBackThePlacesThatNobodyElseChanged()
    {
        QFETCH(const bool, isLive);
        Picked at;
        const QString other = at.pickWithSecondFile();
        at.tuner.setLive(isLive);
        at.save("ease-in");
        const QByteArray saved = readFile(at.path);
        const QByteArray theirs = "b { transition: top 1s linear }";
        writeFile(other, theirs);
        QTRY_COMPARE(at.tuner.places().size(), 2);
        at.undo();
        at.undo();
        QCOMPARE(readFile(at.path), sheet);
        QCOMPARE(readFile(other), theirs);
        QCOMPARE(at.tuner.conflictingPlace().location(), "b.css:1");
        VERIFY_CONTAINS(at.tuner.notes().join(u' '), "leave that place alone");
        at.document.redo();
        at.settle();
        QCOMPARE(readFile(at.path), saved);
        QCOMPARE(readFile(other), theirs);
    }

    void undoTakesBackEverySaveOfAHeldKeyBesideAnOutsideChange()
    {
        Picked at;
        const QString other = at.pickWithSecondFile();
        at.tuner.setLive(true);
        at.document.setEasing(easing("ease-in"), {}, EditId::NudgeHandle);
        at.document.setEasing(easing("ease-out"), {}, EditId::NudgeHandle, Merge::WithPrevious);
        at.settle();
        const QByteArray theirs = "b { transition: top 1s linear }";
        writeFile(other, theirs);
        QTRY_COMPARE(at.tuner.places().size(), 2);
        at.undo();
        at.undo();
        QCOMPARE(readFile(at.path), sheet);
        QCOMPARE(readFile(other), theirs);
    }

    void undoPastAnOverwriteLeavesTheirsAlone()
    {
        Picked at;
        at.save("ease-in");
        at.document.setEasing(easing("ease-out"), {});
        const QByteArray theirs = QByteArray(sheet).replace("ease", "linear");
        writeFile(at.path, theirs);
        QTRY_COMPARE(at.tuner.state(), State::Conflict);
        at.tuner.keepMine();
        at.settle();
        for (int step = 0; step < 3; ++step) {
            at.undo();
            QCOMPARE(readFile(at.path), theirs);
        }
    }

    void aPlaceIsFollowedPastANewRuleOfTheSameName()
    {
        Picked at;
        at.save("linear");
        const QByteArray theirs = "a { animation: rise 1s ease-in }\n";
        writeFile(at.path, theirs + readFile(at.path));
        QTRY_COMPARE(at.tuner.places().at(0).line, 2);
        QCOMPARE(at.tuner.places().size(), 2);
        at.undo();
        QCOMPARE(readFile(at.path), theirs + sheet);
    }

    void placesThatOthersChangeAreCountedAndNotDroppedInSilence()
    {
        Picked at;
        const QString other = at.pickWithSecondFile();
        const QSignalSpy messages(&at.tuner, &Tuner::messagePosted);
        QVERIFY(QFile::remove(other));
        QTRY_COMPARE(at.tuner.places().size(), 2);
        VERIFY_CONTAINS(messages.value(0).value(0).toString(), "b.css:1, one place is no longer tuned");
        at.document.setEasing(easing("ease-in"), {});
        writeFile(at.path, QByteArray(sheet).replace("ease", "linear"));
        QTRY_COMPARE(at.tuner.conflictCount(), 2);
    }

    void aConflictNamesThePlaceThatChanged()
    {
        Picked at;
        const QString other = at.pickWithSecondFile();
        at.document.setEasing(easing("ease-in"), {});
        writeFile(other, "b { transition: top 1s linear }");
        at.settle();
        QVERIFY(at.tuner.hasConflict());
        QCOMPARE(at.tuner.conflictingPlace().location(), "b.css:1");

        QFile::remove(other);
        at.settle();
        at.tuner.keepEdit();
        QCOMPARE(at.tuner.state(), Tuner::State::Edited);
        QCOMPARE(at.document.easing(), easing("ease-in"));
    }

    void aFileIsFollowedAfterItIsReplacedWhileOpen()
    {
        Picked at;
        QFile held(at.path);
        QVERIFY(held.open(QFile::ReadOnly));
        at.save("ease-in");
        QTest::qWait(400); // Lets the rescans that the save set off come to an end.
        writeFile(at.path, QByteArray(sheet).replace("ease", "linear"));
        QTRY_COMPARE(at.document.easing(), easing("linear"));
    }
};

const Registration<TunerConflictsTest> registration("model/tuner_conflicts");

} // namespace easeline::test::tuner_conflicts_test

#include "tst_tuner_conflicts.moc"
