#include "formats/platforms/desktop/xaml_families.h"

#include <cmath>
#include <map>
#include <numbers>

namespace easeline::xaml
{
namespace
{

Shape bounceIn(double bounces, double bounciness)
{
    // Each arc is `growth` times as long and as high as the one before, and the last ends at its top.
    const double growth = bounciness <= 1 ? 1.001 : bounciness;
    const double count = std::clamp(bounces, 0.0, 100.0);
    const auto lengthOf = [growth](double arcs) { return (std::pow(growth, arcs) - 1) / (growth - 1); };
    const double total = lengthOf(count) + std::pow(growth, count) / 2;
    std::vector<double> landings;
    for (int arc = 1; arc <= count; ++arc) {
        landings.push_back(lengthOf(arc) / total);
    }
    return Shape(
        [=](double t) {
            const double arc = std::floor(std::log1p(t * total * (growth - 1)) / std::log(growth));
            const Range times{lengthOf(arc) / total, lengthOf(arc + 1) / total};
            return std::pow(growth, arc - count) * 4 * (t - times.low) * (times.high - t)
                   / (times.size() * times.size());
        },
        landings);
}

} // namespace

std::optional<Shape> familyIn(std::string_view family, const Parameter& number)
{
    using std::numbers::pi;
    static const std::map<std::string_view, double> powers{
        {"Quadratic", 2}, {"Cubic", 3}, {"Quartic", 4}, {"Quintic", 5}};
    const auto growth = [](double rate, double t) {
        return rate == 0 ? t : std::expm1(rate * t) / std::expm1(rate);
    };
    if (const auto power = powers.find(family); power != powers.end() || family == "Power") {
        return powerShape(power != powers.end() ? power->second : std::max(0.0, number("Power", 2)));
    }
    if (family == "Back") {
        return Shape([amplitude = std::max(0.0, number("Amplitude", 1))](double t) {
            return t * t * t - amplitude * t * std::sin(pi * t);
        });
    }
    if (family == "Exponential") {
        return Shape([growth, rate = number("Exponent", 2)](double t) { return growth(rate, t); });
    }
    if (family == "Elastic") {
        const double swings = std::max(0.0, number("Oscillations", 3));
        return Shape([growth, swings, rate = std::max(0.0, number("Springiness", 3))](double t) {
            return growth(rate, t) * std::sin((2 * swings + 0.5) * pi * t);
        });
    }
    if (family == "Bounce") {
        const double bounces = number("Bounces", 3);
        return bounceIn(bounces, number("Bounciness", 2));
    }
    return family == "Circle" || family == "Sine"
               ? pennerFamily(family == "Circle" ? "Circ" : family, Direction::In)
               : std::nullopt;
}

Direction modeOf(Reader& reader, const Node* value)
{
    const std::string_view word = reader.word(value);
    const std::optional<DirectedName> parts =
        splitLeadingDirection(word, word.starts_with("Ease") ? "Ease" : "");
    if (value != nullptr && (!parts || !parts->family.empty())) {
        reader.fail(Reader::tr("%1 is not an easing mode; it should be EaseIn, EaseOut or EaseInOut")
                        .arg(quoted(toQString(word))));
    }
    return parts ? parts->direction : Direction::Out;
}

} // namespace easeline::xaml
