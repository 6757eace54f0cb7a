#include "core/numeric/decimal.h"
#include "formats/code/reader.h"
#include "formats/export/forms.h"
#include "formats/export/names.h"
#include "formats/platforms/platforms.h"
#include "formats/text/json_file.h"

namespace easeline::lottie
{
namespace
{

constexpr double exportedFrameRate = 60;

/// One dimension of a number or a list of them. lottie-web falls back on the first.
double dimensionOf(Reader& reader, const Node* value, std::size_t dimension)
{
    if (value != nullptr && value->type == Node::Type::List && !value->children.empty()) {
        return reader.numberIfKnown(value->children[dimension < value->children.size() ? dimension : 0])
            .value_or(0);
    }
    return reader.numberIfKnown(value).value_or(0);
}

std::optional<Easing> easingOf(Reader& reader, const Node& keyframe, std::size_t dimension)
{
    const Node* leaving = reader.argument(keyframe, -1, "o");
    const Node* arriving = reader.argument(keyframe, -1, "i");
    if (leaving == nullptr || arriving == nullptr) {
        return std::nullopt;
    }
    const auto handles = [&](std::size_t index) {
        return std::vector{dimensionOf(reader, leaving->child("x"), index),
                           dimensionOf(reader, leaving->child("y"), index),
                           dimensionOf(reader, arriving->child("x"), index),
                           dimensionOf(reader, arriving->child("y"), index)};
    };
    if (handles(0) != handles(1)) {
        reader.note(
            Reader::tr("Its dimensions have different curves; this is that of the one that changes most"));
    }
    return reader.cubic(handles(dimension)).exact;
}

std::optional<double> frameRateAround(const Reader& reader, const Node& keyframes)
{
    for (const Node* node = keyframes.parent; node != nullptr; node = node->parent) {
        if (const std::optional<double> rate = reader.numberIfKnown(node->child("fr"))) {
            return rate;
        }
    }
    return std::nullopt;
}

Shape readKeyframes(Reader& reader, const Node& list)
{
    const std::span keyframes = list.children;
    // In older files a keyframe's value is the one before's end value, "e".
    const auto valueAt = [&](std::size_t index, std::size_t dimension) {
        const Node* value = keyframes[index]->child("s");
        return dimensionOf(reader, value == nullptr && index > 0 ? keyframes[index - 1]->child("e") : value,
                           dimension);
    };
    const auto change = [&](std::size_t dimension) {
        return std::abs(valueAt(keyframes.size() - 1, dimension) - valueAt(0, dimension));
    };
    const std::size_t dimension =
        std::ranges::max({std::size_t{0}, std::size_t{1}, std::size_t{2}}, {}, change);
    std::vector<Key> keys;
    for (std::size_t index = 0; index < keyframes.size(); ++index) {
        const Node& keyframe = *keyframes[index];
        keys.push_back({{reader.number(reader.argument(keyframe, -1, "t")), valueAt(index, dimension)},
                        easingOf(reader, keyframe, dimension),
                        reader.number(reader.argument(keyframe, -1, "h"), 0) != 0});
    }
    const auto eased = std::ranges::find_if(keys, [](const Key& key) { return key.easing && !key.holds; });
    if (change(dimension) == 0 && keys.size() > 2 && eased < keys.end() - 1) {
        reader.note(
            Reader::tr("It has %1 stretches and ends where it began; this is the first that has a curve")
                .arg(keys.size() - 1));
        keys = {eased[0], eased[1]};
    }
    reader.describeAs(Reader::tr("keyframes"));
    if (keys.size() == 1 && keys.front().easing) {
        return keys.front().easing.value_or(Easing());
    }
    const double frames = keys.back().at.x - keys.front().at.x;
    if (const std::optional<double> rate = frameRateAround(reader, list)) {
        reader.setDuration(playableDuration(roundedTo(1000 * frames / *rate, 3)));
    } else {
        reader.note(Reader::tr("It lasts %1 frames, but the frame rate is not in this text")
                        .arg(briefNumber(frames)));
    }
    return reader.shapeOf(easingFromKeys(keys));
}

bool isKeyframe(const Node* node)
{
    return node->type == Node::Type::Block && node->child("t") != nullptr;
}

std::optional<Shape> read(Reader& reader, const Node& node)
{
    const bool isList =
        node.type == Node::Type::List || (node.type == Node::Type::Block && node.parent == nullptr);
    if (isList && !node.children.empty() && std::ranges::all_of(node.children, isKeyframe)
        && node.children.front()->child("s o") != nullptr) {
        return readKeyframes(reader, node);
    }
    if (node.type == Node::Type::Block && node.child("o") != nullptr && node.child("o")->child("x") != nullptr
        && node.child("i") != nullptr) {
        reader.describeAs(Reader::tr("keyframe"));
        return easingOf(reader, node, 0).value_or(Easing());
    }
    return std::nullopt;
}

Export write(const ExportRequest& request)
{
    const double frames = request.motion.duration().count() * exportedFrameRate / 1000;
    auto [form, keys] = keysForm(request);
    Digits digits;
    const auto handle = [&](Point point) {
        return QStringLiteral(R"({"x": [%1], "y": [%2]})").arg(digits(point.x), digits(point.y));
    };
    if (!keys.empty() && keys.front().at.y != 0) {
        keys.insert(keys.begin(), Key{.at = {}, .holds = true}); // This shows where progress is counted from.
    }
    QStringList keyframes;
    for (std::size_t index = 0; index < keys.size(); ++index) {
        const Key& key = keys[index];
        const bool isLast = index + 1 == keys.size();
        // After a hold, lottie-android drops a last key that is not a hold too.
        QString way = key.holds || (isLast && keys[index - 1].holds) ? R"(, "h": 1)" : "";
        if (!isLast && !key.holds) {
            const CubicEasing cubic =
                key.easing ? *key.easing->as<CubicEasing>() : *CubicEasing::create(0, 0, 1, 1);
            way = ",\n     \"o\": " + handle(cubic.p1()) + ", \"i\": " + handle(cubic.p2());
        }
        keyframes << QStringLiteral(R"({"t": %1, "s": [%2]%3})")
                         .arg(digits(key.at.x * frames), digits(100 * key.at.y), way);
    }
    return digits.finish(
        form, QStringLiteral("{\n  \"nm\": %1,\n  \"fr\": %2,\n  \"a\": 1,\n  \"k\": [\n    %3\n  ]\n}")
                  .arg(jsonString(request.name.isEmpty() ? dashedName({}) : request.name),
                       formatNumber(exportedFrameRate), keyframes.join(",\n    ")));
}

} // namespace

void addTo(Platforms& platforms)
{
    platforms.push_back(
        {.name = "Lottie",
         .durationKeys = {},
         .delayKeys = {},
         .harmless = "a s e n t nm fr ix l ti sid",
         .readCurve = read,
         .targets = {{"lottie", "Lottie", Target::Family::Other,
                      ExportText::tr("An animated property, at 60 frames a second"), write}}});
}

} // namespace easeline::lottie
