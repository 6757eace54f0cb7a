#include "formats/code/reader.h"
#include "formats/css/css_parser.h"
#include "formats/platforms/platforms.h"

namespace easeline::mui
{
namespace
{

constexpr const char* standardCurve = "cubic-bezier(0.4, 0, 0.2, 1)";

/// What an attribute says for one way, if it is one value or an object with `enter` and `exit`.
const Node* valueFor(Reader& reader, const Node& element, Words attribute, Words way)
{
    const Node* value = reader.argument(element, -1, attribute);
    const Node* object = value != nullptr ? &reader.tree().resolved(*value) : nullptr;
    return object != nullptr && object->type == Node::Type::Block ? object->child(way) : value;
}

/// `<Fade>` and its kin enter in one motion and exit in another.
Shape readComponent(Reader& reader, const Node& element)
{
    const auto curveFor = [&](Words way, const char* ofSlide) {
        const Node* value = valueFor(reader, element, "easing", way);
        if (value != nullptr && reader.tree().resolved(*value).type == Node::Type::String) {
            reader.use(*value);
            return reader.shapeOf(parseEasing(toQString(reader.word(value)), Grammar::Css));
        }
        return reader.curve(value, knownShape(element.is("Slide") ? ofSlide : standardCurve));
    };
    const auto durationFor = [&](Words way, double usual) -> std::optional<Milliseconds> {
        const Node* value = valueFor(reader, element, "timeout", way);
        if (value != nullptr ? reader.word(value) == "auto" : element.is("Grow")) {
            reader.note(Reader::tr("MUI works its duration out from the element's height"));
            return std::nullopt;
        }
        return value != nullptr ? reader.time(value) : Milliseconds(element.is("Collapse") ? 300 : usual);
    };
    if (element.child("easing") == nullptr) {
        reader.describeAsDefault();
        reader.note(Reader::tr("No easing is named, so this is that of MUI's default theme"));
    }
    if (element.is("Grow")) {
        reader.note(Reader::tr("This is its fade; its scale takes two thirds of the time"));
    }
    const Node* style = reader.argument(element, -1, "style");
    reader.addDelay(style != nullptr ? style->child("transitionDelay") : nullptr);
    reader.offerToo(Reader::tr("%1 on exit").arg(toQString(element.text)),
                    {curveFor("exit", "cubic-bezier(0.4, 0, 0.6, 1)").exact.value_or(Easing()),
                     durationFor("exit", 195), reader.delay()});
    reader.describeAs(toQString(element.text));
    reader.setDuration(durationFor("enter", 225));
    return curveFor("enter", "cubic-bezier(0, 0, 0.2, 1)");
}

std::optional<Shape> read(Reader& reader, const Node& node)
{
    if (node.type == Node::Type::Element && node.is("Fade Grow Slide Zoom Collapse") && !reader.isScan()) {
        // Other libraries have these names too, with other attributes.
        const QStringList words =
            reader.tree().source().text(node.span).remove(u'>').simplified().split(u' ');
        const bool isMui = (node.child("in timeout ...") != nullptr || words.contains("in"))
                           && node.child("duration") == nullptr;
        return isMui ? std::optional(readComponent(reader, node)) : std::nullopt;
    }
    static const NamedCurves curves{{"easeInOut", standardCurve},
                                    {"easeOut", "cubic-bezier(0, 0, 0.2, 1)"},
                                    {"easeIn", "cubic-bezier(0.4, 0, 1, 1)"},
                                    {"sharp", "cubic-bezier(0.4, 0, 0.6, 1)"}};
    if (node.type != Node::Type::Name || !node.follows("easing")
        || !(node.previous->follows("transitions") || node.is("sharp"))) {
        return std::nullopt;
    }
    reader.describeAs("easing." + toQString(node.text));
    return findNamed(curves, node.text);
}

} // namespace

void addTo(Platforms& platforms)
{
    platforms.push_back({.name = "MUI",
                         .signs = "transitions",
                         .libraries = "@mui/ @material-ui/",
                         .curveKeys = "easing",
                         .harmless = "in appear direction orientation container collapsedSize sx ref "
                                     "mountOnEnter unmountOnExit onEnter* onExit*",
                         .players = {{"create", 300, standardCurve, -1, "transitions"}},
                         .constants = {{"shortest", 150},
                                       {"shorter", 200},
                                       {"short", 250},
                                       {"standard", 300},
                                       {"complex", 375},
                                       {"enteringScreen", 225},
                                       {"leavingScreen", 195}},
                         .readCurve = read,
                         .fileEndings = scriptEndings,
                         .spellings = {.cubic = R"x("cubic-bezier(%1)")x"}});
}

} // namespace easeline::mui
