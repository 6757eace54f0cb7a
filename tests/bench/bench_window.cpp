#include "formats/library/curve_store.h"
#include "formats/text/point_list.h"
#include "model/common/background.h"
#include "tests/bench/bench.h"
#include "tests/support/running_editor.h"
#include "ui/canvas/handle_canvas.h"
#include "ui/window/application.h"

#include <QElapsedTimer>
#include <QLineEdit>
#include <QListView>
#include <QPainterPath>
#include <QProcess>
#include <QScrollBar>
#include <QTimer>

#include <benchmark/benchmark.h>
#include <numeric>

namespace easeline::bench
{
namespace
{

/// Times each frame until every event that it caused has been handled, painting included.
template <typename Frame>
void timeFrames(benchmark::State& state, const Frame& frame)
{
    std::vector<double> times;
    for ([[maybe_unused]] const auto& iteration : state) {
        // At 60 Hz the other thread has had its time too. waitForDone() would also end the idle threads.
        while (workPool().activeThreadCount() > 0) {
            QThread::yieldCurrentThread();
        }
        QElapsedTimer timer;
        timer.start();
        frame(static_cast<int>(times.size()));
        QApplication::processEvents();
        QApplication::processEvents();
        times.push_back(static_cast<double>(timer.nsecsElapsed()) / 1e6);
        state.SetIterationTime(times.back() / 1000);
    }
    std::ranges::sort(times);
    state.counters["p99 ms"] = times[times.size() * 99 / 100];
    state.counters["worst ms"] = times.back();
    state.counters["past 16.7 ms"] = static_cast<double>(times.end() - std::ranges::upper_bound(times, 16.7));
    state.counters["scale"] = qApp->devicePixelRatio();
}

QPoint circling(int frame)
{
    return QPointF(40 * std::sin(frame * 0.2), 30 * (std::cos(frame * 0.2) - 1)).toPoint();
}

class BareCubic : public QWidget
{
public:
    QPoint handle;

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        QPainterPath path({350, 540});
        path.cubicTo(QPoint(450, 500) + handle, QPoint(450, 180), QPoint(740, 180));
        painter.strokePath(path, QPen(Qt::black, 3));
    }
};

void dragBare(benchmark::State& state)
{
    BareCubic widget;
    widget.resize(1440, 900);
    widget.show();
    if (QTest::qWaitForWindowExposed(&widget)) {
        timeFrames(state, [&](int frame) {
            widget.handle = circling(frame);
            widget.update();
        });
    }
}

enum class Setting : std::uint8_t { Easing, Pinned, Construct };

/// Gives the artwork scene a large translucent picture over a full-screen background.
void showScene(test::RunningEditor& app, const QString& scene)
{
    if (std::ranges::find(sceneTable(), scene, &SceneInfo::id)->kind == SceneKind::Artwork) {
        QImage picture(2880, 1800, QImage::Format_ARGB32);
        picture.fill(QColor(90, 70, 220, 200));
        const QStringList paths{app.folder + "/background.png", app.folder + "/artwork.png"};
        if (!picture.save(paths[0]) || !picture.copy(0, 0, 1200, 900).save(paths[1])) {
            qFatal("Cannot write the pictures");
        }
        app.window.open(paths);
        app.settle();
    }
    app.choose(scene);
}

void dragIn(benchmark::State& state, const QString& text, Setting setting, const QString& scene = "move")
{
    test::RunningEditor app;
    app.window.resize(1440, 900);
    showScene(app, scene);
    QTest::qWait(100);
    // Workspaces that have been open follow the curve from then on.
    for (const char* name : {"solvePage", "constructPage", "easingPage"}) {
        app.choose(name);
    }
    if (setting == Setting::Construct) {
        app.click("constructPage");
    }
    app.paste(text);
    if (setting == Setting::Pinned) {
        app.choose("pin");
    }
    app.window.workspace().playback().play();
    const std::vector<Point> handles = app.find<HandleCanvas>().handlePositions();
    const QPoint start = app.pixelOf(handles.empty() ? Point{0.5, 0.5} : handles[handles.size() / 2]);
    app.press(start);
    timeFrames(state, [&](int frame) {
        app.clock.advance(1000.0 / 60);
        app.moveTo(start + circling(frame));
    });
    app.release();
}

/// How evenly a real clock moves the stage. The baseline is a plain 16 ms timer that tells the time when it
/// is asked.
void frameJitter(benchmark::State& state, bool isPaced)
{
    constexpr double frame = 1000.0 / 60;
    SystemClock clock;
    QTimer plain;
    QElapsedTimer real;
    QEventLoop loop;
    std::vector<double> told;
    std::vector<double> came;
    const auto tick = [&] {
        came.push_back(static_cast<double>(real.nsecsElapsed()) / 1e6);
        told.push_back(isPaced ? clock.now().count() : came.back());
        if (told.size() == 600) {
            loop.quit();
        }
    };
    QObject::connect(&clock, &Clock::ticked, &loop, tick);
    QObject::connect(&plain, &QTimer::timeout, &loop, tick);
    real.start();
    for ([[maybe_unused]] const auto& iteration : state) {
        plain.setTimerType(Qt::PreciseTimer);
        clock.setWantedBy(&loop, isPaced);
        if (!isPaced) {
            plain.start(16);
        }
        loop.exec();
        state.SetIterationTime(came.back() / 1000);
    }
    // A 60 Hz display shows the newest tick at each of its frames. Motion is smooth if that advances by one
    // frame.
    std::vector<double> errors;
    double last = told.front();
    for (int shown = 1; came.front() + (shown + 0.5) * frame < came.back(); ++shown) {
        const double time =
            told[std::ranges::upper_bound(came, came.front() + (shown + 0.5) * frame) - came.begin() - 1];
        errors.push_back(std::abs(time - std::exchange(last, time) - frame));
    }
    state.counters["uneven frames"] =
        static_cast<double>(std::ranges::count_if(errors, [](double error) { return error > 2; }));
    state.counters["mean error ms"] =
        std::accumulate(errors.begin(), errors.end(), 0.0) / static_cast<double>(errors.size());
}

void playFullScreen(benchmark::State& state, const QString& scene)
{
    test::RunningEditor app;
    app.choose("pin");
    app.paste("wobble");
    showScene(app, scene);
    app.choose("fullScreen");
    app.window.resize(QSize(2560, 1600) / qApp->devicePixelRatio());
    QTest::qWait(200);
    timeFrames(state, [&](int) { app.clock.advance(1000.0 / 60); });
}

void dragInSolve(benchmark::State& state)
{
    test::RunningEditor app;
    app.click("solvePage");
    const QWidget& canvas = app.canvas();
    const QPoint start = canvas.mapTo(&app.window, QPoint(canvas.width() / 4, canvas.height() / 3));
    app.press(start);
    timeFrames(state, [&](int frame) { app.moveTo(start + circling(frame)); });
    app.release();
}

void browseLibrary(benchmark::State& state, bool searches)
{
    const QTemporaryDir folder;
    test::Random random(3);
    CurveFile file;
    for (int i = 0; i < 5000; ++i) {
        file.curves.push_back({"curve " + QString::number(i), Motion{random.easing()}});
    }
    test::writeFile(folder.filePath("data/library.easeline"), toBytes(file));
    test::RunningEditor app(folder.path());
    timeFrames(state, [&](int frame) {
        if (searches) {
            app.find<QLineEdit>("search").setText(QString("curve 12").left(frame % 8 + 1));
        } else {
            app.find<QListView>().verticalScrollBar()->setValue(frame * 120);
        }
    });
}

void startUp(benchmark::State& state, const QString& what)
{
    for ([[maybe_unused]] const auto& iteration : state) {
        QProcess child;
        QElapsedTimer timer;
        timer.start();
        child.start(QApplication::applicationFilePath(), {"--child", what});
        child.waitForReadyRead();
        state.SetIterationTime(static_cast<double>(timer.nsecsElapsed()) / 1e9);
        state.counters["peak MiB"] = child.readAll().trimmed().toDouble() / 1024;
        child.waitForFinished();
    }
}

const bool windowIsRegistered = [] {
    const auto add = [](const std::string& name, int iterations, const auto& run) {
        benchmark::RegisterBenchmark(name.c_str(), run)
            ->Iterations(iterations)
            ->UseManualTime()
            ->Unit(benchmark::kMillisecond);
    };
    add("drag/bare cubic", 600, dragBare);
    for (const auto& [kind, text] :
         {std::pair("Bezier", "ease"), std::pair("path", "material-emphasized"),
          std::pair("spring", "wobble"), std::pair("bounce", "drop"), std::pair("steps", "steps(4)"),
          std::pair("points", "linear(0, 0.7 20%, 0.5, 1.1, 1)"), std::pair("formula", "easeOutElastic")}) {
        add(std::string("drag/") + kind, 600,
            [text](benchmark::State& state) { dragIn(state, text, Setting::Easing); });
        add(std::string("drag/") + kind + ", pinned", 600,
            [text](benchmark::State& state) { dragIn(state, text, Setting::Pinned); });
    }
    for (const SceneInfo& scene : sceneTable()) {
        add("drag/spring, pinned, " + scene.id.toStdString(), 600,
            [id = scene.id](benchmark::State& state) { dragIn(state, "wobble", Setting::Pinned, id); });
        add("full screen/" + scene.id.toStdString(), 600,
            [id = scene.id](benchmark::State& state) { playFullScreen(state, id); });
    }
    add("jitter/16 ms timer", 1, [](benchmark::State& state) { frameJitter(state, false); });
    add("jitter/frame clock", 1, [](benchmark::State& state) { frameJitter(state, true); });
    add("drag/degree 5", 600,
        [](benchmark::State& state) { dragIn(state, toPointList(defaultFreeCurve()), Setting::Construct); });
    add("drag/degree 32", 600, [](benchmark::State& state) {
        dragIn(state, toPointList(test::Random(4).bezier(32)), Setting::Construct);
    });
    add("drag/Solve", 600, dragInSolve);
    add("library of 5000/scroll", 400, [](benchmark::State& state) { browseLibrary(state, false); });
    add("library of 5000/search", 200, [](benchmark::State& state) { browseLibrary(state, true); });
    add("start/empty window", 20, [](benchmark::State& state) { startUp(state, "empty"); });
    add("start/editor", 20, [](benchmark::State& state) { startUp(state, "editor"); });
    return true;
}();

/// Reports once the event that painted the window for the first time has been handled in full.
class FirstPaint : public QObject
{
protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        if (event->type() == QEvent::Paint) {
            QMetaObject::invokeMethod(
                this,
                [] {
                    const QString status = test::readFile("/proc/self/status");
                    std::printf("%d\n", status.section("VmHWM:", 1).section("kB", 0, 0).toInt());
                    std::fflush(stdout);
                    std::_Exit(0);
                },
                Qt::QueuedConnection);
        }
        return false;
    }
};

} // namespace

int runStartupChild(int argc, char** argv)
{
    const bool isEmpty = std::string_view(argv[2]) == "empty";
    QApplication application(argc, argv);
    FirstPaint watcher;
    application.installEventFilter(&watcher);
    if (!isEmpty) {
        return runEditor({});
    }
    QWidget window;
    window.resize(1280, 800);
    window.show();
    return QApplication::exec();
}

} // namespace easeline::bench
