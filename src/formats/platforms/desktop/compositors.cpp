#include "core/numeric/decimal.h"
#include "formats/code/reader.h"
#include "formats/code/values.h"
#include "formats/export/forms.h"
#include "formats/export/names.h"
#include "formats/platforms/platforms.h"

#include <QRegularExpression>

namespace easeline::compositors
{
namespace
{

constexpr double hyprlandTimeUnit = 100;

std::vector<const Node*> animationsUsing(const Reader& reader, std::string_view curve)
{
    std::vector<const Node*> speeds;
    for (const Node& node : reader.tree().nodes()) {
        // `animation = windows, 1, 7, NAME`, or in Lua `hl.animation({ speed = 7, bezier = "NAME" })`.
        if (node.label == "animation" && node.labelSign == '=' && node.sibling(3) != nullptr
            && node.sibling(3)->text == curve) {
            speeds.push_back(node.sibling(2));
        } else if (node.type == Node::Type::Block && node.key() == "animation"
                   && reader.word(node.child("bezier curve")) == curve && node.child("speed") != nullptr) {
            speeds.push_back(node.child("speed"));
        }
    }
    return speeds;
}

void readHyprlandDuration(Reader& reader, std::string_view curve)
{
    const std::vector<const Node*> speeds = animationsUsing(reader, curve);
    reader.describeAs(shortened(toQString(curve)));
    // Only a time that the reader takes can be written, and writing one of several would leave the others.
    if (speeds.size() > 1 && reader.isScan()) {
        reader.setDuration(timeOf(reader.tree(), reader.platform(), *speeds.front()));
    } else {
        reader.setDuration(speeds.empty() ? std::nullopt : reader.time(speeds.front()));
    }
    if (std::ranges::any_of(speeds,
                            [&](const Node* speed) { return speed->number != speeds.front()->number; })) {
        reader.note(Reader::tr("Its animations have different speeds; this is the first one's"));
    }
}

bool definesBezier(const Reader& reader, std::string_view name)
{
    return reader.mentions("bezier") && std::ranges::any_of(reader.tree().nodes(), [name](const Node& node) {
               return node.label == "bezier" && node.text == name;
           });
}

/// An animation that plays one of Hyprland's own curves gets a bezier of its own, on the line before it.
void offerOwnBezier(Reader& reader, const Node& animation)
{
    const Source& source = reader.tree().source();
    const Span curve = animation.sibling(3)->span;
    const std::string_view lead = source.view({0, animation.span.start});
    const auto start = static_cast<qsizetype>(lead.rfind("animation"));
    const std::string_view before = source.view({0, start});
    const std::string_view indent = before.substr(before.find_last_not_of(" \t") + 1);
    const qsizetype lineEnd = source.find("\n", {curve.end, source.size()});
    const bool hasReturns = source.at(lineEnd - 1) == '\r' || before.ends_with("\r\n" + std::string(indent));
    std::string name = std::string(animation.text) + "Curve";
    for (int count = 2; definesBezier(reader, name); ++count) {
        name = std::string(animation.text) + "Curve" + std::to_string(count);
    }
    reader.openings().form = {.span = {start, curve.end},
                              .cubic = "%1, %2, %3, %4",
                              .before = "bezier = " + toQString(name) + ", ",
                              .after = (hasReturns ? "\r\n" : "\n") + toQString(indent)
                                       + source.text({start, curve.start}) + toQString(name)};
}

/// `animation = fade, 1, 7, default`.
Shape readBuiltInCurve(Reader& reader, const Node& animation)
{
    const Node& curve = *animation.sibling(3);
    reader.describeAs(toQString(curve.text));
    if (reader.numberIfKnown(animation.sibling(1)) == 0) {
        reader.warn(Reader::tr("This animation is switched off by the 0 after its name"));
    }
    reader.setDuration(reader.time(animation.sibling(2)));
    if (reader.isScan()) {
        reader.setSpan(curve.span);
        offerOwnBezier(reader, animation);
    }
    return knownShape(curve.is("linear") ? "linear" : "cubic-bezier(0, 0.75, 0.15, 1)");
}

std::optional<Shape> readHyprland(Reader& reader, const Node& node)
{
    if (node.label == "bezier" && node.labelSign == '=' && node.sibling(1) != nullptr
        && node.sibling(1)->type == Node::Type::Number) {
        std::vector<double> numbers;
        for (const Node* item = node.sibling(1); item != nullptr && item->label.empty() && !item->startsLine;
             item = item->sibling(1)) {
            numbers.push_back(reader.number(item));
        }
        readHyprlandDuration(reader, node.text);
        return reader.cubic(numbers);
    }
    if (node.label == "animation" && node.labelSign == '=' && node.sibling(3) != nullptr
        && node.sibling(3)->is("default linear") && node.sibling(2)->type == Node::Type::Number
        && !definesBezier(reader, node.sibling(3)->text)) {
        return readBuiltInCurve(reader, node);
    }
    const Node* curve =
        node.label == "animation" && node.labelSign == '=' && !reader.isScan() && !reader.mentions("bezier")
            ? node.sibling(3)
            : nullptr;
    if (curve != nullptr && curve->type == Node::Type::Name && node.sibling(2)->type == Node::Type::Number) {
        return reader.fail(Reader::tr("The curve %1 is defined elsewhere; paste its bezier line too")
                               .arg(quoted(toQString(curve->text))));
    }
    if (node.label == "bezier" && node.type == Node::Type::String && !reader.isScan()
        && !reader.mentions("curve") && reader.mentions("hl")) {
        return reader.fail(Reader::tr("The curve %1 is defined elsewhere; paste its hl.curve() too")
                               .arg(quoted(toQString(node.text))));
    }
    if (!node.isCall("curve") || !node.follows("hl") || node.children.size() != 2) {
        return std::nullopt;
    }
    readHyprlandDuration(reader, reader.word(reader.argument(node, 0)));
    reader.addSettings(reader.argument(node, 1));
    if (reader.word(reader.setting("type")) == "spring") {
        return reader.spring(physicalSpring(reader.number(reader.setting("mass"), 1),
                                            reader.number(reader.setting("stiffness"), 250),
                                            reader.number(reader.setting("dampening damping"), 25), 0));
    }
    return reader.cubic(reader.numbers(reader.setting("points")));
}

/// The number after a name, as in `duration-ms 150`.
const Node* valueAfter(const Node& name)
{
    const Node* value = name.sibling(1);
    return value != nullptr && value->type == Node::Type::Number && value->label.empty() ? value : nullptr;
}

double slowdownOf(const Reader& reader)
{
    const auto found = std::ranges::find_if(reader.tree().nodes(), [](const Node& node) {
        return node.is("slowdown") && valueAfter(node) != nullptr;
    });
    return found == reader.tree().nodes().end() ? 1 : valueAfter(*found)->number;
}

/// What one of niri's animations plays unless it is told otherwise.
struct NiriDefault {
    Words animations;
    const char* curve;
    double duration = 0; ///< 0 for a spring.
};

const NiriDefault* niriDefaultOf(const Node* animation)
{
    static constexpr std::array<NiriDefault, 7> defaults{
        {{"window-open", "easeOutExpo", 150},
         {"window-close", "easeOutQuad", 150},
         {"screenshot-ui-open", "easeOutQuad", 200},
         {"workspace-switch", "spring(1 1000 63.2456 0)"},
         {"horizontal-view-movement window-movement window-resize overview-open-close recent-windows-close",
          "spring(1 800 56.5685 0)"},
         {"config-notification-open-close", "spring(1 1000 37.9473 0)"},
         {"exit-confirmation-open-close", "spring(1 500 26.8328 0)"}}};
    const auto* found = std::ranges::find_if(defaults, [&](const NiriDefault& each) {
        return animation != nullptr && animation->is(each.animations);
    });
    return found == defaults.end() ? nullptr : found;
}

/// An animation that names no curve. A duration turns a spring into easeOutCubic.
std::optional<Shape> readNiriDefault(Reader& reader, const Node& animation, const NiriDefault& usual)
{
    const std::span items = animation.block->children;
    if (std::ranges::any_of(items, [](const Node* item) { return item->is("curve spring off"); })) {
        return std::nullopt;
    }
    const auto key = std::ranges::find_if(
        items, [](const Node* item) { return item->is("duration-ms") && valueAfter(*item) != nullptr; });
    reader.describeAsDefault();
    reader.note(
        Reader::tr("No curve is named, so this is niri's default for %1").arg(toQString(animation.text)));
    reader.setDuration(key != items.end() ? reader.time(valueAfter(**key))
                                          : playableDuration(usual.duration));
    const double slowdown = slowdownOf(reader);
    Shape shape = knownShape(key != items.end() && usual.duration == 0 ? "easeOutCubic" : usual.curve);
    if (const SpringEasing* spring = shape.exact ? shape.exact->as<SpringEasing>() : nullptr;
        spring != nullptr && slowdown != 1) {
        return reader.spring(
            ratioSpring(spring->stiffness() / (slowdown * slowdown), spring->motion().ratio));
    }
    reader.setDuration(playableDuration(slowdown * reader.duration().value_or(Milliseconds(0)).count()));
    return shape;
}

/// A spring and a curve can stand for each other, if the animation's block holds nothing else and nothing
/// slows it down.
void offerOtherKind(Reader& reader, const Node& block, bool isSpring)
{
    static const QRegularExpression settings(
        R"(\A(?:(?:spring|curve|duration-ms)\b[^;\r\n/{}]*+[;\s]*+){1,2}\z)");
    const Source& source = reader.tree().source();
    const Span span{block.children.front()->span.start, block.children.back()->span.end};
    if (reader.isScan() && block.isTrailingBlock() && block.isClosed && slowdownOf(reader) == 1
        && source.text(span).contains(settings)) {
        reader.openings().form = {
            .span = span,
            .cubic = isSpring ? R"(duration-ms %5; curve "cubic-bezier" %1 %2 %3 %4)" : nullptr,
            .spring = isSpring ? nullptr : "spring damping-ratio=%2 stiffness=%3 epsilon=0.0001"};
    }
}

Shape readNiriSpring(Reader& reader, const Node& ratio)
{
    const double slowdown = slowdownOf(reader);
    const double number = reader.number(&ratio);
    if (number < 0.1 || number > 10) {
        reader.warn(Reader::tr("niri rejects a damping-ratio below 0.1 or above 10"));
    }
    offerOtherKind(reader, *ratio.parent, true);
    return reader.spring(
        ratioSpring(reader.number(reader.setting("stiffness")) / (slowdown * slowdown), number));
}

Shape readNiriCurve(Reader& reader, const Node& name)
{
    static const NamedCurves curves{{"linear", "linear"},
                                    {"ease-out-quad", "easeOutQuad"},
                                    {"ease-out-cubic", "easeOutCubic"},
                                    {"ease-out-expo", "easeOutExpo"}};
    reader.use(name);
    offerOtherKind(reader, *name.parent, false);
    reader.describeAs(shortened(toQString(name.text)));
    if (const NiriDefault* usual = niriDefaultOf(name.parent->parent);
        usual != nullptr && name.parent->isClosed) {
        reader.setDuration(Milliseconds(slowdownOf(reader) * (usual->duration > 0 ? usual->duration : 250)));
    }
    for (const Node* item :
         std::span(name.parent->children)
             .subspan(std::max(0, name.index - 8))
             .first(std::min<std::size_t>(16, name.parent->children.size() - std::max(0, name.index - 8)))) {
        if (item->is("duration-ms") && valueAfter(*item) != nullptr) {
            reader.setDuration(slowdownOf(reader) * reader.time(valueAfter(*item)).value_or(Milliseconds(0)));
        } else if (item->type == Node::Type::Name && item->block == nullptr && !item->is("curve slowdown")
                   && !item->text.empty()) {
            reader.leaveOut(quoted(toQString(item->text)));
        }
    }
    if (name.text != "cubic-bezier") {
        reader.setSpan(name.span);
        const std::optional<Shape> shape = findNamed(curves, name.text);
        return shape ? *shape
                     : reader.fail(
                           Reader::tr("%1 is not one of niri's curves").arg(quoted(toQString(name.text))));
    }
    std::vector<double> numbers;
    for (const Node* item = valueAfter(name); item != nullptr; item = valueAfter(*item)) {
        numbers.push_back(reader.number(item));
    }
    return reader.cubic(numbers);
}

/// KDL's `/-` turns a whole node into a comment.
bool isSwitchedOff(const Source& source, const Node& node)
{
    for (const Node* outer = &node; outer != nullptr; outer = outer->first().parent) {
        const qsizetype start = outer->span.start;
        if (source.endsWith(source.trimmed({std::max<qsizetype>(0, start - 4), start}), "/-")) {
            return true;
        }
    }
    return false;
}

std::optional<Shape> readNiri(Reader& reader, const Node& node)
{
    if (reader.isScan() && isSwitchedOff(reader.tree().source(), node)) {
        return std::nullopt;
    }
    if (const NiriDefault* usual =
            node.block != nullptr && node.block->isClosed ? niriDefaultOf(&node) : nullptr) {
        return readNiriDefault(reader, node, *usual);
    }
    if (node.label == "damping-ratio" && node.parent != nullptr) {
        return readNiriSpring(reader, node);
    }
    const Node* name = node.type == Node::Type::Name && node.is("curve") && node.previous == nullptr
                           ? node.sibling(1)
                           : nullptr;
    const bool isNiri = name != nullptr && name->type == Node::Type::String && name->label.empty()
                        && Words("linear ease-out-* cubic-bezier").contains(name->text);
    return isNiri ? std::optional(readNiriCurve(reader, *name)) : std::nullopt;
}

/// KDL puts only spaces between values.
QString withoutCommas(const QString& wanted, const QString& old)
{
    return old.startsWith(u'"') ? QString(wanted).remove(u',') : QString();
}

Export write(const ExportRequest& request)
{
    const Export form = onlyCubicForm(request, ExportText::tr("A Hyprland bezier is one cubic"));
    return withCode(form, QStringLiteral("bezier = %1, %2\nanimation = windows, 1, %3, %1")
                              .arg(codeName(request.name), handleNumbers(*form.played.as<CubicEasing>()),
                                   formatNumber(decimalShift(request.motion.duration().count(), -2))));
}

} // namespace

void addTo(Platforms& platforms)
{
    platforms.push_back({.name = "Hyprland",
                         .timeUnit = hyprlandTimeUnit,
                         .harmless = "bezier animation enabled first_launch_animation",
                         .readCurve = readHyprland,
                         .targets = {{"hyprland", "Hyprland", Target::Family::Other,
                                      ExportText::tr("A bezier and an animation for hyprland.conf"), write}},
                         .fileEndings = "conf lua"});
    platforms.push_back(
        {.name = "niri",
         .harmless = "epsilon",
         .readCurve = readNiri,
         .fileEndings = "kdl",
         .spellings = {.names = R"("linear" "ease-out-quad" "ease-out-cubic" "ease-out-expo")",
                       .sample = "curve %1",
                       .cubic = R"("cubic-bezier" %1)",
                       .adapt = withoutCommas,
                       .hasTypedNumbers = true}});
}

} // namespace easeline::compositors
