#include "formats/platforms/mobile/react_native_export.h"

#include "formats/code/words.h"
#include "formats/export/forms.h"
#include "formats/export/javascript.h"
#include "formats/export/names.h"
#include "formats/shapes/shape.h"

#include <QHash>

namespace easeline::react_native
{
namespace
{

/// One of Penner's formulas in the words of `Easing`, if it has them.
QString nameOf(const Easing& easing)
{
    static const QHash<QString, QString> shapes{
        {"Sine", "Easing.sin"},           {"Quad", "Easing.quad"},
        {"Cubic", "Easing.cubic"},        {"Quart", "Easing.poly(4)"},
        {"Quint", "Easing.poly(5)"},      {"Circ", "Easing.circle"},
        {"Back", "Easing.back(1.70158)"}, {"Bounce", "Easing.out(Easing.bounce)"}};
    const std::string name = pennerNameOf(easing);
    const std::optional<DirectedName> parts = splitLeadingDirection(name);
    if (!parts || !shapes.contains(toQString(parts->family))) {
        return {};
    }
    if (name == "OutBounce" || name == "InOutBack") {
        return name == "OutBounce" ? "Easing.bounce" : "Easing.inOut(Easing.back(2.5949095))";
    }
    return QString(
               std::array{"%1", "Easing.out(%1)", "Easing.inOut(%1)"}.at(static_cast<int>(parts->direction)))
        .arg(shapes[toQString(parts->family)]);
}

} // namespace

Export writeConfiguration(const ExportRequest& request)
{
    const Easing& easing = request.motion.easing;
    const auto usage = [&](const QString& method, const QString& function) {
        return QStringLiteral("\n// Animated.%1(value, { ...%3, toValue: 1, useNativeDriver: true "
                              "}).start();\n// value.value = %2(1, %3);")
            .arg(method, function, codeName(request.name));
    };
    if (const SpringEasing* spring = swingingSpring(request); spring != nullptr && spring->velocity() >= 0) {
        Export form = nativeForm(request, springNote(*spring, true));
        form.addNote(ExportText::tr("Reanimated 3 needs the two rest thresholds; version 4 has dropped them, "
                                    "so there leave them out"));
        return withCode(form, javaScriptObject(request, springProperties(*spring)
                                                            << "restSpeedThreshold: 0.001"
                                                            << "restDisplacementThreshold: 0.001")
                                  + usage("spring", "withSpring"));
    }
    const auto timing = [&](const QString& curve) {
        const QString import = curve.startsWith(u"Easing")
                                   ? "import { Easing } from \"react-native\"; // For Reanimated: from "
                                     "\"react-native-reanimated\"\n\n"
                                   : "";
        return import
               + javaScriptObject(request, {"duration: " + millisecondsOf(request), "easing: " + curve})
               + usage("timing", "withTiming");
    };
    if (const QString name = nameOf(easing); !name.isEmpty()) {
        return withCode(nativeForm(request), timing(name));
    }
    if (std::optional<Export> cubic = exactCubicForm(request)) {
        const CubicEasing played = *cubic->played.as<CubicEasing>();
        cubic->addNote(steepnessNote(played, "Animated"));
        return withCode(*cubic, timing("Easing.bezier(" + handleNumbers(played) + u')'));
    }
    const Export form = stopsForm(
        request,
        swingingSpring(request) != nullptr
            ? ExportText::tr(
                  "Reanimated 4 would drop this spring's velocity, which points away from the target")
            : overdampedNote(request, "React Native"));
    return withCode(form, timing(javaScriptStops(form, "\n    \"worklet\";")));
}

} // namespace easeline::react_native
