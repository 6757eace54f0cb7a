#pragma once

#include "formats/text/error.h"

#include <optional>

namespace easeline
{

/// Opens a file at a line in the editor that VISUAL or EDITOR names, or else in a well-known one that is
/// installed. The desktop is not asked, because it would hand a page or a script to something that runs it.
std::optional<Error> openInTextEditor(const QString& path, int line);

} // namespace easeline
