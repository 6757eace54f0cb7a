#include "formats/code/reader.h"
#include "formats/platforms/platforms.h"

#include <numbers>

namespace easeline::d3
{
namespace
{

/// 2 to the power of -10x, shifted and scaled so that it is exactly 0 at 1.
double decay(double x)
{
    return (std::exp2(-10 * x) - 1.0 / 1024) / (1 - 1.0 / 1024);
}

Shape elastic(Direction direction, double amplitude, double period)
{
    amplitude = std::max(1.0, amplitude);
    const auto swing = [amplitude, period](double u) {
        return amplitude * decay(u) * std::sin(std::asin(1 / amplitude) + 2 * std::numbers::pi * u / period);
    };
    return directed(Shape([swing](double t) { return swing(1 - t); }), direction);
}

/// The argument of a later link such as `.exponent(2)`.
double option(Reader& reader, const Node& node, Words name, double absent)
{
    for (const Node* link = node.next; link != nullptr; link = link->next) {
        if (link->isCall(name)) {
            return reader.number(reader.argument(*link, 0));
        }
    }
    return absent;
}

std::optional<Shape> read(Reader& reader, const Node& node)
{
    if (node.type != Node::Type::Name || !node.text.starts_with("ease") || node.startsWithDot
        || (node.previous != nullptr && !node.follows("d3 d3Ease"))) {
        return std::nullopt;
    }
    const std::string_view name = node.text.substr(4);
    const Direction usual = Words("Bounce Elastic").contains(name) ? Direction::Out : Direction::InOut;
    const auto [family, direction] = splitTrailingDirection(name).value_or(DirectedName{name, usual});
    if (family == "Linear") {
        return Shape();
    }
    if (family == "Poly") {
        return directed(powerShape(option(reader, node, "exponent", 3)), direction);
    }
    if (family == "Back") {
        return directed(backShape(option(reader, node, "overshoot", 1.70158)), direction);
    }
    if (family == "Elastic") {
        return elastic(direction, option(reader, node, "amplitude", 1), option(reader, node, "period", 0.3));
    }
    if (family == "Exp") {
        return directed(Shape([](double t) { return decay(1 - t); }), direction);
    }
    if (family == "Sin" || family == "Circle") {
        return pennerFamily(family == "Sin" ? "Sine" : "Circ", direction);
    }
    return Words("Quad Cubic Bounce").contains(family) ? pennerFamily(family, direction) : std::nullopt;
}

} // namespace

void addTo(Platforms& platforms)
{
    platforms.push_back(
        {.name = "d3",
         .signs = "d3 selectAll attr",
         .libraries = R"("d3 'd3)",
         .curveKeys = "ease",
         .harmless = "transition attr* styleTween text* tween call on remove select* each end",
         .chainsSettings = true,
         .players = {{"transition", 250, "easeInOutCubic", -1, "*"}},
         .readCurve = read,
         .takesFunctions = true,
         .fileEndings = scriptEndings,
         .spellings = {.names = "d3.easeLinear d3.ease%2%1 d3.easeSin%1 d3.easeCircle%1"}});
}

} // namespace easeline::d3
