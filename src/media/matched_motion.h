#pragma once

#include "core/fitting/motion_fit.h"
#include "media/tracking/trail_reader.h"

#include <QStringList>

namespace easeline
{

/// "move", "scale", "rotate" or "fade".
QString idOf(MovingProperty property);

/// One motion of one property, with the curves that fit it.
struct MatchedMotion {
    MovingProperty property;
    MotionFits fits;
    Point from; ///< The property's value where the measured y is 0: a place, or a number in x.
    Point to;
    QStringList notes = {};
    QString doubt =
        {}; ///< Why the curve may be wrong although it fits the points. Empty if it can be trusted.
    bool isLost = false;   ///< Whether the doubt is that the element could not be followed all the way.
    bool isCutOff = false; ///< Whether it has no rest before it, or none after it.

    Point valueAt(const MotionFit& fit, double progress) const
    {
        return lerp(from, to, std::lerp(fit.from, fit.to, progress));
    }
};

/// Fits the curves to measured points, and says what they leave in doubt. It gives nothing if the points
/// follow no curve at all.
std::optional<MatchedMotion> matchedMotion(MovingProperty property, const MeasuredMotion& measured);

/// The motions of a followed element: the largest property first, and within each in order of time.
std::vector<MatchedMotion> motionsAlong(const Recording& recording, const Element& element,
                                        const Trail& trail, FrameSpan span);

} // namespace easeline
