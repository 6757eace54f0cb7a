#pragma once

#include "cubic_segment.h"
#include "fault.h"
#include "point.h"

namespace easeline
{

/// CSS's cubic-bezier(): a cubic from (0, 0) to (1, 1), read as progress y over time x.
class CubicEasing
{
public:
    /// CSS's `ease`.
    CubicEasing() = default;

    /// Both x must lie in 0..1.
    static Checked<CubicEasing> create(double x1, double y1, double x2, double y2);
    static Checked<CubicEasing> create(Point p1, Point p2) { return create(p1.x, p1.y, p2.x, p2.y); }

    /// The cubic that is the quadratic with that control point.
    static Checked<CubicEasing> fromQuadratic(Point control);

    Point p1() const { return m_p1; }
    Point p2() const { return m_p2; }
    CubicSegment segment() const { return {{0, 0}, m_p1, m_p2, {1, 1}}; }
    Bezier bezier() const { return segment().bezier(); }

    /// The point at parameter t, which is not the time.
    Point pointAt(double t) const { return segment().pointAt(t); }

    /// The parameter at which the curve reaches time x. Times outside 0..1 give 0 or 1.
    double parameterAt(double x) const { return segment().parameterAt(x); }

    /// y for x: exactly 0 and 1 at the ends, and beyond them its tangents, as in CSS. Beyond a vertical
    /// tangent y stays put, as the web-platform-tests have it; the draft says otherwise.
    double valueAt(double x) const;

    /// dy/dx at time x, infinite at a vertical tangent. At 0 and 1 it is the limit from inside.
    double slopeAt(double x) const;

    /// The least and greatest y for x in 0..1.
    Range range() const;

    /// The time (x) and size (y) of the steepest slope in 0..1. The size may be infinite.
    Point peakSpeed() const { return segment().peakSpeed(); }

    /// The motion played backwards, so that in becomes out. Decimal handles stay decimal.
    CubicEasing reversed() const;

    friend bool operator==(const CubicEasing&, const CubicEasing&) = default;

private:
    CubicEasing(Point p1, Point p2) : m_p1(p1), m_p2(p2) {}

    double slopeBeforeStart() const;
    double slopeAfterEnd() const;

    Point m_p1{0.25, 0.1};
    Point m_p2{0.25, 1};
};

/// The point turned half a circle about (0.5, 0.5), in decimal arithmetic.
Point mirrored(Point point);

} // namespace easeline
