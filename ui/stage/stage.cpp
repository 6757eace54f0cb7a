#include "ui/stage/stage.h"

#include "render/common/drawing.h"
#include "ui/style/appearance.h"
#include "ui/widgets/screen_reader.h"

#include <QDragEnterEvent>
#include <QMouseEvent>

namespace easeline
{

Stage::Stage(Editor& editor, PictureShelf& shelf)
    : m_document(editor.easing),
      m_player(editor.stagePlayer),
      m_preferences(editor.preferences),
      m_shelf(shelf)
{
    setAccessibleRole(*this, QAccessible::Animation);
    setAccessibleName(tr("Preview"));
    setAccessibleDescription(tr("A click, or S, sends the scene there or back."));
    setAttribute(Qt::WA_OpaquePaintEvent);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setMinimumHeight(150);
    setMouseTracking(true);
    setAcceptDrops(true);
    setCursor(Qt::PointingHandCursor);
    const auto repaint = qOverload<>(&QWidget::update);
    connect(&m_player, &StagePlayer::moved, this, &Stage::updateWhatMoved);
    connect(&m_player, &StagePlayer::lanesChanged, this, &Stage::updateWhatMoved);
    connect(&m_preferences, &Preferences::changed, this, repaint);
    connect(&shelf, &PictureShelf::changed, this, repaint);
    connect(&m_document, &AbstractDocument::gestureEnded, this, [this] {
        m_drag.reset();
        update();
    });
}

StageScene Stage::scene() const
{
    const Settings& settings = m_preferences.values();
    return {.kind = m_player.scene(),
            .setup = m_document.state().setup,
            .pictures = m_shelf.pictures(),
            .lanes = m_player.lanes(),
            .framesPerSecond = settings.framesPerSecond,
            .showsGhosts = settings.showsGhosts,
            .mayMagnify = m_mayMagnify,
            .area = rect()};
}

void Stage::setMayMagnify(bool may)
{
    m_mayMagnify = may;
    update();
}

bool Stage::isMovingPose() const
{
    return m_drag && m_document.inGesture();
}

ProgressOf Stage::progresses() const
{
    // While a pose is dragged, the picture stands in it.
    return [this](std::size_t lane, Milliseconds lag) {
        return m_drag && isMovingPose() ? static_cast<double>(m_drag->grip.pose)
                                        : m_player.progress(lane, lag);
    };
}

void Stage::updateWhatMoved()
{
    if (isVisible()) {
        update(StageMoment(scene(), progresses()).differenceFrom(m_painted));
    }
}

void Stage::paintEvent(QPaintEvent* event)
{
    QPainter painter(this);
    const StageScene shown = scene();
    // The motion may have gone on since this part was asked for.
    const StageMoment before = std::exchange(m_painted, {shown, progresses()});
    update(m_painted.differenceFrom(before) - event->region());
    m_painter.paintBackdrop(painter, shown, activeTheme());
    m_painter.paintMoment(painter, shown, progresses(), activeTheme());
    if (m_dropRole) {
        paintDropZones(painter);
    } else if (shown.kind == SceneKind::Artwork && (m_isPointedAt || m_drag)) {
        PoseFrames(shown, m_activePose)
            .paint(painter, m_drag && isMovingPose() ? std::optional(m_drag->grip) : std::nullopt,
                   activeTheme());
    }
}

void Stage::pointAt(QPointF position)
{
    std::optional<PoseGrip> grip;
    if (m_player.scene() == SceneKind::Artwork) {
        grip = PoseFrames(scene(), m_activePose).gripAt(position);
        m_activePose = grip ? grip->pose : m_activePose;
        update();
    }
    m_isPointedAt = true;
    constexpr std::array cursors{Qt::SizeAllCursor, Qt::SizeFDiagCursor, Qt::CrossCursor, Qt::SizeHorCursor};
    setCursor(grip ? cursors.at(static_cast<std::size_t>(grip->part)) : Qt::PointingHandCursor);
}

void Stage::mousePressEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton) {
        return;
    }
    m_document.commitGesture();
    pointAt(event->position());
    if (m_player.scene() == SceneKind::Artwork) {
        const PoseFrames frames(scene(), m_activePose);
        if (const std::optional<PoseGrip> grip = frames.gripAt(event->position())) {
            m_drag = PoseDrag{frames, *grip, event->position()};
            m_isClicking = grip->part == PoseGrip::Part::Body;
            return;
        }
    }
    m_player.send();
}

void Stage::mouseMoveEvent(QMouseEvent* event)
{
    if (!m_drag) {
        pointAt(event->position());
    } else if (isMovingPose() || QLineF(m_drag->pressedAt, event->position()).length() >= 3) {
        m_isClicking = false;
        StageSetup setup = m_document.settledState().setup;
        setup.poses.at(m_drag->grip.pose) =
            m_drag->frames.dragged(m_drag->grip, m_drag->pressedAt, event->position(),
                                   event->modifiers().testFlag(Qt::ShiftModifier));
        m_document.preview(m_document.settledState().withSetup(setup), tr("Change Pose"));
    }
}

void Stage::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton || !m_drag) {
        return;
    }
    const std::size_t pose = m_drag->grip.pose;
    m_drag.reset();
    m_document.commitGesture();
    if (m_isClicking) {
        m_player.send();
    } else {
        m_player.showEnd(pose);
    }
}

void Stage::leaveEvent(QEvent* /*event*/)
{
    m_isPointedAt = false;
    update();
}

QRect Stage::dropZone(PictureRole role) const
{
    const QRect all = rect().adjusted(14, 6, -14, -6);
    const int lower = all.height() / 3;
    return role == PictureRole::Artwork ? all.adjusted(0, 0, 0, -lower - 10)
                                        : all.adjusted(0, all.height() - lower, 0, 0);
}

void Stage::paintDropZones(QPainter& painter) const
{
    const PainterScope scope(painter);
    const Theme& theme = activeTheme();
    painter.fillRect(rect(), faded(theme.stage, 0.9));
    painter.setFont(textFont(15, QFont::DemiBold));
    for (const PictureRole role : {PictureRole::Artwork, PictureRole::Background}) {
        const QColor colour = role == m_dropRole ? theme.accent : theme.muted;
        painter.setPen(dashedPen(colour, 1.5, 6));
        painter.setBrush(faded(theme.accent, role == m_dropRole ? 0.12 : 0));
        painter.drawRoundedRect(dropZone(role), 14, 14);
        drawLabel(painter, dropZone(role).center(), Qt::AlignCenter,
                  role == PictureRole::Artwork ? tr("Drop here to make it move")
                                               : tr("Drop here to put it behind"),
                  colour);
    }
}

void Stage::dragEnterEvent(QDragEnterEvent* event)
{
    if (PictureShelf::holdsPicture(*event->mimeData())) {
        dragMoveEvent(event);
    }
}

void Stage::dragMoveEvent(QDragMoveEvent* event)
{
    m_dropRole = event->position().y() >= dropZone(PictureRole::Background).top() ? PictureRole::Background
                                                                                  : PictureRole::Artwork;
    event->setDropAction(Qt::CopyAction);
    event->accept();
    update();
}

void Stage::dragLeaveEvent(QDragLeaveEvent* /*event*/)
{
    m_dropRole.reset();
    update();
}

void Stage::dropEvent(QDropEvent* event)
{
    m_shelf.take(*event->mimeData(), std::exchange(m_dropRole, std::nullopt).value_or(PictureRole::Artwork));
    event->setDropAction(Qt::CopyAction);
    event->accept();
    update();
}

} // namespace easeline
