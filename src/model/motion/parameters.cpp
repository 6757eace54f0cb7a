#include "model/motion/parameters.h"

#include "core/editing/handles.h"
#include "core/numeric/decimal.h"
#include "formats/text/numbers.h"

#include <QCoreApplication>

namespace easeline
{
namespace
{

struct ParameterText {
    Q_DECLARE_TR_FUNCTIONS(ParameterText)
};

using Numbers = std::vector<double>;
using Read = Numbers (*)(const Easing&);
using Make = ErrorOr<Easing> (*)(const Easing& old, const Numbers&);

/// One of the numbers from which `make` builds an easing.
Parameter oneOf(Read read, Make make, int index, const QString& id, const QString& name,
                const QString& hint = {})
{
    return {id, name, hint, [=](const Easing& easing, int) { return read(easing)[index]; },
            [=](const Easing& easing, int, double value) {
                Numbers numbers = read(easing);
                numbers[index] = value;
                return make(easing, numbers);
            }};
}

Parameter stepping(Parameter parameter, double scale, bool isWhole = false)
{
    parameter.stepScale = scale;
    parameter.isWhole = isWhole;
    return parameter;
}

std::vector<Parameter> cubicParameters()
{
    const Read read = [](const Easing& easing) {
        const CubicEasing& cubic = *easing.as<CubicEasing>();
        return Numbers{cubic.p1().x, cubic.p1().y, cubic.p2().x, cubic.p2().y};
    };
    const Make make = [](const Easing&, const Numbers& n) {
        return withErrorMessage(asEasing(CubicEasing::create(n[0], n[1], n[2], n[3])));
    };
    std::vector<Parameter> parameters;
    for (const char* name : {"x1", "y1", "x2", "y2"}) {
        parameters.push_back(oneOf(read, make, static_cast<int>(parameters.size()), name, name));
        parameters.back().tint =
            parameters.size() <= 2 ? Parameter::Tint::Leaving : Parameter::Tint::Arriving;
    }
    return parameters;
}

std::vector<Parameter> springParameters()
{
    const Read physics = [](const Easing& easing) {
        const SpringEasing& spring = *easing.as<SpringEasing>();
        return Numbers{spring.mass(), spring.stiffness(), spring.damping(), spring.velocity()};
    };
    const Make fromPhysics = [](const Easing&, const Numbers& n) {
        return withErrorMessage(asEasing(SpringEasing::create(n[0], n[1], n[2], n[3])));
    };
    const Read feel = [](const Easing& easing) {
        const Oscillator& motion = easing.as<SpringEasing>()->motion();
        return Numbers{roundedToDigits(1000 * periodOf(motion), 3), roundedTo(bounceOf(motion), 3)};
    };
    const Make fromFeel = [](const Easing& old, const Numbers& n) -> ErrorOr<Easing> {
        if (n[0] <= 0) {
            return describe({Fault::Reason::NotPositive, {}, n[0]}, ParameterText::tr("duration"));
        }
        if (std::abs(n[1]) >= 1) {
            return Error{
                ParameterText::tr("With bounce %1 the spring never settles; keep it above -1 and below 1")
                    .arg(briefNumber(n[1]))};
        }
        const SpringEasing& spring = *old.as<SpringEasing>();
        return withErrorMessage(asEasing(SpringEasing::create(
            fromPeriodAndBounce(n[0] / 1000, n[1], spring.velocity()), spring.mass(), 6)));
    };
    Parameter period = stepping(
        oneOf(feel, fromFeel, 0, "period", ParameterText::tr("Duration"),
              ParameterText::tr(
                  "How long it feels: the time of one swing, as in SwiftUI. Coming to rest takes longer.")),
        1000);
    period.isTime = true;
    return {period,
            oneOf(feel, fromFeel, 1, "bounce", ParameterText::tr("Bounce"),
                  ParameterText::tr("0 just fails to overshoot; towards 1 it swings, below 0 it creeps.")),
            stepping(oneOf(physics, fromPhysics, 3, "velocity", ParameterText::tr("velocity"),
                           ParameterText::tr("At the start, in distances a second.")),
                     10),
            stepping(oneOf(physics, fromPhysics, 0, "mass", ParameterText::tr("mass")), 10),
            stepping(oneOf(physics, fromPhysics, 1, "stiffness", ParameterText::tr("stiffness")), 1000),
            stepping(oneOf(physics, fromPhysics, 2, "damping", ParameterText::tr("damping")), 100)};
}

std::vector<Parameter> bounceParameters()
{
    const Read read = [](const Easing& easing) {
        return Numbers{1.0 * easing.as<BounceEasing>()->count(), easing.as<BounceEasing>()->restitution()};
    };
    const Make make = [](const Easing&, const Numbers& n) {
        return withErrorMessage(asEasing(BounceEasing::create(static_cast<int>(n[0]), n[1])));
    };
    return {stepping(oneOf(read, make, 0, "bounces", ParameterText::tr("bounces")), 100, true),
            oneOf(read, make, 1, "restitution", ParameterText::tr("restitution"),
                  ParameterText::tr("The share of its speed that the ball keeps."))};
}

std::vector<Parameter> stepsParameters()
{
    const Read read = [](const Easing& easing) { return Numbers{1.0 * easing.as<StepsEasing>()->count()}; };
    const Make make = [](const Easing& old, const Numbers& n) {
        return withErrorMessage(
            asEasing(StepsEasing::create(static_cast<int>(n[0]), old.as<StepsEasing>()->jump())));
    };
    return {stepping(oneOf(read, make, 0, "steps", ParameterText::tr("steps")), 100, true)};
}

Parameter handleCoordinate(const QString& name, double Point::* coordinate)
{
    const auto positionOf = [](const Easing& easing, int handle) {
        const std::vector<Handle> handles = handlesOf(easing);
        return handle >= 0 && handle < std::ssize(handles) ? handles[handle].position : Point{};
    };
    return {name, name, ParameterText::tr("Of the selected handle."),
            [=](const Easing& easing, int handle) { return positionOf(easing, handle).*coordinate; },
            [=](const Easing& easing, int handle, double value) -> ErrorOr<Easing> {
                Point target = positionOf(easing, handle);
                target.*coordinate = value;
                const Easing moved = withHandleMoved(easing, handle, target);
                if (const double reached = positionOf(moved, handle).*coordinate; reached != value) {
                    return Error{
                        ParameterText::tr("%1 is %2, but time cannot run back: this handle stops at %3")
                            .arg(name, briefNumber(value), briefNumber(reached))};
                }
                return moved;
            }};
}

} // namespace

std::vector<Parameter> parametersOf(Kind kind)
{
    switch (kind) {
    case Kind::Bezier:
        return cubicParameters();
    case Kind::Spring:
        return springParameters();
    case Kind::Bounce:
        return bounceParameters();
    case Kind::Steps:
        return stepsParameters();
    case Kind::Path:
    case Kind::Points:
        return {handleCoordinate("x", &Point::x), handleCoordinate("y", &Point::y)};
    case Kind::Formula:
        break;
    }
    return {};
}

} // namespace easeline
