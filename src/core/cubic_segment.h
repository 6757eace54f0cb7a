#pragma once

#include "bezier.h"
#include "point.h"

#include <vector>

namespace easeline
{

/// A cubic Bézier curve read as y over x. All but runsForward() assume that it does.
struct CubicSegment {
    Point p0;
    Point p1;
    Point p2;
    Point p3;

    /// Whether x never goes back. A vertical segment, which is a jump, does not.
    bool runsForward() const;

    Bezier bezier() const { return Bezier({p0, p1, p2, p3}); }
    Point pointAt(double t) const;

    /// The parameter at which it reaches x; 0 or 1 for an x outside it.
    double parameterAt(double x) const;

    /// dy/dx at a parameter, infinite at a vertical tangent. At the ends it is the limit from inside.
    double slopeAtParameter(double t) const;

    /// The parameters between the ends at which y turns round.
    std::vector<double> turningParameters() const;

    /// The x and the size of the steepest slope.
    Point peakSpeed() const;
};

} // namespace easeline
