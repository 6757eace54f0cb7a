#include "formats/code/reader.h"
#include "formats/platforms/platforms.h"

#include <QRegularExpression>

#include <numbers>

namespace easeline::avalonia
{
namespace
{

/// Avalonia's names for the families that Penner calls otherwise.
constexpr std::array<std::pair<std::string_view, std::string_view>, 5> longNames{{{"Quadratic", "Quad"},
                                                                                  {"Quartic", "Quart"},
                                                                                  {"Quintic", "Quint"},
                                                                                  {"Exponential", "Expo"},
                                                                                  {"Circular", "Circ"}}};

/// `CubicEaseOut`, `LinearEasing` and their like.
std::optional<Shape> namedCurve(std::string_view name)
{
    const std::optional<DirectedName> parts = splitTrailingDirection(name);
    if (!parts || !parts->family.ends_with("Ease") || parts->direction == Direction::OutIn) {
        return name == "LinearEasing" ? std::optional(Shape()) : std::nullopt;
    }
    const std::string_view family = parts->family.substr(0, parts->family.size() - 4);
    if (family == "Back") {
        return directed(Shape([](double t) { return t * t * t - t * std::sin(std::numbers::pi * t); }),
                        parts->direction);
    }
    for (const auto& [own, penner] : longNames) {
        if (family == own) {
            return pennerFamily(penner, parts->direction);
        }
    }
    return Words("Sine Cubic Bounce Elastic").contains(family) ? ahEasingFamily(family, parts->direction)
                                                               : std::nullopt;
}

/// A parameter is an attribute, a property in braces, or an argument.
double parameter(Reader& reader, const Node& node, int position, Words names, double absent)
{
    const Node* property = node.type != Node::Type::Element && node.block != nullptr
                               ? reader.argument(*node.block, -1, names)
                               : nullptr;
    return reader.number(property != nullptr ? property : reader.argument(node, position, names), absent);
}

Shape readSpline(Reader& reader, const Node& node)
{
    if (node.type == Node::Type::Call && node.children.size() == 1 && node.children.front()->label.empty()) {
        return reader.cubic(reader.numbers(node.children.front())); // A KeySpline.
    }
    if (node.type == Node::Type::Call && !node.children.empty()) {
        reader.warn(
            Reader::tr("In some versions of Avalonia, this constructor takes the fourth number for Y1 and "
                       "leaves Y2 at 1. Setting X1, Y1, X2 and Y2 as properties works in all"));
    }
    return reader.cubic({parameter(reader, node, 0, "X1 x1", 0), parameter(reader, node, 1, "Y1 y1", 0),
                         parameter(reader, node, 2, "X2 x2", 1), parameter(reader, node, 3, "Y2 y2", 1)});
}

/// It is given the progress in place of the time, so its first second is stretched over the duration.
Shape readSpring(Reader& reader, const Node& node)
{
    const Checked<SpringEasing> spring = physicalSpring(
        parameter(reader, node, 0, "Mass mass", 0), parameter(reader, node, 1, "Stiffness stiffness", 0),
        parameter(reader, node, 2, "Damping damping", 0),
        parameter(reader, node, 3, "InitialVelocity initialVelocity", 0), Overdamping::RunsAsCritical);
    if (!spring) {
        return reader.spring(spring);
    }
    reader.note(Reader::tr("Avalonia plays the first second of the spring over the animation's duration"));
    return Shape([motion = spring->motion()](double t) { return motion.positionAt(t); });
}

/// `<SplineEasing …/>`, or in C# `new SplineEasing(…)` or `SplineEasing soft = new(…)`.
std::optional<Shape> readObject(Reader& reader, const Node& node)
{
    const Node* declared = node.isCall("new") && node.isDeclaration ? node.sibling(-1) : nullptr;
    const std::string_view type = declared != nullptr ? declared->last().text : node.text;
    std::optional<Shape> shape;
    if (Words("SplineEasing SpringEasing").contains(type)) {
        // With nothing set, it is more likely a class of the project's own, or is set up later.
        if (node.children.empty()
            && (node.block == nullptr || node.block->child("X1 Y1 X2 Y2 Mass") == nullptr)) {
            return std::nullopt;
        }
        shape = type == "SplineEasing" ? readSpline(reader, node) : readSpring(reader, node);
    } else if (shape = namedCurve(type); !shape) {
        return std::nullopt;
    }
    reader.describeAs(toQString(type));
    if (reader.isStart(node) && node.block != nullptr) {
        reader.setSpan({node.span.start, node.block->span.end + (node.type == Node::Type::Element ? 1 : 0)});
    } else if (reader.isStart(node)) {
        reader.setSpan(node.span);
    }
    return shape;
}

std::optional<Shape> read(Reader& reader, const Node& node)
{
    if (node.type == Node::Type::String) {
        // Other platforms have a key `easing`, so its letter case counts.
        const bool isParsed =
            node.parent != nullptr && node.parent->isCall("Parse") && node.parent->follows("Easing");
        if (!node.label.ends_with("Easing") && !isParsed) {
            return std::nullopt;
        }
        const bool isNumbers = holdsAnyOf(node.text, ", ")
                               && node.text.find_first_not_of("0123456789.-, ") == std::string_view::npos;
        return isNumbers ? reader.cubic(reader.numbers(&node)) : namedCurve(node.text);
    }
    if (node.type == Node::Type::Element && node.is("Easing") && node.block != nullptr
        && node.block->children.size() == 4) {
        reader.argument(node, -1, "Key");
        return reader.cubic(reader.numbers(node.block));
    }
    const bool isMade =
        node.type == Node::Type::Call || node.type == Node::Type::Element || node.block != nullptr;
    return isMade && node.is("*Easing *In *Out new") ? readObject(reader, node) : std::nullopt;
}

Shape readTiming(Reader& reader, const Shape& shape)
{
    if (const Node* player = reader.scope().playerNode();
        player != nullptr
        && player->is("Animation Double* Brush* Color* Thickness* TransformOperations* "
                      "BoxShadows* CornerRadius* Point* Size* Vector* Float* Integer*")) {
        reader.offerDelayAttribute(R"( Delay="%1")", true);
    }
    return shape;
}

/// A name such as `QuadEaseOut`, or four numbers, in the form that stood there: a string, an element or an
/// object of C#.
QString inSameForm(const QString& wanted, const QString& old)
{
    QString name = wanted;
    for (const auto& [own, penner] : longNames) {
        name.replace(toQString(penner) + "Ease", toQString(own) + "Ease");
    }
    const QStringList numbers = wanted.split(", ");
    if (old.startsWith(u'"')) {
        return u'"' + name.remove(u' ') + u'"';
    }
    const auto withNumbers = [&](const QString& pattern) {
        return pattern.arg(numbers[0], numbers[1], numbers[2], numbers[3]);
    };
    static const QRegularExpression element(
        R"(\A(<(?:\w++:)?)(?!Easing\b)\w++([^>]*?)(?:(\s*+/>)|>\s*+</[\w:]++>)\z)");
    static const QRegularExpression parameters(
        R"(\s++(?:[XY][12]|Mass|Stiffness|Damping|InitialVelocity)\s*+=\s*+"[^"]*+")");
    if (const QRegularExpressionMatch parts = element.match(old); parts.hasMatch()) {
        return parts.captured(1) + (numbers.size() == 4 ? "SplineEasing" : name)
               + parts.captured(2).remove(parameters)
               + (numbers.size() == 4 ? withNumbers(R"( X1="%1" Y1="%2" X2="%3" Y2="%4")") : QString())
               + (parts.hasCaptured(3) ? parts.captured(3) : "/>");
    }
    if (old.startsWith(u'<') || old.startsWith(u"new")) {
        return {}; // A resource that is written as text, or an object whose type is its variable's.
    }
    return numbers.size() == 4 ? withNumbers("SplineEasing { X1 = %1, Y1 = %2, X2 = %3, Y2 = %4 }")
                               : name + "()";
}

} // namespace

void addTo(Platforms& platforms)
{
    platforms.push_back(
        {.name = "Avalonia",
         .libraries = "Avalonia avaloniaui",
         .curveKeys = "Easing *Easing",
         .harmless = "FillMode Parse",
         .players = {{"*Transition Animation PageSlide CrossFade"}},
         .readCurve = read,
         .readTiming = readTiming,
         .fileEndings = "xaml axaml cs",
         .spellings = {.names = "LinearEasing %2Ease%1", .cubic = "%1", .adapt = inSameForm}});
}

} // namespace easeline::avalonia
