#include "formats/platforms/desktop/xaml_writing.h"

#include "formats/code/words.h"
#include "formats/export/forms.h"
#include "formats/export/names.h"
#include "formats/shapes/shape.h"
#include "formats/text/numbers.h"

#include <QRegularExpression>

namespace easeline::xaml
{
namespace
{

/// XAML's name for a family of Penner's that it plays in the very same way. Else empty.
QString familyNamed(const QString& penner)
{
    static const QHash<QString, QString> families{{"Sine", "Sine"},     {"Quad", "Quadratic"},
                                                  {"Cubic", "Cubic"},   {"Quart", "Quartic"},
                                                  {"Quint", "Quintic"}, {"Circ", "Circle"}};
    return families.value(penner);
}

/// An element for one of Penner's formulas, if XAML has the very same. Else empty.
QString easeElementOf(const Easing& easing)
{
    const std::string name = pennerNameOf(easing);
    const DirectedName parts = splitLeadingDirection(name).value_or(DirectedName());
    const QString family = familyNamed(toQString(parts.family));
    return family.isEmpty()
               ? QString()
               : QStringLiteral(R"(<%1Ease EasingMode="Ease%2"/>)")
                     .arg(family, std::array{"In", "Out", "InOut"}.at(static_cast<int>(parts.direction)));
}

/// Gives an element or a C# object a setting such as `Amplitude=0.4`. Empty if the text has no place for one.
QString withSetting(QString text, const QString& setting)
{
    static const QRegularExpression place(R"(\A<[\w:]++|\{)");
    const qsizetype end = place.match(text).capturedEnd();
    if (setting.isEmpty()) {
        return text;
    }
    if (end < 0) {
        return text.endsWith(u"()") ? QString(text + " { " + QString(setting).replace(u'=', " = ") + " }")
                                    : QString();
    }
    const QString pattern = text.startsWith(u'<') ? R"( %1="%2")" : " %1 = %2,";
    return text.insert(end, pattern.arg(setting.section(u'=', 0, 0), setting.section(u'=', 1)));
}

} // namespace

QString asEasingFunction(const QString& wanted, const QString& old)
{
    static const QRegularExpression family(R"(\A(?:<(?:\w++:)?(?=[^>]*(?:/>|>\s*+</)))?\K\w+Ease\b)");
    static const QRegularExpression closingName(R"(</(?:\w++:)?\K\w++\z)");
    static const QRegularExpression mode(R"(\bEase(?:InOut|In|Out)\b)");
    static const QRegularExpression parameter(
        R"(\s++(?:Amplitude|Exponent|Power|Oscillations|Springiness|Bounces|Bounciness)\s*+=\s*+(?:"[^"]*+"|'[^']*+'|[\w.]++,?))");
    static const QHash<QString, QString> ratios{
        {"Quad:In", R"(AccelerationRatio="1")"},
        {"Quad:Out", R"(DecelerationRatio="1")"},
        {"Quad:InOut", R"(AccelerationRatio="0.5" DecelerationRatio="0.5")"}};
    static const QRegularExpression ratioAttribute(R"(celerationRatio\s*+=\s*+["'])");
    if (old.contains(ratioAttribute)) {
        return ratios.value(wanted);
    }
    const QRegularExpressionMatch match = family.match(old);
    const QString penner = wanted.section(u':', 0, 0);
    const QString name = QStringList{"Back", "Bounce", "Elastic", "Exponential", "Power"}.contains(penner)
                             ? penner
                             : familyNamed(penner);
    const QString direction = "Ease" + wanted.section(u':', 1, 1);
    const QString setting = wanted.section(u':', 2);
    if (old.contains(u"celerationRatio") && !name.isEmpty()) {
        return withSetting(
            QStringLiteral("EasingFunction = new %1Ease { EasingMode = EasingMode.%2 }").arg(name, direction),
            setting);
    }
    if (!match.hasMatch() || name.isEmpty()) {
        return {};
    }
    const QString text = QString(old)
                             .replace(match.capturedStart(), match.capturedLength(), name + "Ease")
                             .replace(closingName, name + "Ease")
                             .replace(mode, direction)
                             .remove(parameter);
    const bool needsMode = !old.contains(u"EasingMode") && direction != u"EaseOut";
    const QString ownMode = (old.startsWith(u'<') ? "EasingMode=" : "EasingMode=EasingMode.") + direction;
    return withSetting(withSetting(text, needsMode ? ownMode : QString()), setting);
}

Export writeAnimation(const ExportRequest& request)
{
    const double duration = request.motion.duration().count();
    const QString attributes =
        QStringLiteral("x:Name=\"%1\" Duration=\"%2\"%3\n    Storyboard.TargetName=\"target\" "
                       "Storyboard.TargetProperty=\"ScaleX\"")
            .arg(codeName(request.name), formatTimeSpan(duration),
                 request.motion.delay.count() > 0
                     ? " BeginTime=\"" + formatTimeSpan(request.motion.delay.count()) + u'"'
                     : QString());
    const auto finish = [&](Export form) {
        form.code.prepend("<!-- In a Storyboard. \"target\" is the name of a ScaleTransform. -->\n");
        form.holdsDelay = request.motion.delay.count() > 0;
        return form;
    };
    if (const QString ease = easeElementOf(request.motion.easing); !ease.isEmpty()) {
        return finish(withCode(
            nativeForm(request),
            QStringLiteral("<DoubleAnimation %1 From=\"0\" To=\"1\">\n  <DoubleAnimation.EasingFunction>\n   "
                           " %2\n  </DoubleAnimation.EasingFunction>\n</DoubleAnimation>")
                .arg(attributes, ease)));
    }
    auto [form, keys] = keysForm(request);
    Digits digits;
    QStringList frames;
    bool overshoots = false;
    for (std::size_t index = 0; index < keys.size(); ++index) {
        const Key before = index > 0 ? keys[index - 1] : Key{.at = {}, .holds = true};
        QString kind = before.holds ? "Discrete" : "Linear";
        QString spline;
        if (const CubicEasing* cubic = before.easing ? before.easing->as<CubicEasing>() : nullptr) {
            kind = "Spline";
            spline = QStringLiteral(R"( KeySpline="%1 %2")")
                         .arg(digits.list({cubic->p1().x, cubic->p1().y}, {}, ","),
                              digits.list({cubic->p2().x, cubic->p2().y}, {}, ","));
            overshoots = overshoots || Range().including(cubic->p1().y).including(cubic->p2().y) != Range();
        }
        frames << QStringLiteral(R"(<%1DoubleKeyFrame KeyTime="%2" Value="%3"%4/>)")
                      .arg(kind, formatTimeSpan(keys[index].at.x * duration), digits(keys[index].at.y),
                           spline);
    }
    if (overshoots) {
        form.addNote(ExportText::tr(
            "WPF takes a KeySpline's y outside 0..1; WinUI's documentation does not allow it"));
    }
    return finish(digits.finish(
        form, QStringLiteral("<DoubleAnimationUsingKeyFrames %1>\n  %2\n</DoubleAnimationUsingKeyFrames>")
                  .arg(attributes, frames.join("\n  "))));
}

} // namespace easeline::xaml
