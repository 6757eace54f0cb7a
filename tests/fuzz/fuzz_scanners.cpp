#include "formats/project/lottie_archive.h"
#include "formats/project/project_scan.h"
#include "formats/project/rewrite.h"
#include "formats/project/scanners/scanners.h"

#include <cstdint>
#include <cstdlib>

/// Each scanner reads the input. Every span must lie inside it, and a rewrite must be found again.
// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name for it.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    using namespace easeline;
    const Source source(QByteArrayView(data, static_cast<qsizetype>(size)).toByteArray());
    const CubicEasing cubic = *CubicEasing::fromQuadratic({0.75, 0.375});
    const Easing wanted = cubic;
    const Easing wantedAsPath = PathEasing(cubic);
    for (const char* path : {"a.scss", "a.js", "a.vue", "a.svg", "a.json", "a.sass", "a.swift", "a.kt",
                             "a.dart", "a.qml", "a.cs", "a.conf", "a.kdl", "a.lottie"}) {
        std::vector<ScannedFile> files{scanSource(source, path)};
        resolveAliases(files);
        const std::vector<Entry>& entries = files.front().entries;
        for (const Entry& entry : entries) {
            if (std::ranges::any_of(entry.spans, [&](Span span) {
                    return span.start < 0 || span.size() <= 0 || span.end > source.size();
                })) {
                std::abort();
            }
        }
        if (entries.empty()) {
            continue;
        }
        const std::size_t index = size % entries.size();
        if (entries[index].motion.easing.kind() == Kind::Spring) {
            // Spelling a spring out takes the code apart, which must end well whatever the code is.
            static_cast<void>(
                rewritten(source, files.front(), index, {*SpringEasing::create(1, 170, 13, 0)}));
        }
        if (const ErrorOr<Rewritten> changed = rewritten(source, files.front(), index, {wanted})) {
            const ScannedFile after = scanSource(Source(changed->bytes), path);
            if (after.entries.size() != entries.size()
                || (after.entries[index].motion.easing != wanted
                    && after.entries[index].motion.easing != wantedAsPath)) {
                std::abort();
            }
        }
    }
    // The input as an archive. One that can be read is packed again with a change, which must be found in it.
    if (const ErrorOr<QByteArray> text = textOf("a.lottie", source.bytes())) {
        const ErrorOr<QByteArray> packed = withText("a.lottie", source.bytes(), *text + ' ');
        const ErrorOr<QByteArray> again = packed ? textOf("a.lottie", *packed) : *text + ' ';
        if (again && *again != *text + ' ') {
            std::abort();
        }
    }
    return 0;
}
