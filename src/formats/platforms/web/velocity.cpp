#include "formats/code/reader.h"
#include "formats/platforms/platforms.h"

namespace easeline::velocity_js
{
namespace
{

std::optional<Shape> read(Reader& reader, const Node& node)
{
    static const NamedCurves curves{{"linear", "linear"},     {"swing", "easeInOutSine"},
                                    {"ease", "ease"},         {"ease-in", "ease-in"},
                                    {"ease-out", "ease-out"}, {"ease-in-out", "ease-in-out"}};
    const bool isList = node.type == Node::Type::List && node.children.size() == 4;
    if ((node.type != Node::Type::String && !isList) || node.key() != "easing"
        || (reader.scope().player() == nullptr && !reader.mentions("Velocity"))) {
        return std::nullopt;
    }
    reader.addEvidence(1); // jQuery and the browser have an `animate` too.
    if (isList) {
        return reader.cubic(reader.numbers(&node));
    }
    const bool isPenner = Words("easeIn* easeOut*").contains(node.text) && !node.text.ends_with("Back");
    return isPenner ? olderPennerCubic(node.text) : findNamed(curves, node.text);
}

} // namespace

void addTo(Platforms& platforms)
{
    platforms.push_back(
        {.name = "Velocity",
         .signs = "Velocity",
         .curveKeys = "easing",
         .harmless = "begin complete progress display visibility queue",
         .players = {{"velocity Velocity", 400},
                     {.names = "animate", .defaultDuration = 400, .receivers = "Velocity"}},
         .readCurve = read,
         .fileEndings = scriptEndings,
         .spellings = {.names = R"("linear" "ease" "ease-in" "ease-out" "ease-in-out" "ease%1%2")",
                       .sample = "Velocity({ easing: %1 })",
                       .cubic = "[%1]"}});
}

} // namespace easeline::velocity_js
