#include "formats/code/reader.h"
#include "formats/export/forms.h"
#include "formats/export/names.h"
#include "formats/platforms/mobile/apple.h"
#include "formats/platforms/platforms.h"
#include "formats/shapes/keyframes.h"

namespace easeline::core_animation
{
namespace
{

Shape readName(Reader& reader, const Node* value)
{
    const std::string_view name = reader.word(value);
    reader.describeAs(toQString(name));
    if (value != nullptr) {
        reader.use(value->last());
    }
    const std::optional<Shape> shape =
        Words("*Default").containsKey(name) ? knownShape("ease") : appleCurve(name);
    return shape ? *shape
                 : reader.fail(Reader::tr("%1 is not one of Core Animation's timing functions")
                                   .arg(quoted(toQString(name))));
}

/// `[CAMediaTimingFunction functionWithControlPoints:a :b :c :d]`.
Shape readMessage(Reader& reader, const Node& first)
{
    std::vector<double> numbers;
    for (int offset = 0; first.sibling(offset) != nullptr; ++offset) {
        numbers.push_back(reader.number(first.sibling(offset)));
    }
    reader.describeAs("CAMediaTimingFunction");
    return reader.cubic(numbers);
}

/// The call whose closure sets up a new animation, as in `X().then { … }` or `configure(X()) { … }`, or null.
const Node* setUpCallOf(const Node& made)
{
    const Node* around = made.first().parent;
    const bool isOnlyArgument =
        around != nullptr && around->type == Node::Type::Call && around->children.size() == 1;
    const Node* call = made.next == nullptr && isOnlyArgument ? around : made.next;
    return call != nullptr && call->block != nullptr ? call : nullptr;
}

Shape readSpring(Reader& reader, const Node& node)
{
    if (const Node* call = node.isCall("CASpringAnimation") ? setUpCallOf(node) : nullptr) {
        reader.scope().addLabelled(*call->block);
    }
    Checked<SpringEasing> spring = Fault{};
    if (node.child("perceptualDuration") != nullptr) {
        spring = appleSpring(reader.number(reader.argument(node, -1, "perceptualDuration")),
                             reader.number(reader.argument(node, -1, "bounce"), 0),
                             reader.startVelocity(reader.setting("initialVelocity")));
    } else {
        spring = physicalSpring(
            reader.number(reader.setting("mass"), 1), reader.number(reader.setting("stiffness"), 100),
            reader.number(reader.setting("damping"), 10),
            reader.startVelocity(reader.setting("initialVelocity")),
            reader.isTrue(reader.setting("allowsOverdamping")) ? Overdamping::Played
                                                               : Overdamping::RunsAsCritical);
    }
    const Node* duration = reader.setting("duration");
    if (const std::optional<double> seconds = reader.numberIfKnown(duration);
        spring && seconds && 1000 * *seconds < spring->duration().count() - 1) {
        reader.note(Reader::tr("Its duration cuts the spring off after %1 s, which was left out")
                        .arg(briefNumber(*seconds)));
    }
    if (reader.numberIfKnown(duration)) {
        reader.openings().warning = Reader::tr("Its duration stays as it is, and may cut the spring off; set "
                                               "it to the animation's settlingDuration");
    }
    return reader.spring(spring);
}

Shape readKeyframes(Reader& reader)
{
    const std::vector<double> values = reader.numbers(reader.setting("values"));
    const std::vector<double> times = reader.numbers(reader.setting("keyTimes"));
    if (!times.empty() && times.size() != values.size()) {
        return reader.fail(
            Reader::tr("There are %1 times but %2 values").arg(times.size()).arg(values.size()));
    }
    const Node* functions = reader.setting("timingFunctions");
    std::vector<Key> keys;
    for (std::size_t index = 0; index < values.size(); ++index) {
        keys.push_back({{times.empty() ? static_cast<double>(index) : times[index], values[index]}});
        if (functions != nullptr && index < functions->children.size()) {
            keys.back().easing = reader.curve(functions->children[index]).exact;
        }
    }
    reader.describeAs(Reader::tr("keyframes"));
    return reader.shapeOf(easingFromKeys(keys, guessKeyValues(keys)));
}

std::optional<Shape> read(Reader& reader, const Node& node)
{
    const bool isFunction = node.isCall("CAMediaTimingFunction")
                            || (node.isCall("init") && Words("timingFunction*").containsKey(node.key()));
    if (isFunction && node.child("name") == nullptr) {
        reader.describeAs("CAMediaTimingFunction");
        return reader.cubic(reader.numbers(&node));
    }
    if (isFunction) {
        return readName(reader, reader.argument(node, -1, "name"));
    }
    if (const Node* first =
            node.type == Node::Type::List
                ? node.child("functionWithControlPoints initWithControlPoints functionWithName")
                : nullptr) {
        return first->label == "functionWithName" ? readName(reader, first) : readMessage(reader, *first);
    }
    if (node.is("kCAMediaTimingFunction*") || node.follows("CAMediaTimingFunctionName")) {
        return readName(reader, &node);
    }
    const bool isProperty = node.labelSign == '=' && !node.labelOwner.empty();
    if (node.isCall("CASpringAnimation")
        || (isProperty && Words("stiffness damping").contains(node.label) && node.text != "f"
            && !reader.mentions("SpringForce dampingRatio")
            && (!reader.isScan() || reader.mentions("CASpringAnimation")))) {
        return readSpring(reader, node);
    }
    return !reader.isScan()
                   && (node.isCall("CAKeyframeAnimation") || (isProperty && node.label == "keyTimes"))
                   && reader.hasSetting("values")
               ? std::optional(readKeyframes(reader))
               : std::nullopt;
}

Shape readTiming(Reader& reader, const Shape& shape)
{
    const auto begin = std::ranges::find(reader.scope().settings(), "beginTime", &Setting::key);
    const Node* sum = begin != reader.scope().settings().end() ? begin->value : nullptr;
    if (sum != nullptr && sum->type == Node::Type::Expression && sum->children.size() == 2
        && reader.tree().resolved(*sum->children[0]).is("CACurrentMediaTime")
        && sum->children[1]->operation == "+") {
        reader.setting("beginTime");
        reader.addDelay(sum->children[1]);
    }
    return reader.speedUp(shape, reader.setting("speed"));
}

Export write(const ExportRequest& request)
{
    // Opacity would not do, because Core Animation cuts it off at 0 and 1 and so hides any overshoot.
    const auto code = [&](const QString& type, const QStringList& properties) {
        const QString name = codeName(request.name);
        return QStringLiteral(
                   "import QuartzCore\n\nlet %1 = %2(keyPath: \"transform.scale\")\n%1.duration = %3\n%1.%4")
            .arg(name, type, secondsOf(request), properties.join(u'\n' + name + u'.'));
    };
    const QStringList ends{"fromValue = 0", "toValue = 1"};
    Digits digits;
    const auto function = [&](const Easing& easing) {
        return "CAMediaTimingFunction(controlPoints: "
               + digits.list(handlesAsNumbers(*easing.as<CubicEasing>())) + u')';
    };
    if (const std::optional<Export> cubic = exactCubicForm(request)) {
        return digits.finish(*cubic, code("CABasicAnimation",
                                          ends + QStringList{"timingFunction = " + function(cubic->played)}));
    }
    if (const SpringEasing* spring = swingingSpring(request)) {
        return withCode(nativeForm(request),
                        code("CASpringAnimation",
                             ends
                                 + QStringList{"mass = " + formatNumber(spring->mass()),
                                               "stiffness = " + formatNumber(spring->stiffness()),
                                               "damping = " + formatNumber(spring->damping()),
                                               "initialVelocity = " + formatNumber(spring->velocity())}));
    }
    auto [form, keys] = keysForm(request);
    form.addNote(overdampedNote(request, "Core Animation"));
    std::vector<double> times;
    std::vector<double> values;
    QStringList functions;
    for (const Key& key : withoutHolds(keys)) {
        times.push_back(key.at.x);
        values.push_back(key.at.y);
        functions << (key.easing ? function(*key.easing) : "CAMediaTimingFunction(name: .linear)");
    }
    QStringList properties{"keyTimes = [" + digits.list(times) + u']',
                           "values = [" + digits.list(values) + u']'};
    if (std::ranges::any_of(keys, [](const Key& key) { return key.easing.has_value(); })) {
        properties << "timingFunctions = [\n    " + functions.first(functions.size() - 1).join(",\n    ")
                          + u']';
    }
    return digits.finish(form, code("CAKeyframeAnimation", properties));
}

/// A name keeps the style of the one before it. Four numbers take the place of the whole function.
QString inSameStyle(const QString& wanted, const QString& old)
{
    if (!wanted.contains(u',')) {
        return withAppleName(wanted, old);
    }
    if (old.startsWith(u'[')) {
        return "[CAMediaTimingFunction functionWithControlPoints:" + QString(wanted).replace(", ", " :")
               + u']';
    }
    return old.endsWith(u')') ? "CAMediaTimingFunction(controlPoints: " + wanted + u')' : QString();
}

} // namespace

void addTo(Platforms& platforms)
{
    platforms.push_back(
        {.name = "Core Animation",
         .signs = "CABasicAnimation CATransaction QuartzCore",
         .timeUnit = 1000,
         .curveKeys = "timingFunction AnimationTimingFunction",
         .durationKeys = "duration AnimationDuration",
         .delayKeys = {},
         // Its `duration` only says when a spring is cut off.
         .springKeys = "mass stiffness damping bounce",
         .harmless =
             "keyPath byValue fillMode *removedOnCompletion delegate begin commit CompletionBlock values",
         .chainsSettings = true,
         .players = {{"CABasicAnimation", 0, "linear"}},
         .readCurve = read,
         .readTiming = readTiming,
         .targets = {{"core-animation", "Core Animation", Target::Family::Mobile,
                      ExportText::tr("A CAAnimation, in Swift"), write}},
         .fileEndings = "swift m mm",
         .spellings = {
             .names = "linear easeIn easeOut easeInEaseOut default", .cubic = "%1", .adapt = inSameStyle}});
}

} // namespace easeline::core_animation
