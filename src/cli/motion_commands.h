#pragma once

#include "cli/invocation.h"

namespace easeline
{

/// The commands that play motions on a clock.
Command compareCommand();
Command previewCommand();

} // namespace easeline
