#include "model/motion/editable_number.h"

#include "core/numeric/decimal.h"
#include "formats/text/numbers.h"

#include <algorithm>

namespace easeline
{
namespace
{

struct EditableText {
    Q_DECLARE_TR_FUNCTIONS(EditableText)
};

constexpr QStringView millisecondUnit = u" ms";

/// A number of the stage's setup, which `place` finds. It is shown times 10 to the power of `shift`.
EditableNumber setupNumber(const QString& id, const QString& name, const QString& unit, Range limits,
                           const std::function<double&(StageSetup&)>& place, int shift = 0)
{
    limits = {decimalShift(limits.low, shift), decimalShift(limits.high, shift)};
    return {.id = id,
            .name = name,
            .unit = unit,
            .get =
                [=](const EasingState& state) {
                    StageSetup setup = state.setup;
                    return decimalShift(place(setup), shift);
                },
            .set = [=](const EasingState& state, double value) -> ErrorOr<EasingState> {
                if (limits.including(value) != limits) {
                    return Error{EditableText::tr("%1 is %2, but must be between %3 and %4")
                                     .arg(name, briefNumber(value), formatNumber(limits.low),
                                          formatNumber(limits.high) + unit)};
                }
                StageSetup setup = state.setup;
                place(setup) = decimalShift(value, -shift);
                return state.withSetup(setup);
            },
            .stepScale = 100,
            .limits = limits};
}

} // namespace

QString EditableNumber::textIn(const EasingState& state) const
{
    const std::optional<double> value = get(state);
    return value ? formatNumber(*value) + unit : QString();
}

ErrorOr<EasingState> EditableNumber::withText(const EasingState& state, const QString& text) const
{
    if (unit == millisecondUnit) {
        const ErrorOr<Milliseconds> time = limits.low > 0 ? parseDuration(text) : parseDelay(text);
        return time ? set(state, time->count()) : time.error();
    }
    const QString trimmed = text.trimmed();
    const ErrorOr<double> number = parseNumber(
        trimmed.endsWith(unit.trimmed()) ? trimmed.chopped(unit.trimmed().size()) : trimmed, name);
    if (number && isWhole && *number != std::floor(*number)) {
        return Error{
            EditableText::tr("%1 is %2, but must be a whole number").arg(name, briefNumber(*number))};
    }
    return number ? set(state, *number) : number.error();
}

EasingState EditableNumber::stepped(const EasingState& state, double step) const
{
    const std::optional<double> value = get(state);
    const double stride = std::copysign(0.01, step);
    for (int retreat = 0; value && retreat < 500 && (step - retreat * stride) / stride > 0.01; ++retreat) {
        double change = roundedToDigits((step - retreat * stride) * stepScale, 6);
        change = isWhole ? std::copysign(std::max(1.0, std::round(std::abs(change))), change) : change;
        if (const ErrorOr<EasingState> changed =
                set(state, std::clamp(decimalSum(*value, change), limits.low, limits.high))) {
            return *changed;
        }
    }
    return state;
}

EditableNumber durationNumber()
{
    return {
        .id = "duration",
        .name = EditableText::tr("Duration"),
        .hint = EditableText::tr("Up and Down change it by 10 ms."),
        .unit = millisecondUnit.toString(),
        .get = [](const EasingState& state) { return state.motion.duration().count(); },
        .set = [](const EasingState& state, double value) { return state.withDuration(Milliseconds(value)); },
        .stepScale = 1000,
        .limits = {1, numberLimit}};
}

EditableNumber delayNumber()
{
    return {.id = "delay",
            .name = EditableText::tr("delay"),
            .hint = EditableText::tr("The wait before the motion starts. Exports carry it."),
            .unit = millisecondUnit.toString(),
            .get = [](const EasingState& state) { return state.motion.delay.count(); },
            .set =
                [](EasingState state, double value) {
                    state.motion.delay = Milliseconds(value);
                    return ErrorOr<EasingState>(state);
                },
            .stepScale = 1000,
            .limits = {-numberLimit, numberLimit}};
}

EditableNumber parameterNumber(Kind kind, const Parameter& parameter, const std::function<int()>& handle)
{
    return {.id = parameter.id,
            .name = parameter.name,
            .hint = parameter.hint,
            .unit = parameter.isTime ? millisecondUnit.toString() : QString(),
            .get =
                [=](const EasingState& state) {
                    return state.motion.easing.kind() == kind
                               ? std::optional(parameter.get(state.motion.easing, handle()))
                               : std::nullopt;
                },
            .set = [=](const EasingState& state, double value) -> ErrorOr<EasingState> {
                if (state.motion.easing.kind() != kind) {
                    return state;
                }
                const ErrorOr<Easing> easing = parameter.set(state.motion.easing, handle(), value);
                return easing ? ErrorOr<EasingState>(state.withEasing(*easing)) : easing.error();
            },
            .stepScale = parameter.stepScale,
            .isWhole = parameter.isWhole,
            .limits = {parameter.isTime ? 1 : -HUGE_VAL, HUGE_VAL}};
}

EditableNumber distanceNumber(SceneKind scene)
{
    return setupNumber(sceneInfo(scene).id + "Distance", EditableText::tr("Distance"), " px",
                       sceneInfo(scene).distances.value_or(Range{0, 0}),
                       [scene](StageSetup& setup) -> double& {
                           return setup.distances.at(static_cast<std::size_t>(scene));
                       });
}

EditableNumber staggerNumber()
{
    EditableNumber stagger =
        setupNumber("stagger", EditableText::tr("Stagger"), millisecondUnit.toString(), staggers,
                    [](StageSetup& setup) -> double& { return setup.stagger; });
    stagger.hint = EditableText::tr("The wait from one row to the next.");
    return stagger;
}

std::vector<EditableNumber> poseNumbers(std::size_t pose)
{
    const auto part = [pose](const QString& id, const QString& name, const QString& unit, Range limits,
                             double Pose::* member, int shift) {
        return setupNumber((pose == 0 ? "start" : "end") + id, name, unit, limits,
                           [=](StageSetup& setup) -> double& { return setup.poses.at(pose).*member; }, shift);
    };
    return {part("X", "x", {}, poseOffsets, &Pose::x, 0), part("Y", "y", {}, poseOffsets, &Pose::y, 0),
            part("Scale", EditableText::tr("scale"), "%", poseScales, &Pose::scale, 2),
            part("Rotation", EditableText::tr("turn"), "°", poseRotations, &Pose::rotation, 0),
            part("Opacity", EditableText::tr("opacity"), "%", {0, 1}, &Pose::opacity, 2)};
}

} // namespace easeline
