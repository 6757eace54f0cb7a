#include "core/curve_geometry.h"
#include "formats/text/point_list.h"
#include "tests/support/running_editor.h"
#include "ui/construct/construct_canvas.h"
#include "ui/solve/solve_canvas.h"

#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QSlider>

namespace easeline::test::lessons_test
{

struct Teaching : RunningEditor {
    Teaching() { key(Qt::Key_2, Qt::ControlModifier); }

    /// Turns to the next lesson, which must have that name.
    void turnTo(const QString& name)
    {
        key(Qt::Key_PageDown);
        QCOMPARE(find<QLabel>("lessonTitle").text(), name);
        QVERIFY(find<QLabel>("lessonTitle").isVisible());
    }

    /// Clicks on a slider, whose knob takes 22 pixels of its width.
    void slide(double share, const QString& name = "time")
    {
        const auto& slider = find<QSlider>(name);
        click(slider.mapTo(&window, QPoint(11 + qRound(share * (slider.width() - 22)), slider.height() / 2)));
    }

    void dragPoint(Point from, Point to)
    {
        QVERIFY(canvas().rect().contains(canvas().view().toPixel(to).toPoint()));
        drag(pixelOf(from), pixelOf(to));
    }

    QString holding()
    {
        QString letters;
        for (int index = 0; index < 4; ++index) {
            const QString words = find<QAbstractButton>("continuity" + QString::number(index)).text();
            letters += words.endsWith("holds") ? words.front() : QChar(u'-');
        }
        return letters;
    }

    const Bezier& curve() const { return editor.construct.curve(); }
    double t() const { return editor.constructPlayback.time(); }
    SolveScene search() { return find<SolveCanvas>().scene(); }

    QStringList names() const
    {
        QStringList list;
        std::ranges::transform(editor.course.lessons(), std::back_inserter(list), &StoredCurve::name);
        return list;
    }
};

namespace
{

bool crossesItself(const Bezier& curve)
{
    const auto at = [&](int step) { return curve.pointAt(step / 51.0); };
    const auto straddles = [&](int a, int b) {
        return cross(at(a + 1) - at(a), at(b) - at(a)) * cross(at(a + 1) - at(a), at(b + 1) - at(a)) < 0;
    };
    for (int a = 0; a < 51; ++a) {
        for (int b = a + 2; b < 51; ++b) {
            if (straddles(a, b) && straddles(b, a)) {
                return true;
            }
        }
    }
    return false;
}

void doFirstTasks(Teaching& app)
{
    app.turnTo("Interpolation");
    app.slide(0.5);
    app.dragPoint({1.2, 0.8}, {0.9, 0.4});
    QVERIFY(length(app.curve().pointAt(app.t()) - Point{0.5, 0.3}) < 0.01);
    app.turnTo("Quadratic");
    app.key(Qt::Key_Space);
    QVERIFY(app.editor.constructPlayback.isPlaying());
    app.turnTo("Cubic");
    QVERIFY(!crossesItself(app.curve()));
    app.dragPoint({0.05, 0.9}, {1.2, 0.8});
    app.dragPoint({1.25, 0.9}, {0.1, 0.8});
    QVERIFY(crossesItself(app.curve()));
    app.turnTo("Any degree");
    for (int press = 0; press < 4; ++press) {
        app.key(Qt::Key_N);
    }
    QCOMPARE(app.editor.constructModel.shownLevels(), 5);
    app.turnTo("Weights");
    app.slide(1.0 / 3);
    COMPARE_WITHIN(bernsteinWeights(3, app.t())[1], 4.0 / 9, 1e-4);
    app.turnTo("Splitting");
    app.slide(0.05);
    const Bezier part = app.curve().splitAt(app.t()).first;
    QVERIFY(length(part.pointAt(0.5) - lerp(part.pointAt(0), part.pointAt(1), 0.5)) < 0.005);
}

void doIdeaTasks(Teaching& app)
{
    app.turnTo("Subdivision");
    const auto lines = [&] {
        return app.find<QLabel>("lineCount").text().simplified().section(u' ', 1, 1).toInt();
    };
    const int coarse = lines();
    app.slide(1, "flatness");
    QVERIFY(app.editor.constructModel.options().flatness == 0.001 && coarse > 1 && lines() > 5 * coarse);
    app.turnTo("Elevation");
    const Point before = app.curve().pointAt(0.3);
    for (int press = 0; press < 10; ++press) {
        app.key(Qt::Key_E);
    }
    QVERIFY(app.curve().degree() == 13 && length(app.curve().pointAt(0.3) - before) < 1e-12);
    app.turnTo("Joins");
    QCOMPARE(app.holding(), "PTVC");
    app.dragPoint({1.1, 0.5}, {1.1, 0.3});
    QCOMPARE(app.holding(), "PTV-");
    app.dragPoint({0.85, 0.8}, {0.85, 0.6});
    QCOMPARE(app.holding(), "P---");
    app.dragPoint({0.6, 0.8}, {0.6, 0.7});
    QCOMPARE(app.holding(), "----");
    app.click("continuity2");
    app.click("continuity3");
    QCOMPARE(app.holding(), "PTVC");
    app.turnTo("Three kinds of even");
    app.click("spacing2");
    QCOMPARE(app.editor.constructModel.options().spacing, Spacing::EqualDistance);
    app.click("spacing3");
    QCOMPARE(
        app.colourAt(app.pixelOf(app.curve().pointAt(spacedParameters(app.curve(), Spacing::EqualX)[8]))),
        Theme::light().level(3));
}

void doSolverTasks(Teaching& app)
{
    app.turnTo("t is not time");
    // The knob is dragged to the left, a pixel at a time, until the reading is right.
    QPoint knob = app.pixelOf(app.find<QSlider>("time"));
    app.press(knob);
    while (knob.x() > 0 && app.curve().pointAt(app.t()).x >= 0.505) {
        app.moveTo(knob -= QPoint(1, 0));
    }
    app.release();
    COMPARE_WITHIN(app.curve().pointAt(app.t()).x, 0.5, 0.005);
    app.turnTo("Newton's method");
    QVERIFY(app.search().cubic.bezier() == app.curve());
    for (int press = 0; press < 9; ++press) {
        app.key(Qt::Key_N);
    }
    COMPARE_WITHIN(app.search().steps.at(app.search().focus.value_or(0)).t, app.t(), 0.005);
    app.turnTo("When Newton fails");
    app.slide(0.47);
    QVERIFY(app.search().steps.at(1).t < -1 && app.search().steps.back().kind == SearchStep::Kind::Bisection);
    app.turnTo("Cardano's formula");
    app.slide(0.6);
    const QStringList answers = app.find<QLabel>("answer").text().split(u'\n');
    QVERIFY(answers.at(0).section(u' ', -1).toDouble() < 1e-12
            && answers.at(2).section(u' ', -1).toDouble() > 1e-3);
    app.turnTo("A table");
    for (int press = 0; press < 3; ++press) {
        app.key(Qt::Key_N);
    }
    QVERIFY(app.search().tableSize == 5 && app.search().focus == std::ssize(app.search().steps));
    app.turnTo("cubic-bezier()");
    app.dragPoint({0.42, 0}, {0.42, 0.9});
    QVERIFY(app.editor.easing.easing().slopeAt(0) > 2);
    app.turnTo("Overshoot");
    app.dragPoint({0.34, 1.3}, {-0.05, 0.8});
    const auto* cubic = app.editor.easing.easing().as<CubicEasing>();
    QVERIFY(cubic && cubic->p1().x == 0 && cubic->range().high == 1);
}

} // namespace

class LessonsTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { forbidWarnings(); }

