// The package bezier-easing makes a function of time from a cubic's four numbers.
#include "formats/code/reader.h"
#include "formats/platforms/platforms.h"

namespace easeline::bezier_easing
{
namespace
{

std::optional<Shape> read(Reader& reader, const Node& node)
{
    // A program chooses the name under which it imports the function.
    const bool isCalled = node.isCall("BezierEasing bezierEasing")
                          || (node.isCall("bezier Bezier") && reader.tree().holdsText("bezier-easing"));
    return isCalled && node.previous == nullptr && node.block == nullptr && node.children.size() == 4
               ? std::optional(reader.cubic(reader.numbers(&node)))
               : std::nullopt;
}

} // namespace

void addTo(Platforms& platforms)
{
    platforms.push_back({.name = "bezier-easing",
                         .libraries = "bezier-easing",
                         .durationKeys = {},
                         .delayKeys = {},
                         .readCurve = read,
                         .fileEndings = scriptEndings});
}

} // namespace easeline::bezier_easing
