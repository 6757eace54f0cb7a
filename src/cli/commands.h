#pragma once

#include "cli/invocation.h"

namespace easeline
{

Command evalCommand();
Command convertCommand();
Command targetsCommand();
Command presetsCommand();
Command constructCommand();
Command renderCommand();
Command playCommand();
Command scanCommand();
Command setCommand();
Command checkCommand();
Command libraryCommand();
Command lessonsCommand();

} // namespace easeline
