#pragma once

#include "formats/project/rewrite.h"
#include "formats/project/scanners/scanners.h"
#include "tests/support/text_support.h"

namespace easeline::test
{

struct WantedTimes {
    std::optional<double> duration = std::nullopt;
    std::optional<double> delay = std::nullopt;
};

/// Writes the curve and the times into the text's first entry.
inline ErrorOr<Rewritten> writeFirst(const QString& path, const QByteArray& text, const QString& wanted,
                                     WantedTimes times)
{
    const auto timeOf = [](std::optional<double> count) {
        return count ? std::optional(Milliseconds(*count)) : std::nullopt;
    };
    const Source source(text);
    const ScannedFile file = scanSource(source, path);
    return file.entries.empty()
               ? Error{"No entry"}
               : rewritten(source, file, 0, {easing(wanted), timeOf(times.duration), timeOf(times.delay)});
}

} // namespace easeline::test
