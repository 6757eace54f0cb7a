#include "model/stage/journey.h"

#include "formats/motion/stage_setup.h"

#include <algorithm>

namespace easeline
{

namespace
{

/// A spring's motion is the sum of two: its pull from rest, and what is left of the velocity that it was
/// given.
double swingOf(const SpringEasing& spring, double distance, double velocity, Milliseconds time,
               double (Oscillator::*measure)(double) const)
{
    const auto withVelocity = [&](double start) {
        return (Oscillator{spring.motion().frequency, spring.motion().ratio, start}.*measure)(time.count()
                                                                                              / 1000);
    };
    return distance * withVelocity(0) + velocity * (withVelocity(1) - withVelocity(0));
}

} // namespace

Journey::Journey(double progress, bool isThere) : m_resting(progress)
{
    // This leg is over before any time that is asked for. It only holds the direction.
    m_legs.push_back({Milliseconds(-HUGE_VAL), Track(), isThere ? 0.0 : 1.0, isThere ? 1.0 : 0.0});
}

double Journey::Leg::progressAt(Milliseconds time) const
{
    if (velocity && time < end()) {
        return from
               + swingOf(*track.easing.as<SpringEasing>(), to - from, *velocity, time - start,
                         &Oscillator::positionAt);
    }
    return std::lerp(from, to, track.progressAt(time - start));
}

double Journey::Leg::velocityAt(Milliseconds time) const
{
    const double x = track.timeAt(time - start);
    if (x < 0 || x >= 1) {
        return 0;
    }
    if (velocity) {
        return swingOf(*track.easing.as<SpringEasing>(), to - from, *velocity, time - start,
                       &Oscillator::velocityAt);
    }
    const double slope = track.easing.slopeAt(x);
    return std::isfinite(slope) ? (to - from) * slope * 1000 / track.duration.count() : 0;
}

const Journey::Leg& Journey::legAt(Milliseconds time) const
{
    return *std::ranges::find_if(m_legs.rbegin(), m_legs.rend(),
                                 [time](const Leg& leg) { return leg.start <= time; });
}

double Journey::progressAt(Milliseconds time) const
{
    const Leg& leg = legAt(time);
    return &leg == &m_legs.front() ? m_resting : leg.progressAt(time);
}

void Journey::turn(const Track& track, Milliseconds now)
{
    const Leg last = m_legs.back();
    Leg next{now, track, progressAt(now), 1 - last.to};
    const auto* spring = track.easing.as<SpringEasing>();
    if (now < last.end() && spring != nullptr) {
        // The old flight goes on through the delay. A track that stretches the spring keeps its rate.
        next.start = now + std::max(track.delay, Milliseconds(0));
        next.from = progressAt(next.start);
        next.velocity = legAt(next.start).velocityAt(next.start);
        const double rate = spring->duration() / track.duration;
        const Oscillator own = spring->motion();
        const Checked<SpringEasing> played =
            SpringEasing::create({own.frequency * rate, own.ratio, 0}, 1, 15);
        const double distance =
            std::copysign(std::max(std::abs(next.to - next.from), 0.05), next.to - next.from);
        const double seconds =
            Oscillator{own.frequency * rate, own.ratio, *next.velocity / distance}.settlingTime();
        next.track = {played ? *played : *spring, Milliseconds(1000 * seconds)};
    } else if (now < last.end()) {
        const double covered = last.to == last.from ? 1 : (next.from - last.from) / (last.to - last.from);
        next.shortening = std::min(1.0, std::abs(covered * last.shortening + 1 - last.shortening));
        next.track.duration = std::max(track.duration * next.shortening, Milliseconds(1e-6));
        next.track.delay = track.delay * (track.delay.count() < 0 ? next.shortening : 1);
    }
    std::erase_if(m_legs, [&](const Leg& leg) { return leg.start > next.start; });
    // The last row of a list follows the first by this much at most, so older legs are of no use.
    const Milliseconds remembered(staggers.high * listRowCount);
    while (m_legs.size() > 2 && m_legs[2].start < now - remembered) {
        m_legs.erase(m_legs.begin() + 1);
    }
    m_legs.push_back(next);
}

} // namespace easeline
