#include "ui/canvas/handle_canvas.h"

#include "core/numeric/decimal.h"
#include "ui/canvas/handle_accessibility.h"
#include "ui/widgets/field.h"

#include <QMouseEvent>
#include <QScopedValueRollback>

namespace easeline
{
namespace
{

constexpr double handleReach = 15;

/// A hand that clicks moves less than this many pixels.
constexpr double tremor = 2;

} // namespace

HandleCanvas::HandleCanvas(AbstractDocument& document, QWidget* parent) : Canvas(parent), m_document(document)
{
    installHandleAccessibility();
    connect(&document, &AbstractDocument::changed, this, [this] {
        if (m_drag && !m_drag->hasMoved) {
            m_drag.reset(); // Another edit came between the press and the first move.
        }
        if (!m_drag && !m_isNudging) {
            m_hovered.reset();
            if (isUserView() || !keepsView() || !areAllInView()) {
                fit();
            }
        }
        update();
    });
    connect(&document, &AbstractDocument::edited, this,
            [this] { announce(QAccessible::DescriptionChanged); });
    connect(this, &HandleCanvas::selectionChanged, this, [this] { announce(QAccessible::Focus); });
    connect(&document, &AbstractDocument::gestureEnded, this, &HandleCanvas::endDrag);
}

void HandleCanvas::announce(QAccessible::Event what)
{
    if (QAccessible::isActive() && hasFocus() && selectedHandle() >= 0) {
        QAccessibleEvent event(this, what);
        event.setChild(selectedHandle());
        QAccessible::updateAccessibility(&event);
    }
}

int HandleCanvas::selectedHandle() const
{
    return std::min(m_selected, static_cast<int>(handlePositions().size()) - 1);
}

std::optional<int> HandleCanvas::hoveredHandle() const
{
    return m_drag ? m_drag->index : m_hovered;
}

void HandleCanvas::selectHandle(int index)
{
    if (!m_drag && index >= 0 && index < std::ssize(handlePositions())) {
        m_selected = index;
        setFocus();
        update();
        emit selectionChanged();
    }
}

void HandleCanvas::selectNeighbour(int offset)
{
    if (const int count = static_cast<int>(handlePositions().size()); count > 0) {
        selectHandle((selectedHandle() + offset + count) % count);
    }
}

std::optional<int> HandleCanvas::handleAt(QPointF position) const
{
    const std::vector<Point> positions = handlePositions();
    std::optional<int> nearest;
    double least = handleReach;
    for (int index = 0; index < std::ssize(positions) && handleArea().contains(position); ++index) {
        const double distance = QLineF(view().toPixel(positions[index]), position).length();
        if (distance < least
            || (distance == least && (index == m_selected || (nearest != m_selected && isOnTop(index))))) {
            least = distance;
            nearest = index;
        }
    }
    return nearest;
}

bool HandleCanvas::isInView(Point position) const
{
    return handleArea().adjusted(8, 8, -8, -8).contains(view().toPixel(position));
}

bool HandleCanvas::areAllInView() const
{
    return std::ranges::all_of(handlePositions(), [this](Point position) { return isInView(position); });
}

void HandleCanvas::hoverElsewhere(std::optional<QPointF> /*position*/)
{
    unsetCursor();
}

void HandleCanvas::hoverAt(std::optional<QPointF> position)
{
    const std::optional<int> handle = position ? handleAt(*position) : std::nullopt;
    hoverElsewhere(handle ? std::nullopt : position);
    if (handle) {
        setCursor(Qt::OpenHandCursor);
    }
    if (std::exchange(m_hovered, handle) != handle) {
        update();
    }
}

void HandleCanvas::mousePressEvent(QMouseEvent* event)
{
    const std::optional<int> handle = handleAt(event->position());
    if (event->button() != Qt::LeftButton || !handle || isPanning()) {
        Canvas::mousePressEvent(event);
        return;
    }
    m_document.commitGesture();
    stopGliding();
    selectHandle(*handle);
    m_drag = Drag{*handle, handlePositions()[*handle], event->position(), event->position()};
    setCursor(Qt::ClosedHandCursor);
}

void HandleCanvas::mouseMoveEvent(QMouseEvent* event)
{
    if (m_drag) {
        m_drag->pointer = event->position();
        m_drag->hasMoved = m_drag->hasMoved || QLineF(m_drag->pressedAt, m_drag->pointer).length() >= tremor;
        continueDrag(event->modifiers());
    } else if (isPanning()) {
        Canvas::mouseMoveEvent(event);
    } else {
        hoverAt(event->position());
    }
}

void HandleCanvas::continueDrag(Qt::KeyboardModifiers modifiers)
{
    if (!m_drag || !m_drag->hasMoved) {
        return;
    }
    const Drag drag = *m_drag;
    const QPointF travel = drag.pointer - drag.pressedAt;
    const Point free = view().toCurve(view().toPixel(drag.start) + travel);
    const int places = modifiers.testFlag(Qt::AltModifier) ? 3 : 2;
    Point target{roundedTo(free.x, places), roundedTo(free.y, places)};
    if (modifiers.testFlag(Qt::ShiftModifier)) {
        target = std::abs(travel.x()) >= std::abs(travel.y()) ? Point{target.x, drag.start.y}
                                                              : Point{drag.start.x, target.y};
    }
    previewMove(drag.index, target, modifiers.testFlag(Qt::ControlModifier) ? Mirror::Yes : Mirror::No);
}

void HandleCanvas::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton && m_drag) {
        m_document.commitGesture();
        endDrag();
        hoverAt(event->position());
    } else {
        Canvas::mouseReleaseEvent(event);
    }
}

