#pragma once

#include <QAccessible>

class QWidget;

namespace easeline
{

/// Tells screen readers what a plain widget is. Without it they call the widget a "filler". Call it before
/// the widget is given its accessible name.
void setAccessibleRole(QWidget& widget, QAccessible::Role role);

/// Lets a screen reader press our tool buttons. Qt would offer no press for one that opens its menu at once,
/// and would tick a checkable one without running its command.
void describeButtonsToScreenReaders();

/// Has a screen reader say the text, wherever the focus is in that widget's window.
void announce(const QWidget& widget, const QString& text);

} // namespace easeline
