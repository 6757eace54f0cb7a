#pragma once

#include "media/tracking/likeness.h"

#include <QSize>

namespace easeline
{

/// A frame cut into square cells.
struct CellGrid {
    int side;
    int columns;
    int rows;

    CellGrid(QSize size, int cellSide)
        : side(cellSide), columns(size.width() / side + 1), rows(size.height() / side + 1)
    {
    }

    std::vector<bool> noCells() const { return std::vector<bool>(static_cast<std::size_t>(columns) * rows); }
    int cellOf(int x, int y) const { return y / side * columns + x / side; }
};

struct ChangedArea {
    CellGrid grid;
    std::vector<bool> cells;
    int area = 0;

    bool holds(int x, int y) const { return cells[grid.cellOf(x, y)]; }
    /// The smallest box that holds all its cells.
    PixelBox bounds() const;
};

/// The largest groups of changed cells that are no more than `reach` cells apart, the largest first.
std::vector<ChangedArea> areasIn(const CellGrid& grid, std::vector<bool> changed, int reach,
                                 std::size_t most = 4);

/// The boxes of the largest things in a region that have a sharp outline, the largest first. A shadow has
/// none, so it is left out. So are the outlines that `before` shows too, if it is given.
std::vector<PixelBox> outlinedThings(const GreyImage& shown, const PixelBox& region,
                                     const GreyImage* before = nullptr);

} // namespace easeline
