#pragma once

namespace easeline::bench
{

/// Starts the editor or an empty window, prints the peak memory in KiB at its first paint, and exits.
int runStartupChild(int argc, char** argv);

} // namespace easeline::bench
