#include "formats/text/point_list.h"
#include "render/construct/triangle_painter.h"
#include "tests/support/running_editor.h"
#include "ui/construct/construct_canvas.h"
#include "ui/construct/construct_views.h"

#include <QClipboard>

namespace easeline::test::construct_test
{

namespace
{

struct Constructing : RunningEditor {
    Constructing()
    {
        key(Qt::Key_2, Qt::ControlModifier);
        paste("0,0 0.4,0.8 1,0");
        enter("position", "0.5");
        key(Qt::Key_Escape);
    }

    QString points() const { return toPointList(editor.construct.curve()); }
    ConstructScene scene() { return find<ConstructCanvas>().scene(); }
};

} // namespace

class ConstructTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { forbidWarnings(); }

    void theMouseMovesAddsInsertsAndDeletes()
    {
        Constructing app;
        app.drag(app.pixelOf({0.4, 0.8}), app.pixelOf({0.6, 0.6}));
        app.doubleClick(app.pixelOf({0.9, 0.7}));
        app.doubleClick(app.pixelOf({0.2, 0.2}));
        QCOMPARE(app.points(), "0,0 0.2,0.2 0.6,0.6 1,0 0.9,0.7");
        app.doubleClick(app.pixelOf({1, 0}));
        QCOMPARE(app.points(), "0,0 0.2,0.2 0.6,0.6 0.9,0.7");
        for (int step = 0; step < 4; ++step) {
            app.key(Qt::Key_Z, Qt::ControlModifier);
        }
        QCOMPARE(app.points(), "0,0 0.4,0.8 1,0");
        QCOMPARE(app.editor.easing.history().count(), 0);
    }

    void theKeyboardDoesTheSameWithinTheLimits()
    {
        Constructing app;
        app.key(Qt::Key_BracketRight);
        app.key(Qt::Key_I);
        app.key(Qt::Key_Up, Qt::ShiftModifier);
        QCOMPARE(app.points(), "0,0 0.4,0.8 0.7,0.5 1,0");
        for (int count = 0; count < 3; ++count) {
            app.key(Qt::Key_Delete);
        }
        QCOMPARE(app.points(), "0,0 0.4,0.8");
        VERIFY_CONTAINS(app.message(), "at least 2");
        for (int count = 0; count < 32; ++count) {
            app.key(count % 2 == 0 ? Qt::Key_A : Qt::Key_E);
        }
        QCOMPARE(app.find<QLabel>("degree").text(), "Degree 32");
        VERIFY_CONTAINS(app.message(), "degree is 32");
    }

    void pointingLightsAPointAndItsParentsInBothPlaces()
    {
        Constructing app;
        auto& triangle = app.find<TriangleView>();
        const QImage unlit = triangle.grab().toImage();
        app.moveTo(app.pixelOf({0.7, 0.4}));
        QVERIFY(app.scene().isHighlighted({0, 1}) && app.scene().isHighlighted({0, 2})
                && !app.scene().isHighlighted({0, 0}));
        QCOMPARE(app.find<InterpolationView>().lines().last(), "   = (0.700, 0.400)");
        QVERIFY(triangle.grab().toImage() != unlit);
        const QPoint beside = app.pixelOf({0.2, 0.4}) + QPoint(-9, -5);
        const QColor plain = app.colourAt(beside);
        app.moveTo(
            triangle.mapTo(&app.window, TriangleLayout(2, triangle.rect()).positionOf({1, 0}).toPoint()));
        QCOMPARE(app.find<InterpolationView>().lines().first(), "Q0 = (1 − t)·P0 + t·P1");
        QVERIFY(app.colourAt(beside) != plain);
        auto& weights = app.find<WeightsView>();
        app.moveTo(weights.mapTo(&app.window, QPoint(weights.width() / 2, weights.height() - 10)));
        QCOMPARE(app.find<InterpolationView>().lines().last(), "weight at t = 0.50: 0.500");
    }

