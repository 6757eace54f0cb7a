#pragma once

#include "render/construct/construct_scene.h"

#include <QPainter>

namespace easeline
{

/// Where the points of de Casteljau's triangle stand in an area.
class TriangleLayout
{
public:
    TriangleLayout(int degree, const QRectF& area);

    QPointF positionOf(Bezier::Node node) const;
    std::optional<Bezier::Node> nodeAt(QPointF position) const;
    double radius() const { return std::clamp(std::min(m_pitch.width(), m_pitch.height()) * 0.4, 1.8, 11.5); }

private:
    int m_degree;
    QSizeF m_pitch;
    QPointF m_top; ///< The middle of the first row.
};

void paintTriangle(QPainter& painter, const ConstructScene& scene, const QRectF& area, const Theme& theme);

/// How the node comes about, line by line: in names, with the live t, and with the live points.
QStringList explainNode(const ConstructScene& scene, Bezier::Node node);

/// The highlighted point, or else the newest one.
Bezier::Node explainedNode(const ConstructScene& scene);

inline constexpr int interpolationHeight = 78;

/// A card with the lines that explain that point.
void paintInterpolation(QPainter& painter, const ConstructScene& scene, const QRectF& area,
                        const Theme& theme);

} // namespace easeline
