#pragma once

#include "fault.h"
#include "feature.h"
#include "point.h"

namespace easeline
{

/// CSS's linear(): straight lines through stops. Of stops with one x, the last gives y there.
/// Beyond the stops, the nearest two are extended.
class PointsEasing
{
public:
    /// A stop whose x is below an earlier one's is lifted to that.
    static Checked<PointsEasing> create(std::vector<Point> stops);

    const std::vector<Point>& stops() const { return m_stops; }

    double valueAt(double x) const;
    double slopeAt(double x) const;
    Features features() const;
    PointsEasing reversed() const;

    friend bool operator==(const PointsEasing&, const PointsEasing&) = default;

private:
    explicit PointsEasing(std::vector<Point> stops) : m_stops(std::move(stops)) {}

    /// The first of the two stops whose line gives y at x.
    std::size_t lineAt(double x) const;

    std::vector<Point> m_stops;
};

/// Where CSS puts the stop `index` of `count` evenly spread from one x to another.
inline double spreadPosition(double from, double to, std::size_t index, std::size_t count)
{
    return from + (to - from) * static_cast<double>(index) / static_cast<double>(count);
}

} // namespace easeline
