#pragma once

#include "core/bezier.h"

#include <array>
#include <optional>

namespace easeline
{

/// A second curve that follows a first.
struct Join {
    Bezier second;
    double share = 0.5; ///< The part of the time that the first curve takes. It lies between 0 and 1.

    friend bool operator==(const Join&, const Join&) = default;
};

enum class Continuity { Position, Tangent, Velocity, Curvature };

inline constexpr std::array continuities{Continuity::Position, Continuity::Tangent, Continuity::Velocity,
                                         Continuity::Curvature};

/// How a curve arrives at a join, or leaves it.
struct JoinSide {
    Point position;
    Point velocity; ///< Over the time of both curves together.
    std::optional<Point> tangent;
    double curvature = 0;
};

struct JoinSides {
    JoinSide arriving;
    JoinSide leaving;

    JoinSides(const Bezier& first, const Join& join);

    double gap() const { return length(leaving.position - arriving.position); }

    /// The angle between the tangents, in radians.
    double turn() const;

    /// All need the position to hold, and the curvature needs the tangent too.
    bool holds(Continuity continuity) const;
};

/// Moves the second curve's first points, as little as makes that continuity hold. A line cannot take on a
/// curvature.
Bezier mendedSecond(const Bezier& first, const Join& join, Continuity continuity);

} // namespace easeline
