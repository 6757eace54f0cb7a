#pragma once

#include <QWidget>

namespace easeline
{

/// Makes Tab go through the visible controls in the order of their layouts, which is the reading order.
void setTabOrderFromLayouts(QWidget& window);

} // namespace easeline
