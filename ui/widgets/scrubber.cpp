#include "ui/widgets/scrubber.h"

#include "core/numeric/decimal.h"

#include <QMouseEvent>

#include <cmath>

namespace easeline
{

double arrowStep(Qt::KeyboardModifiers modifiers)
{
    if (modifiers.testFlag(Qt::AltModifier)) {
        return 0.001;
    }
    return modifiers.testFlag(Qt::ShiftModifier) ? 0.1 : 0.01;
}

Scrubber::Scrubber(QWidget& widget, std::function<int()> labelEnd)
    : QObject(&widget), m_widget(widget), m_labelEnd(std::move(labelEnd)), m_usualCursor(widget.cursor())
{
    widget.setMouseTracking(true);
    widget.installEventFilter(this);
}

bool Scrubber::eventFilter(QObject* /*watched*/, QEvent* event)
{
    const QEvent::Type type = event->type();
    if (type == QEvent::MouseMove) {
        return follow(*static_cast<QMouseEvent*>(event));
    }
    const bool isPress = type == QEvent::MouseButtonPress || type == QEvent::MouseButtonDblClick;
    if ((!isPress && type != QEvent::MouseButtonRelease)
        || static_cast<QMouseEvent*>(event)->button() != Qt::LeftButton) {
        return false;
    }
    if (const double x = static_cast<QMouseEvent*>(event)->position().x(); isPress && x < m_labelEnd()) {
        emit started();
        m_lastX = x;
        m_total = 0;
        m_hasMoved = false;
        m_isAbandoned = false;
        return true;
    }
    if (!isPress && std::exchange(m_lastX, std::nullopt)) {
        emit finished(m_hasMoved);
        return true;
    }
    return false;
}

bool Scrubber::follow(const QMouseEvent& event)
{
    constexpr double pixelsPerStep = 3;
    const double x = event.position().x();
    if (!m_lastX) {
        m_widget.setCursor(x < m_labelEnd() ? QCursor(Qt::SizeHorCursor) : m_usualCursor);
        return false;
    }
    if (const double steps = std::trunc((x - *m_lastX) / pixelsPerStep); steps != 0 && !m_isAbandoned) {
        *m_lastX += steps * pixelsPerStep;
        m_total = roundedTo(m_total + steps * arrowStep(event.modifiers()), 3);
        m_hasMoved = true;
        emit moved(m_total);
    }
    return true;
}

} // namespace easeline
