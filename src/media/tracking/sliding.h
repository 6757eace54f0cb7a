#pragma once

#include "media/tracking/follower.h"

// Two kinds of slide in which no one picture travels all the way, so that followElement() loses them.

namespace easeline
{

/// Follows what slides through a fixed window, as in a carousel or a scrolled list. The trail says where the
/// window's content in its own frame has got to. It gives nothing unless all of it slides together.
std::optional<Trail> followContent(const Recording& recording, const Element& window, FrameSpan span,
                                   const Progress& progress);

/// Follows a plain shape that slides under labels which stay, as in a segmented control or a side bar. It
/// gives nothing if the changes beside the box are not those of such a shape.
std::optional<Trail> followPlainShape(const Recording& recording, const Element& shape, FrameSpan span,
                                      const Progress& progress);

} // namespace easeline
