#include "formats/code/reader.h"
#include "formats/platforms/platforms.h"

#include <QRegularExpression>

namespace easeline::niri
{
namespace
{

/// The number after a name, as in `duration-ms 150`.
const Node* valueAfter(const Node& name)
{
    const Node* value = name.sibling(1);
    return value != nullptr && value->type == Node::Type::Number && value->label.empty() ? value : nullptr;
}

double slowdownOf(const SyntaxTree& tree)
{
    const auto found = std::ranges::find_if(
        tree.nodes(), [](const Node& node) { return node.is("slowdown") && valueAfter(node) != nullptr; });
    return found == tree.nodes().end() ? 1 : valueAfter(*found)->number;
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
    return knownShape(key != items.end() && usual.duration == 0 ? "easeOutCubic" : usual.curve);
}

/// A spring and a curve can stand for each other, if their settings stand together.
void offerOtherKind(Reader& reader, const Node& block, bool isSpring)
{
    static const QRegularExpression settings(
        R"(\A(?:spring|curve|duration-ms)\b[^;\r\n/{}]*+(?:[;\s]++(?:curve|duration-ms)\b[^;\r\n/{}]*+)?)");
    const auto isSetting = [](const Node* item) { return item->is("spring curve duration-ms off"); };
    const std::span items = block.leadingChildren();
    const auto first = std::ranges::find_if(items, isSetting);
    if (!reader.isScan() || !block.isTrailingBlock() || !block.isClosed || first == items.end()) {
        return;
    }
    const Source& source = reader.tree().source();
    constexpr qsizetype longest = 300;
    const qsizetype start = (*first)->span.start;
    // As Latin-1, each byte is one character, whatever the file's encoding.
    const std::string_view bytes = source.view({start, std::min(block.span.end, start + longest)});
    const QString text = QString::fromLatin1(QByteArrayView(bytes));
    const Span span = source.trimmed({start, start + settings.match(text).capturedLength()});
    if (std::ranges::none_of(
            items, [&](const Node* item) { return isSetting(item) && item->span.start >= span.end; })) {
        reader.openings().form = {
            .span = span,
            .cubic = isSpring ? R"(duration-ms %5; curve "cubic-bezier" %1 %2 %3 %4)" : nullptr,
            .spring = isSpring ? nullptr : "spring damping-ratio=%2 stiffness=%3 epsilon=0.0001"};
    }
}

Shape readNiriSpring(Reader& reader, const Node& ratio)
{
    const double number = reader.number(&ratio);
    if (number < 0.1 || number > 10) {
        reader.warn(Reader::tr("niri rejects a damping-ratio below 0.1 or above 10"));
    }
    offerOtherKind(reader, *ratio.parent, true);
    return reader.spring(ratioSpring(reader.number(reader.setting("stiffness")), number));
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
        reader.setDuration(Milliseconds(usual->duration > 0 ? usual->duration : 250));
    }
    for (const Node* item :
         std::span(name.parent->children)
             .subspan(std::max(0, name.index - 8))
             .first(std::min<std::size_t>(16, name.parent->children.size() - std::max(0, name.index - 8)))) {
        if (item->is("duration-ms") && valueAfter(*item) != nullptr) {
            reader.setDuration(reader.time(valueAfter(*item)));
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
        reader.setSpan({name.span.start, item->span.end});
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

Shape readTiming(Reader& reader, const Shape& shape)
{
    const double slowdown = reader.tree().remembered(slowdownOf);
    return slowdown > 0 && slowdown != 1 ? reader.speedUp(shape, 1 / slowdown) : shape;
}

/// KDL puts only spaces between values.
QString withoutCommas(const QString& wanted, const QString& old)
{
    return old.startsWith(u'"') ? QString(wanted).remove(u',') : QString();
}

} // namespace

void addTo(Platforms& platforms)
{
    platforms.push_back(
        {.name = "niri",
         .harmless = "epsilon",
         .readCurve = readNiri,
         .readTiming = readTiming,
         .fileEndings = "kdl",
         .spellings = {.names = R"("linear" "ease-out-quad" "ease-out-cubic" "ease-out-expo")",
                       .sample = "curve %1",
                       .cubic = R"("cubic-bezier" %1)",
                       .adapt = withoutCommas,
                       .hasTypedNumbers = true}});
}

} // namespace easeline::niri
