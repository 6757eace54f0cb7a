#include "ui/easing/easing_canvas.h"

#include "core/editing/handles.h"
#include "core/path_fit.h"
#include "formats/motion/kinds.h"
#include "render/easing/easing_painter.h"
#include "render/easing/handle_painter.h"

#include <QMenu>
#include <QMouseEvent>

namespace easeline
{

EasingCanvas::EasingCanvas(Editor& editor, QWidget* parent)
    : HandleCanvas(editor.easing, parent),
      m_document(editor.easing),
      m_player(editor.stagePlayer),
      m_switcher(editor.kindSwitcher),
      m_comparison(editor.comparison),
      m_export(editor.exported),
      m_preferences(editor.preferences)
{
    putFitButtonOnLeft();
    setMinimumHeight(150);
    setAccessibleName(tr("Easing curve"));
    setAccessibleDescription(tr("1 and 2 select a handle; the arrow keys move it."));
    connect(&editor.easingPlayback, &Playback::timeChanged, this, qOverload<>(&QWidget::update));
    connect(&m_preferences, &Preferences::changed, this, qOverload<>(&QWidget::update));
    connect(&m_comparison, &Comparison::changed, this, qOverload<>(&QWidget::update));
    connect(&m_export, &ExportModel::changed, this, [this] {
        if (m_showsApproximation) {
            update();
        }
    });
    connect(&m_switcher, &KindSwitcher::finished, this, [this] {
        if (m_isSketching && m_stroke.empty()) {
            setSketching(false);
        }
    });
    connect(&m_document, &AbstractDocument::changed, this, [this] {
        m_pointed.reset();
        if (!m_document.inGesture()) {
            m_grab.reset();
        }
    });
    connect(&m_document, &AbstractDocument::gestureEnded, this, &EasingCanvas::releaseGrab);
    editor.preferences.follow(&Settings::reducesMotion, this, [this](bool on) { setReducedMotion(on); });
}

void EasingCanvas::releaseGrab()
{
    setView(scene().view);
    const bool wasHeld = std::exchange(m_grab, std::nullopt).has_value();
    if (std::exchange(m_stretch, 1) != 1 || (wasHeld && !isUserView())) {
        fit();
    }
    update();
}

void EasingCanvas::setMeasuredPoints(std::vector<Point> points)
{
    m_measured = std::move(points);
    update();
}

void EasingCanvas::setShowsApproximation(bool shows)
{
    m_showsApproximation = shows;
    update();
}

EasingScene EasingCanvas::scene() const
{
    const EasingState& state = m_document.state();
    const Export& exported = m_export.result();
    const std::optional<Gap>& gap = m_comparison.gap();
    const std::optional<CurveGrab>& grab = m_grab ? m_grab : m_pointed;
    return {.easing = state.motion.easing,
            .pinned = state.pinnedTrack(),
            .widestGap = gap && state.setup.pinUse != PinUse::WayBack ? std::optional(gap->at) : std::nullopt,
            .approximation = m_showsApproximation && exported.fidelity == Fidelity::Approximate
                                 ? std::optional(exported.played)
                                 : std::nullopt,
            .stroke = m_stroke,
            .keptStroke = m_switcher.keptStroke(),
            .measured = m_measured,
            .isSketching = m_isSketching,
            .isOnWayBack = m_player.isOnWayBack(),
            .duration = state.motion.duration(),
            .delay = state.motion.delay,
            .area = drawingArea(),
            .view = {view().origin, {view().scale.x * m_stretch, view().scale.y}},
            .showsConstruction = m_preferences.values().showsConstruction,
            .hoveredHandle = hoveredHandle(),
            .selectedHandle = selectedHandle(),
            .activeSpeedHandle = grab ? grab->speedHandle() : std::nullopt,
            .heldSpeeds = m_grab && m_grab->speedHandle() ? std::optional(m_grab->speeds()) : std::nullopt,
            .hasFocus = hasFocus(),
            .axisHovered = m_axisHovered};
}

Figure EasingCanvas::figure() const
{
    EasingScene still = scene();
    still.hoveredHandle.reset();
    still.activeSpeedHandle.reset();
    still.hasFocus = false;
    still.axisHovered = false;
    return easingFigure(still, m_player.curveTime(), activeTheme());
}

std::vector<Point> EasingCanvas::handlePositions() const
{
    const std::vector<Handle> handles = handlesOf(m_document.easing());
    std::vector<Point> positions(handles.size());
    std::ranges::transform(handles, positions.begin(), &Handle::position);
    return positions;
}

HandleCanvas::Description EasingCanvas::describeHandle(int index) const
{
    const Easing& easing = m_document.easing();
    const Handle handle = handlesOf(easing).at(index);
    return {handleName(easing, handle, index), handleValue(easing, handle)};
}

Viewport EasingCanvas::fittedView() const
{
    return easeline::fittedView(scene());
}

QRectF EasingCanvas::handleArea() const
{
    return scene().plotArea();
}

bool EasingCanvas::isOnTop(int index) const
{
    return handlesOf(m_document.easing()).at(index).isJoint();
}

void EasingCanvas::previewMove(int index, Point target, Mirror mirror)
{
    previewEasing(withHandleMoved(m_document.settledState().motion.easing, index, target, mirror),
                  tr("Move Handle"));
}

void EasingCanvas::previewEasing(const Easing& easing, const QString& name)
{
    const EasingState& start = m_document.settledState();
    const EasingState moved = start.withEasing(easing);
    m_stretch = moved.motion.duration() / start.motion.duration();
    m_document.preview(moved, name);
}

void EasingCanvas::applyNudge(int index, Point step, Mirror mirror, Merge merge)
{
    m_document.setEasing(withHandleNudged(m_document.easing(), index, step, mirror), tr("Nudge Handle"),
                         EditId::NudgeHandle, merge);
}

bool EasingCanvas::applyEdit(const Checked<Easing>& edited, const QString& name)
{
    if (!edited) {
        emit messagePosted(describe(edited.error()).message, true);
        return false;
    }
    const bool changes = *edited != m_document.easing();
    m_document.setEasing(*edited, name);
    return changes;
}

void EasingCanvas::addHandleAt(double time)
{
    if (applyEdit(withHandleAdded(m_document.easing(), time), tr("Add Handle"))) {
        const std::vector<Handle> handles = handlesOf(m_document.easing());
        const auto distance = [time](const Handle& handle) {
            return handle.anchor ? 2 : std::abs(handle.position.x - time);
        };
        selectHandle(static_cast<int>(std::ranges::min_element(handles, {}, distance) - handles.begin()));
    }
}

void EasingCanvas::removeHandle(int index)
{
    applyEdit(withHandleRemoved(m_document.easing(), index), tr("Delete Handle"));
}

void EasingCanvas::toggleJoint(int index)
{
    applyEdit(withJointToggled(m_document.easing(), index), tr("Change Joint"));
}

void EasingCanvas::setSketching(bool sketching)
{
    m_document.commitGesture();
    m_isSketching = sketching;
    m_stroke.clear();
    if (!isUserView()) {
        fit();
    }
    setFocus();
    setCursor(sketching ? Qt::CrossCursor : Qt::ArrowCursor);
    update();
    emit sketchingChanged(sketching);
}

void EasingCanvas::finishSketch()
{
    if (!m_switcher.sketch(std::exchange(m_stroke, {}))) {
        emit messagePosted(tr("That stroke is too short; draw across the graph from left to right"), true);
    }
    update();
}

std::optional<double> EasingCanvas::timeToAddAt(QPointF position) const
{
    return kindInfo(m_document.easing()).addedHandle == AddedHandle::None
               ? std::nullopt
               : timeOnCurve(scene(), position, 12);
}

bool EasingCanvas::isOnTimeAxis(QPointF position) const
{
    const Range times = scene().times();
    const QPointF start = view().toPixel({times.low, 0});
    const bool alongside =
        position.x() >= start.x() - 10 && position.x() <= view().toPixel({times.high, 0}).x() + 10;
    const double below = position.y() - start.y();
    return alongside && ((below >= -8 && below <= 26) || scene().speedArea().contains(position));
}

void EasingCanvas::hoverElsewhere(std::optional<QPointF> position)
{
    const bool wasPointing = m_pointed.has_value();
    m_pointed = position ? CurveGrab::at(scene(), *position) : std::nullopt;
    const bool onAxis = position && !m_pointed && isOnTimeAxis(*position);
    setCursor(onAxis ? Qt::SizeHorCursor : Qt::ArrowCursor);
    if (m_pointed && kindInfo(m_document.easing()).isEditable) {
        setCursor(Qt::OpenHandCursor);
    }
    if (std::exchange(m_axisHovered, onAxis) != onAxis || m_pointed || wasPointing) {
        update();
    }
}

void EasingCanvas::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    const EasingScene shown = scene();
    if (magnification() > 1) {
        painter.scale(magnification(), magnification());
        paintEasingBackdrop(painter, shown, activeTheme());
    } else {
        m_backdrop.drawOpaque(painter, *this, shown, paintEasingBackdrop);
    }
    paintEasingMoment(painter, shown, m_player.curveTime(), activeTheme());
    if (m_pointed && !m_pointed->speedHandle() && !m_isSketching) {
        paintEasingPointer(painter, shown, m_pointed->time(), activeTheme());
    }
}

