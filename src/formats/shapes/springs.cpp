#include "formats/shapes/springs.h"

#include "core/numeric/decimal.h"
#include "core/numeric/roots.h"

#include <complex>

namespace easeline
{
namespace
{

constexpr int derivedDigits = 6;

} // namespace

Checked<SpringEasing> physicalSpring(double mass, double stiffness, double damping, double velocity,
                                     Overdamping overdamping)
{
    const double critical = roundedToDigits(2 * std::sqrt(stiffness * mass), derivedDigits);
    const bool isCut = overdamping == Overdamping::RunsAsCritical && damping > critical * (1 + 1e-5);
    return SpringEasing::create(mass, stiffness, isCut ? critical : damping, velocity);
}

Checked<SpringEasing> ratioSpring(double stiffness, double dampingRatio, double velocity)
{
    return SpringEasing::create(
        1, stiffness, roundedToDigits(2 * dampingRatio * std::sqrt(std::abs(stiffness)), derivedDigits),
        velocity);
}

Checked<SpringEasing> oscillatorSpring(const Oscillator& motion)
{
    if (!(motion.frequency > 0) || !std::isfinite(motion.frequency)) {
        return Fault{Fault::Reason::NotPositive, "the spring's duration",
                     std::isfinite(motion.frequency) ? periodOf(motion) : 0};
    }
    return SpringEasing::create(motion, 1, derivedDigits);
}

Oscillator steppedSpring(double pull, double loss, double framesPerSecond)
{
    // The distance left shrinks by the powers of two factors. A factor that is not positive has no rate of
    // decay, and stands for a part that is gone within a frame.
    constexpr double leastFactor = 1e-4;
    const std::complex<double> middle = 1 - (pull + loss) / 2;
    const std::complex<double> spread = std::sqrt(middle * middle - (1 - loss));
    const auto rateOf = [&](std::complex<double> factor) {
        return -framesPerSecond
               * std::log(factor.imag() == 0 ? std::max(factor.real(), leastFactor) : factor);
    };
    const double frequency = std::sqrt((rateOf(middle + spread) * rateOf(middle - spread)).real());
    Oscillator motion{frequency, (rateOf(middle + spread) + rateOf(middle - spread)).real() / (2 * frequency),
                      0};
    // The position is linear in the start velocity, which is chosen to match the first frame.
    const double fromRest = motion.positionAt(1 / framesPerSecond);
    motion.velocity = 1;
    motion.velocity = (pull - fromRest) / (motion.positionAt(1 / framesPerSecond) - fromRest);
    return motion;
}

Oscillator settlingIn(double seconds, double dampingRatio, double epsilon)
{
    const auto envelope = [&](double frequency) {
        return std::exp(-frequency * dampingRatio * seconds)
               * (dampingRatio < 1 ? dampingRatio / std::sqrt(1 - dampingRatio * dampingRatio)
                                   : frequency * seconds + 1);
    };
    constexpr Range frequencies{0, 1e5};
    return {findChange([&](double frequency) { return envelope(frequency) < epsilon; }, frequencies),
            dampingRatio, 0};
}

Checked<SpringEasing> fasterSpring(const SpringEasing& spring, double speed)
{
    const Oscillator motion = spring.motion();
    return oscillatorSpring({motion.frequency * speed, motion.ratio, motion.velocity * speed});
}

} // namespace easeline
