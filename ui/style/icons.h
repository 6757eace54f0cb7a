#pragma once

#include <QColor>
#include <QIcon>
#include <QPainter>

namespace easeline
{

/// Each is a file in resources/icons, drawn in black on a grid of 16 pixels.
enum class Icon {
    None,
    Bookmark,
    Check,
    Close,
    Construction,
    Down,
    File,
    Fit,
    Folder,
    Grid,
    Left,
    List,
    Minus,
    NewFolder,
    Pencil,
    Plus,
    Pause,
    Pin,
    Play,
    Present,
    Redo,
    Reverse,
    Right,
    Search,
    Sidebar,
    Sliders,
    StepBack,
    StepForward,
    Swap,
    Symmetric,
    Undo,
    Up,
    Warning
};

/// The icon in the theme's colour at the time when it is drawn. Icon::None gives a null icon.
QIcon themedIcon(Icon icon);

/// Draws an icon's shape in a colour of the caller's choice.
void paintIcon(QPainter& painter, const QIcon& icon, QPointF centre, const QColor& colour);

inline void paintIcon(QPainter& painter, Icon icon, QPointF centre, const QColor& colour)
{
    paintIcon(painter, themedIcon(icon), centre, colour);
}

} // namespace easeline
