#pragma once

#include "cli/invocation.h"

namespace easeline
{

Command matchCommand();

} // namespace easeline
