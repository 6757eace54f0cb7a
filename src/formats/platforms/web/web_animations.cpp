#include "formats/code/reader.h"
#include "formats/css/css_parser.h"
#include "formats/export/forms.h"
#include "formats/export/javascript.h"
#include "formats/export/names.h"
#include "formats/platforms/platforms.h"

namespace easeline::web_animations
{
namespace
{

/// `element.animate([…], 300)`, which is linear, unlike a CSS animation. jQuery's has plain values.
bool isLinearAnimation(const Node& node)
{
    if (!node.isCall("animate") || node.previous == nullptr || node.children.size() != 2) {
        return false;
    }
    const Node& frames = *node.children.front();
    const auto isList = [](const Node* each) { return each->type == Node::Type::List; };
    const auto isEased = [](const Node* each) { return each->child("easing") != nullptr; };
    const Node& options = *node.children.back();
    return (isList(&frames) || std::ranges::any_of(frames.children, isList)) && !isEased(&frames)
           && std::ranges::none_of(frames.children, isEased) && !isEased(&options)
           && options.child("ease") == nullptr
           && (options.type == Node::Type::Block || options.type == Node::Type::Number);
}

std::optional<Shape> read(Reader& reader, const Node& node)
{
    if (isLinearAnimation(node)) {
        reader.use(*node.children.front());
        reader.addSettings(node.children.back()->type == Node::Type::Block ? node.children.back() : nullptr);
        reader.describeAsDefault();
        reader.note(Reader::tr("No easing is named, so this is what animate() plays by default"));
        return Shape();
    }
    // A component's `animationEasing` is such an option too.
    const bool isProperty = reader.isScan() && node.label.ends_with("Easing") && node.parent != nullptr
                            && node.parent->type == Node::Type::Element;
    if (node.type != Node::Type::String || !(isProperty || reader.isCurvePlace(node))) {
        return std::nullopt;
    }
    const ErrorOr<Easing> easing = parseEasing(toQString(node.text), Grammar::Css);
    // Many libraries have an `easing` option that takes only their own names.
    if (reader.isScan() && easing && !holdsAnyOf(node.text, "(")
        && (isProperty || !reader.mentions("animate KeyframeEffect"))) {
        reader.openings().warning = Reader::tr("Nothing shows which library reads this easing. It was "
                                               "written as CSS, so check that the library takes that");
    }
    return easing || node.text.starts_with("cubic-bezier(") ? std::optional(reader.shapeOf(easing))
                                                            : std::nullopt;
}

Export write(const ExportRequest& request)
{
    const Export form = cssForm(request);
    return withDelayedCode(
        form, javaScriptObject(request, {"duration: " + millisecondsOf(request),
                                         delayCode(request, "delay: %1"), "easing: \"" + form.code + u'"'}));
}

} // namespace

void addTo(Platforms& platforms)
{
    platforms.push_back({.name = "Web Animations",
                         .curveKeys = "easing",
                         .harmless = "pseudoElement",
                         .players = {{.names = "animate", .durationPosition = 1, .receivers = "*"},
                                     {.names = "KeyframeEffect"}},
                         .readCurve = read,
                         .playsCss = true,
                         .targets = {{"waapi", "Web Animations", Target::Family::Web,
                                      ExportText::tr("Options for element.animate()"), write}},
                         .fileEndings = scriptEndings});
}

} // namespace easeline::web_animations
