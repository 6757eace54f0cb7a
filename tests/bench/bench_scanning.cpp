#include "formats/library/curve_store.h"
#include "formats/project/project_scan.h"
#include "formats/project/scanners/scanners.h"
#include "model/project/tuner.h"
#include "tests/support/text_support.h"

#include <QEventLoop>
#include <QFileInfo>
#include <QTemporaryDir>

#include <benchmark/benchmark.h>
#include <malloc.h>

namespace easeline::bench
{
namespace
{

/// Rules of about 250 bytes, every fourth with an easing, of which there are 500 different ones.
QByteArray styleSheet(qsizetype size, bool isOneLine)
{
    test::Random random(2);
    QByteArray css;
    for (int rule = 0; css.size() < size; ++rule) {
        css += ".card-" + QByteArray::number(rule)
               + " > .title:not(.quiet), .list li:hover {\n  margin: 0 auto 12px;\n  color: rgba(20, 24, 31, "
                 "0.9); /* ink */\n"
                 "  font: 500 14px/1.4 \"Inter\", sans-serif;\n  background: url(img/card.png) no-repeat;\n";
        if (rule % 4 == 0) {
            css += "  transition: transform 250ms cubic-bezier("
                   + QByteArray::number(random.whole(0, 499) / 500.0) + ", 0, 0.2, 1);\n";
        }
        css += "}\n";
    }
    return isOneLine ? css.replace('\n', ' ') : css;
}

double heapBytes()
{
    const struct mallinfo2 heap = mallinfo2();
    return static_cast<double>(heap.uordblks + heap.hblkhd);
}

void scanCssOf(benchmark::State& state)
{
    const QByteArray css = styleSheet(state.range(0) * 1'000'000, state.range(1) != 0);
    for ([[maybe_unused]] const auto& iteration : state) {
        const double before = heapBytes();
        std::vector<ScannedFile> files;
        files.push_back(scanSource(Source(css), "a.css"));
        state.counters["kept bytes"] = heapBytes() - before;
        state.counters["entries"] = static_cast<double>(files.front().entries.size());
        state.counters["groups"] = static_cast<double>(summarizeScan(files).groups.size());
    }
    state.counters["bytes"] =
        benchmark::Counter(static_cast<double>(css.size()), benchmark::Counter::kIsIterationInvariantRate);
}

/// Every file of this program has curves in it, which is the slowest case for the platforms' readers.
/// It has a curve in every fourth line.
QByteArray denseProgram()
{
    return QByteArray("export function Card({ title, items }) {\n  const shown = "
                      "items.filter((item) => item.isVisible);\n"
                      "  return <motion.ul transition={{ duration: 0.4, ease: 'easeOut' "
                      "}}>{shown.map(row)}</motion.ul>;\n}\n")
        .repeated(50);
}

void scanProgram(benchmark::State& state)
{
    const QByteArray code = denseProgram();
    for ([[maybe_unused]] const auto& iteration : state) {
        std::vector<ScannedFile> files;
        files.push_back(scanSource(Source(code), "a.tsx"));
        resolveAliases(files);
        state.counters["uses"] = summarizeScan(files).groups.at(0).uses;
    }
    state.SetBytesProcessed(state.iterations() * code.size());
}

/// Many curves in one block, one chain or one file. The speed must be the same at every count.
void scanCrowded(benchmark::State& state, const char* name, const char* before, const char* curve,
                 const char* after)
{
    const QByteArray code = before + QByteArray(curve).repeated(state.range(0)) + after;
    for ([[maybe_unused]] const auto& iteration : state) {
        state.counters["entries"] = static_cast<double>(scanSource(Source(code), name).entries.size());
    }
    state.SetBytesProcessed(state.iterations() * code.size());
}

bool registerCrowdedScans()
{
    for (const auto& [name, before, curve, after] :
         {std::tuple("a.qml", "Item {\n", "  NumberAnimation { easing.type: Easing.OutCubic }\n", "}"),
          std::tuple("a.js", "gsap.timeline()\n", "  .to(card, { x: 1, ease: 'sine' })\n", ""),
          std::tuple("a.conf", "", "bezier = soft, 0.3, 0, 0, 1\nanimation = fade, 1, 7, soft\n", "")}) {
        benchmark::RegisterBenchmark(std::string("scan crowded ").append(name).c_str(), scanCrowded, name,
                                     before, curve, after)
            ->Arg(2000)
            ->Arg(32'000)
            ->Unit(benchmark::kMillisecond);
    }
    return true;
}

/// From the disk to the groups.
void scanFolder(benchmark::State& state, const QString& folder)
{
    qint64 size = 0;
    for (const ScannedFile& file : scanPaths({folder}).files) {
        size += QFileInfo(file.path).size();
    }
    for ([[maybe_unused]] const auto& iteration : state) {
        std::vector<ScannedFile> files = scanPaths({folder}).files;
        resolveAliases(files);
        state.counters["groups"] = static_cast<double>(summarizeScan(files).groups.size());
    }
    state.SetBytesProcessed(state.iterations() * size);
}

void scanPrograms(benchmark::State& state)
{
    const QTemporaryDir folder;
    for (int index = 0; index < 500; ++index) {
        test::writeFile(folder.filePath(QString::number(index) + ".tsx"), denseProgram());
    }
    scanFolder(state, folder.path());
}

/// The most memory that the process has held since the last call, in MB.
double takePeakMemory()
{
    const QByteArray status = test::readFile("/proc/self/status");
    const qsizetype start = status.indexOf("VmHWM:") + 6;
    const double kibibytes = status.mid(start, status.indexOf("kB", start) - start).trimmed().toDouble();
    if (QFile marks("/proc/self/clear_refs"); marks.open(QFile::WriteOnly)) {
        marks.write("5");
    }
    return kibibytes * 1024 / 1e6;
}

/// 250,000 keyframes in 20 MB, in 5,000 layers of different names. The second handle takes `curves` values.
QByteArray largeLottie(int curves)
{
    QByteArray json = R"({"fr":30,"layers":[)";
    for (int layer = 0; layer < 5000; ++layer) {
        json += R"({"nm":"dot )" + QByteArray::number(layer) + R"(","ks":{"o":{"a":1,"k":[)";
        for (int frame = 0; frame < 50; ++frame) {
            json += R"({"t":)" + QByteArray::number(frame * frame)
                    + R"(,"s":[100.12,200.25,0.125],"o":{"x":0.333,"y":0},"i":{"x":)"
                    + QByteArray::number(0.667
                                         * (1 - (layer * 50 + frame) % curves / static_cast<double>(curves)))
                    + R"(,"y":1}},)";
        }
        json += R"({"t":2500}]}}},)";
    }
    return json + "{}]}";
}

void scanLargeLottie(benchmark::State& state)
{
    const QByteArray json = largeLottie(static_cast<int>(state.range(0)));
    for ([[maybe_unused]] const auto& iteration : state) {
        std::vector<ScannedFile> files;
        files.push_back(scanSource(Source(json), "a.json"));
        resolveAliases(files);
        state.counters["groups"] = static_cast<double>(summarizeScan(files).groups.size());
    }
    state.SetBytesProcessed(state.iterations() * json.size());
}

/// As the editor does it: from Save until the list shows the files as they are now.
void saveLargeLottie(benchmark::State& state)
{
    const QTemporaryDir folder;
    test::writeFile(folder.filePath("a.json"), largeLottie(1));
    malloc_trim(0);
    takePeakMemory();
    EasingDocument document{EasingState()};
    Project project;
    Tuner tuner(document, project);
    const auto awaitScan = [&] {
        QEventLoop loop;
        QObject::connect(&project, &Project::changed, &loop, &QEventLoop::quit);
        loop.exec();
    };
    project.open({folder.path()});
    awaitScan();
    tuner.begin(project.summary().groups.at(0).places);
    int saves = 0;
    for ([[maybe_unused]] const auto& iteration : state) {
        document.setEasing(test::cubic(++saves / 100.0, 0.125, 0.25, 1), {});
        tuner.save();
        while (project.summary().groups.at(0).easing() != document.easing() && tuner.error().isEmpty()) {
            awaitScan();
        }
    }
    state.counters["written"] = tuner.error().isEmpty() ? project.summary().groups.at(0).uses : 0;
    state.counters["peak MB"] = takePeakMemory();
}

void importNamesakes(benchmark::State& state)
{
    Curves incoming;
    for (int index = 0; index < 10'000; ++index) {
        incoming.push_back({"pop", Motion{test::cubic(index / 10'000.0, 0, 0, 1)}});
    }
    for ([[maybe_unused]] const auto& iteration : state) {
        Curves curves;
        state.counters["renamed"] = static_cast<double>(mergingCurves(incoming)(curves)->size());
    }
}

const bool projectWorkIsRegistered =
    benchmark::RegisterBenchmark("scan program", scanProgram) != nullptr && registerCrowdedScans()
    && benchmark::RegisterBenchmark("scan programs", scanPrograms)
               ->MeasureProcessCPUTime()
               ->UseRealTime()
               ->Unit(benchmark::kMillisecond)
           != nullptr
    && benchmark::RegisterBenchmark("save large Lottie", saveLargeLottie)
               ->Iterations(5)
               ->MeasureProcessCPUTime()
               ->UseRealTime()
               ->Unit(benchmark::kMillisecond)
           != nullptr
    && benchmark::RegisterBenchmark("scan large Lottie", scanLargeLottie)
               ->ArgName("curves")
               ->Arg(1)
               ->Arg(5000)
               ->Unit(benchmark::kMillisecond)
           != nullptr
    && benchmark::RegisterBenchmark("import namesakes", importNamesakes)->Unit(benchmark::kMillisecond)
           != nullptr;

const bool folderIsRegistered =
    qEnvironmentVariableIsSet("EASELINE_BENCH_PROJECT")
    && benchmark::RegisterBenchmark("scan folder", scanFolder, qEnvironmentVariable("EASELINE_BENCH_PROJECT"))
               ->MeasureProcessCPUTime()
               ->UseRealTime()
               ->Unit(benchmark::kMillisecond)
           != nullptr;

const bool scanningIsRegistered = benchmark::RegisterBenchmark("scan", scanCssOf)
                                      ->ArgNames({"MB", "one line"})
                                      ->ArgsProduct({{5, 50}, {0, 1}})
                                      ->Unit(benchmark::kMillisecond)
                                  != nullptr;

} // namespace
} // namespace easeline::bench
