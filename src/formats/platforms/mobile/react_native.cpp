#include "core/numeric/decimal.h"
#include "core/numeric/roots.h"
#include "formats/code/other_forms.h"
#include "formats/code/pauses.h"
#include "formats/code/reader.h"
#include "formats/platforms/mobile/react_native_export.h"
#include "formats/platforms/platforms.h"

#include <numbers>

namespace easeline::react_native
{
namespace
{

constexpr std::array springForms{SpringForm{"springify", SpringForm::Style::Chain}, SpringForm{}};

constexpr Spellings easingSpellings{
    .names = "Easing.linear Easing.%3(Easing.%4) Easing.%3(Easing.sin) Easing.%3(Easing.circle) "
             "Easing.%3(Easing.poly(4)) Easing.%3(Easing.poly(5)) Easing.bounce",
    .cubic = "Easing.bezier(%1)",
    .addedDuration = ", duration: %1",
    .springs = springForms};

/// `Easing.…`, which Animated and Reanimated share. Each plain name is an "in" shape.
std::optional<Shape> readEasing(Reader& reader, const Node& node)
{
    static const NamedCurves curves{
        {"linear", "linear"},  {"ease", "ease-in"},      {"quad", "easeInQuad"}, {"cubic", "easeInCubic"},
        {"sin", "easeInSine"}, {"circle", "easeInCirc"}, {"exp", "easeInExpo"},  {"bounce", "easeOutBounce"},
        {"step1", "step-end"}, {"step0", "step-start"}};
    if (!node.follows("Easing") || !node.isNamed()) {
        return std::nullopt;
    }
    // As in `Easing[way](Easing.quad)`. A wrapper that can be read has taken the curve already.
    if (const Node* call = node.first().parent; reader.isStart(node) && call != nullptr
                                                && call->type == Node::Type::Call && call->text.empty()
                                                && call->first().is("Easing")) {
        return reader.fail(Reader::tr("Only the running program knows which way this curve is turned"));
    }
    if (node.isCall("bezier bezierFn")) {
        return reader.cubic(reader.numbers(&node));
    }
    if (node.isCall("in out inOut")) {
        return directed(reader.curve(reader.argument(node, 0)),
                        splitLeadingDirection(node.text).value_or(DirectedName()).direction);
    }
    if (node.isCall("poly")) {
        return powerShape(reader.number(reader.argument(node, 0)));
    }
    if (node.isCall("back")) {
        return backShape(reader.number(reader.argument(node, 0), 1.70158));
    }
    if (node.isCall("elastic")) {
        const double rate = std::numbers::pi * reader.number(reader.argument(node, 0), 1);
        return Shape([rate](double t) {
            return 1 - std::pow(std::cos(t * std::numbers::pi / 2), 3) * std::cos(t * rate);
        });
    }
    if (node.isCall("steps")) {
        const Node* roundsUp = reader.argument(node, 1);
        return reader.steps(reader.number(reader.argument(node, 0), 10),
                            roundsUp == nullptr || reader.isTrue(roundsUp) ? Jump::Start : Jump::End);
    }
    if (node.is("ease") && reader.isStart(node)) {
        reader.note(Reader::tr("Easing.ease is what CSS calls ease-in, and not CSS's ease"));
    }
    return node.type == Node::Type::Name ? findNamed(curves, node.text) : std::nullopt;
}

void noteClamping(Reader& reader)
{
    if (reader.isTrue(reader.setting("overshootClamping"))) {
        reader.noteClamping("overshootClamping");
    }
}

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
        return readAnimatedSpring(reader);
    }
    return readEasing(reader, node);
}

/// Version 3 finds the mass with which the swing's energy has died down by then.
double frequencyInThree(double seconds, double ratio, double distance)
{
    constexpr double restDistanceOfThree = 0.02;
    return -std::log(restDistanceOfThree * std::exp(1 - ratio / 2) / (distance * distance))
           / (ratio * seconds);
}

