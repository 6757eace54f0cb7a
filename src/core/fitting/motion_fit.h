#pragma once

#include "core/easing.h"
#include "core/fitting/measured_motion.h"

#include <span>

namespace easeline
{

/// An easing laid over measured points.
struct MotionFit {
    Easing easing;
    double start = 0; ///< In milliseconds, as is the duration. A spring's duration is its own.
    double duration = 1;
    double from = 0; ///< The measured y at which its progress is 0.
    double to = 1;
    double error = 0;  ///< The largest distance of a point from the curve, in progress.
    double spread = 0; ///< The root of the mean of the squared distances.
    std::optional<std::size_t> preset = std::nullopt; ///< Its index among the presets.

    double progressAt(double time) const
    {
        return time < start ? 0 : easing.valueAt(std::min(1.0, (time - start) / duration));
    }
    double progressOf(double measured) const { return (measured - from) / (to - from); }
};

/// Curves that are in wide use, and so are likelier than any other that fits as well.
struct KnownCurves {
    std::span<const Easing> presets; ///< The best known first.
    std::span<const Easing> others;
};

struct MotionFits {
    MotionFit best; ///< One of the next three or, if none of them fits, a path through the points.
    MotionFit cubic;
    MotionFit spring;
    std::optional<MotionFit> preset; ///< The nearest.
    bool isPath = false;
    /// The chance that the motion is a curve which fits as well as the best, but plays differently.
    double chanceOfOther = 0;
    std::vector<Point> points; ///< Those that were fitted.
    int strayCount = 0;        ///< How many points were left out, because they were far from all the rest.
};

/// Fits the start, the duration, the extent and the curve together. Among fits that are equal within the
/// noise it prefers a known curve, and then round numbers. It gives nothing if too few points lie between the
/// two ends.
std::optional<MotionFits> fitMotion(const MeasuredMotion& measured, const KnownCurves& known);

/// The same curves and times, measured against the points of another motion that keeps step with theirs.
MotionFits laidOver(MotionFits fits, const MeasuredMotion& measured);

} // namespace easeline
