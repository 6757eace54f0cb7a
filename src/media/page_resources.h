#pragma once

#include <QFile>

namespace easeline
{

/// A file of resources/pages.
inline QString pageResource(const QString& name)
{
    QFile file(":/pages/" + name);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

} // namespace easeline
