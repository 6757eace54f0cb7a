#pragma once

#include "formats/text/error.h"

#include <QByteArray>

#include <functional>
#include <optional>

namespace easeline
{

inline constexpr qint64 fileSizeLimit = qint64{64} << 20;

/// Refuses anything that is not a plain file, and any file past the limit.
ErrorOr<QByteArray> readWholeFile(const QString& path);

/// The same for a path that is known to be no pipe or device, which saves asking the system.
ErrorOr<QByteArray> readPlainFile(const QString& path);

/// Says why the file, which exists, could not be replaced.
std::optional<Error> checkWritable(const QString& path);

/// The file is afterwards as it was, or holds all of the bytes. Its permissions, owner, group, extended
/// attributes and links stay. Where a new file could not have all those, the old one is written over, with a
/// copy of the new bytes beside it until that has succeeded.
std::optional<Error> writeAtomically(const QString& path, const QByteArray& bytes);

using FileChange = std::function<ErrorOr<QByteArray>(const QByteArray& old)>;

/// Reads a file and writes what `change` makes of it, if that differs. Easeline's processes take turns at
/// this. If another program writes the file in the meantime, `change` is asked again.
std::optional<Error> changeFile(const QString& path, const FileChange& change);

} // namespace easeline
