// The animations of the Windows Community Toolkit, such as `<OpacityAnimation EasingType="Cubic" />`.
#include "formats/code/reader.h"
#include "formats/platforms/platforms.h"

namespace easeline::community_toolkit
{
namespace
{

/// Every name stands for a cubic, even Bounce and Elastic. Most are the older cubics for Penner's formulas.
std::optional<Shape> namedCurve(std::string_view type, std::string_view mode)
{
    static const NamedCurves own{{"easeInDefault", "cubic-bezier(0.7, 0, 1, 0.5)"},
                                 {"easeOutDefault", "cubic-bezier(0.1, 0.9, 0.2, 1)"},
                                 {"easeInBounce", "cubic-bezier(0.93, 0.7, 0.4, -0.93)"},
                                 {"easeOutBounce", "cubic-bezier(0.58, 1.93, 0.08, 0.36)"},
                                 {"easeInOutBounce", "cubic-bezier(0.65, -0.85, 0.35, 1.85)"},
                                 {"easeInElastic", "cubic-bezier(1, 0.78, 0.63, -1.68)"},
                                 {"easeOutElastic", "cubic-bezier(0.37, 2.68, 0, 0.22)"},
                                 {"easeInOutElastic", "cubic-bezier(0.9, -1.2, 0.1, 2.2)"},
                                 {"easeInOutQuad", "cubic-bezier(0.445, 0.03, 0.515, 0.955)"}};
    static const std::map<std::string_view, std::string_view> shortNames{
        {"Quadratic", "Quad"}, {"Quartic", "Quart"}, {"Quintic", "Quint"}, {"Circle", "Circ"}};
    if (type == "Linear" || !mode.starts_with("Ease")) {
        return type == "Linear" ? std::optional(Shape()) : std::nullopt;
    }
    const auto shorter = shortNames.find(type);
    const std::string name =
        "e" + std::string(mode.substr(1)).append(shorter != shortNames.end() ? shorter->second : type);
    const std::optional<Shape> shape = findNamed(own, name);
    return shape ? shape : olderPennerCubic(name);
}

std::optional<Shape> read(Reader& reader, const Node& node)
{
    const Node* element = node.parent;
    if (!Words("EasingType EasingMode").contains(node.label) || element == nullptr
        || element->type != Node::Type::Element || !element->is("*Animation")
        || element->child("EasingType EasingMode") != &node) {
        return std::nullopt;
    }
    const Node* type = reader.argument(*element, -1, "EasingType");
    const Node* mode = reader.argument(*element, -1, "EasingMode");
    const Node& last = type != nullptr && mode != nullptr ? *(&node == type ? mode : type) : node;
    reader.openings().takesNoNames = last.index > node.index + 1; // Other attributes stand between the two.
    reader.setSpan({reader.tree().source().spanOf(node.label).start, last.span.end});
    const std::string_view family = type != nullptr ? type->text : "Default";
    reader.describeAs(shortened(toQString(family)));
    if (reader.word(element->child("Layer")) == "Xaml" && family != "Linear") {
        return reader.fail(
            Reader::tr("On the XAML layer, these names stand for other curves, which are not read"));
    }
    // Windows does not publish the curve for Default with EaseInOut.
    const std::optional<Shape> shape = namedCurve(family, mode != nullptr ? mode->text : "EaseInOut");
    return shape ? *shape : reader.fail(Reader::tr("Only the running program knows this curve"));
}

/// The two attributes for a name such as "Cubic:Out".
QString asAttributes(const QString& wanted, const QString& /*old*/)
{
    const QString type = QStringLiteral(R"(EasingType="%1")").arg(wanted.section(u':', 0, 0));
    return wanted.contains(u':')
               ? type + QStringLiteral(R"( EasingMode="Ease%1")").arg(wanted.section(u':', 1))
               : type;
}

} // namespace

void addTo(Platforms& platforms)
{
    constexpr Words names = "Linear Default:%1 Sine:%1 Quadratic:%1 Cubic:%1 Quartic:%1 Quintic:%1 Circle:%1 "
                            "Back:%1 Bounce:%1 Elastic:%1";
    platforms.push_back(
        {.name = "Community Toolkit",
         .libraries = "CommunityToolkit Microsoft.Toolkit",
         .curveKeys = "EasingType",
         .harmless = "Target* Layer DelayBehavior",
         .players = {{.names = "*Animation", .defaultDuration = 400, .isElement = true}},
         .readCurve = read,
         .fileEndings = "xaml",
         .spellings = {
             .names = names, .ownNames = names, .sample = "<OpacityAnimation %1 />", .adapt = asAttributes}});
}

} // namespace easeline::community_toolkit
