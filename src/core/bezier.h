#pragma once

#include "point.h"

#include <utility>
#include <vector>

namespace easeline
{

/// A Bézier curve of any degree. Outside 0..1, t follows the same polynomial.
class Bezier
{
public:
    /// The rows of de Casteljau's triangle: the control points first, the point on the curve last.
    using Levels = std::vector<std::vector<Point>>;

    /// A place in the levels.
    struct Node {
        int level;
        int index;

        friend bool operator==(Node, Node) = default;
    };

    /// No control points count as one at the origin.
    explicit Bezier(std::vector<Point> controlPoints);

    int degree() const { return static_cast<int>(m_points.size()) - 1; }
    const std::vector<Point>& controlPoints() const { return m_points; }

    Point pointAt(double t) const;
    Levels levelsAt(double t) const;

    /// The velocity, a curve of one degree less. A single point's is the origin.
    Bezier derivative() const;

    /// The parts before and after t, each with its own parameter from 0 to 1.
    std::pair<Bezier, Bezier> splitAt(double t) const;

    /// The same curve with one control point more.
    Bezier elevated() const;

    friend bool operator==(const Bezier&, const Bezier&) = default;

private:
    std::vector<Point> m_points;
};

} // namespace easeline
