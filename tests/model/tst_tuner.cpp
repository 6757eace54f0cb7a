#include "model/project/tuner.h"
#include "model/project/use_model.h"
#include "tests/support/text_support.h"

#include <QDir>
#include <QSignalSpy>
#include <QTemporaryDir>

namespace easeline::test::tuner_test
{

namespace
{

using State = Tuner::State;

const char* const sheet = "a { transition: top .20s ease } b { transition: top 1s ease }";

/// A project of one style sheet, with its curve picked.
struct Picked {
    Picked()
    {
        writeFile(path, sheet);
        project.open({folder.path()});
        settle();
        tuner.begin(project.summary().groups.at(0).places);
    }

    /// Waits for the writes so far, and for the scan after them.
    void settle()
    {
        for (int round = 0; round < 3; ++round) {
            bool isDone = false;
            project.write({}, {}, [&](const WriteReport& /*report*/) { isDone = true; });
            QTRY_VERIFY_WITH_TIMEOUT(isDone, 60'000);
        }
    }

    void save(const QString& text)
    {
        document.setEasing(easing(text), {});
        tuner.save();
        settle();
    }

    /// Adds a file with the same curve, picks that in both, and returns the new file's path.
    QString pickWithSecondFile()
    {
        QString other = folder.filePath("b.css");
        writeFile(other, "b { transition: top 1s ease }");
        settle();
        tuner.begin(project.summary().groups.at(0).places);
        return other;
    }

    void undo()
    {
        document.undo();
        settle();
    }

    QTemporaryDir folder;
    QString path = folder.filePath("a.css");
    EasingDocument document{EasingState()};
    Project project;
    Tuner tuner{document, project};
};

} // namespace

class TunerTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { forbidWarnings(); }

    void itGoesThroughItsStates()
    {
        Picked at;
        QCOMPARE(at.tuner.state(), State::Saved);
        at.document.setEasing(easing("bounce(3 0.5)"), {});
        QCOMPARE(at.tuner.state(), State::Edited);
        at.save("bounce(3 0.5)");
        QCOMPARE(at.tuner.state(), State::Edited);
        VERIFY_CONTAINS(at.tuner.error(), "only as linear()");
        at.save("steps(2)");
        QCOMPARE(at.tuner.state(), State::Saved);
        at.tuner.end();
        QCOMPARE(at.tuner.state(), State::Idle);
    }

    void aDurationIsSavedOnlyOnceItIsChanged()
    {
        Picked at;
        at.save("ease-in");
        const QByteArray eased = QByteArray(sheet).replace("ease", "ease-in");
        QCOMPARE(readFile(at.path), eased);
        at.document.apply(*at.document.state().withDuration(Milliseconds(350)), "Change Duration");
        QCOMPARE(at.tuner.state(), State::Edited);
        at.save("ease-in");
        QCOMPARE(readFile(at.path), "a { transition: top .35s ease-in } b { transition: top 0.35s ease-in }");
        at.undo();
        QCOMPARE(readFile(at.path), eased);
        at.document.redo();
        at.settle();
        QCOMPARE(readFile(at.path).count("35s"), 2);
    }

    void oneUseIsTunedAtItsOwnDuration()
    {
        Picked at;
        at.tuner.setLive(true);
        at.tuner.setScope({1});
        QCOMPARE(at.document.motion().duration(), Milliseconds(1000));
        QCOMPARE(at.tuner.state(), State::Saved);
        at.document.apply(*at.document.state().withDuration(Milliseconds(200)), "Change Duration");
        at.settle();
        QCOMPARE(readFile(at.path), QByteArray(sheet).replace("1s", "0.2s"));
        at.undo();
        at.undo();
        QCOMPARE(at.tuner.placesInScope().size(), 2);
        QCOMPARE(at.document.motion().duration(), Milliseconds(200));
        QCOMPARE(readFile(at.path), sheet);
    }

    void aUseCanBeLeftOutButNotTheLast()
    {
        Picked at;
        const QString other = at.pickWithSecondFile();
        at.tuner.toggleInScope(1);
        at.save("linear");
        QCOMPARE(readFile(at.path), QByteArray(sheet).replace(".20s ease", ".20s linear"));
        QCOMPARE(readFile(other), "b { transition: top 1s linear }");
        at.tuner.toggleInScope(0);
        at.tuner.toggleInScope(2);
        QCOMPARE(at.tuner.placesInScope().size(), 1);
        QVERIFY(at.tuner.isInScope(2));
    }

    void aLiveDurationThatOneUseHasAlreadyIsUndoneLive()
    {
        Picked at;
        at.tuner.setLive(true);
        at.document.apply(*at.document.state().withDuration(Milliseconds(1000)), "Change Duration");
        at.settle();
        at.undo();
        QCOMPARE(readFile(at.path), sheet);
        QCOMPARE(at.tuner.state(), State::Saved);
        QVERIFY(at.tuner.isLive());
    }

