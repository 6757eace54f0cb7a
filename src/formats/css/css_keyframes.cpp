#include "formats/css/css_keyframes.h"

#include "formats/css/css_parser.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <map>

namespace easeline
{
namespace
{

struct KeyframesText {
    Q_DECLARE_TR_FUNCTIONS(KeyframesText)
};

struct Frame {
    std::optional<Easing> easing;
    std::map<QString, double> numbers; ///< By property and place, such as "transform 0".
};

void readFrame(const QString& body, Frame& frame)
{
    static const QRegularExpression number(R"((?<![\w#.-])-?(?:\d++\.?+\d*+|\.\d++))");
    for (const QString& declaration : body.split(u';')) {
        const QString property = declaration.section(u':', 0, 0).trimmed();
        const QString value = declaration.section(u':', 1);
        if (property.endsWith(u"timing-function")) {
            const ErrorOr<Easing> easing = parseEasing(value, Grammar::Lenient);
            frame.easing = easing ? *easing : frame.easing;
            continue;
        }
        int place = 0;
        for (const QRegularExpressionMatch& match : number.globalMatch(value)) {
            frame.numbers[property + u' ' + QString::number(place++)] = match.captured().toDouble();
        }
    }
}

/// One number's value in every frame. Empty if a frame lacks it.
std::vector<double> columnOf(const std::map<double, Frame>& frames, const QString& name)
{
    std::vector<double> column;
    for (const auto& [time, frame] : frames) {
        if (!frame.numbers.contains(name)) {
            return {};
        }
        column.push_back(frame.numbers.at(name));
    }
    return column;
}

} // namespace

std::optional<Keyframes> takeKeyframes(QString& text)
{
    static const QRegularExpression rule(
        R"(@(?:-\w++-)?keyframes\s++([^\s{]++)\s*+\{((?:[^{}]++\{[^{}]*+\})*+)\s*+\})");
    static const QRegularExpression block(R"(([^{}]++)\{([^{}]*+)\})");
    const QRegularExpressionMatch match = rule.match(text);
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    std::map<double, Frame> frames;
    for (const QRegularExpressionMatch& each : block.globalMatch(match.captured(2))) {
        for (QString selector : each.captured(1).split(u',').mid(0, 32)) {
            const double time = selector.replace("from", "0").replace("to", "100").remove(u'%').toDouble();
            readFrame(each.captured(2).left(4000), frames[time >= 0 && time <= 100 ? time : 0]);
        }
    }
    Keyframes keyframes{match.captured(1), {}};
    std::vector<double> values;
    for (const auto& [name, first] :
         frames.empty() ? std::map<QString, double>() : frames.begin()->second.numbers) {
        const std::vector<double> column = columnOf(frames, name);
        const bool changes = std::ranges::count(column, first) != std::ssize(column);
        keyframes.hasOtherChanges =
            keyframes.hasOtherChanges || column.empty() || (changes && !values.empty());
        values = changes && values.empty() ? column : values;
    }
    for (const auto& [time, frame] : frames) {
        keyframes.keys.push_back({{time, values.empty() ? 0 : values[keyframes.keys.size()]}, frame.easing});
    }
    text.remove(match.capturedStart(), match.capturedLength());
    return keyframes;
}

void applyKeyframes(const Keyframes& keyframes, std::vector<Reading>& readings)
{
    const auto found = std::ranges::find_if(readings, [&](const Reading& reading) {
        return reading.subject.contains(shortened(keyframes.name));
    });
    const bool isPlayed = found != readings.end();
    Reading whole = isPlayed ? *found : Reading{.motion = {}, .platform = "CSS"};
    std::vector<Key> keys = keyframes.keys;
    const auto firstEased =
        std::ranges::find_if(keyframes.keys, [](const Key& key) { return key.easing.has_value(); });
    const bool isEased = firstEased != keyframes.keys.end();
    if (keys.size() < 3 && !isEased) {
        return;
    }
    for (Key& key : keys) {
        key.holds = key.easing == Easing(*StepsEasing::create(1));
        key.easing = key.easing.value_or(whole.motion.easing);
    }
    const bool isWhole = keys.front().at.x == 0 && keys.back().at.x == 100;
    const ErrorOr<Easing> easing = isWhole ? easingFromKeys(keys, guessKeyValues(keys)) : Error{};
    if (!easing) {
        if (isPlayed) {
            found->notes << KeyframesText::tr(
                "The easing applies between each pair of its keyframes, which were left out");
        }
        if (isEased) {
            readings.push_back({{firstEased->easing.value_or(Easing())},
                                "CSS",
                                KeyframesText::tr("first eased keyframe"),
                                {KeyframesText::tr("The other keyframes were left out")}});
        }
        return;
    }
    whole.motion.easing = *easing;
    whole.subject = "@keyframes " + shortened(keyframes.name);
    if (keyframes.hasOtherChanges && keys.size() > 2) {
        whole.notes << KeyframesText::tr(
            "Several values change in these keyframes; this is the curve of one of them");
    }
    if (isPlayed) {
        readings.erase(found);
    } else if (keys.size() > 2) {
        whole.notes << KeyframesText::tr(
            "Keyframes with no easing of their own are taken to have CSS's default: ease");
    }
    readings.insert(readings.begin(), whole);
}

} // namespace easeline
