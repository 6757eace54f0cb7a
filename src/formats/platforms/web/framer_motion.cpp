#include "core/numeric/roots.h"
#include "formats/code/reader.h"
#include "formats/css/css_parser.h"
#include "formats/export/forms.h"
#include "formats/export/javascript.h"
#include "formats/export/names.h"
#include "formats/platforms/platforms.h"

#include <numbers>

namespace easeline::framer_motion
{
namespace
{

std::optional<Shape> namedCurve(std::string_view name)
{
    static const NamedCurves curves{{"linear", "linear"},          {"easeIn", "ease-in"},
                                    {"easeOut", "ease-out"},       {"easeInOut", "ease-in-out"},
                                    {"circIn", "easeInCirc"},      {"circOut", "easeOutCirc"},
                                    {"circInOut", "easeInOutCirc"}};
    const auto backIn = [] { return flipped(knownShape("cubic-bezier(0.33, 1.53, 0.69, 0.99)")); };
    if (const std::optional<DirectedName> parts = splitTrailingDirection(name);
        parts && parts->family == "back") {
        return directed(backIn(), parts->direction);
    }
    return name == "anticipate" ? joined(backIn(), knownShape("easeOutExpo")) : findNamed(curves, name);
}

/// A spring by time and bounce. Below 0 the frequency rises, so that after `seconds` as much of the way is
/// left as with no bounce.
Oscillator withBounce(Reader& reader, Oscillator critical, double seconds, double bounce)
{
    constexpr double leastRatio = 0.05;
    if (bounce >= 0) {
        return {critical.frequency, std::max(1 - bounce, leastRatio), critical.velocity};
    }
    reader.note(Reader::tr("Motion 12 and earlier play a negative bounce as 0"));
    const double ratio = 1 / std::max(1 + bounce, leastRatio);
    const double reached = Oscillator{critical.frequency, 1, 0}.positionAt(seconds);
    const auto isFurther = [&](double frequency) {
        return Oscillator{frequency, ratio, 0}.positionAt(seconds) >= reached;
    };
    return {findChange(isFurther, {critical.frequency, 100 * critical.frequency}), ratio, critical.velocity};
}

double durationOf(const Oscillator& motion)
{
    return settlingIn(1, std::clamp(motion.ratio, 0.05, 1.0)).frequency / motion.frequency;
}

Shape visualSpring(Reader& reader, double seconds, double bounce, double velocity)
{
    constexpr double periodsPerDuration = 1.2;
    return reader.spring(oscillatorSpring(
        withBounce(reader, fromPeriodAndBounce(periodsPerDuration * seconds, 0, velocity), seconds, bounce)));
}

Shape readSpring(Reader& reader)
{
    const auto velocity = [&] {
        return reader.velocityShare(reader.number(reader.setting("velocity"), 0), std::nullopt);
    };
    reader.setting("ease"); // A spring takes no notice of it.
    if (reader.hasSetting("stiffness damping mass") || !reader.hasSetting("duration bounce")) {
        return reader.spring(physicalSpring(reader.number(reader.setting("mass"), 1),
                                            reader.number(reader.setting("stiffness"), 100),
                                            reader.number(reader.setting("damping"), 10), velocity()));
    }
    if (reader.hasSetting("visualDuration")) {
        return visualSpring(reader, reader.number(reader.setting("visualDuration")),
                            reader.number(reader.setting("bounce"), 0), velocity());
    }
    const double wanted = reader.number(reader.setting("duration"), 0.8);
    const double seconds = std::clamp(wanted, 0.01, 10.0);
    if (seconds != wanted) {
        reader.addEvidence(-3);
        reader.note(Reader::tr("Motion keeps a spring's duration between 0.01 and 10 seconds"));
    }
    const double bounce = reader.number(reader.setting("bounce"), 0.3);
    return reader.spring(oscillatorSpring(
        withBounce(reader, settlingIn(seconds, std::clamp(1 - bounce, 0.05, 1.0)), seconds, bounce)));
}

std::optional<Shape> readObject(Reader& reader, const Node& node)
{
    const std::string_view type = reader.word(node.child("type"));
    const bool hasEase = node.child("ease easing") != nullptr;
    if (type == "spring"
        || (type.empty() && !hasEase
            && Reader::isSettingsGroup(node, "stiffness damping bounce visualDuration")
            && node.child("tension friction dampingRatio dampingFraction response") == nullptr)) {
        reader.addSettings(&node);
        reader.addEvidence(type == "spring" ? 2 : 0);
        return readSpring(reader);
    }
    if (node.label == "transition" && !hasEase && node.child("duration") != nullptr
        && (type.empty() || type == "tween")) {
        reader.addSettings(&node);
        reader.describeAsDefault();
        reader.note(Reader::tr("No easing is named, so this is Motion's default: easeOut"));
        return namedCurve("easeOut");
    }
    return std::nullopt;
}

std::optional<Shape> readCall(Reader& reader, const Node& call)
{
    if (call.is("cubicBezier")) {
        return reader.cubic(reader.numbers(&call));
    }
    if (call.is("steps") && (call.children.size() < 2 || call.children[1]->type == Node::Type::String)) {
        return reader.steps(reader.number(reader.argument(call, 0)),
                            reader.word(reader.argument(call, 1)) == "start" ? Jump::Start : Jump::End);
    }
    if (call.is("reverseEasing mirrorEasing")) {
        return directed(reader.curve(reader.argument(call, 0)),
                        call.is("mirrorEasing") ? Direction::InOut : Direction::Out);
    }
    return std::nullopt;
}

std::optional<Shape> read(Reader& reader, const Node& node)
{
    if (node.type == Node::Type::Block && !node.isTrailingBlock()) {
        return readObject(reader, node);
    }
    if (node.previous != nullptr || node.startsWithDot || !reader.isCurvePlace(node)) {
        return std::nullopt;
    }
    // Motion One, which Motion grew from, has `easing` and CSS's names.
    const bool isMotionOne = node.key() == "easing";
    reader.addEvidence(isMotionOne ? -1 : 0);
    if (node.type == Node::Type::List && !node.children.empty()
        && !reader.numberIfKnown(node.children.front()) && node.children.size() != 4) {
        reader.note(Reader::tr("It has an easing for each pair of keyframes; this is the first"));
        return reader.curve(node.children.front());
    }
    if (node.type == Node::Type::List) {
        return reader.cubic(reader.numbers(&node));
    }
    if (node.type == Node::Type::Call) {
        return readCall(reader, node);
    }
    if (const ErrorOr<Easing> css = parseEasing(toQString(node.text), Grammar::Css);
        css && isMotionOne && node.type == Node::Type::String) {
        return *css;
    }
    return node.next == nullptr && node.block == nullptr && reader.tree().definition(node.text) == nullptr
               ? namedCurve(node.text)
               : std::nullopt;
}

Export write(const ExportRequest& request)
{
    const QString delay = delayCode(request, "delay: %1", 1000);
    if (const auto* spring = request.motion.easing.as<SpringEasing>()) {
        return withDelayedCode(
            nativeForm(request, springNote(*spring, true)),
            javaScriptObject(request, QStringList{"type: \"spring\""} + springProperties(*spring) << delay));
    }
    const std::optional<Export> cubic = exactCubicForm(request);
    const Export form = cubic ? *cubic : stopsForm(request);
    const QString ease =
        cubic ? u'[' + handleNumbers(*form.played.as<CubicEasing>()) + u']' : javaScriptStops(form);
    return withDelayedCode(
        form, javaScriptObject(request, {"duration: " + secondsOf(request), delay, "ease: " + ease}));
}

} // namespace

void addTo(Platforms& platforms)
{
    platforms.push_back({.name = "Motion",
                         .signs = "motion transition whileHover whileTap whileInView variants visualDuration "
                                  "useMotionValue AnimatePresence",
                         .libraries = R"(framer-motion motion/react motion-v "motion" 'motion')",
                         .timeUnit = 1000,
                         .curveKeys = "ease easing",
                         .harmless = "type restDelta restSpeed initial animate exit layout* useSpring",
                         .players = {{.names = "animate", .defaultDuration = 300}, {.names = "useTransform"}},
                         .readCurve = read,
                         .targets = {{"motion", "Motion", Target::Family::Web,
                                      ExportText::tr("A transition for Motion"), write}},
                         .fileEndings = scriptEndings,
                         .spellings = {.names = R"("linear" "ease%1" "circ%1")",
                                       .cubic = "[%1]",
                                       .springDuration = durationOf,
                                       .springs = objectSprings}});
}

} // namespace easeline::framer_motion
