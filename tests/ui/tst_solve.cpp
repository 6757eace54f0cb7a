#include "tests/support/running_editor.h"
#include "ui/solve/solve_canvas.h"

#include <QLabel>
#include <QLineEdit>
#include <QSlider>
#include <QTreeView>

namespace easeline::test::solve_test
{

namespace
{

struct Solving : RunningEditor {
    Solving() { click("solvePage"); }

    SolveScene scene() { return find<SolveCanvas>().scene(); }
    QString cell(int row, int column)
    {
        return find<QTreeView>().model()->index(row, column).data().toString();
    }
};

} // namespace

class SolveTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { forbidWarnings(); }

    void newtonListsAndDrawsItsSteps()
    {
        Solving app;
        app.enter("position", "0.5");
        QCOMPARE(app.cell(0, 2), "0.500000000");
        QCOMPARE(app.cell(1, 2), "0.750000000"); // 0.5 + (0.5 - 0.3125) / 0.75
        VERIFY_CONTAINS(app.find<QLabel>("answer").text(), "y = 0.8024");
        QCOMPARE(app.colourAt(app.pixelOf({0.5, 0.3125})), Theme::light().level(1));
        const auto steps = app.scene().steps.size();
        auto& tolerance = app.find<QSlider>("tolerance");
        tolerance.setFocus();
        app.key(Qt::Key_Home);
        QVERIFY(app.scene().steps.size() < steps);
    }

    void steppingMagnifiesDownToTheChord()
    {
        Solving app;
        app.key(Qt::Key_3);
        for (int step = 0; step < 11; ++step) {
            app.click("nextStep");
        }
        QCOMPARE(app.cell(10, 1), "interpolate");
        QVERIFY(app.pixelOf({0.484, 0}).x() - app.pixelOf({0.483, 0}).x() > 150);
        const QRect sample(app.pixelOf({0.484, CubicEasing().pointAt(0.484).x}), QSize(1, 1));
        QCOMPARE(countPixels(app.picture().copy(sample), Theme::light().level(3)), 1);
        app.find<QSlider>("samples").setFocus();
        app.key(Qt::Key_Home);
        VERIFY_CONTAINS(app.find<QLabel>("answer").text(), "y = 0.300000000");
    }

    void cardanoShowsItsBranchAndRoots()
    {
        Solving app;
        app.click("method2");
        VERIFY_CONTAINS(app.find<QLabel>("coefficients").text(), "a = 1  b = -0.75  c = 0.75");
        // With t = s + 1/4, t³ - 0.75·t² + 0.75·t - 0.3 is s³ + 0.5625·s - 0.14375.
        VERIFY_CONTAINS(app.find<QLabel>("coefficients").text(),
                        "/3a² = 0.5625\nq = (2b³ − 9abc − 27a²x)/27a³\n  = -0.143");
        VERIFY_CONTAINS(app.find<QLabel>("coefficients").text(), "= 0.0118\nΔ > 0: one real root");
        app.click("method1");
        app.choose("threeRoots");
        VERIFY_CONTAINS(app.find<QLabel>("coefficients").text(), "three real roots");
        QCOMPARE((QStringList{app.cell(0, 1), app.cell(1, 1), app.cell(2, 1)}),
                 (QStringList{"outside 0..1", "the root in 0..1", "outside 0..1"}));
    }

    void aHardCaseShowsItsWholeTimeAndTheTrueY()
    {
        Solving app;
        app.choose("closeInX");
        QCOMPARE(app.find<QLineEdit>("position").text(), "0.499991");
        // With 4·s³ = x - 1/2, y is 1/2 + 3s/2 - 2·s³.
        VERIFY_CONTAINS(app.find<QLabel>("answer").text(), "true  y = 0.48034");
        app.choose("nearlyQuadratic");
        QVERIFY(app.cell(0, 1) == "far outside 0..1" && app.cell(0, 3).isEmpty());
    }

    void draggingSetsTheTimeAndTheEndsDraw()
    {
        Solving app;
        app.drag(app.pixelOf({0.2, 0.2}), app.pixelOf({0.2, 0.8}));
        COMPARE_WITHIN(app.scene().time, 0.8, 0.003);
        for (const char* curve : {"0,1,0,1", "1,0,0,1", "0.3333333333333,0,0.66666666666666,1"}) {
            app.paste(curve);
            for (const double time : {0.0, 0.5, 1.0}) {
                app.editor.solvePlayback.seek(time);
                for (const Qt::Key key : {Qt::Key_1, Qt::Key_N, Qt::Key_2, Qt::Key_N, Qt::Key_3, Qt::Key_N}) {
                    app.key(key);
                    QVERIFY(!toSvg(app.canvas().figure()).contains("nan"));
                }
            }
        }
    }
};

const Registration<SolveTest> registration("ui/solve");

} // namespace easeline::test::solve_test

#include "tst_solve.moc"
