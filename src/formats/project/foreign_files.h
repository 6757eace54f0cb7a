#pragma once

#include "formats/project/findings.h"

#include <span>

namespace easeline
{

/// Marks those of a folder's files as generated that are not the project's own sources: those that really lie
/// outside it or in a folder such as `vendor` or `dist`, and those that a `.gitignore` names and git does not
/// track. Returns an error if git could not be asked.
std::optional<Error> markForeignFiles(const QString& folder, std::span<ScannedFile> files);

} // namespace easeline
