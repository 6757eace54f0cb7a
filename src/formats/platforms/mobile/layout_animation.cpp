// React Native's LayoutAnimation, as its New Architecture plays it on both systems.
#include "formats/code/reader.h"
#include "formats/platforms/platforms.h"

#include <QRegularExpression>

#include <numbers>

namespace easeline::layout_animation
{
namespace
{

/// Its spring is a formula over the duration, and the damping is the period of its swing.
Shape springWith(Reader& reader, double damping)
{
    if (!(damping > 0)) {
        return reader.fail(Reader::tr("LayoutAnimation's spring needs a springDamping above 0"));
    }
    return Shape([damping](double time) {
        return 1 - std::exp2(-10 * time) * std::cos(2 * std::numbers::pi * time / damping);
    });
}

std::optional<Shape> namedCurve(Reader& reader, std::string_view name)
{
    static const NamedCurves curves{{"linear", "linear"},
                                    {"easeIn", "easeInQuad"},
                                    {"easeOut", "easeOutQuad"},
                                    {"easeInEaseOut", "easeInOutSine"}};
    if (name != "linear") {
        reader.note(Reader::tr("React Native's old architecture plays UIKit's own curve for this on iOS"));
    }
    return findNamed(curves, name);
}

int presetDuration(std::string_view name)
{
    if (name == "spring") {
        return 700;
    }
    return name == "linear" ? 500 : 300;
}

/// `LayoutAnimation.Presets.linear`, or `LayoutAnimation.linear()`, which plays that.
std::optional<Shape> readPreset(Reader& reader, const Node& name)
{
    reader.describeAs(toQString(name.text));
    reader.setDuration(Milliseconds(presetDuration(name.text)));
    return name.is("spring") ? springWith(reader, 0.4) : namedCurve(reader, name.text);
}

/// A type is an argument of `create`, or the key of one phase, whose own duration comes before that of all.
std::optional<Shape> readType(Reader& reader, const Node& type, const Node& holder)
{
    const Node* duration = holder.isCall("create") ? holder.children.front() : reader.setting("duration");
    if (duration == nullptr && holder.parent != nullptr) {
        duration = holder.parent->child("duration");
    }
    reader.setDuration(reader.time(duration));
    if (type.text != "spring") {
        return namedCurve(reader, type.text);
    }
    return springWith(reader, reader.number(reader.setting("springDamping"), 0));
}

std::optional<Shape> read(Reader& reader, const Node& node)
{
    if (!Words("linear easeIn easeOut easeInEaseOut spring").contains(node.text)) {
        return std::nullopt;
    }
    const Node& value = node.first();
    const Node* holder = value.parent;
    const bool isOwn = value.is("LayoutAnimation") && &value != &node;
    const bool isPreset = isOwn && (node.follows("Presets") || node.type == Node::Type::Call);
    const bool isString =
        node.type == Node::Type::String && holder != nullptr
        && ((holder->isCall("create") && holder->follows("LayoutAnimation"))
            || (node.label == "type" && Words("create update delete").contains(holder->label)
                && reader.mentions("LayoutAnimation")));
    if (!isString && (!isOwn || holder == nullptr)) {
        return std::nullopt;
    }
    reader.addEvidence(6);
    return isPreset ? readPreset(reader, node) : readType(reader, node, *holder);
}

/// A name in quotes stays in quotes, and a constant stays one. A preset is spelled out.
QString inSameForm(const QString& wanted, const QString& old)
{
    static const QRegularExpression preset(
        R"((?s)\ALayoutAnimation\s*+\.(?:Presets\s*+\.(\w++)|(\w++)\((.*)\))\z)");
    const QRegularExpressionMatch parts = preset.match(old);
    if (!parts.hasMatch()) {
        return old.startsWith(u"LayoutAnimation") ? "LayoutAnimation.Types." + QString(wanted).remove(u'"')
                                                  : wanted;
    }
    const QString config = QStringLiteral(R"(LayoutAnimation.create(%1, %2, "opacity"))")
                               .arg(presetDuration((parts.captured(1) + parts.captured(2)).toStdString()))
                               .arg(wanted);
    const QString callback = parts.captured(3).trimmed().isEmpty() ? QString() : ", " + parts.captured(3);
    return parts.hasCaptured(1) ? config
                                : QString("LayoutAnimation.configureNext(" + config + callback + u')');
}

} // namespace

void addTo(Platforms& platforms)
{
    platforms.push_back({.name = "LayoutAnimation",
                         .harmless = "create update delete configureNext type",
                         .readCurve = read,
                         .fileEndings = "js jsx ts tsx",
                         .spellings = {.names = R"("linear" "easeIn" "easeOut" "easeInEaseOut")",
                                       .sample = "LayoutAnimation.create(300, %1)",
                                       .adapt = inSameForm}});
}

} // namespace easeline::layout_animation
