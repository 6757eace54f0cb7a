// VueUse Motion spells a transition as Motion does, but Popmotion plays it: in milliseconds, and with other
// curves under the same names.
#include "formats/code/reader.h"
#include "formats/platforms/platforms.h"

namespace easeline::vueuse_motion
{
namespace
{

constexpr Words libraries = "@vueuse/motion v-motion";
constexpr Words packages = "@vueuse/motion";

/// Four arcs. The later ones are given by their lowest point.
Shape bounceOut()
{
    static constexpr std::array landings{4.0 / 11, 8.0 / 11, 0.9};
    return Shape(
        [](double t) {
            const auto arc = [t](double from, double to, double lowest) {
                const double side = (2 * t - from - to) / (to - from);
                return std::lerp(lowest, 1, side * side);
            };
            if (t < landings[1]) {
                return t < landings[0] ? arc(-landings[0], landings[0], 0)
                                       : arc(landings[0], landings[1], 0.7);
            }
            return t < landings[2] ? arc(landings[1], landings[2], 0.91) : arc(landings[2], 1, 0.973);
        },
        {landings.begin(), landings.end()});
}

std::optional<Shape> namedCurve(std::string_view name)
{
    constexpr double overshoot = 1.525;
    if (name == "anticipate") {
        return joined(backShape(overshoot), knownShape("easeOutExpo"));
    }
    if (name == "circInOut") {
        return directed(knownShape("easeInCirc"), Direction::OutIn); // It mirrors circOut, and not circIn.
    }
    const std::optional<DirectedName> parts = splitTrailingDirection(name);
    if (!parts || parts->direction == Direction::OutIn) {
        return name == "linear" ? std::optional(Shape()) : std::nullopt;
    }
    if (parts->family == "back" || parts->family == "bounce") {
        return directed(parts->family == "back" ? backShape(overshoot) : flipped(bounceOut()),
                        parts->direction);
    }
    return Words("ease circ").contains(parts->family)
               ? pennerFamily(parts->family == "ease" ? "Quad" : "Circ", parts->direction)
               : std::nullopt;
}

Shape readSpring(Reader& reader, const Node& object)
{
    reader.addSettings(&object);
    reader.setting("type");
    reader.addEvidence(2);
    if (!reader.hasSetting("stiffness damping mass") && reader.hasSetting("duration bounce")) {
        return reader.fail(
            Reader::tr("A spring of VueUse Motion is read only from its stiffness, its damping "
                       "and its mass"));
    }
    return reader.spring(physicalSpring(reader.number(reader.setting("mass"), 1),
                                        reader.number(reader.setting("stiffness"), 100),
                                        reader.number(reader.setting("damping"), 10), 0));
}

std::optional<Shape> read(Reader& reader, const Node& node)
{
    const bool isSpring = node.type == Node::Type::Block
                          && (reader.word(node.child("type")) == "spring"
                              || (Reader::isSettingsGroup(node, "stiffness damping")
                                  && node.child("type ease duration") == nullptr));
    const bool isCurve =
        (node.type == Node::Type::String || node.type == Node::Type::List) && reader.isCurvePlace(node);
    if (!(isSpring || isCurve)
        || !(reader.facts().usesPackage(packages) || reader.tree().holdsText(libraries))) {
        return std::nullopt;
    }
    if (isSpring) {
        return readSpring(reader, node);
    }
    if (node.type == Node::Type::List) {
        return node.children.size() == 4 ? std::optional(reader.cubic(reader.numbers(&node))) : std::nullopt;
    }
    return namedCurve(node.text);
}

Shape readTiming(Reader& reader, const Shape& shape)
{
    if (const Node* object = reader.start().parent;
        object != nullptr && object->label == "transition" && !reader.hasSetting("...")) {
        reader.setDefaultDuration(300);
    }
    return shape;
}

} // namespace

void addTo(Platforms& platforms)
{
    platforms.push_back({.name = "VueUse Motion",
                         .signs = "transition useMotion",
                         .libraries = libraries,
                         .packages = packages,
                         .curveKeys = "ease",
                         .harmless = "type restDelta restSpeed initial enter leave visible* hovered",
                         .readCurve = read,
                         .readTiming = readTiming,
                         .fileEndings = scriptEndings,
                         .spellings = {.names = R"("linear" "ease%1" "%4%1")",
                                       .sample = "v-motion; ease = %1",
                                       .cubic = "[%1]",
                                       .addedDuration = ", duration: %1",
                                       .addedDelay = ", delay: %1",
                                       .springs = objectSprings}});
}

} // namespace easeline::vueuse_motion
