#include "spring_easing.h"

#include "core/numeric/decimal.h"
#include "core/numeric/roots.h"

#include <numbers>

namespace easeline
{
namespace
{

/// The swing's frequency if it swings; else how far the two rates of decay lie from their mean.
double spreadOf(const Oscillator& spring)
{
    return spring.frequency * std::sqrt(std::abs((1 - spring.ratio) * (1 + spring.ratio)));
}

/// The decaying cosine (x) and sine over its frequency (y) that every solution is made of. Both pass
/// smoothly through critical damping, and neither overflows beyond it.
Point modesAt(const Oscillator& spring, double t)
{
    const double decay = spring.ratio * spring.frequency;
    const double spread = spreadOf(spring);
    if (spread == 0) {
        return std::exp(-decay * t) * Point{1, t};
    }
    if (spring.ratio < 1) {
        return std::exp(-decay * t) * Point{std::cos(spread * t), std::sin(spread * t) / spread};
    }
    const double gap = -std::expm1(-2 * spread * t);
    return std::exp(-spring.frequency * spring.frequency / (decay + spread) * t)
           * Point{1 - gap / 2, gap / (2 * spread)};
}

/// The velocity is the start velocity times the first mode, plus this times the second.
double pullOf(const Oscillator& spring)
{
    return spring.frequency * (spring.frequency - spring.ratio * spring.velocity);
}

} // namespace

double Oscillator::positionAt(double seconds) const
{
    return 1 - dot(modesAt(*this, seconds), {1, ratio * frequency - velocity});
}

double Oscillator::velocityAt(double seconds) const
{
    return dot(modesAt(*this, seconds), {velocity, pullOf(*this)});
}

double Oscillator::turnTime(double number) const
{
    const double spread = spreadOf(*this);
    if (ratio < 1 && spread > 0) {
        const double phase = std::atan2(-velocity * spread, pullOf(*this));
        return ((phase > 0 ? phase : phase + std::numbers::pi) + number * std::numbers::pi) / spread;
    }
    const double critical = -velocity / pullOf(*this);
    if (number > 0 || !(critical > 0 && critical * spread < 1)) {
        return HUGE_VAL;
    }
    return spread == 0 ? critical : std::atanh(critical * spread) / spread;
}

double Oscillator::peakTime() const
{
    return turnTime(velocity < 0 ? 1 : 0);
}

double Oscillator::settlingTime() const
{
    if (!(frequency > 0 && ratio > 0) || !std::isfinite(frequency * ratio + velocity)) {
        return std::isnan(frequency + ratio + velocity) ? std::nan("") : HUGE_VAL;
    }
    // After the last turn that lies outside the band, it comes into the band once and for all.
    const auto offsetAt = [this](double t) { return std::isfinite(t) ? positionAt(t) - 1 : 0; };
    double outside = 0;
    if (std::abs(offsetAt(turnTime(0))) > restDistance) {
        const double lossPerTurn = ratio * frequency * (turnTime(1) - turnTime(0));
        outside =
            std::max(1.0, std::ceil(std::log(std::abs(offsetAt(turnTime(0))) / restDistance) / lossPerTurn));
    }
    const double from = outside > 0 ? turnTime(outside - 1) : 0;
    const double side = std::copysign(1, offsetAt(from));
    const auto isInside = [&](double t) { return side * offsetAt(t) <= restDistance; };
    double to = from + 1 / frequency;
    while (to < turnTime(outside) && !isInside(to)) {
        to *= 2;
    }
    to = std::min(to, turnTime(outside));
    const auto depthInBand = [&](double t) {
        return ValueAndSlope{restDistance - side * offsetAt(t), -side * velocityAt(t)};
    };
    return std::isfinite(to) ? findRisingRoot(depthInBand, {from, to}, (from + to) / 2, 1e-12 * to) : to;
}

SpringEasing::SpringEasing(double mass, double stiffness, double damping, double velocity)
    : m_mass(mass),
      m_stiffness(stiffness),
      m_damping(damping),
      m_motion{std::sqrt(stiffness / mass), damping / (2 * std::sqrt(stiffness * mass)), velocity + 0.0},
      m_duration(0)
{
}

Checked<SpringEasing> SpringEasing::create(double mass, double stiffness, double damping, double velocity)
{
    if (const auto fault = checkSizes(
            {{"mass", mass}, {"stiffness", stiffness}, {"damping", damping}, {"velocity", velocity}})) {
        return *fault;
    }
    if (mass <= 0) {
        return Fault{Fault::Reason::NotPositive, "mass", mass};
    }
    for (const auto& [field, value] :
         {NamedNumber{"stiffness", stiffness}, NamedNumber{"damping", damping}}) {
        if (value <= 0) {
            return Fault{Fault::Reason::NeverSettles, field, value};
        }
    }
    if (const auto fault = checkSizes({{"the frequency", std::sqrt(stiffness / mass)}})) {
        return *fault;
    }
    SpringEasing spring(mass, stiffness, damping, velocity);
    const double settling = spring.m_motion.frequency > 1e-9 && spring.m_motion.ratio < 1e15
                                ? 1000 * spring.m_motion.settlingTime()
                                : HUGE_VAL;
    if (!(settling <= numberLimit)) {
        return Fault{Fault::Reason::SettlesTooLate, {}, settling};
    }
    spring.m_duration = Milliseconds(std::max(1.0, std::ceil(settling)));
    return spring;
}

Checked<SpringEasing> SpringEasing::create(const Oscillator& motion, double mass, int digits)
{
    return create(mass, roundedToDigits(mass * motion.frequency * motion.frequency, digits),
                  roundedToDigits(2 * mass * motion.ratio * motion.frequency, digits),
                  roundedToDigits(motion.velocity, digits));
}

Checked<SpringEasing> SpringEasing::lasting(Milliseconds duration) const
{
    if (const auto fault = checkSizes({{"the duration", duration.count()}})) {
        return *fault;
    }
    if (duration.count() <= 0) {
        return Fault{Fault::Reason::NotPositive, "the duration", duration.count()};
    }
    const double whole = std::max(1.0, std::round(duration.count()));
    if (whole == m_duration.count()) {
        return *this;
    }
    // It aims at the middle of the last millisecond, and takes as few digits as still end in it.
    const double factor = 1000 * m_motion.settlingTime() / (whole - 0.5);
    for (int digits = 4;; ++digits) {
        Checked<SpringEasing> spring =
            create({m_motion.frequency * factor, m_motion.ratio, m_motion.velocity * factor}, m_mass, digits);
        if (!spring || spring->duration().count() == whole || digits == 12) {
            return spring;
        }
    }
}

double SpringEasing::valueAt(double x) const
{
    return x <= 0 || x >= 1 ? std::clamp(x, 0.0, 1.0) : m_motion.positionAt(x * seconds());
}

double SpringEasing::slopeAt(double x) const
{
    return x < 0 || x > 1 ? 0 : m_motion.velocityAt(x * seconds()) * seconds();
}

Features SpringEasing::features() const
{
    Features features{{0, 0, 0}};
    for (int number = 0; number < elementLimit && m_motion.turnTime(number) < seconds(); ++number) {
        const double y = m_motion.positionAt(m_motion.turnTime(number));
        features.push_back({m_motion.turnTime(number) / seconds(), y, y});
    }
    features.push_back({1, m_motion.positionAt(seconds()), 1});
    return features;
}

Oscillator fromPeriodAndBounce(double period, double bounce, double velocity)
{
    return {2 * std::numbers::pi / period, bounce >= 0 ? 1 - bounce : 1 / (1 + bounce), velocity};
}

double periodOf(const Oscillator& motion)
{
    return 2 * std::numbers::pi / motion.frequency;
}

double bounceOf(const Oscillator& motion)
{
    return motion.ratio <= 1 ? 1 - motion.ratio : 1 / motion.ratio - 1;
}

} // namespace easeline
