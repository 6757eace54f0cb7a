#pragma once

#include "formats/motion/track.h"

#include <vector>

namespace easeline
{

/// The path of something that is sent there (to 1) and back (to 0) at any moments, on a clock of its own.
class Journey
{
public:
    /// At rest at that progress. `isThere` says which end counts as reached, so the first turn leads to the
    /// other.
    Journey(double progress, bool isThere);

    /// Sets out for the other end. In mid-flight a spring keeps its velocity. Any other curve starts anew
    /// from where it is, and is shortened as CSS Transitions prescribes for a reversal.
    void turn(const Track& track, Milliseconds now);

    bool isHeadingThere() const { return m_legs.back().to == 1; }
    double progressAt(Milliseconds time) const;

    /// When it comes to rest.
    Milliseconds end() const { return m_legs.back().end(); }

private:
    struct Leg {
        Milliseconds start;
        Track track;
        double from;
        double to;
        double shortening = 1;                         ///< CSS's "reversing shortening factor".
        std::optional<double> velocity = std::nullopt; ///< A redirected spring's, in progress a second.

        Milliseconds end() const { return start + track.end(); }
        double progressAt(Milliseconds time) const;
        double velocityAt(Milliseconds time) const;
    };

    const Leg& legAt(Milliseconds time) const;

    double m_resting; ///< The progress before the first leg.
    std::vector<Leg> m_legs;
};

} // namespace easeline
