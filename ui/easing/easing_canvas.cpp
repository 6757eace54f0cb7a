#include "ui/easing/easing_canvas.h"

#include "render/easing_painter.h"

#include <QMouseEvent>

namespace easeline
{

EasingCanvas::EasingCanvas(EasingDocument& document, Playback& playback, Preferences& preferences,
                           QWidget* parent)
    : HandleCanvas(document, parent), m_document(document), m_playback(playback), m_preferences(preferences)
{
    setAccessibleName(tr("Easing curve"));
    setAccessibleDescription(tr("1 and 2 select a handle; the arrow keys move it."));
    connect(&playback, &Playback::timeChanged, this, qOverload<>(&QWidget::update));
    connect(&preferences, &Preferences::changed, this, qOverload<>(&QWidget::update));
    preferences.follow(&Settings::reducesMotion, this, [this](bool on) { setReducedMotion(on); });
}

EasingScene EasingCanvas::scene() const
{
    const EasingState& state = m_document.state();
    return {.easing = state.easing,
            .pinned = state.pinned,
            .duration = state.duration,
            .area = rect(),
            .view = view(),
            .showsConstruction = m_preferences.values().showsConstruction,
            .hoveredHandle = hoveredHandle(),
            .selectedHandle = selectedHandle(),
            .hasFocus = hasFocus(),
            .axisHovered = m_axisHovered};
}

Figure EasingCanvas::figure() const
{
    EasingScene still = scene();
    still.hoveredHandle.reset();
    still.hasFocus = false;
    still.axisHovered = false;
    return easingFigure(still, m_playback.time(), activeTheme());
}

std::vector<Point> EasingCanvas::handlePositions() const
{
    std::vector<Point> positions;
    std::ranges::transform(handlesOf(m_document.easing()), std::back_inserter(positions), &Handle::position);
    return positions;
}

Viewport EasingCanvas::fittedView() const
{
    return easeline::fittedView(scene());
}

QRectF EasingCanvas::handleArea() const
{
    return scene().plotArea();
}

void EasingCanvas::previewMove(int index, Point target, Mirror mirror)
{
    const EasingState& start = m_document.settledState();
    m_document.preview(start.withEasing(withHandleMoved(start.easing, index, target, mirror)),
                       tr("Move Handle"));
}

void EasingCanvas::applyMove(int index, Point target, Mirror mirror, Merge merge)
{
    m_document.setEasing(withHandleMoved(m_document.easing(), index, target, mirror), tr("Nudge Handle"),
                         merge);
}

bool EasingCanvas::isOnTimeAxis(QPointF position) const
{
    const QPointF start = view().toPixel({0, 0});
    const bool alongside = position.x() >= start.x() - 10 && position.x() <= view().toPixel({1, 0}).x() + 10;
    const double below = position.y() - start.y();
    return alongside && ((below >= -8 && below <= 26) || scene().speedArea().contains(position));
}

void EasingCanvas::hoverElsewhere(std::optional<QPointF> position)
{
    const bool onAxis = position && isOnTimeAxis(*position);
    setCursor(onAxis ? Qt::SizeHorCursor : Qt::ArrowCursor);
    if (std::exchange(m_axisHovered, onAxis) != onAxis) {
        update();
    }
}

void EasingCanvas::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    const EasingScene shown = scene();
    m_backdrop.draw(painter, *this, shown, paintEasingBackdrop);
    paintEasingMoment(painter, shown, m_playback.time(), activeTheme());
}

void EasingCanvas::mousePressEvent(QMouseEvent* event)
{
    HandleCanvas::mousePressEvent(event);
    if (event->button() == Qt::LeftButton && !isHolding() && isOnTimeAxis(event->position())) {
        m_isScrubbing = true;
        mouseMoveEvent(event);
    }
}

void EasingCanvas::mouseMoveEvent(QMouseEvent* event)
{
    m_isScrubbing = m_isScrubbing && event->buttons().testFlag(Qt::LeftButton);
    if (m_isScrubbing) {
        m_playback.seek(view().toCurve(event->position()).x);
    } else {
        HandleCanvas::mouseMoveEvent(event);
    }
}

void EasingCanvas::mouseReleaseEvent(QMouseEvent* event)
{
    m_isScrubbing = m_isScrubbing && event->button() != Qt::LeftButton;
    HandleCanvas::mouseReleaseEvent(event);
}

} // namespace easeline
