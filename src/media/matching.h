#pragma once

#include "core/fitting/motion_fit.h"
#include "formats/motion/motion.h"
#include "formats/motion/presets.h"
#include "media/tracking/follower.h"

#include <QRectF>

namespace easeline
{

enum class MovingProperty { Move, Scale, Rotate, Fade };

/// "move", "scale", "rotate" or "fade".
QString idOf(MovingProperty property);

/// One motion of one property, with the curves that fit it.
struct MatchedMotion {
    MovingProperty property;
    MotionFits fits;
    Point from; ///< The property's value where the measured y is 0: a place, or a number in x.
    Point to;
    QStringList notes = {};

    Point valueAt(const MotionFit& fit, double progress) const
    {
        return lerp(from, to, std::lerp(fit.from, fit.to, progress));
    }
};

/// The motions that were found in a recording or a table.
struct Matches {
    std::vector<MatchedMotion>
        motions; ///< There is one at least. The largest is the first, and the rest are in order of time.
    std::optional<Element> element = std::nullopt;
    Trail trail = {};
};

/// An element's box in the pixels of a recording's file, and when it looks so.
Element elementIn(const Recording& recording, const QRectF& box, double time);

/// Follows an element between two times and fits its motions. With no element it takes the one that changes
/// the most.
ErrorOr<Matches> matchRecording(const Recording& recording, const std::optional<Element>& element,
                                Range times, const Progress& progress);

/// Fits the motions in a column of values, or in a table of times and values.
ErrorOr<Matches> matchTable(const QString& text);

Motion motionOf(const MotionFit& fit);

/// The preset that a fit is, or null.
const Preset* presetOf(const MotionFit& fit);

/// The name of its preset, or else of its kind.
QString nameOf(const MotionFit& fit);

/// "0.4%", rounded up.
QString errorTextOf(double error);

/// "Material standard, about 300 ms, within 0.4%".
QString describe(const MotionFit& fit);

} // namespace easeline
