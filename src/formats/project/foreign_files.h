#pragma once

#include "formats/project/findings.h"

#include <QHash>

#include <span>

namespace easeline
{

/// Whether folders of that name hold what is built or installed, as `dist` and `vendor` do.
bool isForeignFolder(std::string_view name);

/// Marks those of a folder's files as generated that are not the project's own sources: those that really lie
/// outside it or in a folder such as `vendor` or `dist`, and those that a `.gitignore` names and git does not
/// track. `realPaths` gives the canonical path of each file that has one. Returns an error if git could not
/// be asked.
std::optional<Error> markForeignFiles(const QString& folder, std::span<ScannedFile> files,
                                      const QHash<QString, QString>& realPaths);

} // namespace easeline
