#pragma once

#include <QStringList>
#include <QWidget>

#include <functional>

namespace easeline
{

using PathHandler = std::function<void(const QString& path)>;

/// Filters look like "SVG (*.svg)". A name typed with no ending gets the chosen filter's.
void askWhereToSave(QWidget* parent, const QString& title, const QString& name, const QStringList& filters,
                    const PathHandler& save);

} // namespace easeline
