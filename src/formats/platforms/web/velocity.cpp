#include "formats/code/reader.h"
#include "formats/platforms/platforms.h"

namespace easeline::velocity_js
{
namespace
{

std::optional<Shape> read(Reader& reader, const Node& node)
{
    // Penner's names stand for cubics here, which only come near his formulas.
    static const NamedCurves curves{
        {"linear", "linear"},
        {"swing", "easeInOutSine"},
        {"easeInSine", "cubic-bezier(0.47, 0, 0.745, 0.715)"},
        {"easeOutSine", "cubic-bezier(0.39, 0.575, 0.565, 1)"},
        {"easeInOutSine", "cubic-bezier(0.445, 0.05, 0.55, 0.95)"},
        {"easeInQuad", "cubic-bezier(0.55, 0.085, 0.68, 0.53)"},
        {"easeOutQuad", "cubic-bezier(0.25, 0.46, 0.45, 0.94)"},
        {"easeInOutQuad", "cubic-bezier(0.455, 0.03, 0.515, 0.955)"},
        {"easeInCubic", "cubic-bezier(0.55, 0.055, 0.675, 0.19)"},
        {"easeOutCubic", "cubic-bezier(0.215, 0.61, 0.355, 1)"},
        {"easeInOutCubic", "cubic-bezier(0.645, 0.045, 0.355, 1)"},
        {"easeInQuart", "cubic-bezier(0.895, 0.03, 0.685, 0.22)"},
        {"easeOutQuart", "cubic-bezier(0.165, 0.84, 0.44, 1)"},
        {"easeInOutQuart", "cubic-bezier(0.77, 0, 0.175, 1)"},
        {"easeInQuint", "cubic-bezier(0.755, 0.05, 0.855, 0.06)"},
        {"easeOutQuint", "cubic-bezier(0.23, 1, 0.32, 1)"},
        {"easeInOutQuint", "cubic-bezier(0.86, 0, 0.07, 1)"},
        {"easeInExpo", "cubic-bezier(0.95, 0.05, 0.795, 0.035)"},
        {"easeOutExpo", "cubic-bezier(0.19, 1, 0.22, 1)"},
        {"easeInOutExpo", "cubic-bezier(1, 0, 0, 1)"},
        {"easeInCirc", "cubic-bezier(0.6, 0.04, 0.98, 0.335)"},
        {"easeOutCirc", "cubic-bezier(0.075, 0.82, 0.165, 1)"},
        {"easeInOutCirc", "cubic-bezier(0.785, 0.135, 0.15, 0.86)"},
    };
    const bool isList = node.type == Node::Type::List && node.children.size() == 4;
    if ((node.type != Node::Type::String && !isList) || node.key() != "easing"
        || reader.scope().player() == nullptr) {
        return std::nullopt;
    }
    return isList ? reader.cubic(reader.numbers(&node)) : findNamed(curves, node.text);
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
