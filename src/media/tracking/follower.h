#pragma once

#include "media/tracking/likeness.h"
#include "media/tracking/recording.h"

namespace easeline
{

/// An element: its box in one frame of a recording, in the recording's working pixels.
struct Element {
    PixelBox box;
    int frame = 0;
    bool isGuessed = false; ///< A box that nobody drew may hold only the bolder part of the element.
};

/// Frames from one to another, both included.
struct FrameSpan {
    int first;
    int last;
};

/// Where an element is in each frame.
struct Trail {
    std::vector<std::optional<Placement>>
        placements;   ///< By frame. Nothing where it was not found or not looked for.
    PixelBox outline; ///< The box, drawn tight if the element's own edges have been found.
    Freedom changes{false, false, false};
    bool fades = false;
    double roughness = 0; ///< If its places are less exact than a picture's, by about how many pixels.
};

/// Follows an element from its frame to both ends of a span. It gives nothing if there is nothing in the box
/// to follow. It is recognised by the middle `share` of its box's width and height.
std::optional<Trail> followElement(const Recording& recording, const Element& element, FrameSpan span,
                                   double share, const Progress& progress);

} // namespace easeline
