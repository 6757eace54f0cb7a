#include "formats/code/reader.h"
#include "formats/platforms/platforms.h"

namespace easeline::velocity_js
{
namespace
{

std::optional<Shape> read(Reader& reader, const Node& node)
{
    static const NamedCurves curves{{"linear", "linear"}, {"swing", "easeInOutSine"}};
    const bool isList = node.type == Node::Type::List && node.children.size() == 4;
    if ((node.type != Node::Type::String && !isList) || node.key() != "easing"
        || reader.scope().player() == nullptr) {
        return std::nullopt;
    }
    if (isList) {
        return reader.cubic(reader.numbers(&node));
    }
    return node.text.starts_with("ease") && !node.text.ends_with("Back") ? olderPennerCubic(node.text)
                                                                         : findNamed(curves, node.text);
}

} // namespace

void addTo(Platforms& platforms)
{
    platforms.push_back({.name = "Velocity",
                         .curveKeys = "easing",
                         .harmless = "begin complete progress display visibility queue",
                         .players = {{"velocity Velocity", 400}},
                         .readCurve = read,
                         .fileEndings = scriptEndings,
                         .spellings = {.names = R"("linear" "ease%1%2")",
                                       .sample = "Velocity({ easing: %1 })",
                                       .cubic = "[%1]"}});
}

} // namespace easeline::velocity_js
