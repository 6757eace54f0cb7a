#pragma once

#include "formats/export/export.h"

namespace easeline::react_native
{

/// An object of settings that both Animated and Reanimated take.
Export writeConfiguration(const ExportRequest& request);

} // namespace easeline::react_native
