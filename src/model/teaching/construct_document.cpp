#include "model/teaching/construct_document.h"

#include "core/numeric/decimal.h"
#include "formats/text/point_list.h"

namespace easeline
{

std::vector<Point> ConstructState::allPoints() const
{
    std::vector<Point> points = curve.controlPoints();
    if (join) {
        std::ranges::copy(join->second.controlPoints(), std::back_inserter(points));
    }
    return points;
}

ConstructState ConstructState::withPointMoved(int index, Point target) const
{
    std::vector<Point> points = allPoints();
    points.at(index) = {std::clamp(target.x, -numberLimit, numberLimit),
                        std::clamp(target.y, -numberLimit, numberLimit)};
    if (points == allPoints()) {
        return *this;
    }
    const auto middle = points.begin() + curve.degree() + 1;
    ConstructState moved = withCurve(Bezier(std::vector(points.begin(), middle)));
    if (moved.join) {
        moved.join->second = Bezier(std::vector(middle, points.end()));
    }
    return moved;
}

Bezier defaultFreeCurve()
{
    return Bezier({{0, 0.1}, {0.13, 0.78}, {0.54, 0.91}, {0.68, 0.11}, {1.08, 0.19}, {1.16, 0.83}});
}

std::optional<Error> ConstructDocument::setPoints(const std::vector<Point>& points, const QString& name)
{
    const ErrorOr<Bezier> checked = checkFreeCurve(points);
    if (!checked) {
        return checked.error();
    }
    apply(state().withCurve(*checked), name);
    return std::nullopt;
}

std::optional<Error> ConstructDocument::insertPoint(int index, Point point)
{
    std::vector<Point> points = curve().controlPoints();
    points.insert(points.begin() + index, {roundedTo(point.x, 2), roundedTo(point.y, 2)});
    return setPoints(points, tr("Add Point"));
}

std::optional<Error> ConstructDocument::removePoint(int index)
{
    if (index > curve().degree()) {
        return Error{tr("The second half's points can be moved, but not deleted")};
    }
    std::vector<Point> points = curve().controlPoints();
    points.erase(points.begin() + index);
    return setPoints(points, tr("Delete Point"));
}

std::optional<Error> ConstructDocument::elevate()
{
    const ErrorOr<Bezier> elevated = checkFreeCurve(curve().elevated().controlPoints());
    if (!elevated) {
        return elevated.error();
    }
    ConstructState next = state();
    next.curve = *elevated;
    next.ancestors.push_back(curve());
    apply(next, tr("Elevate"));
    return std::nullopt;
}

std::optional<Error> ConstructDocument::toggleJoin(double t)
{
    if (state().join) {
        apply({state().beforeJoin.value_or(curve())}, tr("Remove Join"));
        return std::nullopt;
    }
    if (t < 0.01 || t > 0.99) {
        return Error{tr("To cut the curve in two, put t between 0.01 and 0.99")};
    }
    const auto [first, second] = curve().splitAt(t);
    apply({first, {}, Join{second, t}, curve()}, tr("Cut in Two"));
    return std::nullopt;
}

std::optional<Error> ConstructDocument::mendJoin(Continuity continuity)
{
    ConstructState next = state();
    if (!next.join) {
        return std::nullopt;
    }
    const ErrorOr<Bezier> second =
        checkFreeCurve(mendedSecond(curve(), *next.join, continuity).controlPoints());
    if (!second) {
        return second.error();
    }
    next.join->second = *second;
    if (!JoinSides(curve(), *next.join).holds(continuity)) {
        return Error{tr("The second half cannot match this end of the first")};
    }
    apply(next, tr("Mend Join"));
    return std::nullopt;
}

Point ConstructDocument::placeForNewPoint(int index) const
{
    const std::vector<Point>& points = curve().controlPoints();
    if (index < std::ssize(points)) {
        return lerp(points[std::max(index - 1, 0)], points[index], 0.5);
    }
    // Turning left and right by turns keeps a row of new points from hiding each other.
    const Point leg = points.back() - points[points.size() - 2];
    const Point across = (index % 2 == 0 ? 1 : -1) * Point{leg.y, -leg.x};
    return points.back() + (length(leg) > 0 ? 0.45 * across - 0.1 * leg : Point{0.2, 0.1});
}

} // namespace easeline
