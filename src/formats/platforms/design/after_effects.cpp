#include "core/numeric/decimal.h"
#include "formats/code/reader.h"
#include "formats/export/forms.h"
#include "formats/export/names.h"
#include "formats/platforms/platforms.h"

namespace easeline::after_effects
{
namespace
{

/// A KeyframeEase as a handle's reach from its key. Its speed must be 0 or a multiple of the mean, `speed`.
Point readEase(Reader& reader, const Node* value)
{
    const Node* call = value;
    // It stands in a list, and either may be in a variable.
    for (int depth = 0; depth < 4 && call != nullptr && !call->isCall("KeyframeEase"); ++depth) {
        reader.use(*call);
        const Node& meant = reader.tree().resolved(*call);
        const Node* inner =
            meant.type == Node::Type::List && !meant.children.empty() ? meant.children.front() : nullptr;
        call = meant.isCall("KeyframeEase") ? &meant : inner;
    }
    if (call == nullptr || !call->isCall("KeyframeEase") || call->children.size() != 2) {
        reader.fail(Reader::tr("A KeyframeEase needs a speed and an influence, as plain numbers"));
        return {};
    }
    const Node& speed = reader.argumentAt(*call, 0);
    const bool isMultiple = speed.type == Node::Type::Expression && speed.children.size() == 2
                            && speed.children.front()->is("speed") && speed.children.back()->operation == "*";
    const double slope = reader.number(isMultiple ? speed.children.back() : &speed);
    if (!isMultiple && slope != 0) {
        reader.fail(Reader::tr("A KeyframeEase's speed is in the property's own units, so it gives no curve "
                               "without the distance and the time"));
    }
    const double reach = decimalShift(reader.number(reader.argument(*call, 1)), -2);
    return {reach, roundedToDigits(reach * slope, 7)};
}

/// Nothing unless the text makes just two keys, at times that it states.
std::optional<Milliseconds> timeBetweenKeys(const Reader& reader)
{
    std::vector<double> seconds;
    for (const Node& node : reader.tree().nodes()) {
        if (node.isCall("setValueAtTime") && !node.children.empty()) {
            seconds.push_back(reader.numberIfKnown(node.children.front()).value_or(NAN));
        }
    }
    return seconds.size() == 2 ? playableDuration(roundedTo(1000 * (seconds[1] - seconds[0]), 6))
                               : std::nullopt;
}

Shape between(Reader& reader, Point leaving, Point arriving)
{
    reader.describeAs("KeyframeEase");
    if (const Node* duration = reader.tree().definition("duration")) {
        reader.setDuration(reader.time(duration));
    } else {
        reader.setDuration(timeBetweenKeys(reader));
    }
    return reader.cubic({leaving.x, leaving.y, mirrored(arriving).x, mirrored(arriving).y});
}

/// The next call of that name in the text, or null.
const Node* nextCall(const Reader& reader, const Node& call)
{
    const auto found = std::ranges::find_if(reader.tree().nodes(), [&](const Node& node) {
        return node.type == Node::Type::Call && node.text == call.text && node.span.start > call.span.start;
    });
    return found == reader.tree().nodes().end() ? nullptr : &*found;
}

/// `setTemporalEaseAtKey(key, arriving, leaving)`, at this key and the next.
Shape readKeys(Reader& reader, const Node& first)
{
    const Node* second = nextCall(reader, first);
    if (second == nullptr) {
        reader.note(Reader::tr("Only one key's ease is set here; the next key is taken to have the same"));
        second = &first;
    }
    for (const Node* call : {&first, second}) {
        reader.argument(*call, 0);
        for (int position = 1; position < std::ssize(call->children) && position < 3; ++position) {
            readEase(reader, reader.argument(*call, position));
        }
    }
    return between(reader, readEase(reader, reader.argument(first, first.children.size() > 2 ? 2 : 1)),
                   readEase(reader, reader.argument(*second, 1)));
}

Shape readEases(Reader& reader, const Node& first)
{
    const Node* second = nextCall(reader, first);
    // In After Effects "in" is the side on which a key is reached.
    const bool firstArrives = second != nullptr && Words("*in inEase").containsKey(first.label);
    reader.note(
        second == nullptr
            ? Reader::tr("It is one ease, so it is taken for both keys")
            : Reader::tr("The text does not say which key gets which ease; %1 is taken to leave the first")
                  .arg(quoted(reader.tree().textFrom(firstArrives ? *second : first))));
    const Point one = readEase(reader, &first);
    const Point other = second != nullptr ? readEase(reader, second) : one;
    return firstArrives ? between(reader, other, one) : between(reader, one, other);
}

/// The table of our own script: a time and a value, then "hold" or a cubic's numbers.
Shape readKeyTable(Reader& reader, const Node& table)
{
    std::vector<Key> keys;
    for (const Node* row : table.children) {
        const bool holds = row->children.size() == 3;
        const std::vector<double> numbers =
            holds ? std::vector{reader.number(row->children[0]), reader.number(row->children[1])}
                  : reader.numbers(row);
        if (numbers.size() < 2) {
            return reader.fail(Reader::tr("A key needs a time and a value"));
        }
        keys.push_back(
            {{numbers[0], numbers[1]},
             numbers.size() > 2 ? reader.cubic({numbers.begin() + 2, numbers.end()}).exact : std::nullopt,
             holds});
    }
    for (const Node& node : reader.tree().nodes()) {
        if (node.isCall("setTemporalEaseAtKey")) {
            reader.use(node);
        }
    }
    reader.describeAs(Reader::tr("keys"));
    reader.setDuration(reader.time(reader.tree().definition("duration")));
    return reader.shapeOf(easingFromKeys(keys, KeyValues::Progress));
}

/// `ease(time, 0, 2, from, to)` and its like, in an expression.
Shape readExpression(Reader& reader, const Node& call)
{
    static const NamedCurves curves{{"linear", "linear"},
                                    {"ease", "cubic-bezier(0.33, 0, 0.667, 1)"},
                                    {"easeIn", "cubic-bezier(0.333, 0, 0.833, 0.833)"},
                                    {"easeOut", "cubic-bezier(0.167, 0.167, 0.667, 1)"}};
    const std::optional<double> start = reader.numberIfKnown(call.children[1]);
    const std::optional<double> end = reader.numberIfKnown(call.children[2]);
    const Node& sum = *call.children[2];
    const bool runsOnTime = call.children.size() == 5 && call.children.front()->is("time");
    if (runsOnTime && start && end) {
        reader.setDuration(playableDuration(1000 * (*end - *start)));
        reader.setDelay(Milliseconds(decimalShift(*start, 3)));
    } else if (runsOnTime && sum.children.size() == 2 && sum.children.back()->operation == "+"
               && reader.tree().textFrom(*sum.children.front())
                      == reader.tree().textFrom(*call.children[1])) {
        reader.setDuration(reader.time(sum.children.back())); // As in `inPoint, inPoint + 0.4`.
    } else {
        reader.note(Reader::tr("How long it lasts is not in this text"));
    }
    if (!call.is("linear")) {
        reader.note(Reader::tr(
            "Adobe does not publish this formula; this is the cubic that lottie-web plays for it"));
    }
    std::ranges::for_each(call.children, [&](const Node* item) { reader.use(*item); });
    reader.describeAs(toQString(call.text) + "()");
    reader.addEvidence(1);
    return findNamed(curves, call.text).value_or(Shape());
}

std::optional<Shape> read(Reader& reader, const Node& node)
{
    if (node.type == Node::Type::List && node.label == "keys" && node.isDeclaration
        && reader.mentions("setInterpolationTypeAtKey")) {
        return readKeyTable(reader, node);
    }
    if (node.isCall("setTemporalEaseAtKey")) {
        return readKeys(reader, node);
    }
    if (node.isCall("KeyframeEase") && !reader.mentions("setTemporalEaseAtKey")) {
        return readEases(reader, node);
    }
    const bool isExpression =
        node.isCall("linear ease easeIn easeOut") && node.previous == nullptr && !node.startsWithDot
        && (node.children.size() == 3 || node.children.size() == 5)
        && node.children.front()->type != Node::Type::Number && node.children.front()->label.empty();
    return isExpression ? std::optional(readExpression(reader, node)) : std::nullopt;
}

QString cubicScript(const CubicEasing& cubic, Digits& digits)
{
    const auto ease = [&](Point arm) {
        return "new KeyframeEase(speed * " + digits(arm.y / arm.x) + ", " + digits(100 * arm.x) + u')';
    };
    return QStringLiteral(R"(  var speed = (to - from) / duration;
  var leaving = [%1];
  var arriving = [%2];
  property.setValuesAtTimes([start, start + duration], [from, to]);
  var key = property.nearestKeyIndex(start);
  property.setTemporalEaseAtKey(key, leaving, leaving);
  property.setTemporalEaseAtKey(key + 1, arriving, arriving);)")
        .arg(ease(cubic.p1()), ease(mirrored(cubic.p2())));
}

QString keysScript(const std::vector<Key>& keys, Digits& digits)
{
    QStringList rows;
    for (const Key& key : keys) {
        const QString cubic =
            key.easing ? ", " + digits.list(handlesAsNumbers(*key.easing->as<CubicEasing>())) : QString();
        rows << u'[' + digits.list({key.at.x, key.at.y}) + (key.holds ? R"(, "hold")" : cubic) + u']';
    }
    return QStringLiteral(R"(  // A time and a value, then "hold" or the cubic that leads to the next key.
  var keys = [
    %1
  ];
  var i, types = KeyframeInterpolationType;
  function typeAfter(key) { return key.length > 3 ? types.BEZIER : key[2] ? types.HOLD : types.LINEAR; }
  function handle(a, b, x, y) {
    var mean = ((b[1] - a[1]) * (to - from)) / ((b[0] - a[0]) * duration);
    return [new KeyframeEase((mean * y) / x, 100 * x)];
  }
  for (i = 0; i < keys.length; i++) {
    property.setValueAtTime(start + keys[i][0] * duration, from + keys[i][1] * (to - from));
  }
  var first = property.nearestKeyIndex(start), none = [new KeyframeEase(0, 10)];
  for (i = 0; i < keys.length; i++) {
    var key = keys[i], before = keys[i - 1] || [];
    property.setTemporalEaseAtKey(first + i,
      before.length > 3 ? handle(before, key, 1 - before[4], 1 - before[5]) : none,
      key.length > 3 ? handle(key, keys[i + 1], key[2], key[3]) : none);
    property.setInterpolationTypeAtKey(first + i, typeAfter(before), typeAfter(key));
  })")
        .arg(rows.join(",\n    "));
}

Export write(const ExportRequest& request)
{
    // An influence is at least 0.1%. Keys closer than a tick merge, so they stay a millisecond apart.
    const auto [form, keys] = keysForm(
        request, {.leastHandleReach = 0.001, .leastGap = 1 / request.motion.duration().count()},
        ExportText::tr("After Effects cannot take a vertical handle, or one with less than 0.1% influence"));
    Digits digits;
    const Easing only = keys.size() == 2 ? keys.front().easing.value_or(form.played) : form.played;
    const QString body = keys.size() == 2 && keys.front().easing
                             ? cubicScript(*only.as<CubicEasing>(), digits)
                             : keysScript(keys, digits);
    return digits.finish(
        form,
        QStringLiteral("// Animates a property that has one dimension, from a time in seconds.\nfunction "
                       "%1(property, start, from, to) {\n  var duration = %2;\n%3\n}")
            .arg(codeName(request.name), secondsOf(request), body));
}

} // namespace

void addTo(Platforms& platforms)
{
    platforms.push_back({.name = "After Effects",
                         .timeUnit = 1000,
                         .durationKeys = {},
                         .readCurve = read,
                         .targets = {{"after-effects", "After Effects", Target::Family::Other,
                                      ExportText::tr("A script that sets keyframes"), write}}});
}

} // namespace easeline::after_effects
