#include "tests/support/clips.h"
#include "tests/support/text_support.h"

#include <QProcess>
#include <QTemporaryDir>

#include <benchmark/benchmark.h>

namespace easeline
{
namespace
{

/// Three seconds at 1920 by 1080 and 60 frames a second, with a card that moves for most of them.
QString fullHdClip()
{
    static const QTemporaryDir folder;
    static const bool isSaved =
        !test::Clip{.track = {test::easing("ease"), Milliseconds(2500), Milliseconds(300)},
                    .start = {.x = -230},
                    .zoom = 4}
             .save(folder.filePath("clip.mp4"));
    return isSaved ? folder.filePath("clip.mp4") : QString();
}

void runOnClip(benchmark::State& state, const QString& program, const QStringList& arguments)
{
    for ([[maybe_unused]] const auto& iteration : state) {
        QProcess process;
        process.start(program, arguments);
        if (!process.waitForFinished(60'000) || process.exitCode() != 0) {
            state.SkipWithError("The program failed");
        }
    }
}

const bool matchingIsRegistered = [] {
    const auto add = [](const char* name, auto run) {
        benchmark::RegisterBenchmark(name, run)->Iterations(3)->UseRealTime()->Unit(benchmark::kMillisecond);
    };
    add("match/FFmpeg decodes",
        [](benchmark::State& state) { runOnClip(state, "ffmpeg", {"-i", fullHdClip(), "-f", "null", "-"}); });
    add("match/with a box", [](benchmark::State& state) {
        runOnClip(state, test::programPath("easeline-cli"),
                  {"match", fullHdClip(), "--box", "1040,440,600,360", "--at", "2900"});
    });
    add("match/with no box", [](benchmark::State& state) {
        runOnClip(state, test::programPath("easeline-cli"), {"match", fullHdClip()});
    });
    return true;
}();

} // namespace
} // namespace easeline