/// Version 4 finds the stiffness with which 6e-9 of the energy is left after one and a half times the
/// duration.
double frequencyInFour(double seconds, double ratio)
{
    const auto isSettled = [ratio](double decay) {
        return (std::pow(1 + decay, 2) + std::pow(ratio * decay, 2)) * std::exp(-2 * decay) < 6e-9;
    };
    return findChange(isSettled, {1, 100}) / (ratio * 1.5 * seconds);
}

template <int Version>
Shape readReanimatedSpring(Reader& reader, std::optional<double> distance)
{
    constexpr bool isFour = Version == 4;
    noteClamping(reader);
    double velocity = reader.velocityShare(reader.startVelocity(reader.setting("velocity")), distance);
    velocity = isFour ? std::max(velocity, 0.0) : velocity; // It drops a velocity away from the target.
    if (!reader.hasSetting("duration dampingRatio")) {
        return reader.spring(physicalSpring(reader.number(reader.setting("mass"), isFour ? 4 : 1),
                                            reader.number(reader.setting("stiffness"), isFour ? 900 : 100),
                                            reader.number(reader.setting("damping"), isFour ? 120 : 10),
                                            velocity, Overdamping::RunsAsCritical));
    }
    const double seconds = reader.number(reader.setting("duration"), isFour ? 550 : 2000) / 1000;
    const double ratio = reader.number(reader.setting("dampingRatio"), isFour ? 1 : 0.5);
    if (!isFour) {
        distance = distance.value_or(0) != 0 ? distance : 1;
        reader.note(
            Reader::tr(
                "In Reanimated 3 this spring depends on the distance; it was taken for a move from 0 to %1")
                .arg(briefNumber(distance.value_or(1))));
    }
    return reader.spring(oscillatorSpring(
        {isFour ? frequencyInFour(seconds, ratio) : frequencyInThree(seconds, ratio, distance.value_or(1)),
         std::min(ratio, 1.0), velocity}));
}

std::optional<Shape> readNamedConfig(Reader& reader, const Node& node)
{
    static const NamedCurves configs{{"Reanimated3DefaultSpringConfig", "spring(1 100 10 0)"},
                                     {"WigglySpringConfig", "spring(4 900 90 0)"},
                                     {"GentleSpringConfig", "spring(4 900 120 0)"},
                                     {"SnappySpringConfig", "spring(4 900 110 0)"}};
    if (node.is("SnappySpringConfig")) {
        reader.noteClamping("overshootClamping");
    }
    return node.type == Node::Type::Name ? findNamed(configs, node.text) : std::nullopt;
}

bool isLayoutAnimation(const Node& name)
{
    constexpr Words animations =
        "FadeIn* FadeOut* SlideIn* SlideOut* ZoomIn* ZoomOut* FlipIn* FlipOut* StretchIn* "
        "StretchOut* RotateIn* RotateOut* RollIn* RollOut* PinwheelIn PinwheelOut LinearTransition";
    return name.is(animations);
}

/// Whether it starts a layout animation such as `FadeInDown.duration(300)` that names no curve.
bool isPlainLayoutAnimation(const Node& node)
{
    if (node.type != Node::Type::Name || node.previous != nullptr || !isLayoutAnimation(node)) {
        return false;
    }
    for (const Node* link = node.next; link != nullptr; link = link->next) {
        if (link->is("easing springify")) {
            return false;
        }
    }
    return node.next != nullptr ? node.next->type == Node::Type::Call
                                : Words("entering exiting layout").contains(node.label);
}

/// React Native has an `Easing` too, and most files import both libraries.
bool importsEasingOfReanimated(const Source& source)
{
    constexpr qsizetype reach = 4000;
    const std::string_view head = source.view({0, std::min(source.size(), reach)});
    const std::size_t from = head.find("from", head.find("Easing"));
    return from != std::string_view::npos
           && head.substr(from, 32).find("reanimated") != std::string_view::npos;
}