    void levelsComeOneAtATime()
    {
        Constructing app;
        const QPoint q0 = app.pixelOf({0.2, 0.4});
        app.click("moreLevels");
        QVERIFY(app.colourAt(q0) != Theme::light().level(1));
        app.click("moreLevels");
        QCOMPARE(app.colourAt(q0), Theme::light().level(1));
    }

    void splitShowsAndKeepsTheHalves()
    {
        Constructing app;
        app.click("split");
        QCOMPARE(app.colourAt(app.pixelOf({0.2, 0.4})), Theme::light().leaving);
        QCOMPARE(app.colourAt(app.pixelOf({0.7, 0.4})), Theme::light().arriving);
        app.choose("keepSecond");
        QCOMPARE(app.points(), "0.44999999999999996,0.4 0.7,0.4 1,0");
    }

    void elevationIsAnimatedAndEachOverlayShows()
    {
        Constructing app;
        app.find<ConstructCanvas>().elevate();
        QVERIFY(app.scene().elevation < 1);
        app.settle();
        QVERIFY(app.scene().elevation == 1 && app.scene().ancestors.size() == 1);
        for (const char* name : {"hull", "tangent", "comb", "weights", "derivative", "graphs", "spacing",
                                 "subdivision", "join"}) {
            const QImage before = app.canvas().grab().toImage();
            app.choose(name);
            QVERIFY2(app.canvas().grab().toImage() != before, name);
        }
    }

    void theCurrentEasingComesOver()
    {
        RunningEditor app;
        app.choose("openInConstruct");
        QVERIFY(app.find<ConstructCanvas>().isVisible());
        QCOMPARE(toPointList(app.editor.construct.curve()), "0,0 0.25,0.1 0.25,1 1,1");
    }

    void aPresentationRunsOnArrowKeys()
    {
        Constructing app;

        app.key(Qt::Key_F5);
        QVERIFY(app.window.isFullScreen() && app.scene().magnification >= 1.4
                && !app.find<TriangleView>().isVisible());
        app.key(Qt::Key_PageDown);
        QCOMPARE(app.find<QLabel>("lessonTitle").text(), "Interpolation");
        app.key(Qt::Key_Up);
        QCOMPARE(app.scene().options.t, 0.31);
        for (int count = 0; count < 6; ++count) {
            app.key(Qt::Key_Right);
        }
        QCOMPARE(app.find<QLabel>("lessonTitle").text(), "Any degree");
        QCOMPARE(app.scene().shownLevels(), 4);
        app.key(Qt::Key_Escape);
        QVERIFY(!app.window.isFullScreen() && app.find<TriangleView>().isVisible());
    }

    void everyCanvasSavesAndCopies()
    {
        RunningEditor app;
        for (const QString page : {"easingPage", "solvePage", "constructPage"}) {
            app.click(page);
            app.choose("copyImage");
            QCOMPARE(QApplication::clipboard()->image().size(), app.canvas().size() * 2);
            app.choose("saveFigure");
            app.answerFileDialog(app.folder + u'/' + page);
            QCOMPARE(app.message(), "Saved " + page + ".svg");
            VERIFY_CONTAINS(readFile(app.folder + u'/' + page + ".svg"), "<text");
        }
        app.choose("saveAnimation");
        app.answerFileDialog(app.folder + "/moving.svg");
        QCOMPARE(readFile(app.folder + "/moving.svg").count("<animate "), 106);
        for (const auto& [action, label] :
             {std::pair("saveTriangle", ">S2<"), std::pair("saveWeights", ">0.344<")}) {
            app.choose(action);
            app.answerFileDialog(app.folder + u'/' + action);
            VERIFY_CONTAINS(readFile(app.folder + u'/' + action + ".svg"), label);
        }
    }
};

const Registration<ConstructTest> registration("ui/construct");

} // namespace easeline::test::construct_test

#include "tst_construct.moc"
