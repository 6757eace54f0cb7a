#pragma once

#include "formats/motion/motion.h"

#include <QString>

namespace easeline
{

/// An easing laid on a clock: it waits for its delay, and then runs for its duration. Unlike a motion it can
/// stretch a spring, so that shapes can be compared.
struct Track {
    Easing easing;
    Milliseconds duration = defaultDuration;
    Milliseconds delay{0};

    static Track of(const Motion& motion) { return {motion.easing, motion.duration(), motion.delay}; }

    Milliseconds end() const { return std::max(delay + duration, Milliseconds(0)); }

    /// The easing's x at a time on the clock. It is below 0 during the delay, and above 1 after the end.
    double timeAt(Milliseconds clock) const { return (clock - delay) / duration; }
    Milliseconds clockAt(double time) const { return delay + duration * time; }

    /// The progress at a time on the clock. Before its start and after its end it stands still, as in CSS.
    double progressAt(Milliseconds clock) const;

    friend bool operator==(const Track&, const Track&) = default;
};

/// Where two tracks on one clock are furthest apart.
struct Gap {
    Milliseconds at;
    double size; ///< In progress.
};

Gap widestGap(const Track& a, const Track& b);

/// "Furthest apart at 138 ms, by 50.2% of the way".
QString describe(const Gap& gap);

} // namespace easeline