void EasingCanvas::mousePressEvent(QMouseEvent* event)
{
    if (m_isSketching) {
        mouseMoveEvent(event);
        return;
    }
    HandleCanvas::mousePressEvent(event);
    if (event->button() != Qt::LeftButton || isHolding() || isPanning()) {
        return;
    }
    m_document.commitGesture();
    stopGliding();
    m_grab =
        kindInfo(m_document.easing()).isEditable ? CurveGrab::at(scene(), event->position()) : std::nullopt;
    if (m_grab) {
        setCursor(Qt::ClosedHandCursor);
    } else if (isOnTimeAxis(event->position())) {
        m_isScrubbing = true;
        mouseMoveEvent(event);
    }
}

void EasingCanvas::mouseMoveEvent(QMouseEvent* event)
{
    const bool isPressed = event->buttons().testFlag(Qt::LeftButton);
    m_isScrubbing = m_isScrubbing && isPressed;
    if (m_isSketching) {
        setCursor(Qt::CrossCursor);
        if (isPressed && std::ssize(m_stroke) < elementLimit) {
            m_stroke.push_back(view().toCurve(event->position()));
            update();
        }
    } else if (m_isScrubbing) {
        m_player.seekCurveTime(view().toCurve(event->position()).x);
    } else if (m_grab && isPressed) {
        // A hand that only clicks trembles by a pixel or two.
        if (m_document.inGesture() || QLineF(m_grab->pressedAt(), event->position()).length() >= 3) {
            previewEasing(m_grab->draggedTo(event->position(), event->modifiers()), tr("Drag Curve"));
        }
    } else {
        HandleCanvas::mouseMoveEvent(event);
    }
}