void HandleCanvas::endDrag()
{
    if (const std::optional<Drag> drag = std::exchange(m_drag, std::nullopt)) {
        hoverAt(std::nullopt);
        if (!keepsView() || (drag->hasMoved && !areAllInView())) {
            fit();
        }
        update();
    }
}

void HandleCanvas::nudge(Point direction, const QKeyEvent& event)
{
    const int index = selectedHandle();
    if (index < 0) {
        return;
    }
    const QScopedValueRollback nudging(m_isNudging, true);
    applyNudge(index, arrowStep(event.modifiers()) * direction,
               event.modifiers().testFlag(Qt::ControlModifier) ? Mirror::Yes : Mirror::No,
               event.isAutoRepeat() ? Merge::WithPrevious : Merge::No);
    if (!keepsView() || !isInView(handlePositions()[selectedHandle()])) {
        fit();
    }
}

void HandleCanvas::keyPressEvent(QKeyEvent* event)
{
    if (m_drag) {
        if (event->key() == Qt::Key_Escape) {
            m_document.cancelGesture();
            endDrag();
        } else {
            continueDrag(event->modifiers());
        }
        return;
    }
    switch (event->key()) {
    case Qt::Key_Left:
        nudge({-1, 0}, *event);
        break;
    case Qt::Key_Right:
        nudge({1, 0}, *event);
        break;
    case Qt::Key_Up:
        nudge({0, 1}, *event);
        break;
    case Qt::Key_Down:
        nudge({0, -1}, *event);
        break;
    default:
        Canvas::keyPressEvent(event);
    }
}

void HandleCanvas::keyReleaseEvent(QKeyEvent* event)
{
    // Letting go of Ctrl or Alt just before the button must not undo their effect, so only the next
    // move of the pointer reads the modifiers again.
    event->setAccepted(m_drag.has_value());
}

void HandleCanvas::focusOutEvent(QFocusEvent* event)
{
    // The release may never come: a menu or another window has the pointer now.
    if (m_drag) {
        m_document.commitGesture();
        endDrag();
    }
    Canvas::focusOutEvent(event);
}

void HandleCanvas::leaveEvent(QEvent* /*event*/)
{
    if (!m_drag) {
        hoverAt(std::nullopt);
    }
}

} // namespace easeline
