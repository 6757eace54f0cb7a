#pragma once

#include "model/teaching/construct_model.h"
#include "render/construct/construct_scene.h"
#include "ui/canvas/handle_canvas.h"
#include "ui/canvas/layer_cache.h"

namespace easeline
{

/// The free curve and its construction. A double click adds a point, or deletes the one under it.
class ConstructCanvas : public HandleCanvas
{
    Q_OBJECT

public:
    explicit ConstructCanvas(ConstructModel& model, QWidget* parent = nullptr);

    ConstructScene scene() const;
    Figure figure() const override;
    std::vector<Point> handlePositions() const override;
    Description describeHandle(int index) const override;

    /// Above 1 it is presented: larger, and with a panel beside the curve.
    void present(double magnification);

    void insertPoint(int index, Point point);
    void removePoint(int index);
    void elevate();

signals:
    /// An edit was made, or refused for that reason.
    void reported(const std::optional<easeline::Error>& error);

protected:
    Viewport fittedView() const override;
    QRectF handleArea() const override;
    bool keepsView() const override { return true; }
    void previewMove(int index, Point target, Mirror mirror) override;
    void applyNudge(int index, Point step, Mirror mirror, Merge merge) override;
    void hoverElsewhere(std::optional<QPointF> position) override;

    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    /// The index for a new point there: within the leg under it, else after the last point.
    int indexForNewPoint(QPointF position) const;
    std::optional<Bezier::Node> nodeAt(QPointF position) const;

    ConstructModel& m_model;
    ConstructDocument& m_document;
    QVariantAnimation m_elevation;
    LayerCache<ConstructScene> m_paper;
    double m_sceneMagnification = 1;
};

} // namespace easeline
