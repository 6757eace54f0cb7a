// Animate On Scroll has a rule in its style sheet for each of its names and times, and plays no others.
#include "formats/code/reader.h"
#include "formats/platforms/platforms.h"

namespace easeline::aos
{
namespace
{

/// Its cubic and quart curves are the same as its quad ones.
std::optional<Shape> namedCurve(std::string_view name)
{
    static const NamedCurves keywords{{"linear", "linear"},
                                      {"ease", "ease"},
                                      {"ease-in", "ease-in"},
                                      {"ease-out", "ease-out"},
                                      {"ease-in-out", "ease-in-out"}};
    static const std::map<std::string_view, std::string> directions{
        {"ease-in", "easeIn"}, {"ease-out", "easeOut"}, {"ease-in-out", "easeInOut"}};
    static const std::map<std::string_view, std::string> families{
        {"-back", "Back"}, {"-sine", "Sine"}, {"-quad", "Quad"}, {"-cubic", "Quad"}, {"-quart", "Quad"}};
    const std::size_t dash = std::min(name.rfind('-'), name.size());
    const auto direction = directions.find(name.substr(0, dash));
    const auto family = families.find(name.substr(dash));
    return direction != directions.end() && family != families.end()
               ? olderPennerCubic(direction->second + family->second)
               : findNamed(keywords, name);
}

std::optional<Shape> read(Reader& reader, const Node& node)
{
    if (node.type != Node::Type::String || !reader.isCurvePlace(node) || node.parent == nullptr) {
        return std::nullopt;
    }
    const Node* call = node.parent->parent;
    const bool isAttribute = node.label == "data-aos-easing";
    if (!isAttribute && (call == nullptr || !call->isCall("init") || !call->follows("AOS Aos aos"))) {
        return std::nullopt;
    }
    if (isAttribute) {
        reader.scope().addLabelled(*node.parent);
    }
    reader.addEvidence(4);
    return namedCurve(node.text);
}

QString whyTimeIsNotTaken(Milliseconds time)
{
    return std::fmod(time.count(), 50) == 0 && time.count() <= 3000
               ? QString()
               : Reader::tr("AOS plays only multiples of 50 ms up to 3 s, so %1 was not written")
                     .arg(formatDuration(time));
}

} // namespace

void addTo(Platforms& platforms)
{
    constexpr Words names =
        R"("linear" "ease" "ease-in" "ease-out" "ease-in-out" "ease-in-back" "ease-out-back" "ease-in-out-back" "ease-in-sine" "ease-out-sine" "ease-in-out-sine" "ease-in-quad" "ease-out-quad" "ease-in-out-quad")";
    platforms.push_back({.name = "AOS",
                         .curveKeys = "easing data-aos-easing",
                         .durationKeys = "duration data-aos-duration",
                         .delayKeys = "delay data-aos-delay",
                         .harmless = "once mirror anchor* disable* data-aos*",
                         .players = {{.names = "init", .defaultDuration = 400, .receivers = "AOS Aos aos"}},
                         .readCurve = read,
                         .fileEndings = scriptEndings,
                         .spellings = {.names = names,
                                       .ownNames = names,
                                       .sample = "AOS.init({ easing: %1 })",
                                       .addedDuration = ", duration: %1",
                                       .addedDelay = ", delay: %1",
                                       .whyTimeIsNotTaken = whyTimeIsNotTaken}});
}

} // namespace easeline::aos