    void aClosedProjectEndsLiveAndUndoSaysThatItsFilesStay()
    {
        Picked at;
        at.save("linear");
        at.tuner.setLive(true);
        at.project.close();
        QVERIFY(!at.tuner.isLive());
        const QSignalSpy messages(&at.tuner, &Tuner::messagePosted);
        at.undo();
        QCOMPARE(messages.size(), 1);
        VERIFY_CONTAINS(messages.first().first().toString(), "its files stay as they are");
    }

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

    void aSpringStaysASpringAndUndoRestoresTheBytes()
    {
        Picked at;
        at.save("spring(1 180 12 0)");
        QCOMPARE(readFile(at.path).count("1.137s linear("), 2);
        QCOMPARE(at.document.easing().kind(), Kind::Spring);
        QCOMPARE(at.tuner.state(), State::Saved);
        at.undo();
        QCOMPARE(readFile(at.path), sheet);
    }

    void aLiveUndoOfASpringRestoresTheBytes()
    {
        Picked at;
        at.tuner.setLive(true);
        at.document.setEasing(easing("spring(1 180 12 0)"), {});
        at.settle();
        QCOMPARE(readFile(at.path).count("1.137s linear("), 2);
        at.undo();
        QCOMPARE(readFile(at.path), sheet);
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

    void placesThatRefuseACurveCanBeLeftOut()
    {
        Picked at;
        const QString swift = at.folder.filePath("b.swift");
        const QByteArray code = "UIView.animate(withDuration: 1, options: .curveEaseIn) {}";
        const QByteArray style = QByteArray(sheet).replace("ease", "ease-in");
        writeFile(at.path, style);
        writeFile(swift, code);
        at.settle();
        at.tuner.begin(at.project.summary().groups.at(0).places);
        QCOMPARE(at.tuner.places().size(), 3);
        at.save("steps(2)");
        QCOMPARE(readFile(at.path), style);
        QCOMPARE(at.tuner.fittingPlaceCount(), 2);

        at.tuner.saveWhereItFits();
        at.settle();
        QCOMPARE(readFile(at.path), QByteArray(sheet).replace("ease", "steps(2)"));
        QCOMPARE(readFile(swift), code);
        QCOMPARE(at.tuner.state(), State::Saved);
        QCOMPARE(at.tuner.fittingPlaceCount(), 0);
        at.undo();
        QCOMPARE(readFile(at.path), style);
        at.undo();
        QCOMPARE(at.tuner.places().size(), 3);
    }

    void aVariableTakesTheLiteralsPlaceAndUndoBringsItBack()
    {
        Picked at;
        writeFile(at.folder.filePath("theme.css"), ":root { --soft: cubic-bezier(.25, .1, .26, 1) }");
        at.settle();
        const std::vector<VariableOffer> offers = at.tuner.variableOffers();
        QCOMPARE(offers.size(), 1U);
        at.tuner.useVariable(offers[0]);
        at.settle();
        const QByteArray replaced = QByteArray(sheet).replace("ease", "var(--soft)");
        QCOMPARE(readFile(at.path), replaced);
        QCOMPARE(at.tuner.places().at(0).key.name, "--soft");
        at.undo();
        QCOMPARE(readFile(at.path), sheet);
        at.document.redo();
        at.settle();
        writeFile(at.path, replaced + "/* theirs */");
        at.undo();
        QCOMPARE(readFile(at.path), replaced + "/* theirs */");
        VERIFY_CONTAINS(at.tuner.error(), "changed outside");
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

    void everyUseIsListedWithItsLineOfCode()
    {
        Picked at;
        writeFile(at.folder.filePath("b.css"),
                  QByteArray("i { top: 0;\n\ttransition:  left 1s ease; }\n").repeated(400));
        at.settle();
        at.tuner.begin(at.project.summary().groups.at(0).places);
        UseModel uses(at.tuner);
        QCOMPARE(uses.rowCount(), 402);
        QCOMPARE(uses.index(401).data().toString(), "i left · 1000 ms b.css:800");
        QTRY_COMPARE(uses.codeAt(401).curve, "ease");
        QCOMPARE(uses.codeAt(401).before + u'|' + uses.codeAt(401).after, "transition: left 1s |; }");
    }

    void aVariablesUsesAreListedWhereTheyStand()
    {
        Picked at;
        writeFile(at.path, ":root { --soft: ease-in }");
        writeFile(at.folder.filePath("b.css"), "\n.card { transition: top 1s var(--soft) }");
        at.settle();
        at.tuner.begin(at.project.summary().groups.at(0).places);
        UseModel uses(at.tuner);
        QCOMPARE(uses.index(1).data().toString(), ".card through --soft · 1000 ms b.css:2");
        QTRY_COMPARE(uses.codeAt(1).before, ".card { transition: top 1s var(");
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

const Registration<TunerTest> registration("model/tuner");

} // namespace easeline::test::tuner_test

#include "tst_tuner.moc"
