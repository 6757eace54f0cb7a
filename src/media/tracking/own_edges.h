#pragma once

#include "media/tracking/likeness.h"

namespace easeline
{

/// A frame that shows an element, beside one of the same screen without it.
struct FramePair {
    /// A step in brightness that noise hardly ever makes.
    static constexpr double sharpStep = 9;

    const GreyImage& shown;
    const GreyImage& empty;
    Dimming dimming; ///< It makes the empty frame as dark as the other.

    double behindAt(int x, int y) const { return dimming(empty.at(x, y)); }
    double changeAt(int x, int y) const { return shown.at(x, y) - behindAt(x, y); }
    /// The step in brightness that the element makes from one pixel to another. A shadow darkens what is
    /// behind it gradually, and makes next to none.
    double stepBetween(int x, int y, int otherX, int otherY) const;
};

/// The whole of a drawer or a sheet, whose one edge crosses the frame, if the box holds a good part of one.
std::optional<PixelBox> sheetAround(const FramePair& frames, const PixelBox& box);

/// A box that was drawn by hand, with each side moved to the element's own straight edge if it has one near.
PixelBox snappedToEdges(const FramePair& frames, const PixelBox& drawn);

} // namespace easeline
