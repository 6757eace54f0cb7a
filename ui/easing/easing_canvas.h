#pragma once

#include "render/easing/easing_scene.h"
#include "ui/app/editor.h"
#include "ui/canvas/handle_canvas.h"
#include "ui/canvas/layer_cache.h"
#include "ui/easing/curve_grab.h"

namespace easeline
{

/// The curve with its handles, its construction and its speed graph. The curve itself can be dragged, and the
/// time axis scrubs.
class EasingCanvas : public HandleCanvas
{
    Q_OBJECT

public:
    explicit EasingCanvas(Editor& editor, QWidget* parent = nullptr);

    EasingScene scene() const;
    Figure figure() const override;
    std::vector<Point> handlePositions() const override;
    Description describeHandle(int index) const override;

    void addHandleAt(double time);
    void removeHandle(int index);
    void toggleJoint(int index);

    /// While sketching, the next drag is a stroke that replaces the curve.
    bool isSketching() const { return m_isSketching; }
    void setSketching(bool sketching);

    /// Shows what the export plays in place of the curve, if that differs.
    void setShowsApproximation(bool shows);
    /// Shows the points of a matched motion, in milliseconds from its start and in progress.
    void setMeasuredPoints(std::vector<Point> points);

signals:
    void sketchingChanged(bool sketching);
    void messagePosted(const QString& message, bool isError);

protected:
    Viewport fittedView() const override;
    QRectF handleArea() const override;
    bool isHolding() const override { return m_grab || HandleCanvas::isHolding(); }
    bool isOnTop(int index) const override;
    void previewMove(int index, Point target, Mirror mirror) override;
    void applyNudge(int index, Point step, Mirror mirror, Merge merge) override;
    void hoverElsewhere(std::optional<QPointF> position) override;

    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    bool isOnTimeAxis(QPointF position) const;
    std::optional<double> timeToAddAt(QPointF position) const;
    void previewEasing(const Easing& easing, const QString& name);
    void releaseGrab();
    bool applyEdit(const Checked<Easing>& edited, const QString& name);
    void finishSketch();

    EasingDocument& m_document;
    StagePlayer& m_player;
    KindSwitcher& m_switcher;
    const Comparison& m_comparison;
    const ExportModel& m_export;
    const Preferences& m_preferences;
    LayerCache<EasingScene> m_backdrop;
    std::vector<Point> m_stroke;
    std::vector<Point> m_measured;
    std::optional<CurveGrab> m_grab;
    std::optional<CurveGrab> m_pointed; ///< What a press would take hold of.

    /// While a spring is dragged, this is its duration divided by the one that the drag began with. The graph
    /// is stretched by it, so that a millisecond keeps its width and the handle stays under the pointer.
    double m_stretch = 1;

    bool m_showsApproximation = false;
    bool m_axisHovered = false;
    bool m_isScrubbing = false;
    bool m_isSketching = false;
};

} // namespace easeline
