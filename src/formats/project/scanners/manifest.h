#pragma once

#include "formats/code/platform.h"

namespace easeline
{

/// The platforms that a file with that ending and text may be written for. Of a library that it imports, only
/// the version that the nearest `package.json` names is among them.
std::vector<const Platform*> platformsOfFile(const QString& path, std::string_view ending,
                                             std::string_view text);

} // namespace easeline