    void eachTaskCanBeDoneInASmallWindow()
    {
        Teaching app;
        app.window.resize(1024, 700);
        doFirstTasks(app);
        doIdeaTasks(app);
        doSolverTasks(app);
        QCOMPARE(app.editor.course.index().value_or(0) + 1, std::ssize(builtInLessons()));
    }

    void aPresentationRunsThroughAllWorkspaces()
    {
        Teaching app;
        app.key(Qt::Key_F5);
        app.editor.course.open(14);
        app.settle();
        QVERIFY(app.window.isFullScreen() && !app.find<QLabel>("answer").isVisible());
        app.key(Qt::Key_Up);
        QCOMPARE(app.find<QLabel>("presentedValue").text(), "x = 0.510");
        for (int press = 0; press < 4; ++press) {
            app.key(Qt::Key_Right);
        }
        QCOMPARE(app.text(), "cubic-bezier(0.42, 0, 0.58, 1)");
        QVERIFY(app.window.isFullScreen() && app.canvas().isVisible());
        app.key(Qt::Key_Escape);
        QVERIFY(!app.window.isFullScreen());
        app.click("solvePage");
        QVERIFY(app.find<QLabel>("answer").isVisible() && !app.find<QLabel>("lessonTitle").isVisible());
    }

    void aPresentedEasingGetsRoomAndStartsAfresh()
    {
        Teaching app;
        app.click("easingPage");
        app.editor.easingPlayback.seek(0.8);
        app.click("present");
        app.editor.course.open(15);
        app.settle();
        QVERIFY(app.window.isFullScreen() && app.canvas().width() > app.window.width() / 2);
        QVERIFY(app.editor.easingPlayback.isPlaying() && app.editor.easingPlayback.time() == 0);
    }

    void aPresentationSaysWhatWentWrong()
    {
        Teaching app;
        app.key(Qt::Key_F5);
        const auto& message = app.find<QLabel>("presentedMessage");
        for (const Qt::Key page : {Qt::Key_2, Qt::Key_3, Qt::Key_1}) {
            app.key(page, Qt::ControlModifier);
            QVERIFY(!message.isVisible());
            app.paste("nonsense");
            QVERIFY(message.isVisible() && !app.find<QWidget>("messageCard").isVisible());
            VERIFY_CONTAINS(message.text(), "nonsense");
        }
    }

