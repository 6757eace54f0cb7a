#pragma once

#include "core/bezier.h"
#include "core/teaching/join.h"
#include "formats/library/construct_options.h"
#include "render/common/theme.h"
#include "render/common/viewport.h"

#include <QRectF>
#include <QString>

namespace easeline
{

/// Everything that the picture of a free curve shows.
struct ConstructScene {
    Bezier curve{{}};
    ConstructOptions options;
    QRectF area;
    Viewport view;

    std::optional<Join> join;

    std::vector<Bezier> ancestors; ///< The polygons before each elevation.
    double elevation = 1;          ///< How far the last elevation's animation has come.

    std::optional<Bezier::Node> highlighted;
    std::optional<int> selected; ///< The control point with the keyboard focus.

    /// Above 1 for a presentation: thicker lines, larger type, and a panel on the canvas.
    double magnification = 1;

    friend bool operator==(const ConstructScene&, const ConstructScene&) = default;

    int shownLevels() const { return std::min(options.levels.value_or(curve.degree()), curve.degree()); }
    bool shows(Overlay overlay) const { return options.overlays.testFlag(overlay); }
    bool isPresented() const { return magnification > 1; }

    /// Whether the curve is drawn bolder up to t. Some overlays colour it in their own way.
    bool tracesCurve() const { return !join && !shows(Overlay::Split) && !shows(Overlay::Subdivision); }

    /// The strip for the small graphs; empty if none is shown.
    QRectF insetArea() const;

    /// The strip for the presented panel; empty if there is none.
    QRectF panelArea() const;

    /// What is left for the curve.
    QRectF plotArea() const;

    /// Whether the node is the highlighted one or one of its two parents.
    bool isHighlighted(Bezier::Node node) const;

    /// Grey for control points, the accent for the point on the curve, else the level's colour.
    QColor colourOf(int level, const Theme& theme) const;

    /// The colour that ties a control point to its weight.
    QColor colourOfPoint(int index, const Theme& theme) const;

    /// P0, Q1, R0, … and B for the last. Past the letters, L8[3] is point 3 of level 8.
    QString nameOf(Bezier::Node node) const;
};

/// A value of t with all its digits, or with three if it has very many.
QString parameterText(double t);

/// The view that shows all control points, undistorted.
Viewport fittedView(const ConstructScene& scene);

} // namespace easeline
