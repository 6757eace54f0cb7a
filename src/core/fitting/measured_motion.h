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

/// The measured points of one motion.
struct MeasuredMotion {
    std::vector<Point> points; ///< x is the time in milliseconds, and y runs from about 0 to about 1.
    Range window;              ///< The motion lies within these times.
    Point from;                ///< The place at which y is 0.
    Point to;                  ///< The place at which y is 1.
    bool isRough =
        false; ///< Whether the points may be off together, as a compressed fade's are, and not just each.
    bool startsHidden = false;
    bool endsHidden = false;
    /// What y probably is at an end that is hidden.
    std::optional<double> likelyStart = std::nullopt;
    std::optional<double> likelyEnd = std::nullopt;
    double likelyWeight = 0.03; ///< How much such a guess counts, beside a measured point.
    bool isGuessWeak = false;   ///< Whether the end may well lie further out than the guess.
    /// Points that are only inferred for times at which it is hidden, and how much each of them counts.
    std::vector<Point> hints = {};
    double hintWeight = 0.03;
    double hintSlack = 0; ///< How far a curve may pass from a hint at no cost.
    /// How much the point at a time counts, from 0 to 1.
    std::function<double(double time)> weightAt = [](double) { return 1.0; };

    double progressOf(Point place) const { return dot(place - from, to - from) / dot(to - from, to - from); }
};

/// Cuts sightings, in order of time, into motions: at rests, where the thing is hidden, and where it turns
/// round to go back. A change smaller than `leastChange` is no motion. Frames that only repeat the one before
/// are left out.
std::vector<MeasuredMotion> splitIntoMotions(const std::vector<Sighting>& sightings, double leastChange);

/// How far single points stray from a smooth line through their neighbours: about one standard deviation.
double noiseOf(const std::vector<Point>& points);

} // namespace easeline
