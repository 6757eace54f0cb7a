#pragma once

#include "media/tracking/own_edges.h"

#include <span>

namespace easeline
{

/// A way in which a placement can change.
struct Shift {
    Point move = {};
    double growth = 0;
    double turn = 0;

    static Shift between(const Placement& from, const Placement& to)
    {
        return {to.centre - from.centre, to.scale - from.scale, to.angle - from.angle};
    }
    Placement applied(Placement placement, double amount) const;
    /// How far it carries the rim of a box, in pixels.
    double reach(const PixelBox& box) const;
};

/// A part of a frame and of the same screen without the element, as the mean brightness of square cells.
/// Compression keeps such means truer than it keeps pixels.
struct Patch {
    struct Cell {
        Point centre;
        double behind;
        double change; ///< What the frame shows, less what is behind.
    };

    /// Has about `cellCount` cells, or fewer if the box is small.
    Patch(const GreyImage& frame, const GreyImage& empty, const Dimming& dimming, const PixelBox& box,
          double cellCount);

    int side = 1;
    int columns = 0;
    std::vector<Cell> cells;
};

/// An element lifted off its background. Drawn over that background again at any placement, it shows what a
/// frame would look like, so it can be measured where it is too small, faint or far out to be recognised.
class Cutout
{
public:
    Cutout(const FramePair& frames, const PixelBox& box);

    /// A placement with the sum of the squares of what it leaves unexplained in a patch.
    struct Fit {
        Placement placement;
        double residue;
    };

    /// Keeps the place, and finds the opacity within a range.
    Fit judged(const Patch& patch, Placement placement, Range opacities) const;

    /// The opacity by about `blockCount` blocks of cells. Compression blurs a faint thing, which spares only
    /// its broad shape.
    double broadOpacity(const Patch& patch, const Placement& placement, double blockCount) const;

    /// The best fit near a guess that up to four shifts can reach.
    Fit aligned(const Patch& patch, Placement guess, std::span<const Shift> shifts, Range opacities) const;

    /// Its own edges in the frame that it was cut from, which a box drawn by hand only comes near to.
    const PixelBox& outline() const { return m_outline; }

    /// Whether something that comes or goes with it lies right beside it, as the next row of a list does.
    bool hasNeighbours() const { return m_hasNeighbours; }

    /// The upright box that holds it at a placement, with some room round it for its shadow.
    PixelBox boundsAt(const Placement& placement, double room = shadowRoom) const;

    /// A shadow is looked for this many pixels round the box.
    static constexpr double shadowRoom = 14;

private:
    /// The light that the element gives, and the share of what is behind it that it hides.
    struct Layer {
        double light = 0;
        double cover = 0;
    };

    Layer sumUpTo(Point place) const;
    /// How it changes each cell at full opacity.
    std::vector<double> drawnOn(const Patch& patch, const Placement& placement) const;

    PixelBox m_box;
    PixelBox m_outline;
    bool m_hasNeighbours = false;
    Point m_corner;
    int m_width = 0;
    int m_height = 0;
    std::vector<Layer> m_sums; ///< For each corner of a pixel, the sum of all above it and to its left.
};

} // namespace easeline