/// Whether the program may call the curve itself, as in `config.easing(t)`.
bool mayBeCalled(Reader& reader, const Node& curve)
{
    if (curve.key() != "easing") {
        return true;
    }
    const Node* player = reader.scope().playerNode();
    if (curve.first().label.empty() || (player != nullptr && player->holds(curve))) {
        return false;
    }
    constexpr std::size_t mostCalls = 200; // The bound keeps a long file linear.
    const std::span calls = reader.tree().callsNamed("easing");
    // The same name after a call or an animation's class sets a layout animation's curve.
    return std::ranges::any_of(calls.first(std::min(calls.size(), mostCalls)), [](const Node* call) {
        return call->previous == nullptr
               || (call->previous->type == Node::Type::Name && !isLayoutAnimation(*call->previous));
    });
}

/// From version 2.3, what `Easing.bezier` makes serves an animation, but cannot be called. `bezierFn` came
/// in 2.4.
void offerCallableCubic(Reader& reader, const Node& curve)
{
    const QVersionNumber version = reader.facts().versionOf("react-native-reanimated");
    const bool isAnyOfTwo = version == QVersionNumber(2);
    if ((!version.isNull() && !isAnyOfTwo && version < QVersionNumber(2, 3)) || !mayBeCalled(reader, curve)) {
        return;
    }
    reader.openings().form = {
        .span = curve.span,
        .cubic =
            version == QVersionNumber(2, 3) ? "bezier(%1, %2, %3, %4).factory()" : "bezierFn(%1, %2, %3, %4)",
        .isRequired = true,
        .note = isAnyOfTwo
                    ? Reader::tr("Easing.bezierFn needs Reanimated 2.4 or later, so check which is installed")
                    : QString()};
}

template <int Version>
std::optional<Shape> readReanimated(Reader& reader, const Node& node)
{
    if (isPlainLayoutAnimation(node)) {
        reader.setDefaultDuration(300);
        reader.describeAsDefault();
        reader.note(Reader::tr("No easing is named, so this is Reanimated's default"));
        return knownShape("easeInOutQuad");
    }
    if (node.isCall("withSpring")) {
        const Node* target = reader.argument(node, 0);
        const Node* options = reader.argument(node, 1);
        reader.argument(node, 2); // The callback.
        if (std::optional<Shape> named =
                options != nullptr ? readNamedConfig(reader, *options) : std::nullopt) {
            return named;
        }
        reader.addSettings(options);
        return readReanimatedSpring<Version>(reader, reader.numberIfKnown(target));
    }
    if (node.isCall("springify")) {
        if (!node.children.empty()) {
            reader.scope().addSetting({"duration", node.children.front(), node.children.front()});
        }
        return readReanimatedSpring<Version>(reader, std::nullopt);
    }
    if (Reader::isSettingsGroup(node, "stiffness damping dampingRatio")
        && node.child("tension friction bounce response") == nullptr
        && (node.child("dampingRatio") == nullptr || node.child("stiffness") == nullptr)
        && node.child("ease") == nullptr) {
        reader.addSettings(&node);
        reader.addEvidence(node.child("overshootClamping reduceMotion") != nullptr ? 1 : 0);
        return readReanimatedSpring<Version>(reader, std::nullopt);
    }
    if (node.isCall("cubicBezier") && Words("*TimingFunction").containsKey(node.key())) {
        return reader.cubic(reader.numbers(&node));
    }
    if (node.follows("Easing") && reader.isScan() && reader.isStart(node)) {
        reader.addEvidence(importsEasingOfReanimated(reader.tree().source()) ? 1 : 0);
        offerCallableCubic(reader, node);
    }
    return node.follows("Easing") ? readEasing(reader, node) : readNamedConfig(reader, node);
}

