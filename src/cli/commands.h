#pragma once

#include "cli/invocation.h"

namespace easeline
{

Command evalCommand();
Command convertCommand();
Command presetsCommand();

} // namespace easeline
