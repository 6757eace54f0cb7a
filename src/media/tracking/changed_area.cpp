#include "media/tracking/changed_area.h"

#include <algorithm>
#include <cmath>

namespace easeline
{

PixelBox ChangedArea::bounds() const
{
    Range across{HUGE_VAL, -HUGE_VAL};
    Range down = across;
    for (int cell = 0; cell < std::ssize(cells); ++cell) {
        if (cells[cell]) {
            const int left = cell % grid.columns * grid.side;
            const int top = cell / grid.columns * grid.side;
            across = across.including(left).including(left + grid.side);
            down = down.including(top).including(top + grid.side);
        }
    }
    return boxOf(across, down);
}

std::vector<ChangedArea> areasIn(const CellGrid& grid, std::vector<bool> changed, int reach, std::size_t most)
{
    const int side = 2 * reach + 1;
    std::vector<ChangedArea> areas;
    for (int start = 0; start < std::ssize(changed); ++start) {
        if (!changed[start]) {
            continue;
        }
        ChangedArea found{grid, grid.noCells()};
        changed[start] = false;
        for (std::vector<int> open{start}; !open.empty(); ++found.area) {
            const int cell = open.back();
            open.pop_back();
            found.cells[cell] = true;
            for (int near = 0; near < side * side; ++near) {
                const int other =
                    std::clamp(cell / grid.columns + near / side - reach, 0, grid.rows - 1) * grid.columns
                    + std::clamp(cell % grid.columns + near % side - reach, 0, grid.columns - 1);
                if (changed[other]) {
                    changed[other] = false;
                    open.push_back(other);
                }
            }
        }
        areas.push_back(std::move(found));
        std::ranges::sort(areas, std::greater{}, &ChangedArea::area);
        if (areas.size() > most) {
            areas.pop_back();
        }
    }
    return areas;
}

std::vector<PixelBox> outlinedThings(const GreyImage& shown, const PixelBox& region, const GreyImage* before)
{
    const double gain = before != nullptr ? dimmingBetween(*before, shown).gain : 0;
    const auto isNewEdge = [&](int x, int y, int right, int lower) {
        constexpr double sharpStep = 10;
        const auto stepIn = [&](const GreyImage& image) {
            return image.at(x + right, y + lower) - image.at(x - right, y - lower);
        };
        const int step = stepIn(shown);
        const double stepBefore = before != nullptr ? gain * stepIn(*before) : 0;
        // A shadow weakens the edges that it falls on.
        return std::abs(step - stepBefore) > sharpStep + 0.5 * std::abs(stepBefore);
    };
    const CellGrid grid({shown.width, shown.height}, 2);
    std::vector<bool> edges = grid.noCells();
    for (int y = 1; y + 1 < shown.height; ++y) {
        for (int x = 1; x + 1 < shown.width; ++x) {
            if (region.holds({1.0 * x, 1.0 * y}) && (isNewEdge(x, y, 1, 0) || isNewEdge(x, y, 0, 1))) {
                edges[grid.cellOf(x, y)] = true;
            }
        }
    }
    std::vector<PixelBox> boxes;
    constexpr std::size_t mostThings = 48; // Each row of a list may have several.
    std::ranges::transform(areasIn(grid, std::move(edges), 1, mostThings), std::back_inserter(boxes),
                           &ChangedArea::bounds);
    std::ranges::sort(boxes, std::greater{}, [](const PixelBox& box) { return box.size.x * box.size.y; });
    return boxes;
}

} // namespace easeline
