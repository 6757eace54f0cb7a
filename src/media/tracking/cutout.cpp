#include "media/tracking/cutout.h"

#include "core/numeric/least_squares.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace easeline
{
namespace
{

/// The pixels of a frame that a box covers.
struct PixelSpan {
    int left;
    int top;
    int right;
    int bottom;

    PixelSpan(const GreyImage& frame, const PixelBox& box)
        : left(within(box.centre.x - box.size.x / 2, frame.width)),
          top(within(box.centre.y - box.size.y / 2, frame.height)),
          right(within(box.centre.x + box.size.x / 2, frame.width)),
          bottom(within(box.centre.y + box.size.y / 2, frame.height))
    {
    }

    static int within(double place, int size)
    {
        return static_cast<int>(std::clamp(std::round(place), 0.0, 1.0 * size));
    }
    bool holds(int x, int y) const { return x >= left && x < right && y >= top && y < bottom; }
};

/// The commonest ends of some lines of pixels, for each end that lies near that of a box.
Range usualEnds(const std::vector<Range>& lines, Range box)
{
    const auto usual = [&](double Range::* end) {
        std::vector<double> ends;
        for (const Range line : lines) {
            if (std::abs(line.*end + 0.5 - box.*end) < Cutout::shadowRoom) {
                ends.push_back(line.*end + 0.5);
            }
        }
        std::ranges::sort(ends);
        return 3 * ends.size() > lines.size() ? ends[ends.size() / 2] : box.*end;
    };
    return {usual(&Range::low), usual(&Range::high)};
}

/// Where an element is as bright as what is behind it, its outline has a gap. So each line is made to reach
/// as far as lines on both sides of it do.
std::vector<Range> withoutGaps(std::vector<Range> lines)
{
    const auto joined = [](Range a, Range b) {
        return Range{std::min(a.low, b.low), std::max(a.high, b.high)};
    };
    std::vector<Range> before(lines.size());
    std::partial_sum(lines.begin(), lines.end(), before.begin(), joined);
    std::partial_sum(lines.rbegin(), lines.rend(), lines.rbegin(), joined);
    std::ranges::transform(lines, before, lines.begin(), [](Range a, Range b) {
        return Range{std::max(a.low, b.low), std::min(a.high, b.high)};
    });
    return lines;
}

/// Whether a pixel lies between the outer steps of its line. At an open end it needs no step.
bool isBetween(int place, Range steps, bool isOpenBefore, bool isOpenAfter)
{
    return (isOpenBefore || place >= steps.low) && (isOpenAfter || place <= steps.high);
}

/// Whether a place is clear of a box's rim, and of its corners, which may be round.
bool isWellInside(const PixelBox& box, Point place)
{
    const Point arm = place - box.centre;
    const Point depth = 0.5 * box.size - Point{std::abs(arm.x), std::abs(arm.y)};
    return std::min(depth.x, depth.y) > 2 && std::max(depth.x, depth.y) > 16;
}

/// The commonest brightness in a part of a frame.
int fillOf(const GreyImage& frame, const PixelSpan& span)
{
    std::array<int, 256> counts{};
    for (int y = span.top; y < span.bottom; ++y) {
        for (int x = span.left; x < span.right; ++x) {
            ++counts.at(frame.at(x, y));
        }
    }
    return static_cast<int>(std::ranges::max_element(counts) - counts.begin());
}

} // namespace

Placement Shift::applied(Placement placement, double amount) const
{
    placement.centre = placement.centre + amount * move;
    placement.scale = std::clamp(placement.scale + amount * growth, 0.0, 50.0);
    placement.angle += amount * turn;
    return placement;
}

double Shift::reach(const PixelBox& box) const
{
    return std::hypot(length(move), length(box.size) / 2 * std::hypot(growth, turn));
}

Patch::Patch(const GreyImage& frame, const GreyImage& empty, const Dimming& dimming, const PixelBox& box,
             double cellCount)
{
    const PixelSpan span(frame, box);
    side = std::max(2, static_cast<int>(std::lround(
                           std::sqrt((span.right - span.left) * (span.bottom - span.top) / cellCount))));
    // What is left over lies away from the frame's edge, where an element comes in.
    const int left = span.right == frame.width ? span.left + (span.right - span.left) % side : span.left;
    const int top = span.bottom == frame.height ? span.top + (span.bottom - span.top) % side : span.top;
    columns = (span.right - left) / side;
    for (int y = top; y + side <= span.bottom; y += side) {
        for (int x = left; x + side <= span.right; x += side) {
            const double behind = dimming(empty.meanOfSquare(x, y, side));
            cells.push_back(
                {{x + side / 2.0, y + side / 2.0}, behind, frame.meanOfSquare(x, y, side) - behind});
        }
    }
}

Cutout::Cutout(const FramePair& frames, const PixelBox& box) : m_box(box)
{
    const GreyImage& frame = frames.shown;
    const PixelSpan inner(frame, box);
    const PixelSpan outer(frame, boundsAt({box.centre}));
    m_corner = {1.0 * outer.left, 1.0 * outer.top};
    m_width = outer.right - outer.left;
    m_height = outer.bottom - outer.top;
    const auto behindAt = [&](int x, int y) { return frames.behindAt(outer.left + x, outer.top + y); };
    const auto changeAt = [&](int x, int y) { return frames.changeAt(outer.left + x, outer.top + y); };

    // The element hides all that lies between the sharp steps of a row, and between those of a column.
    const auto stepsTo = [&](int x, int y, int right, int lower) {
        return FramePair::sharpStep < frames.stepBetween(outer.left + x, outer.top + y,
                                                         outer.left + std::min(x + right, m_width - 1),
                                                         outer.top + std::min(y + lower, m_height - 1));
    };
    std::vector<Range> rows(m_height, {HUGE_VAL, -HUGE_VAL});
    std::vector<Range> columns(m_width, {HUGE_VAL, -HUGE_VAL});
    for (int y = 0; y < m_height; ++y) {
        for (int x = 0; x < m_width; ++x) {
            rows[y] = stepsTo(x, y, 1, 0) ? rows[y].including(x + 0.5) : rows[y];
            columns[x] = stepsTo(x, y, 0, 1) ? columns[x].including(y + 0.5) : columns[x];
        }
    }
    // A sheet that runs off the frame has no outline on that side.
    const auto outlineOf = [](const std::vector<Range>& lines, Range sides, double corner, double frameSide) {
        const Range ends = usualEnds(lines, {sides.low - corner, sides.high - corner});
        return Range{sides.low <= 2 ? 0 : ends.low + corner,
                     sides.high >= frameSide - 2 ? frameSide : ends.high + corner};
    };
    const Range across = outlineOf(rows, {1.0 * inner.left, 1.0 * inner.right}, m_corner.x, frame.width);
    const Range down = outlineOf(columns, {1.0 * inner.top, 1.0 * inner.bottom}, m_corner.y, frame.height);
    m_outline = boxOf(across, down);
    const auto jutsOutBy = [&](double Point::* part) {
        return std::abs(m_outline.centre.*part - box.centre.*part)
               + (m_outline.size.*part - box.size.*part) / 2;
    };
    m_hasNeighbours = std::max(jutsOutBy(&Point::x), jutsOutBy(&Point::y)) > 4;

    const std::vector<Range> closedRows = withoutGaps(rows);
    const std::vector<Range> closedColumns = withoutGaps(columns);
    // A white card on a white page has no sharp outline, but its shadow is darker than its own fill.
    const int fill = fillOf(frame, inner);
    const auto hidesAt = [&](int x, int y) {
        const auto isWithin = [&](Range row, Range column) {
            return isBetween(x, row, inner.left <= 2, inner.right >= frame.width - 2)
                   && isBetween(y, column, inner.top <= 2, inner.bottom >= frame.height - 2);
        };
        const bool isOutlined = isWithin(rows[y], columns[x])
                                || (isWellInside(m_outline, m_corner + Point{x + 0.5, y + 0.5})
                                    && isWithin(closedRows[y], closedColumns[x]));
        return inner.holds(outer.left + x, outer.top + y)
               && (isOutlined || std::abs(frame.at(outer.left + x, outer.top + y) - fill) <= 3);
    };
    m_sums.resize(static_cast<std::size_t>(m_width + 1) * (m_height + 1));
    for (int y = 0; y < m_height; ++y) {
        Layer row;
        for (int x = 0; x < m_width; ++x) {
            const double cover =
                hidesAt(x, y) ? 1 : std::clamp(-changeAt(x, y) / (behindAt(x, y) + 10), 0.0, 1.0);
            row.light += changeAt(x, y) + cover * behindAt(x, y);
            row.cover += cover;
            const std::size_t above = static_cast<std::size_t>(y) * (m_width + 1) + x + 1;
            m_sums[above + m_width + 1] = {m_sums[above].light + row.light, m_sums[above].cover + row.cover};
        }
    }
}

PixelBox Cutout::boundsAt(const Placement& placement, double room) const
{
    const Point size = placement.scale * (m_box.size + 2 * Point{room, room});
    const double cosine = std::abs(std::cos(placement.angle));
    const double sine = std::abs(std::sin(placement.angle));
    return {placement.centre, {cosine * size.x + sine * size.y, sine * size.x + cosine * size.y}};
}

Cutout::Layer Cutout::sumUpTo(Point place) const
{
    const double x = std::clamp(place.x, 0.0, m_width - 1e-9);
    const double y = std::clamp(place.y, 0.0, m_height - 1e-9);
    const double right = x - static_cast<int>(x);
    const double down = y - static_cast<int>(y);
    const Layer* upper = &m_sums[static_cast<std::size_t>(y) * (m_width + 1) + static_cast<std::size_t>(x)];
    const Layer* lower = upper + m_width + 1;
    const auto mixed = [&](double Layer::* part) {
        const double above = upper[0].*part + right * (upper[1].*part - upper[0].*part);
        return above + down * (lower[0].*part + right * (lower[1].*part - lower[0].*part) - above);
    };
    return {mixed(&Layer::light), mixed(&Layer::cover)};
}

std::vector<double> Cutout::drawnOn(const Patch& patch, const Placement& placement) const
{
    std::vector<double> changes(patch.cells.size());
    if (placement.scale < 1e-4) {
        return changes;
    }
    const double cosine = std::cos(placement.angle) / placement.scale;
    const double sine = std::sin(placement.angle) / placement.scale;
    const double half = patch.side / placement.scale / 2;
    for (std::size_t index = 0; const Patch::Cell& cell : patch.cells) {
        const Point arm = cell.centre - placement.centre;
        const Point at =
            m_box.centre - m_corner + Point{cosine * arm.x + sine * arm.y, cosine * arm.y - sine * arm.x};
        if (at.x > -half && at.y > -half && at.x < m_width + half && at.y < m_height + half) {
            const auto changeUpTo = [&](double right, double down) {
                const Layer sum = sumUpTo(at + Point{right, down});
                return sum.light - sum.cover * cell.behind;
            };
            changes[index] = (changeUpTo(half, half) - changeUpTo(-half, half) - changeUpTo(half, -half)
                              + changeUpTo(-half, -half))
                             / (4 * half * half);
        }
        ++index;
    }
    return changes;
}

Cutout::Fit Cutout::judged(const Patch& patch, Placement placement, Range opacities) const
{
    const std::vector<double> drawn = drawnOn(patch, placement);
    double drawnSquares = 0;
    double products = 0;
    double squares = 0;
    double coveredSquares = 1e-9;
    for (std::size_t index = 0; const Patch::Cell& cell : patch.cells) {
        const double change = drawn[index++];
        drawnSquares += change * change;
        products += change * cell.change;
        squares += cell.change * cell.change;
        coveredSquares += change == 0 ? 0 : cell.change * cell.change;
    }
    placement.opacity = std::clamp(products / (drawnSquares + 1e-9), opacities.low, opacities.high);
    const double explained = placement.opacity * (2 * products - placement.opacity * drawnSquares);
    placement.misfit = std::clamp(1 - explained / coveredSquares, 0.0, 1.0);
    return {placement, squares - explained};
}

double Cutout::broadOpacity(const Patch& patch, const Placement& placement, double blockCount) const
{
    const std::vector<double> drawn = drawnOn(patch, placement);
    const auto side = static_cast<std::size_t>(
        std::max(1.0, std::round(std::sqrt(static_cast<double>(drawn.size()) / blockCount))));
    const auto columns = static_cast<std::size_t>(patch.columns);
    struct Block {
        double drawn = 0;
        double seen = 0;
        double count = 0;
    };
    std::vector<Block> blocks(drawn.size());
    for (std::size_t index = 0; index < drawn.size(); ++index) {
        Block& block = blocks[index / columns / side * columns + index % columns / side];
        block = {block.drawn + drawn[index], block.seen + patch.cells[index].change, block.count + 1};
    }
    // A neighbour's shadow falls where the element is, so there a change of the whole patch does not count.
    LeastSquares<2> equations;
    for (const Block& block : blocks) {
        equations.add(1, {block.drawn, m_hasNeighbours ? block.count : 0}, block.seen);
    }
    return equations.solved()[0];
}

Cutout::Fit Cutout::aligned(const Patch& patch, Placement guess, std::span<const Shift> shifts,
                            Range opacities) const
{
    constexpr std::size_t opacityIndex = 4;
    constexpr double nudge = 0.2; // In pixels, as are the unknowns.
    const Fit first = judged(patch, guess, opacities);
    guess = first.placement;
    for (int round = 0; round < 12 && !shifts.empty() && !patch.cells.empty(); ++round) {
        const std::vector<double> drawn = drawnOn(patch, guess);
        std::vector<std::vector<double>> nudged;
        for (const Shift& shift : shifts) {
            nudged.push_back(drawnOn(patch, shift.applied(guess, nudge / shift.reach(m_box))));
        }
        const auto missAt = [&](std::size_t index) {
            return patch.cells[index].change - guess.opacity * drawn[index];
        };
        double squares = 0;
        double weights = 1e-9;
        for (std::size_t index = 0; index < drawn.size(); ++index) {
            squares += std::abs(drawn[index]) * missAt(index) * missAt(index);
            weights += std::abs(drawn[index]);
        }
        // Of an opaque thing that is nearly gone, the few cells that miss by much are those that tell its
        // place.
        const double tolerance = (opacities.size() > 0 ? 4 : 16) * (1 + squares / weights);
        LeastSquares<opacityIndex + 1> equations;
        for (std::size_t index = 0; index < drawn.size(); ++index) {
            std::array<double, opacityIndex + 1> row{};
            for (std::size_t k = 0; k < shifts.size(); ++k) {
                row.at(k) = guess.opacity * (nudged[k][index] - drawn[index]) / nudge;
            }
            row[opacityIndex] = opacities.size() > 0 ? drawn[index] : 0;
            equations.add(1 / (1 + missAt(index) * missAt(index) / tolerance), row, missAt(index));
        }
        // Where the picture says nothing about a shift, as along a straight edge, this leaves it out.
        const double damping =
            0.002 * (equations.matrix[0][0] + equations.matrix[1][1] + equations.matrix[2][2]);
        for (std::size_t k = 0; k < shifts.size(); ++k) {
            equations.matrix.at(k).at(k) += damping;
        }
        const std::array step = equations.solved();
        const double size = std::hypot(std::hypot(step[0], step[1]), std::hypot(step[2], step[3]));
        const double share = std::min(1.0, patch.side / (size + 1e-9));
        for (std::size_t k = 0; k < shifts.size(); ++k) {
            guess = shifts[k].applied(guess, share * step.at(k) / shifts[k].reach(m_box));
        }
        guess.opacity = std::clamp(guess.opacity + share * step[opacityIndex], opacities.low, opacities.high);
        if (size < 0.004 * patch.side) {
            break;
        }
    }
    const Fit last = judged(patch, guess, opacities);
    return last.residue < 1.1 * first.residue ? last : first;
}

} // namespace easeline
