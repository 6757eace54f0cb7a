#pragma once

#include <QColor>
#include <QPainter>

namespace easeline
{

enum class Icon {
    None,
    Bookmark,
    Check,
    Close,
    Down,
    Fit,
    Left,
    Minus,
    Pencil,
    Plus,
    Pause,
    Pin,
    Play,
    Redo,
    Reverse,
    Right,
    Search,
    StepBack,
    StepForward,
    Swap,
    Symmetric,
    Undo
};

/// Line drawings on a grid of 16 logical pixels, so they are sharp at every scale.
void paintIcon(QPainter& painter, Icon icon, QPointF centre, const QColor& colour);

} // namespace easeline
