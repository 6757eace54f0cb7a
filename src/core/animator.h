#pragma once

#include "easing.h"

#include <chrono>
#include <functional>

namespace easeline
{

/// Moves a value from one number to another over a duration. It has no clock: its owner says how much
/// time has passed. The callback hears the value after every call that sets the time.
class Animator
{
public:
    using Callback = std::function<void(double value)>;

    /// A duration of zero or less ends at the first step forward and starts again at any step back.
    Animator(double from, double to, Milliseconds duration, const Easing& easing, Callback callback = {});

    /// Moves forward, or backward if `time` is negative, and stops at the ends.
    /// Returns the part of `time` that was left over there.
    Milliseconds step(Milliseconds time);

    void seek(Milliseconds time);

    /// Seeks to a share of the duration, from 0 to 1.
    void seekFraction(double fraction);

    void complete() { seekFraction(1); }
    void reset() { seekFraction(0); }

    Milliseconds duration() const { return m_duration; }
    Milliseconds elapsed() const { return m_duration * m_fraction; }
    double fraction() const { return m_fraction; }
    bool isComplete() const { return m_fraction == 1; }

    /// Exactly `from` where the easing gives 0, and exactly `to` where it gives 1.
    double value() const;

private:
    double m_from;
    double m_to;
    Milliseconds m_duration;
    Easing m_easing;
    Callback m_callback;
    double m_fraction = 0;
};

} // namespace easeline
