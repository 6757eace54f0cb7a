#pragma once

#include "core/bezier.h"
#include "core/teaching/join.h"
#include "formats/text/error.h"
#include "model/common/document.h"

#include <QCoreApplication>

namespace easeline
{

struct ConstructState {
    Bezier curve;

    /// The curves that this one was elevated from, oldest first. Any other edit forgets them.
    std::vector<Bezier> ancestors = {};

    std::optional<Join> join = std::nullopt;
    std::optional<Bezier> beforeJoin = std::nullopt; ///< The curve that was cut into the two.

    /// The curve's control points, and then those of the curve that is joined to it.
    std::vector<Point> allPoints() const;

    /// The index counts through allPoints().
    ConstructState withPointMoved(int index, Point target) const;
    ConstructState withCurve(const Bezier& other) const { return {other, {}, join, beforeJoin}; }

    friend bool operator==(const ConstructState&, const ConstructState&) = default;
};

/// The curve that Construct opens with.
Bezier defaultFreeCurve();

/// A free curve. Each function is one undo step, or changes nothing and says why.
class ConstructDocument : public Document<ConstructState>
{
    Q_DECLARE_TR_FUNCTIONS(ConstructDocument)

public:
    using Document::Document;

    const Bezier& curve() const { return state().curve; }

    std::optional<Error> setPoints(const std::vector<Point>& points, const QString& name);

    /// The new point gets that index.
    std::optional<Error> insertPoint(int index, Point point);
    std::optional<Error> removePoint(int index);
    std::optional<Error> elevate();

    /// Cuts the curve at t into two that can be moved on their own, or else puts back the curve that was cut.
    std::optional<Error> toggleJoin(double t);
    std::optional<Error> mendJoin(Continuity continuity);

    /// Where a point with that index would go if the user does not say: on the middle of a leg, or
    /// a step beyond the end.
    Point placeForNewPoint(int index) const;
};

} // namespace easeline
