#include "bezier.h"

namespace easeline
{
namespace
{

/// One step of de Casteljau's construction, in place.
void descend(std::vector<Point>& level, double t)
{
    for (std::size_t i = 0; i + 1 < level.size(); ++i) {
        level[i] = lerp(level[i], level[i + 1], t);
    }
    level.pop_back();
}

} // namespace

Bezier::Bezier(std::vector<Point> controlPoints) : m_points(std::move(controlPoints))
{
    if (m_points.empty()) {
        m_points.emplace_back();
    }
}

Point Bezier::pointAt(double t) const
{
    std::vector<Point> level = m_points;
    while (level.size() > 1) {
        descend(level, t);
    }
    return level.front();
}

Bezier::Levels Bezier::levelsAt(double t) const
{
    Levels levels{m_points};
    std::vector<Point> level = m_points;
    while (level.size() > 1) {
        descend(level, t);
        levels.push_back(level);
    }
    return levels;
}

Bezier Bezier::derivative() const
{
    std::vector<Point> differences;
    for (std::size_t i = 0; i + 1 < m_points.size(); ++i) {
        differences.push_back(degree() * (m_points[i + 1] - m_points[i]));
    }
    return Bezier(std::move(differences));
}

std::pair<Bezier, Bezier> Bezier::splitAt(double t) const
{
    std::vector<Point> before;
    std::vector<Point> after;
    for (const std::vector<Point>& level : levelsAt(t)) {
        before.push_back(level.front());
        after.push_back(level.back());
    }
    std::ranges::reverse(after);
    return {Bezier(std::move(before)), Bezier(std::move(after))};
}

Bezier Bezier::elevated() const
{
    std::vector<Point> points{m_points.front()};
    for (int i = 1; i <= degree(); ++i) {
        points.push_back(m_points[i]
                         + static_cast<double>(i) / (degree() + 1) * (m_points[i - 1] - m_points[i]));
    }
    points.push_back(m_points.back());
    return Bezier(std::move(points));
}

} // namespace easeline
