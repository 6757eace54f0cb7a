// The animations of the Windows Community Toolkit, such as `<OpacityAnimation EasingType="Cubic" />`.
#include "formats/code/reader.h"
#include "formats/platforms/platforms.h"

namespace easeline::community_toolkit
{
namespace
{

constexpr Words libraries = "CommunityToolkit Microsoft.Toolkit";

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

/// An animation's element, or in C# its initializer or a call of an `AnimationBuilder`.
bool holdsSettings(const Reader& reader, const Node& group)
{
    const Node& named = group.isTrailingBlock() ? *group.parent : group;
    if (group.type == Node::Type::Element) {
        return named.is("*Animation");
    }
    return reader.tree().holdsText(libraries)
           && (group.type == Node::Type::Call ? group.previous != nullptr : named.is("*Animation"));
}

std::optional<Shape> read(Reader& reader, const Node& node)
{
    const Node* element = node.parent;
    if (!Words("EasingType EasingMode").containsKey(node.label) || element == nullptr
        || !holdsSettings(reader, *element) || element->child("EasingType EasingMode") != &node) {
        return std::nullopt;
    }
    const Node* type = reader.argument(*element, -1, "EasingType");
    const Node* mode = reader.argument(*element, -1, "EasingMode");
    const Node& last = type != nullptr && mode != nullptr ? *(&node == type ? mode : type) : node;
    reader.openings().takesNoNames = last.index > node.index + 1; // Other attributes stand between the two.
    reader.setSpan({reader.tree().source().spanOf(node.label).start, last.last().span.end});
    const std::string_view family = type != nullptr ? reader.word(type) : "Default";
    reader.describeAs(shortened(toQString(family)));
    if (reader.word(element->child("Layer")) == "Xaml" && family != "Linear") {
        return reader.fail(
            Reader::tr("On the XAML layer, these names stand for other curves, which are not read"));
    }
    reader.offerDelayAttribute(R"( Delay="%1")", true);
    if (element->type != Node::Type::Element && mode == nullptr
        && !reader.tree().holdsText(".Xaml.Media.Animation")) {
        reader.openings().warning =
            Reader::tr("EasingMode needs the namespace Microsoft.UI.Xaml.Media.Animation, "
                       "or under UWP Windows.UI.Xaml.Media.Animation");
    }
    // Windows does not publish the curve for Default with EaseInOut.
    const std::optional<Shape> shape = namedCurve(family, mode != nullptr ? reader.word(mode) : "EaseInOut");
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

/// The same as the members of an initializer, or as named arguments.
QString asMembers(const QString& wanted, const QString& old)
{
    const QString pattern = old.startsWith(u'e') ? "easing%1: Easing%1.%2" : "Easing%1 = Easing%1.%2";
    const QString type = pattern.arg("Type", wanted.section(u':', 0, 0));
    return wanted.contains(u':')
               ? QString(type + ", " + pattern.arg("Mode", "Ease" + wanted.section(u':', 1)))
               : type;
}

} // namespace

void addTo(Platforms& platforms)
{
    constexpr Words names = "Linear Default:%1 Sine:%1 Quadratic:%1 Cubic:%1 Quartic:%1 Quintic:%1 Circle:%1 "
                            "Back:%1 Bounce:%1 Elastic:%1";
    Platform platform{
        .name = "Community Toolkit",
        .libraries = libraries,
        .curveKeys = "EasingType",
        .harmless = "Target* Layer DelayBehavior",
        .players = {{.names = "*Animation", .defaultDuration = 400, .isElement = true}},
        .readCurve = read,
        .fileEndings = "xaml",
        .spellings = {
            .names = names, .ownNames = names, .sample = "<OpacityAnimation %1 />", .adapt = asAttributes}};
    platforms.push_back(platform);
    platform.players.front().isElement = false;
    platform.fileEndings = "cs";
    platform.spellings.sample = "using CommunityToolkit; new OpacityAnimation { %1 }";
    platform.spellings.adapt = asMembers;
    platforms.push_back(platform);
}

} // namespace easeline::community_toolkit
