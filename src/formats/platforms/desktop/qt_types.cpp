#include "formats/platforms/desktop/qt_types.h"

#include <cmath>
#include <numbers>

namespace easeline::qt
{
namespace
{

Shape expo(Direction direction)
{
    const Shape in([](double t) { return std::exp2(10 * (t - 1)) - 0.001; });
    const Shape out([](double t) { return 1.001 * (1 - std::exp2(-10 * t)); });
    if (direction == Direction::InOut) {
        return joined(in, Shape([](double t) { return 1.0005 * (2 - std::exp2(-10 * t)) - 1; }));
    }
    if (direction == Direction::OutIn) {
        return joined(out, in);
    }
    return direction == Direction::In ? in : out;
}

/// The amplitude scales the rebounds, but not the first fall.
Shape bounceOut(double amplitude)
{
    const Shape plain = knownShape("easeOutBounce");
    return Shape(
        [at = plain.at, amplitude](double t) { return t < 4.0 / 11 ? at(t) : 1 - amplitude * (1 - at(t)); },
        plain.corners);
}

/// InCurve and OutCurve blend a sine with a line, and SineCurve and CosineCurve are whole waves.
std::optional<Shape> waveCurve(std::string_view name)
{
    using std::numbers::pi;
    if (name == "InCurve" || name == "OutCurve") {
        return directed(Shape(
                            [](double t) {
                                return std::lerp(t, (1 - std::cos(pi * t)) / 2,
                                                 std::clamp(1.3 - 2 * t, 0.0, 1.0));
                            },
                            {0.15, 0.65}),
                        name == "InCurve" ? Direction::In : Direction::Out);
    }
    if (name == "SineCurve" || name == "CosineCurve") {
        return Shape([phase = name == "SineCurve" ? -pi / 2 : 0](double t) {
            return (1 + std::sin(2 * pi * t + phase)) / 2;
        });
    }
    return name == "Linear" ? std::optional(Shape()) : std::nullopt;
}

} // namespace

std::optional<Shape> typeCurve(std::string_view name, const std::function<double(Words, double)>& parameter)
{
    const std::optional<DirectedName> parts =
        name.empty() || name.front() >= 'a' ? std::nullopt : splitLeadingDirection(name);
    if (!parts || parts->family == "Curve") {
        return waveCurve(name);
    }
    const auto [family, direction] = *parts;
    // OutInElastic and OutInBounce swing as far in each half as the others do in the whole.
    const double swing = direction == Direction::OutIn ? 2 : 1;
    if (family == "Elastic") {
        return pennerElastic(direction, swing * parameter("amplitude", 1), parameter("period", 0.3));
    }
    if (family == "Bounce") {
        return directed(flipped(bounceOut(swing * parameter("amplitude", 1))), direction);
    }
    if (family == "Back") {
        return directed(
            backShape(parameter("overshoot", 1.70158) * (direction == Direction::InOut ? 1.525 : 1)),
            direction);
    }
    return family == "Expo" ? expo(direction) : pennerFamily(family, direction);
}

} // namespace easeline::qt
