#pragma once

#include "formats/export/export.h"

namespace easeline::qt
{

/// A `QEasingCurve` in C++.
Export writeQt(const ExportRequest& request);

/// A `NumberAnimation` in QML.
Export writeQml(const ExportRequest& request);

/// QML has `Easing.` before a name, and C++ has `QEasingCurve::`. A cubic goes in place of a list.
QString withSameQualifier(const QString& wanted, const QString& old);

} // namespace easeline::qt
