#pragma once

#include <QWidget>

namespace easeline
{

/// Opens the pages of docs/ that are for users, in a window that can stay open beside the editor.
void showManual(QWidget* window);

} // namespace easeline