void EasingCanvas::mouseReleaseEvent(QMouseEvent* event)
{
    m_isScrubbing = m_isScrubbing && event->button() != Qt::LeftButton;
    if (m_isSketching && event->button() == Qt::LeftButton) {
        finishSketch();
    } else if (m_grab && event->button() == Qt::LeftButton) {
        m_document.commitGesture();
        releaseGrab();
        hoverElsewhere(std::nullopt);
    }
    HandleCanvas::mouseReleaseEvent(event);
}

void EasingCanvas::mouseDoubleClickEvent(QMouseEvent* event)
{
    const std::optional<int> handle = handleAt(event->position());
    const std::optional<double> time = timeToAddAt(event->position());
    const bool edits = event->button() == Qt::LeftButton && !m_isSketching;
    const std::vector<Handle> handles = handlesOf(m_document.easing());
    if (edits && handle && handles[*handle].isJoint()) {
        toggleJoint(*handle);
    } else if (edits && handle && handles[*handle].isRemovable()) {
        removeHandle(*handle);
    } else if (edits && !handle && time) {
        addHandleAt(*time);
    } else {
        mousePressEvent(event);
    }
}

void EasingCanvas::contextMenuEvent(QContextMenuEvent* event)
{
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const bool hasStops = kindInfo(m_document.easing()).addedHandle == AddedHandle::Stop;
    const std::vector<Handle> handles = handlesOf(m_document.easing());
    const std::optional<int> handle = handleAt(event->pos());
    if (handle && handles[*handle].isJoint()) {
        menu->addAction(tr("Smooth or &Corner"), this, [this, index = *handle] { toggleJoint(index); });
    }
    if (handle && handles[*handle].isRemovable()) {
        menu->addAction(tr("&Delete"), this, [this, index = *handle] { removeHandle(index); });
    } else if (const std::optional<double> time = timeToAddAt(event->pos())) {
        menu->addAction(hasStops ? tr("&Add Stop") : tr("&Add Joint"), this,
                        [this, at = *time] { addHandleAt(at); });
    }
    menu->addAction(fitAction());
    menu->popup(event->globalPos());
}

void EasingCanvas::keyPressEvent(QKeyEvent* event)
{
    if (m_isSketching && event->key() == Qt::Key_Escape) {
        setSketching(false);
    } else if (m_grab && event->key() == Qt::Key_Escape) {
        m_document.cancelGesture();
        releaseGrab();
    } else if (!m_grab) {
        HandleCanvas::keyPressEvent(event);
    }
}

} // namespace easeline
