#pragma once

#include "ui/style/icons.h"

#include <QActionGroup>
#include <QToolButton>

namespace easeline
{

enum class ButtonLook {
    Outlined,
    Primary,
    Bare,  ///< No outline until it is pointed at.
    Glyph, ///< Bare, with the icon alone.
    Round, ///< Primary, with the icon alone.
};

/// A button that stands for an action, and gives that action its icon. A click leaves the keyboard focus
/// where it is. Tab reaches the button and Enter presses it, because Space plays and pauses.
QToolButton* makeButton(QAction* action, ButtonLook look = ButtonLook::Outlined, Icon icon = Icon::None,
                        QWidget* parent = nullptr);

/// A button that shows the checked one of some actions, and offers them all in a menu.
QToolButton* makeMenuButton(QActionGroup* choices, const QString& name,
                            ButtonLook look = ButtonLook::Outlined);

/// A button that shows only an arrow, and opens a menu of these actions. A null is a separator.
QToolButton* makeMoreButton(const QString& id, const QString& name, const QList<QAction*>& actions,
                            ButtonLook look);

/// Shows a tick and this text on an action's button for a moment.
void showConfirmation(QToolButton& button, const QString& text);

/// A button for each action, side by side.
QWidget* buttonRow(const QList<QAction*>& actions, int spacing = 4, ButtonLook look = ButtonLook::Outlined);

} // namespace easeline
