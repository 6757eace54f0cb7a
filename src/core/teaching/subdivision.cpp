#include "core/teaching/subdivision.h"

namespace easeline
{
namespace
{

bool isFlatPiece(const std::vector<Point>& points, double tolerance)
{
    const Point chord = points.back() - points.front();
    const double square = dot(chord, chord);
    return std::ranges::all_of(points, [&](Point point) {
        const double share =
            square > 0 ? std::clamp(dot(point - points.front(), chord) / square, 0.0, 1.0) : 0;
        return length(points.front() + share * chord - point) <= tolerance;
    });
}

void addChords(const Bezier& piece, double tolerance, int halvings, std::vector<Point>& corners)
{
    if (halvings == mostHalvings || isFlatPiece(piece.controlPoints(), tolerance)) {
        corners.push_back(piece.controlPoints().back());
        return;
    }
    const auto [first, second] = piece.splitAt(0.5);
    addChords(first, tolerance, halvings + 1, corners);
    addChords(second, tolerance, halvings + 1, corners);
}

} // namespace

std::vector<Point> flattened(const Bezier& curve, double tolerance)
{
    std::vector<Point> corners{curve.controlPoints().front()};
    addChords(curve, tolerance, 0, corners);
    return corners;
}

} // namespace easeline
