#pragma once

#include "formats/code/reader.h"

namespace easeline
{

/// Applies the position of a step on a timeline. "+=0.5" is a pause after the step before, and a number is a
/// time from the timeline's start. A label is named as left out.
void readTimelinePosition(Reader& reader, const Node& position);

/// Adds the pauses that come straight before a step of a sequence to the delay. `lengthOf` gives the time of
/// an item if that is a pause, and else null.
void readPausesBefore(Reader& reader, const Node& step, const Node* (*lengthOf)(const Node& item));

} // namespace easeline
