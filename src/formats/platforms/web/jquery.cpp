#include "formats/code/reader.h"
#include "formats/platforms/platforms.h"

namespace easeline::jquery
{
namespace
{

constexpr Words effects = "animate slideDown slideUp slideToggle fadeIn fadeOut fadeTo fadeToggle";

/// jQuery has two curves of its own. Its plug-ins add Penner's names, and disagree on some of those.
std::optional<Shape> namedCurve(std::string_view name)
{
    static const NamedCurves curves{{"linear", "linear"}, {"swing", "easeInOutSine"}};
    const std::optional<DirectedName> parts = splitLeadingDirection(name, "ease");
    return parts && Words("Sine Quad Cubic Quart Quint Circ").contains(parts->family)
               ? pennerFamily(parts->family, parts->direction)
               : findNamed(curves, name);
}

std::optional<Shape> read(Reader& reader, const Node& node)
{
    const bool isArgument = node.label.empty() && node.parent != nullptr && node.parent->isCall(effects);
    if (node.type != Node::Type::String || !(isArgument || node.key() == "easing")
        || !reader.mentions(reader.platform().signs)) {
        return std::nullopt;
    }
    std::optional<Shape> shape = namedCurve(node.text);
    if (shape && reader.hasSetting("targets")) {
        return std::nullopt; // That is how anime.js is told what to move.
    }
    const Node* effect = shape ? reader.scope().playerNode() : nullptr;
    // An element's own animate() takes keyframes, which are lists.
    const auto isList = [](const Node* value) { return value->type == Node::Type::List; };
    if (effect != nullptr && !effect->children.empty()
        && (isList(effect->children.front())
            || std::ranges::any_of(effect->children.front()->children, isList))) {
        return std::nullopt;
    }
    if (const Node* time = effect != nullptr && isArgument ? node.sibling(-1) : nullptr;
        time != nullptr && time->type != Node::Type::Block) {
        reader.setDuration(reader.time(time));
    }
    if (shape && node.text.starts_with("ease")) {
        reader.warn(
            Reader::tr("Any curve but linear and swing needs jQuery UI or the jQuery Easing plug-in"));
    }
    return shape;
}

} // namespace

void addTo(Platforms& platforms)
{
    platforms.push_back(
        {.name = "jQuery",
         .signs = "$ jQuery",
         .curveKeys = "easing",
         .harmless = "complete done always queue stop",
         .players = {{.names = effects, .defaultDuration = 400, .receivers = "*"}},
         .constants = {{"fast", 200}, {"slow", 600}},
         .readCurve = read,
         .fileEndings = scriptEndings,
         .spellings = {.names = R"("linear" "swing" "ease%1%2")", .sample = "jQuery; easing = %1"}});
}

} // namespace easeline::jquery
