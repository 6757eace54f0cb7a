#include "formats/project/spelling/spring_numbers.h"

#include "core/numeric/decimal.h"
#include "formats/shapes/springs.h"

#include <QHash>

#include <complex>

namespace easeline
{
namespace
{

/// The inverse of steppedSpring(): the share of the distance that is gained a frame, and of the velocity that
/// is lost.
std::pair<double, double> pullAndLoss(const Oscillator& motion, double framesPerSecond)
{
    const double step = motion.frequency / framesPerSecond;
    const double decay = std::exp(-motion.ratio * step);
    const double swing =
        std::cos(step * std::sqrt(std::complex<double>(1 - motion.ratio * motion.ratio))).real();
    const double loss = 1 - decay * decay;
    return {roundedToDigits(std::min(2 - loss - 2 * decay * swing, 1.0), 5), roundedToDigits(loss, 5)};
}

} // namespace

double writtenPeriodOf(const Oscillator& motion)
{
    // A spring's own numbers have six digits, so a period that was typed comes back a hair off.
    const double period = periodOf(motion);
    const double typed = roundedToDigits(period, 3);
    return std::abs(typed / period - 1) < 3e-6 ? typed : roundedToDigits(period, 7);
}

double springNumber(const Spellings& spellings, const QString& key, const SpringEasing& spring, double scale)
{
    const Oscillator& motion = spring.motion();
    if (spellings.springFramesPerSecond > 0) {
        const auto [pull, loss] = pullAndLoss(motion, spellings.springFramesPerSecond);
        // QML's `spring` is the pull in a second.
        const QHash<QString, double> values{
            {"stiffness", pull},
            {"spring", roundedToDigits(pull * spellings.springFramesPerSecond, 7)},
            {"mass", 1}};
        return values.value(key, loss);
    }
    const auto rounded = [](double number) { return roundedToDigits(number, 7); };
    const double ratio = roundedToDigits(motion.ratio, 5); // A spring's own numbers have only six.
    const double period = writtenPeriodOf(motion);
    const double stiffness = scale == 1 ? spring.stiffness() : rounded(scale * spring.stiffness());
    const double damping = scale == 1 ? spring.damping() : rounded(scale * spring.damping());
    const auto durationOf = spellings.springDuration;
    const auto visualDurationOf = spellings.springVisualDuration;
    const QHash<QString, double> values{
        {"mass", scale == 1 ? spring.mass() : rounded(scale * spring.mass())},
        {"stiffness", spellings.hasTypedNumbers ? std::round(stiffness) : stiffness},
        {"tension", stiffness},
        {"damping", spellings.isDampingARatio ? ratio : damping},
        {"friction", damping},
        {"response", period},
        {"duration", durationOf != nullptr ? roundedToDigits(durationOf(motion), 5) : period},
        {"springduration", period},
        {"fromseconds", period}, // Windows Composition's period is a TimeSpan.
        {"frommilliseconds", rounded(1000 * period)},
        {"withduration",
         roundedToDigits(settlingIn(1, std::min(ratio, 1.0)).frequency / motion.frequency, 5)},
        {"initialspringvelocity", spring.velocity()},
        {"visualduration", rounded(visualDurationOf != nullptr ? visualDurationOf(motion) : period)},
        {"bounce", roundedTo(ratio > 1 ? 1 / ratio - 1 : 1 - ratio, 5)}};
    return values.value(key, ratio);
}

std::optional<SpringEasing> nearestSteppedSpring(const CodeForm& form, const SpringEasing& wanted)
{
    const double rate = form.platform->spellings.springFramesPerSecond;
    if (rate == 0) {
        return std::nullopt;
    }
    // Its first frame already moves, which is as if it started with a velocity.
    const auto [pull, loss] = pullAndLoss(wanted.motion(), rate);
    const Checked<SpringEasing> played = oscillatorSpring(steppedSpring(pull, loss, rate));
    constexpr double slack = 1e-3;
    return played && std::abs(played->velocity() - wanted.velocity()) > slack * wanted.motion().frequency
               ? std::optional(*played)
               : std::nullopt;
}

} // namespace easeline
