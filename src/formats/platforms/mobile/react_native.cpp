#include "core/numeric/decimal.h"
#include "formats/code/pauses.h"
#include "formats/code/reader.h"
#include "formats/platforms/mobile/react_native_easing.h"
#include "formats/platforms/mobile/react_native_export.h"
#include "formats/platforms/platforms.h"

namespace easeline::react_native
{
namespace
{

/// The tension and friction that Origami's speed and bounciness stand for.
Point fromSpeedAndBounciness(double speed, double bounciness)
{
    const double t = std::lerp(0.5, 200, speed / 34);
    double calm = ((0.00000045 * t - 0.000332) * t + 0.1078) * t
                  + 5.84; // The friction that just stops it from swinging.
    if (t <= 44) {
        calm = t <= 18 ? ((0.0007 * t - 0.031) * t + 0.64) * t + 1.28
                       : ((0.000044 * t - 0.006) * t + 0.36) * t + 2;
    }
    const double share = 0.8 * bounciness / 34;
    return {t, std::lerp(calm, 0.01, share * (2 - share))};
}

Shape readAnimatedSpring(Reader& reader)
{
    noteClamping(reader);
    if (reader.isScan()) {
        reader.setting("easing"); // A spring takes no notice of it, so it is not listed.
    }
    const double velocity = reader.velocityShare(reader.startVelocity(reader.setting("velocity")),
                                                 reader.numberIfKnown(reader.setting("toValue")));
    if (reader.hasSetting("stiffness damping mass")) {
        return reader.spring(physicalSpring(
            reader.number(reader.setting("mass"), 1), reader.number(reader.setting("stiffness"), 100),
            reader.number(reader.setting("damping"), 10), velocity, Overdamping::RunsAsCritical));
    }
    const Point origami = reader.hasSetting("speed bounciness")
                              ? fromSpeedAndBounciness(reader.number(reader.setting("speed"), 12),
                                                       reader.number(reader.setting("bounciness"), 8))
                              : Point{reader.number(reader.setting("tension"), 40),
                                      reader.number(reader.setting("friction"), 7)};
    return reader.spring(physicalSpring(1, roundedToDigits((origami.x - 30) * 3.62 + 194, 6),
                                        roundedToDigits((origami.y - 8) * 3 + 25, 6), velocity,
                                        Overdamping::RunsAsCritical));
}

std::optional<Shape> readAnimated(Reader& reader, const Node& node)
{
    if (node.isCall("spring") && node.follows("Animated")) {
        reader.argument(node, 0);
        reader.addSettings(reader.argument(node, 1));
        return readAnimatedSpring(reader);
    }
    if ((Reader::isSettingsGroup(node, "tension friction bounciness") && node.label != "config")
        || (Reader::isSettingsGroup(node, "stiffness damping speed")
            && node.child("useNativeDriver toValue") != nullptr)) {
        reader.addSettings(&node);
        reader.addEvidence(node.child("useNativeDriver toValue") != nullptr ? 2 : 0);
        if (node.child("toValue stiffness damping") == nullptr) {
            reader.openings().warning =
                Reader::tr("React Native throws if a stiffness meets a tension, a friction or a bounciness, "
                           "so check what this object is merged with");
        }
        return readAnimatedSpring(reader);
    }
    return readEasing(reader, node);
}

Shape readAnimatedTiming(Reader& reader, const Shape& shape)
{
    const Node* step = reader.scope().playerNode();
    const Node* list = step != nullptr ? step->first().parent : nullptr;
    if (list != nullptr && list->parent != nullptr && list->parent->isCall("sequence")) {
        readPausesBefore(reader, *step, [](const Node& item) {
            return item.last().isCall("delay") && item.last().children.size() == 1
                       ? item.last().children.front()
                       : nullptr;
        });
    }
    return shape;
}

} // namespace

void addTo(Platforms& platforms)
{
    Spellings animatedSpellings = easingSpellings;
    animatedSpellings.addedDelay = ", delay: %1"; // Reanimated has no such key.
    platforms.push_back(
        {.name = "React Native",
         .signs = "useNativeDriver toValue Animated",
         .libraries = R"(react-native" react-native')",
         .packages = "react-native",
         .curveKeys = "easing",
         .harmless = "useNativeDriver isInteraction rest*",
         .players = {{"timing", 500, R"(path("M0,0 C0.21,0 0.5,0.5 0.5,0.5 C0.5,0.5 0.79,1 1,1"))", -1,
                      "Animated"},
                     {.names = "spring", .receivers = "Animated"}},
         .readCurve = readAnimated,
         .readTiming = readAnimatedTiming,
         .takesFunctions = true,
         .targets = {{"react-native", "React Native", Target::Family::Mobile,
                      ExportText::tr("A configuration for Animated or Reanimated"), writeConfiguration}},
         .fileEndings = scriptEndings,
         .spellings = animatedSpellings});
}

} // namespace easeline::react_native
