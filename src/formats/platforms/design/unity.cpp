#include "core/numeric/decimal.h"
#include "formats/code/pauses.h"
#include "formats/code/reader.h"
#include "formats/export/forms.h"
#include "formats/export/names.h"
#include "formats/platforms/platforms.h"

namespace easeline::unity
{
namespace
{

struct Keyframe {
    Point at;
    double inSlope;
    double outSlope;
    double inWeight;
    double outWeight;
};

Keyframe readKeyframe(Reader& reader, const Node& call)
{
    constexpr double usualWeight = 1.0 / 3;
    const auto number = [&](int position, Words label, double absent) {
        return reader.number(reader.argument(call, position, label), absent);
    };
    if (call.block != nullptr) {
        reader.argument(*call.block, -1); // Whatever an initialiser sets is named as left out.
    }
    return {
        {reader.number(reader.argument(call, 0, "time")), reader.number(reader.argument(call, 1, "value"))},
        number(2, "inTangent", 0),
        number(3, "outTangent", 0),
        number(4, "inWeight", usualWeight),
        number(5, "outWeight", usualWeight)};
}

Shape curveThrough(Reader& reader, const std::vector<Keyframe>& frames)
{
    constexpr int places = 7; // Those of a float.
    std::vector<Key> keys;
    std::vector<Point> points{frames.front().at};
    bool isStraight = true;
    for (std::size_t index = 0; index + 1 < frames.size(); ++index) {
        const Keyframe& from = frames[index];
        const Keyframe& to = frames[index + 1];
        const Point size = to.at - from.at;
        // An infinite tangent holds the value.
        keys.push_back({.at = from.at, .holds = std::isinf(from.outSlope) || std::isinf(to.inSlope)});
        const auto isMean = [&](double slope) {
            return std::abs(slope * size.x - size.y) <= roundingError * std::max(1e-1, std::abs(size.y));
        };
        const auto handle = [&](Point end, double reach, double slope) {
            return Point{roundedTo(end.x + reach * size.x, places),
                         roundedTo(end.y + reach * size.x * slope, places - 1)};
        };
        const Point corner{to.at.x, from.at.y};
        if (keys.back().holds) {
            points.insert(points.end(), {from.at, corner, corner, corner, to.at, to.at});
        } else {
            points.insert(points.end(), {handle(from.at, from.outWeight, from.outSlope),
                                         handle(to.at, -to.inWeight, to.inSlope), to.at});
            isStraight = isStraight && isMean(from.outSlope) && isMean(to.inSlope);
        }
    }
    keys.push_back({frames.back().at});
    if (const double seconds = frames.back().at.x - frames.front().at.x; seconds != 1 && !reader.duration()) {
        reader.setDuration(playableDuration(1000 * seconds));
    }
    reader.describeAs("AnimationCurve");
    return isStraight ? reader.shapeOf(easingFromKeys(keys, guessKeyValues(keys)))
                      : reader.pathPoints(points);
}

/// Key frames are the arguments of one constructor, or else are added or assigned one by one in one block.
bool isOfSameCurve(const Node& first, const Node& other)
{
    if (first.sibling(1) != nullptr && first.sibling(1)->isCall("Keyframe")
        && first.sibling(1)->label.empty()) {
        return other.first().parent == first.first().parent;
    }
    const auto statementOf = [](const Node& frame) -> const Node& {
        const Node* holder = frame.first().parent;
        return (holder != nullptr && holder->type == Node::Type::Call ? *holder : frame).first();
    };
    const Node& start = statementOf(first);
    const Node& statement = statementOf(other);
    return statement.parent == start.parent && (start.next == nullptr || statement.text == start.text);
}

std::optional<Shape> readUnity(Reader& reader, const Node& node)
{
    if (node.isCall("EaseInOut Linear") && node.follows("AnimationCurve") && node.children.size() == 4) {
        const std::vector<double> n = reader.numbers(&node);
        const double slope = node.is("Linear") && n.size() == 4 ? (n[3] - n[1]) / (n[2] - n[0]) : 0;
        return n.size() == 4 ? curveThrough(reader, {{{n[0], n[1]}, 0, slope, 0, 1.0 / 3},
                                                     {{n[2], n[3]}, slope, 0, 1.0 / 3, 0}})
                             : reader.fail(Reader::tr("It needs a time and a value for each end"));
    }
    if (!node.isCall("Keyframe")) {
        return std::nullopt;
    }
    const std::vector<const Node*>& calls = reader.tree().callsNamed("Keyframe");
    std::vector<Keyframe> frames;
    for (auto call = std::ranges::lower_bound(calls, &node);
         call != calls.end() && isOfSameCurve(node, **call); ++call) {
        frames.push_back(readKeyframe(reader, **call));
    }
    return curveThrough(reader, frames);
}

std::optional<Shape> readDoTween(Reader& reader, const Node& node)
{
    const std::optional<DirectedName> parts = node.type == Node::Type::Name && node.follows("Ease")
                                                  ? splitLeadingDirection(node.text)
                                                  : std::nullopt;
    if (!parts || parts->direction == Direction::OutIn) {
        return node.is("Linear") && node.follows("Ease") ? std::optional(Shape()) : std::nullopt;
    }
    const Node* call = node.first().parent;
    const auto extra = [&](int position, double absent) {
        return call != nullptr && call->isCall("SetEase") && position < std::ssize(call->children)
                   ? reader.number(call->children[position])
                   : absent;
    };
    constexpr double usualOvershoot = 1.70158; // It is the elastic's amplitude too.
    if (parts->family == "Back") {
        return directed(
            backShape(extra(1, usualOvershoot) * (parts->direction == Direction::InOut ? 1.525 : 1)),
            parts->direction);
    }
    if (parts->family != "Elastic") {
        return pennerFamily(parts->family, parts->direction);
    }
    // Its period is in seconds, and 0 means the usual share of the duration.
    const double seconds = extra(2, 0);
    const double usualPeriod = parts->direction == Direction::InOut ? 0.45 : 0.3;
    if (seconds != 0 && !reader.duration()) {
        return reader.fail(Reader::tr("This elastic's period is in seconds, so its shape needs the tween's "
                                      "duration; paste the whole tween"));
    }
    return pennerElastic(parts->direction, extra(1, usualOvershoot),
                         seconds == 0 ? usualPeriod
                                      : 1000 * seconds / reader.duration().value_or(Milliseconds(1)).count());
}

const Node* intervalOf(const Node& call)
{
    return call.isCall("AppendInterval") && call.children.size() == 1 ? call.children.front() : nullptr;
}

Shape readTweenTiming(Reader& reader, const Shape& shape)
{
    const Node* tween = reader.scope().playerNode();
    const Node* step = tween != nullptr ? tween->first().parent : nullptr;
    if (step != nullptr && step->isCall("Insert") && step->children.size() == 2) {
        reader.addDelay(step->children.front());
    } else if (step != nullptr && step->isCall("Append") && step->previous != nullptr) {
        // The steps of a sequence are the links of one chain, or else statements.
        if (step->previous->type == Node::Type::Call) {
            reader.addDelay(intervalOf(*step->previous));
        } else {
            readPausesBefore(reader, *step, [](const Node& item) { return intervalOf(item.last()); });
        }
    }
    return reader.speedUp(shape, reader.setting("timeScale"));
}

Export write(const ExportRequest& request)
{
    constexpr double least = 1e-5;
    const auto [form, keys] = keysForm(request, {.leastHandleReach = least, .leastGap = least},
                                       ExportText::tr("Unity cannot take a vertical handle"));
    Digits digits;
    const auto number = [&](double value) {
        return std::isinf(value) ? "float.PositiveInfinity" : digits(value) + u'f';
    };
    // The slope (y) and the weight (x) at one end of the stretch that starts at that key.
    const auto handleOf = [&, &all = keys](std::size_t index, bool isLeaving) -> Point {
        if (index >= all.size() - 1) {
            return {0, 0};
        }
        const Point size = all[index + 1].at - all[index].at;
        const CubicEasing cubic = all[index].easing
                                      ? *all[index].easing.value_or(Easing()).as<CubicEasing>()
                                      : *CubicEasing::create(1.0 / 3, 1.0 / 3, 2.0 / 3, 2.0 / 3);
        const Point arm = isLeaving ? cubic.p1() : mirrored(cubic.p2());
        return {arm.x, all[index].holds ? HUGE_VAL : arm.y / arm.x * size.y / size.x};
    };
    const bool isEased = std::ranges::any_of(keys, [](const Key& key) { return key.easing.has_value(); });
    QStringList frames;
    for (std::size_t index = 0; index < keys.size(); ++index) {
        const Point arriving = handleOf(index - 1, false);
        const Point leaving = handleOf(index, true);
        QStringList arguments{number(keys[index].at.x), number(keys[index].at.y), number(arriving.y),
                              number(leaving.y)};
        if (isEased) {
            arguments << number(arriving.x) << number(leaving.x);
        }
        frames << "new Keyframe(" + arguments.join(", ") + u')';
    }
    return digits.finish(form, QStringLiteral("using UnityEngine;\n\nAnimationCurve %1 = new "
                                              "AnimationCurve(\n    %2);\nfloat %1Duration = %3f;")
                                   .arg(codeName(request.name), frames.join(",\n    "), secondsOf(request)));
}

} // namespace

void addTo(Platforms& platforms)
{
    platforms.push_back({.name = "Unity",
                         .timeUnit = 1000,
                         .harmless = "AnimationCurve AddKey",
                         .constants = {{"PositiveInfinity", HUGE_VAL},
                                       {"NegativeInfinity", -HUGE_VAL},
                                       {"Infinity", HUGE_VAL}},
                         .readCurve = readUnity,
                         .targets = {{"unity", "Unity", Target::Family::Other,
                                      ExportText::tr("An AnimationCurve, in C#"), write}},
                         .fileEndings = "cs"});
    platforms.push_back({.name = "DOTween",
                         .signs = "DOTween DOVirtual DOMove* DOLocal* DOScale* DOFade DORotate* DOAnchor* "
                                  "DOColor DOPath DOJump DOSizeDelta DOFillAmount",
                         .timeUnit = 1000,
                         .curveKeys = "ease",
                         .harmless = "On* Update Link AutoKill Relative Options Append Join Insert WaitFor* "
                                     "AsyncWaitFor* GetComponent",
                         .chainsSettings = true,
                         .players = {{"DOJump DOLocalJump DOJumpAnchorPos", 0, "easeOutQuad", 3},
                                     {"DOShake*", 0, nullptr, 0},
                                     {"To ToAxis ToAlpha Punch", 0, "easeOutQuad", 3, "DOTween"},
                                     {"Float Int Vector2 Vector3 Color", 0, "easeOutQuad", 2, "DOVirtual"},
                                     {"DO*", 0, "easeOutQuad", 1}},
                         .readCurve = readDoTween,
                         .readTiming = readTweenTiming,
                         .fileEndings = "cs",
                         .spellings = {.names = "Ease.Linear Ease.%1%2"}});
}

} // namespace easeline::unity
