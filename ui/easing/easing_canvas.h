#pragma once

#include "model/easing_document.h"
#include "model/playback.h"
#include "render/easing_scene.h"
#include "ui/common/handle_canvas.h"
#include "ui/common/layer_cache.h"
#include "ui/common/preferences.h"

namespace easeline
{

/// The curve with its handles, its construction and its speed graph. The time axis scrubs.
class EasingCanvas : public HandleCanvas
{
    Q_OBJECT

public:
    EasingCanvas(EasingDocument& document, Playback& playback, Preferences& preferences,
                 QWidget* parent = nullptr);

    EasingScene scene() const;
    Figure figure() const override;
    std::vector<Point> handlePositions() const override;

protected:
    Viewport fittedView() const override;
    QRectF handleArea() const override;
    void previewMove(int index, Point target, Mirror mirror) override;
    void applyMove(int index, Point target, Mirror mirror, Merge merge) override;
    void hoverElsewhere(std::optional<QPointF> position) override;

    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    bool isOnTimeAxis(QPointF position) const;

    EasingDocument& m_document;
    Playback& m_playback;
    const Preferences& m_preferences;
    LayerCache<EasingScene> m_backdrop;
    bool m_axisHovered = false;
    bool m_isScrubbing = false;
};

} // namespace easeline
