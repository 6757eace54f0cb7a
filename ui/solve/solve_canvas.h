#pragma once

#include "model/teaching/solve_model.h"
#include "render/solve/solve_painter.h"
#include "ui/canvas/canvas.h"

namespace easeline
{

/// The search for t, the reading of y and the plot of errors. A drag in any of them sets the time.
class SolveCanvas : public Canvas
{
    Q_OBJECT

public:
    SolveCanvas(SolveModel& model, Playback& playback, QWidget* parent = nullptr);

    SolveScene scene() const;
    Figure figure() const override;

protected:
    Viewport fittedView() const override;
    bool isHolding() const override { return m_pressedAt.has_value(); }

    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    SolveModel& m_model;
    Playback& m_playback;
    std::optional<QPointF> m_pressedAt;
    bool m_isUsedByKeys = false;
};

} // namespace easeline
