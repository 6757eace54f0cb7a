#include "ui/canvas/canvas.h"

#include "core/easing.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/button.h"
#include "ui/widgets/panels.h"

#include <QMouseEvent>

namespace easeline
{

Canvas::Canvas(QWidget* parent)
    : QWidget(parent),
      m_glide(this),
      m_fitButton(makeButton(
          makeAction(this, {"fit", tr("&Fit"), Qt::Key_F, {}, tr("Show everything")}, [this] { fit(); }),
          ButtonLook::Outlined, Icon::Fit, this))
{
    m_fitButton->hide();
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    m_glide.setDuration(200);
    m_glide.setStartValue(0.0);
    m_glide.setEndValue(1.0);
    connect(&m_glide, &QVariantAnimation::valueChanged, this, [this] {
        const double time = static_cast<double>(m_glide.currentTime()) / m_glide.duration();
        m_view = m_glideFrom.towards(m_glideTo, Easing().valueAt(time));
        update();
    });
}

void Canvas::fit()
{
    if (isHolding()) {
        return;
    }
    m_fitButton->hide();
    m_glide.stop();
    m_glideFrom = m_view;
    m_glideTo = fittedView();
    if (m_reducedMotion || !isVisible()) {
        m_view = m_glideTo;
    } else if (m_glideTo != m_view) {
        m_glide.start();
    }
    update();
}

void Canvas::zoomBy(double factor)
{
    zoomAt(factor, drawingArea().center());
}

void Canvas::magnify(double most, QSizeF least)
{
    m_mostMagnification = most;
    m_leastRoom = least;
    fitAtOnce();
    update();
}

double Canvas::magnification() const
{
    return std::clamp(std::min(width() / m_leastRoom.width(), height() / m_leastRoom.height()), 1.0,
                      m_mostMagnification);
}

void Canvas::zoomAt(double factor, QPointF pivot)
{
    const double fitted = fittedView().scale.x;
    setUserView(m_view.zoomed(factor, pivot, {fitted / 8, fitted * 64}));
}

void Canvas::setUserView(const Viewport& view)
{
    if (!isHolding()) {
        m_glide.stop();
        m_view = view;
        m_fitButton->adjustSize();
        m_fitButton->move(m_fitIsOnLeft ? 4 * panelMargin : width() - m_fitButton->width() - panelMargin, 8);
        m_fitButton->show();
        update();
    }
}

bool Canvas::event(QEvent* event)
{
    if (event->type() == QEvent::NativeGesture) {
        const auto* gesture = static_cast<QNativeGestureEvent*>(event);
        if (gesture->gestureType() == Qt::ZoomNativeGesture) {
            zoomAt(1 + gesture->value(), gesture->position() / magnification());
            return true;
        }
    }
    // Other events arrive while the members are still being made.
    if (event->isInputEvent() && magnification() > 1) {
        if (const auto* mouse = dynamic_cast<QMouseEvent*>(event)) {
            QMouseEvent scaled(mouse->type(), mouse->position() / magnification(), mouse->globalPosition(),
                               mouse->button(), mouse->buttons(), mouse->modifiers());
            return QWidget::event(&scaled);
        }
        if (const auto* menu = dynamic_cast<QContextMenuEvent*>(event)) {
            QContextMenuEvent scaled(menu->reason(), menu->pos() / magnification(), menu->globalPos());
            return QWidget::event(&scaled);
        }
    }
    return QWidget::event(event);
}

void Canvas::resizeEvent(QResizeEvent* /*event*/)
{
    fitAtOnce();
}

void Canvas::fitAtOnce()
{
    if (!isHolding()) {
        m_glide.stop();
        m_fitButton->hide();
        m_view = fittedView();
    }
}

void Canvas::wheelEvent(QWheelEvent* event)
{
    constexpr double notch = 120;
    if (event->angleDelta().y() != 0) {
        zoomAt(std::pow(1.15, event->angleDelta().y() / notch), event->position() / magnification());
    }
}

void Canvas::mousePressEvent(QMouseEvent* event)
{
    if (event->button() == Qt::MiddleButton && !isHolding()) {
        m_panFrom = event->position();
        setCursor(Qt::ClosedHandCursor);
    }
}

void Canvas::mouseMoveEvent(QMouseEvent* event)
{
    if (m_panFrom) {
        setUserView(m_view.panned(event->position() - *m_panFrom));
        m_panFrom = event->position();
    }
}

void Canvas::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() == Qt::MiddleButton && m_panFrom) {
        m_panFrom.reset();
        unsetCursor();
    }
}

} // namespace easeline
