#include "formats/project/scanners/scanners.h"

#include <QFileInfo>

namespace easeline
{
namespace
{

struct Scanner {
    QStringList endings;
    char opening; ///< Of a file with an unknown ending that it takes on.
    void (*scan)(ScanCollector&);
};

const std::vector<Scanner>& scanners()
{
    static const std::vector<Scanner> table{
        {{"css", "pcss", "postcss"},
         '\0',
         [](ScanCollector& collector) { scanCss(collector, {0, collector.source.size()}, {}); }},
        {{"scss", "less"},
         '\0',
         [](ScanCollector& collector) {
             scanCss(collector, {0, collector.source.size()}, {.hasLineComments = true});
         }},
        {{"sass", "styl", "stylus"},
         '\0',
         [](ScanCollector& collector) {
             scanCss(collector, {0, collector.source.size()}, {.hasLineComments = true, .isIndented = true});
         }},
        {{"js", "mjs", "cjs", "jsx", "ts", "mts", "cts", "tsx"},
         '\0',
         [](ScanCollector& collector) { scanScript(collector, {0, collector.source.size()}); }},
        {{"html", "htm", "vue", "svelte", "astro"},
         '<',
         [](ScanCollector& collector) { scanMarkup(collector, false); }},
        {{"svg", "xml"}, '\0', [](ScanCollector& collector) { scanMarkup(collector, true); }},
        {{"json", "json5", "jsonc", "tokens"}, '{', scanJson},
        {{"lottie"}, '\0', scanLottieArchive},
    };
    return table;
}

const Scanner* scannerFor(const QString& path)
{
    const QString ending = QFileInfo(path).suffix().toLower();
    const auto found = std::ranges::find_if(
        scanners(), [&](const Scanner& scanner) { return scanner.endings.contains(ending); });
    return found == scanners().end() ? nullptr : &*found;
}

} // namespace

bool isScannable(const QString& path)
{
    return scannerFor(path) != nullptr || isCodeEnding(QFileInfo(path).suffix().toLower());
}

bool isMinified(const Source& source)
{
    constexpr qsizetype longLine = 1000;
    const std::string_view start = source.view({0, std::min(source.size(), 20 * longLine)});
    return std::ssize(start)
           > longLine * (1 + std::ranges::count_if(start, [](char c) { return c == '\n' || c == '\r'; }));
}

ScannedFile scanSource(const Source& source, const QString& path)
{
    const Scanner* scanner = scannerFor(path);
    if (!isScannable(path)) {
        const auto found = std::ranges::find(scanners(), source.at(source.trimmed({0, source.size()}).start),
                                             &Scanner::opening);
        scanner = found == scanners().end() ? &scanners().front() : &*found;
    }
    ScanCollector collector(source);
    if (scanner != nullptr) {
        scanner->scan(collector);
    }
    scanCode(collector, path);
    return collector.finish(path);
}

} // namespace easeline
