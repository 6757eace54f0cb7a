#include "formats/code/reader.h"
#include "formats/motion/presets.h"
#include "formats/platforms/platforms.h"

namespace easeline::chart_js
{
namespace
{

/// Its names stand for Penner's own formulas. anime.js has the same names, but another back and elastic.
std::optional<Shape> read(Reader& reader, const Node& node)
{
    if (node.type != Node::Type::String || node.key() != "easing"
        || !(reader.mentions("Chart ChartJS") || reader.tree().holdsText("chart.js"))) {
        return std::nullopt;
    }
    const Preset* preset = node.text == "linear" || splitLeadingDirection(node.text, "ease")
                               ? findPreset(toQString(node.text))
                               : nullptr;
    reader.addEvidence(2);
    return preset != nullptr ? std::optional(Shape(preset->easing)) : std::nullopt;
}

} // namespace

void addTo(Platforms& platforms)
{
    platforms.push_back({.name = "Chart.js",
                         .curveKeys = "easing",
                         .readCurve = read,
                         .fileEndings = scriptEndings,
                         .spellings = {.names = R"("linear" "ease%1%2")", .sample = "Chart; easing = %1"}});
}

} // namespace easeline::chart_js
