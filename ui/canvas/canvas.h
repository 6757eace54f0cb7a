#pragma once

#include "render/common/figure.h"
#include "render/common/viewport.h"

#include <QToolButton>
#include <QVariantAnimation>
#include <QWidget>

#include <optional>

namespace easeline
{

/// A drawing that can be zoomed by wheel or pinch, panned with the middle button, and fitted.
class Canvas : public QWidget
{
    Q_OBJECT

public:
    explicit Canvas(QWidget* parent = nullptr);

    const Viewport& view() const { return m_view; }

    /// The picture as it is now, without the marks of pointer and focus.
    virtual Figure figure() const = 0;

    /// Glides to the view that shows everything, or jumps there if motion is reduced.
    void fit();
    QAction* fitAction() const { return m_fitButton->defaultAction(); }
    void zoomBy(double factor);
    void setReducedMotion(bool reduced) { m_reducedMotion = reduced; }

    /// For a presentation: draws everything up to `most` times as large, as far as leaves the drawing `least`
    /// of room.
    void magnify(double most, QSizeF least);

protected:
    double magnification() const;

    /// The canvas in the pixels that the view, the painter and the pointer's events use.
    QRectF drawingArea() const { return {{}, QSizeF(size()) / magnification()}; }

    virtual Viewport fittedView() const = 0;

    /// While something is held, the view stays as it is.
    virtual bool isHolding() const { return false; }

    bool isUserView() const { return !m_fitButton->isHidden(); }
    bool isPanning() const { return m_panFrom.has_value(); }
    bool reducesMotion() const { return m_reducedMotion; }
    void putFitButtonOnLeft() { m_fitIsOnLeft = true; }
    void fitAtOnce();
    void setView(const Viewport& view) { m_view = view; }
    void stopGliding() { m_glide.stop(); }

    bool event(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    void zoomAt(double factor, QPointF pivot);
    void setUserView(const Viewport& view);

    Viewport m_view;
    Viewport m_glideFrom;
    Viewport m_glideTo;
    QVariantAnimation m_glide;
    std::optional<QPointF> m_panFrom;
    QToolButton* m_fitButton; ///< Shown while the view is one that the user chose.
    double m_mostMagnification = 1;
    QSizeF m_leastRoom{1, 1};
    bool m_reducedMotion = false;
    bool m_fitIsOnLeft = false;
};

} // namespace easeline
