#pragma once

#include "core/point.h"

#include <functional>
#include <optional>
#include <vector>

namespace easeline
{

/// Where something is at a time in milliseconds. A quantity with one dimension leaves y at 0.
struct Sighting {
    double time;
    std::optional<Point> place; ///< Nothing while it cannot be seen.
};

/// The start or the end of a motion.
struct MotionEnd {
    /// A y at which it may be, where the points do not tell.
    struct Guess {
        double y;
        double chance; ///< What the chances of an end's guesses leave of 1 is the chance of any other y.
        double weight; ///< How much it counts, beside a measured point.
    };

    bool isHidden = false;
    std::vector<Guess> guesses = {};
    /// The many values that a designer might have typed. Only those near to where a free fit ends are tried,
    /// so each has the chance that it would have alone.
    std::vector<Guess> roundValues = {};
};

/// What is known only roughly: at a time, a value lies within a range.
struct Hint {
    double time;
    Range range;
    double weight; ///< How much it counts, beside a measured point.
};

/// A point that counts less is too rough to be shown, or to count towards a fit's error.
inline constexpr double leastTrustedWeight = 0.02;

/// The measured points of one motion.
struct MeasuredMotion {
    std::vector<Point> points; ///< x is the time in milliseconds, and y runs from about 0 to about 1.
    Range window;              ///< The motion lies within these times.
    Point from;                ///< The place at which y is 0.
    Point to;                  ///< The place at which y is 1.
    MotionEnd start = {};
    MotionEnd end = {};
    std::optional<double> likelyStartTime = std::nullopt; ///< Where something else tells it.
    /// The points of a fade are off together, and not just each, and its curve cannot overshoot.
    bool isFade = false;
    /// A difference in y that is smaller than this tells nothing, however smooth the points are.
    double precision = 0.0002;
    std::vector<Hint> hints = {}; ///< At y, for times at which it could not be measured.
    /// At the progress itself, from a fade that keeps step with the motion. They stop at 1, as an opacity
    /// does.
    std::vector<Hint> fadeHints = {};
    /// How much the point at a time counts, from 0 to 1.
    std::function<double(double time)> weightAt = [](double) { return 1.0; };

    double progressOf(Point place) const { return dot(place - from, to - from) / dot(to - from, to - from); }
    /// The start for a `way` of -1, and the end for 1.
    MotionEnd& endTowards(int way) { return way > 0 ? end : start; }
    /// How many of the points are away from both rests.
    double countUnderWay() const;
};

/// Cuts sightings, in order of time, into motions: at rests, where the thing is hidden, and where it turns
/// round to go back. A change smaller than `leastChange` is no motion. Frames that only repeat the one before
/// are left out.
std::vector<MeasuredMotion> splitIntoMotions(const std::vector<Sighting>& sightings, double leastChange);

/// How far single points stray from a smooth line through their neighbours: about one standard deviation.
double noiseOf(const std::vector<Point>& points);

} // namespace easeline
