#pragma once

#include "render/stage/pose_frames.h"
#include "render/stage/stage_painter.h"
#include "ui/stage/picture_shelf.h"

#include <QWidget>

namespace easeline
{

/// Where the scene plays. A click sends it there or back, a drop gives it a picture, and that picture's poses
/// can be dragged.
class Stage : public QWidget
{
    Q_OBJECT

public:
    Stage(Editor& editor, PictureShelf& shelf);

    StageScene scene() const;
    void setMayMagnify(bool may);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dragMoveEvent(QDragMoveEvent* event) override;
    void dragLeaveEvent(QDragLeaveEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    struct PoseDrag {
        PoseFrames frames; ///< As they were at the press.
        PoseGrip grip;
        QPointF pressedAt;
    };

    ProgressOf progresses() const;
    void updateWhatMoved();
    void pointAt(QPointF position);
    bool isMovingPose() const;
    QRect dropZone(PictureRole role) const;
    void paintDropZones(QPainter& painter) const;

    EasingDocument& m_document;
    StagePlayer& m_player;
    const Preferences& m_preferences;
    PictureShelf& m_shelf;
    StagePainter m_painter;
    StageMoment m_painted;
    std::optional<PoseDrag> m_drag;
    std::optional<PictureRole> m_dropRole;
    std::size_t m_activePose = 1;
    bool m_isPointedAt = false;
    bool m_isClicking = false;
    bool m_mayMagnify = false;
};

} // namespace easeline
