#include "formats/code/reader.h"
#include "formats/platforms/platforms.h"

namespace easeline::svelte
{
namespace
{

std::optional<Shape> namedCurve(std::string_view name)
{
    const std::optional<DirectedName> parts = splitTrailingDirection(name);
    if (!parts || parts->direction == Direction::OutIn || name.front() < 'a') {
        return name == "linear" ? std::optional(Shape()) : std::nullopt;
    }
    return ahEasingFamily(parts->family, parts->direction);
}

Shape readSpring(Reader& reader, const Node* options)
{
    reader.addSettings(options);
    reader.note(
        Reader::tr("Svelte steps its spring once a frame; this is how it plays at 60 frames a second"));
    return reader.spring(oscillatorSpring(steppedSpring(reader.number(reader.setting("stiffness"), 0.15),
                                                        reader.number(reader.setting("damping"), 0.8), 60)));
}

bool isPerFrame(const Reader& reader, const Node& options)
{
    const Node& object = reader.tree().resolved(options);
    return Reader::isSettingsGroup(object, "stiffness damping")
           && reader.numberIfKnown(object.child("stiffness")).value_or(0) <= 1
           && reader.numberIfKnown(object.child("damping")).value_or(0) <= 1;
}

constexpr Words transitions = "fade fly slide scale blur draw";

double defaultDurationOf(std::string_view transition)
{
    return transition == "draw" ? 800 : 400;
}

bool isInSvelte(const Reader& reader)
{
    return reader.mentions("svelte $state $props") || reader.tree().holdsText("svelte/motion");
}

std::optional<Shape> read(Reader& reader, const Node& node)
{
    const bool isSpring = (node.isCall("spring Spring") && node.previous == nullptr && !node.startsWithDot)
                          || (node.isCall("of") && node.follows("Spring"));
    const bool hasOptions = node.children.size() == 2 && isPerFrame(reader, *node.children.back());
    if (isSpring
        && (hasOptions || (node.children.empty() && isInSvelte(reader))
            || (node.children.size() == 1 && node.children.front()->label.empty()
                && node.children.front()->child("stiffness damping bounce duration mass") == nullptr
                && (node.is("Spring of") || isInSvelte(reader))))) {
        reader.addEvidence(2);
        reader.argument(node, 0);
        return readSpring(reader, reader.argument(node, 1));
    }
    if (node.type == Node::Type::Block && node.child("stiffness") != nullptr && isPerFrame(reader, node)) {
        reader.addEvidence(1);
        return readSpring(reader, &node);
    }
    if (!reader.isScan() && node.type == Node::Type::Block && transitions.contains(node.label)
        && node.labelSign == '=' && !node.isDeclaration) {
        reader.addSettings(&node);
        reader.setDefaultDuration(defaultDurationOf(node.label));
        reader.describeAs(toQString(node.label));
        const char* usual = Words("blur draw").contains(node.label) ? "cubicInOut" : "cubicOut";
        return reader.curve(reader.setting("easing"),
                            namedCurve(node.label == "fade" ? "linear" : usual).value_or(Shape()));
    }
    if (node.type != Node::Type::Name || node.next != nullptr || node.startsWithDot
        || (node.previous != nullptr && !node.follows("easing easings"))) {
        return std::nullopt;
    }
    return reader.isCurvePlace(node) && node.key() != "ease"
                   && reader.tree().definition(node.text, node) == nullptr
               ? namedCurve(node.text)
               : std::nullopt;
}

/// A scan finds the curve of `transition:fly={{…}}` by itself, and it needs that transition's default.
Shape readTiming(Reader& reader, const Shape& shape)
{
    const Node* options = reader.start().first().parent;
    if (options != nullptr && options->labelSign == '=' && !options->isDeclaration
        && transitions.contains(options->label) && !reader.hasSetting("... speed")) {
        reader.setDefaultDuration(defaultDurationOf(options->label));
    }
    return shape;
}

constexpr std::array springForms{SpringForm{.keys = "stiffness damping"}};

} // namespace

void addTo(Platforms& platforms)
{
    platforms.push_back({.name = "Svelte",
                         .signs = "tweened Tween fly",
                         .libraries = "svelte/",
                         .packages = "svelte",
                         .curveKeys = "easing",
                         .harmless = "precision amount axis crossfade set type",
                         .players = {{"tweened Tween", 400, "linear"}, {"fade fly slide scale blur", 400}},
                         .readCurve = read,
                         .readTiming = readTiming,
                         .takesFunctions = true,
                         .fileEndings = scriptEndings,
                         .spellings = {.names = "linear %4%1",
                                       .importLine = R"(import { %1 } from "svelte/easing";)",
                                       .addedDuration = ", duration: %1",
                                       .addedDelay = ", delay: %1",
                                       .springs = springForms,
                                       .springFramesPerSecond = 60}});
}

} // namespace easeline::svelte
