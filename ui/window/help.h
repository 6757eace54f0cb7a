#pragma once

#include <QMenuBar>

namespace easeline
{

/// Lists the canvas's gestures and every shortcut that is in the menus now.
void showShortcutSheet(const QMenuBar& menus);

void showAbout(QWidget* window);

} // namespace easeline