    void theWriterLosesNothing()
    {
        Teaching app;
        app.choose("newLessons");
        app.enter("lessonName", "First");
        app.click("addLesson");
        app.click("addLesson");
        QCOMPARE(app.names(), (QStringList{"First", "Lesson 2"}));

        const auto degreeOf = [&](int index) {
            return std::get<Construction>(app.editor.course.lessons().at(index).content).curve.degree();
        };
        const int degree = degreeOf(0);
        const auto& list = app.find<QListWidget>("lessonList");
        const auto elevateAndPick = [&](int row, const char* answer) {
            app.choose("elevate");
            app.click(list.viewport()->mapTo(&app.window, list.visualItemRect(list.item(row)).center()));
            app.settle();
            app.choose(answer);
            app.dialogClosed();
        };
        elevateAndPick(0, "stayInScene");
        QVERIFY(list.currentRow() == 1 && app.curve().degree() == degree + 1);
        elevateAndPick(0, "keepScene");
        QVERIFY(list.currentRow() == 0 && degreeOf(1) == degree + 2 && app.curve().degree() == degree);
        elevateAndPick(1, "discardScene");
        QVERIFY(list.currentRow() == 1 && degreeOf(0) == degree);

        app.click("lessonUp");
        app.choose("elevate");
        app.click("undoLesson");
        QVERIFY(list.currentItem()->text() == "2  Lesson 2" && app.curve().degree() == degree + 3);
        app.click("updateLesson");

        const QString path = app.folder + "/class.easeline";
        app.click("saveLessons");
        app.answerFileDialog(path);
        for (const QString how : {"saveLessons", "saveAs"}) {
            app.find<QLineEdit>("lessonName").clear();
            app.enter("lessonName", "Renamed for " + how);
            app.choose(how);
            how == u"saveAs" ? app.answerFileDialog(path) : app.settle();
            QTRY_VERIFY(!app.editor.course.isModified());
            app.settle();
            const Curves stored = readCurveFile(path)->curves;
            QVERIFY(stored.size() == 2 && stored[1].name == "Renamed for " + how);
        }
    }

    void aSceneIsAddedToOtherLessonsAsItStands()
    {
        Teaching app;
        app.choose("writeLessons");
        app.paste("0,0 1,2 3,0");
        app.editor.constructPlayback.play();
        app.click("addLesson");
        QCOMPARE(toPointList(std::get<Construction>(app.editor.course.lessons().back().content).curve),
                 "0,0 1,2 3,0");
        QVERIFY(!app.editor.constructPlayback.isPlaying());
    }

    void aSecondSceneKeepsTheFirst()
    {
        Teaching app;
        const QString path = app.folder + "/class.easeline";
        for (const char* points : {"0,0 1,1", "0,0 1,2 3,0"}) {
            app.paste(points);
            app.choose("saveAs");
            app.answerFileDialog(path);
        }
        const ErrorOr<CurveFile> file = readCurveFile(path);
        QCOMPARE(file->curves.size(), 2U);
        QCOMPARE(toPointList(std::get<Construction>(file->curves[0].content).curve), "0,0 1,1");
    }

    void lessonsAreWrittenSavedAndOpened()
    {
        Teaching app;
        app.choose("newLessons");
        app.paste("0,0 1,2 3,0");
        app.key(Qt::Key_J);
        app.click("addLesson");
        for (const char* words : {"An arch", "Seen <b>as</b> text.", "Drag it."}) {
            app.type(words);
            app.key(Qt::Key_Tab);
        }
        for (const char* page : {"solvePage", "easingPage"}) {
            app.click(page);
            app.click("addLesson");
        }
        app.click("lessonUp");
        QCOMPARE(app.names(), (QStringList{"An arch", "Lesson 3", "Lesson 2"}));
        app.key(Qt::Key_Delete);
        QCOMPARE(app.names(), (QStringList{"An arch", "Lesson 2"}));
        app.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(app.find<QListWidget>("lessonList").currentItem()->text(), "2  Lesson 3");

        QVERIFY(!app.window.close());
        app.choose("keepLessons");
        app.dialogClosed();
        const QString path = app.folder + "/class.easeline";
        app.click("saveLessons");
        app.answerFileDialog(path);
        QVERIFY(!app.editor.course.isModified());
        QVERIFY(CurveStore(path).change(addingCurve({"theirs", Motion()})));
        app.click("lessonDown");
        app.click("saveLessons");
        app.choose("handOut");
        app.answerFileDialog(app.folder + "/class");
        VERIFY_CONTAINS(readFile(app.folder + "/class.html"), "Seen \\u003cb>as");

        Teaching other;
        other.window.open({path});
        other.settle();
        QCOMPARE(other.names(), (QStringList{"An arch", "Lesson 2", "Lesson 3", "theirs"}));
        const Curves& lessons = other.editor.course.lessons();
        QVERIFY(lessons[0].text == "Seen <b>as</b> text." && lessons[0].task == "Drag it.");
        QVERIFY(lessons[0].content == app.editor.course.lessons()[0].content);
        QCOMPARE(other.holding(), "PTVC");
        QVERIFY(lessons[1].solve && !lessons[2].solve);
    }
};

const Registration<LessonsTest> registration("ui/lessons");

} // namespace easeline::test::lessons_test

#include "tst_lessons.moc"
