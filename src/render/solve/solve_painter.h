#pragma once

#include "core/numeric/solver_statistics.h"
#include "render/common/theme.h"
#include "render/common/viewport.h"

#include <QPainter>

#include <optional>

namespace easeline
{

/// One method's search for y at one time, and how all three do over the whole curve.
struct SolveScene {
    CubicEasing cubic;
    double time = 0;
    Method method = Method::Newton;
    int tableSize = defaultTableSize;
    Solution solution;
    SearchTrace steps;
    std::vector<double> roots;
    std::vector<MethodStatistics> statistics;

    /// A step, a root, or one past the steps for a table's interpolation.
    std::optional<int> focus;

    QRectF area;
    Viewport view; ///< Of the search plot, which has t across and x up.

    QRectF searchPlot() const;
    QRectF curvePlot() const;
    QRectF errorPlot() const;
};

/// The whole search, or the step in focus magnified.
Viewport fittedView(const SolveScene& scene);

/// The time that a position in any of the three plots stands for.
std::optional<double> solveTimeAt(const SolveScene& scene, QPointF pressedAt, QPointF position);

void paintSolve(QPainter& painter, const SolveScene& scene, const Theme& theme);

QString methodName(Method method);
QString methodName(const MethodStatistics& measured);
QColor methodColour(Method method, const Theme& theme);

} // namespace easeline
