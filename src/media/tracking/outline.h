#pragma once

#include "media/tracking/followed_element.h"

namespace easeline
{

/// An element's edges in the frame of its box.
struct Outline {
    PixelBox box;     ///< Its middle is measured from that of the element's box, along its own sides.
    double angle = 0; ///< How far it is turned there, in radians clockwise.
};

/// A box that Easeline has guessed may hold only a part of the element, so this takes in all that moves along
/// with it. For a box that the user drew, for a sheet, and where nothing moves, it is the trail's own
/// outline.
Outline outlineOf(const FollowedElement& followed);

} // namespace easeline