/// `withTiming` and `withSpring` can stand for each other, if their settings are all in the call.
void offerOtherPlayer(Reader& reader)
{
    const Node* call = reader.scope().playerNode();
    const Source& source = reader.tree().source();
    if (call == nullptr || call->children.empty() || call->previous != nullptr
        || !call->holds(reader.start())) {
        return;
    }
    const bool isSpring = call->is("withSpring");
    const Node* options = call->children.size() > 1 ? call->children[1] : nullptr;
    // React Native has an `Easing` too, which Reanimated cannot run.
    if ((options != nullptr && (options->type != Node::Type::Block || options->child("...") != nullptr))
        || (isSpring && reader.mentions("Easing") && !importsEasingOfReanimated(source))) {
        return;
    }
    const qsizetype end = source.trimmed({call->span.start, call->span.end - 1}).end;
    std::optional<OtherForm> form =
        options == nullptr
            ? OtherForm{.span = {end, end},
                        .before = source.at(end - 1) == ',' ? " { " : ", { ",
                        .after = " }"}
            : formInPlaceOfKeys(
                  source, *options,
                  "duration easing mass stiffness damping dampingRatio velocity overshootClamping "
                  "rest* energyThreshold");
    if (!form) {
        return;
    }
    const qsizetype nameEnd = call->span.start + std::ssize(call->text);
    form->before.prepend((isSpring ? "withTiming" : "withSpring") + source.text({nameEnd, form->span.start}));
    form->span.start = call->span.start;
    form->cubic = isSpring ? "duration: %5, easing: Easing.bezier(%1, %2, %3, %4)" : nullptr;
    form->spring = isSpring ? nullptr : "mass: 1, stiffness: %3, damping: %4";
    form->imports = isSpring ? Words("withTiming Easing") : Words("withSpring");
    form->importLine = R"(import { %1 } from "react-native-reanimated";)";
    form->computed =
        options != nullptr ? computedValueIn(*options, "duration mass stiffness damping velocity") : Span();
    reader.openings().form = *form;
}

Shape readReanimatedTiming(Reader& reader, const Shape& shape)
{
    if (reader.isScan() && !reader.openings().form.isRequired) {
        offerOtherPlayer(reader);
    }
    if (const Node* call = reader.start().first().parent; call != nullptr && call->isCall("easing")) {
        reader.addEvidence(1); // Animated has no such chains.
    }
    for (const Node* wrapper : reader.scope().wrappers()) {
        if (wrapper->isCall("withDelay") && !wrapper->children.empty()) {
            reader.use(*wrapper);
            reader.addDelay(wrapper->children.front());
        }
    }
    return shape;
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

template <int Version>
Platform reanimated()
{
    Spellings spellings = easingSpellings;
    spellings.springDuration = [](const Oscillator& motion) {
        const double ratio = std::clamp(motion.ratio, 0.01, 1.0);
        return 1000 * (Version == 4 ? frequencyInFour(1, ratio) : frequencyInThree(1, ratio, 1))
               / motion.frequency;
    };
    return {.name = "Reanimated",
            .version = QString::number(Version),
            .signs =
                "withTiming withSpring withDelay useSharedValue useAnimatedStyle entering exiting MotiView",
            .libraries = R"(react-native-reanimated "moti 'moti)",
            .packages = "react-native-reanimated",
            .curveKeys = "easing",
            .durationKeys = "duration transitionDuration animationDuration",
            .harmless = "type reduceMotion rest* energyThreshold withCallback withInitialValues "
                        "transitionProperty animationName",
            .chainsSettings = true,
            .players = {{"withTiming", 300, "easeInOutQuad"}, {"withSpring"}},
            .readCurve = readReanimated<Version>,
            .readTiming = readReanimatedTiming,
            .takesFunctions = true,
            .fileEndings = scriptEndings,
            .spellings = spellings};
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
    platforms.push_back(reanimated<3>());
    platforms.push_back(reanimated<4>());
}

} // namespace easeline::react_native
