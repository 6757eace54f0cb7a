#pragma once

#include <QStringList>

namespace easeline
{

/// A number in place of `old`. One that keeps its value keeps its spelling. Any other follows its neighbours
/// in leaving out a leading zero, and in having a suffix such as `f`.
QString numberLike(double value, const QString& old, const QStringList& neighbours);

/// "1.0" for "1".
QString withDecimalPoint(const QString& number);

} // namespace easeline
