#include "ui/solve/solve_canvas.h"

#include "core/numeric/decimal.h"
#include "render/common/drawing.h"
#include "ui/style/appearance.h"
#include "ui/widgets/field.h"
#include "ui/widgets/screen_reader.h"

#include <QMouseEvent>

namespace easeline
{

SolveCanvas::SolveCanvas(SolveModel& model, Playback& playback, QWidget* parent)
    : Canvas(parent), m_model(model), m_playback(playback)
{
    setAccessibleRole(*this, QAccessible::Chart);
    setAccessibleName(tr("Search for t"));
    setAccessibleDescription(tr("Left and Right change the time; Up and Down go through the steps."));
    connect(&model, &SolveModel::changed, this, [this] {
        if (m_playback.isPlaying()) {
            fitAtOnce();
        } else {
            fit();
        }
        update();
    });
}

SolveScene SolveCanvas::scene() const
{
    return {.cubic = m_model.cubic(),
            .time = m_model.time(),
            .method = m_model.method(),
            .tableSize = m_model.options().tableSize,
            .solution = m_model.solution(),
            .steps = m_model.steps(),
            .roots = m_model.cardano().roots,
            .statistics = m_model.statistics(),
            .focus = m_model.focusedStep(),
            .area = drawingArea(),
            .view = view()};
}

Figure SolveCanvas::figure() const
{
    return {drawingArea().size().toSize(), [still = scene(), &theme = activeTheme()](QPainter& painter) {
                paintSolve(painter, still, theme);
            }};
}

Viewport SolveCanvas::fittedView() const
{
    return easeline::fittedView(scene());
}

void SolveCanvas::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.scale(magnification(), magnification());
    paintSolve(painter, scene(), activeTheme());
    // There is no handle here to carry the focus ring, so the frame does, for those who use the keys.
    if (hasFocus() && magnification() == 1 && m_isUsedByKeys) {
        painter.setRenderHint(QPainter::Antialiasing);
        drawBox(painter, drawingArea().adjusted(3, 3, -3, -3), 6, Qt::transparent, activeTheme().accent);
    }
}

void SolveCanvas::mousePressEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton) {
        // A magnified step is about one time, so a drag starts from the whole picture.
        m_model.focusStep(std::nullopt);
        fitAtOnce();
        m_pressedAt = event->position();
        mouseMoveEvent(event);
    } else {
        Canvas::mousePressEvent(event);
    }
}

void SolveCanvas::mouseMoveEvent(QMouseEvent* event)
{
    const std::optional<double> time =
        solveTimeAt(scene(), m_pressedAt.value_or(event->position()), event->position());
    if (m_pressedAt && time) {
        m_playback.seek(roundedTo(*time, 3));
    } else if (isPanning()) {
        Canvas::mouseMoveEvent(event);
    } else {
        setCursor(time ? Qt::CrossCursor : Qt::ArrowCursor);
    }
}

void SolveCanvas::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton) {
        m_pressedAt.reset();
        fit();
    }
    Canvas::mouseReleaseEvent(event);
}

void SolveCanvas::focusInEvent(QFocusEvent* event)
{
    m_isUsedByKeys = event->reason() == Qt::TabFocusReason || event->reason() == Qt::BacktabFocusReason;
    Canvas::focusInEvent(event);
}

void SolveCanvas::keyPressEvent(QKeyEvent* event)
{
    m_isUsedByKeys = true;
    update();
    const int key = event->key();
    if (key == Qt::Key_Left || key == Qt::Key_Right) {
        m_playback.seek(roundedTo(
            m_playback.time() + (key == Qt::Key_Right ? 1 : -1) * arrowStep(event->modifiers()), 3));
    } else if (key == Qt::Key_Up || key == Qt::Key_Down) {
        m_playback.pause();
        m_model.focusStep(m_model.focusedStep().value_or(-1) + (key == Qt::Key_Down ? 1 : -1));
    } else if (key == Qt::Key_Escape) {
        m_model.focusStep(std::nullopt);
    } else {
        Canvas::keyPressEvent(event);
    }
}

} // namespace easeline
