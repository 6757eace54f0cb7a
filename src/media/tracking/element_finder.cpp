#include "media/tracking/element_finder.h"

#include "media/tracking/changed_area.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

namespace easeline
{
namespace
{

/// A pixel has changed if its brightness differs by more than this, which is above the noise of compression.
constexpr int visibleChange = 9;
/// A blinking caret or a speck of noise changes no more cells than this.
constexpr int caretCells = 16;

/// The lines of pixels that hold nearly all of a change. Specks of noise lie outside them.
Range bulkOf(std::vector<double> lines)
{
    std::partial_sum(lines.begin(), lines.end(), lines.begin());
    const auto lineAt = [&](double share) {
        return static_cast<double>(std::ranges::lower_bound(lines, share * lines.back()) - lines.begin());
    };
    return {std::max(0.0, lineAt(0.003) - 1), std::min(static_cast<double>(lines.size()), lineAt(0.997) + 2)};
}

/// The most boxes that are alike and lie in line without touching, from the first on. Fewer than three are
/// none. In rows with no background of their own, these may be the icons.
std::vector<PixelBox> rowsAmong(const std::vector<PixelBox>& boxes)
{
    constexpr double slack = 12;
    constexpr double leastSide = 28;
    std::vector<PixelBox> most;
    for (const PixelBox& model : boxes) {
        std::vector<PixelBox> rows;
        std::ranges::copy_if(boxes, std::back_inserter(rows), [&](const PixelBox& box) {
            const Point apart = box.centre - model.centre;
            return length(box.size - model.size) <= slack
                   && std::min(std::abs(apart.x), std::abs(apart.y)) <= slack;
        });
        if (rows.size() >= std::max<std::size_t>(3, most.size() + 1)
            && std::min(model.size.x, model.size.y) >= leastSide) {
            most = std::move(rows);
        }
    }
    std::ranges::sort(most, {}, [](const PixelBox& box) { return box.centre.x + box.centre.y; });
    return most;
}

/// The cells of an area whose middles are in a box.
ChangedArea partOf(ChangedArea area, const PixelBox& box)
{
    for (int cell = 0; cell < std::ssize(area.cells); ++cell) {
        const int row = cell / area.grid.columns;
        const Point middle = area.grid.side * Point{cell % area.grid.columns + 0.5, row + 0.5};
        area.cells[cell] = area.cells[cell] && box.holds(middle);
    }
    return area;
}

class ElementFinder
{
public:
    ElementFinder(const Recording& recording, FrameSpan span)
        : m_recording(recording), m_span(span), m_grid(recording.size(), 8)
    {
    }

    std::vector<Burst> find(const Progress& progress)
    {
        std::vector<bool> changed = m_grid.noCells();
        GreyImage settled = imageOf(m_span.first);
        m_changes.resize(m_recording.count());
        for (int frame = m_span.first + 1;
             frame <= m_span.last && progress(1.0 * (frame - m_span.first) / (m_span.last - m_span.first));
             ++frame) {
            if (m_recording.isRepeat(frame)) {
                continue;
            }
            // A pixel is compared with its value at its last change, so that a slow fade adds up.
            const GreyImage image = imageOf(frame);
            const Dimming dimming = dimmingBetween(settled, image);
            std::vector<bool>& cells = m_changes[frame];
            cells.resize(changed.size());
            eachChange(settled, image, [&](int x, int y, double /*excess*/) {
                cells[m_grid.cellOf(x, y)] = changed[m_grid.cellOf(x, y)] = true;
                settled.pixels[static_cast<std::size_t>(y) * image.width + x] =
                    static_cast<std::uint8_t>(image.at(x, y));
            });
            if (dimming.isPlainToSee()) {
                settled = image;
                m_scrimSteps.insert(frame);
            }
        }
        std::vector<Burst> bursts;
        for (const ChangedArea& place : areasIn(m_grid, changed, 2)) {
            const FrameSpan span = burstIn(place);
            // The rows of a list may each go at a time of their own, so one of them is followed alone.
            if (const std::vector<PixelBox> rows =
                    rowsAmong(outlinedThings(imageOf(span.last), place.bounds()));
                !rows.empty()
                && areStaggered(partOf(place, rows.front()), partOf(place, rows.back()), span)) {
                bursts.push_back({span,
                                  changesIn(partOf(place, rows.front()), span),
                                  {{rows.front(), span.last}},
                                  rows.front(),
                                  true});
            }
            std::vector<Element> guesses = guessesIn(place, span);
            if (!guesses.empty() || place.area > caretCells) {
                bursts.push_back({span, changesIn(place, span), std::move(guesses), place.bounds()});
            }
        }
        return bursts;
    }

private:
    GreyImage imageOf(int frame) const { return m_recording.brightness(frame).softened(); }

    /// Visits the pixels that have changed in a way that a scrim does not explain, each with how far
    /// its change is above the noise.
    template <typename Visit>
    static void eachChange(const GreyImage& from, const GreyImage& to, const Visit& visit)
    {
        const Dimming dimming = dimmingBetween(from, to);
        for (int y = 0; y < to.height; ++y) {
            for (int x = 0; x < to.width; ++x) {
                if (std::abs(to.at(x, y) - from.at(x, y)) <= visibleChange) {
                    continue;
                }
                const double dimmed = dimming(from.at(x, y));
                const double excess =
                    std::abs(to.at(x, y) - dimmed) - visibleChange - 0.25 * std::abs(dimmed - from.at(x, y));
                if (excess > 0) {
                    visit(x, y, excess);
                }
            }
        }
    }

    int changesIn(const ChangedArea& place, int frame) const
    {
        int count = 0;
        for (std::size_t cell = 0; cell < m_changes[frame].size(); ++cell) {
            count += m_changes[frame][cell] && place.cells[cell] ? 1 : 0;
        }
        return count;
    }

    std::vector<int> changesIn(const ChangedArea& place, FrameSpan span) const
    {
        std::vector<int> counts;
        for (int frame = span.first; frame <= span.last; ++frame) {
            counts.push_back(changesIn(place, frame));
        }
        return counts;
    }

    /// Whether two places change at different times. Rows that scroll, or that ride on one panel, do not.
    bool areStaggered(const ChangedArea& a, const ChangedArea& b, FrameSpan span) const
    {
        constexpr double leastStagger = 25; // In milliseconds, from the first row to a later one.
        const auto meanTimeOf = [&](const ChangedArea& place) {
            double times = 0;
            double counts = 1e-9;
            for (int frame = span.first; const int count : changesIn(place, span)) {
                times += count * m_recording.timeOf(frame++);
                counts += count;
            }
            return times / counts;
        };
        return std::abs(meanTimeOf(a) - meanTimeOf(b)) > leastStagger;
    }

    /// The frames from the rest before the place's largest burst of changes to the rest after it.
    FrameSpan burstIn(const ChangedArea& place) const
    {
        constexpr double pause = 200;
        FrameSpan largest{m_span.first, m_span.first};
        FrameSpan burst = largest;
        double largestSize = 0;
        double size = 0;
        for (int frame = m_span.first + 1; frame <= m_span.last; ++frame) {
            // A scrim hides the changes of what fades with it, but goes on for as long.
            const int count =
                std::max(changesIn(place, frame), m_scrimSteps.contains(frame) ? place.area / 100 + 1 : 0);
            if (count * 100 <= place.area) {
                continue;
            }
            if (size == 0 || m_recording.timeOf(frame - 1) - m_recording.timeOf(burst.last) > pause) {
                burst.first = frame - 1;
                size = 0;
            }
            burst.last = frame;
            size += count;
            // An earlier burst is preferred, unless its start is cut off.
            const double lead = largest.first == m_span.first ? 0.5 : 2;
            if (size > largestSize * (largest.first == burst.first ? 1 : lead)) {
                largest = burst;
                largestSize = size;
            }
        }
        return {std::max(m_span.first, m_recording.frameAt(m_recording.timeOf(largest.first) - pause / 2)),
                std::min(m_span.last, m_recording.frameAt(m_recording.timeOf(largest.last) + pause * 0.9))};
    }

    struct Difference {
        int count = 0;
        PixelBox box;
    };

    Difference differenceIn(const ChangedArea& place, const GreyImage& rest, int frame) const
    {
        Difference difference;
        std::vector<double> columns(rest.width);
        std::vector<double> rows(rest.height);
        eachChange(rest, imageOf(frame), [&](int x, int y, double excess) {
            if (place.holds(x, y)) {
                ++difference.count;
                columns[x] += excess * std::sqrt(excess);
                rows[y] += excess * std::sqrt(excess);
            }
        });
        difference.box = boxOf(bulkOf(columns), bulkOf(rows));
        return difference;
    }

    /// A frame close to a rest differs from it only where the element is, so that difference outlines it.
    std::optional<Element> elementAtRest(const ChangedArea& place, int rest, int other) const
    {
        const GreyImage image = imageOf(rest);
        const int most = std::max(differenceIn(place, image, other).count,
                                  differenceIn(place, image, (rest + other) / 2).count);
        const int way = (other > rest ? 1 : -1) * (1 + std::abs(other - rest) / 120);
        for (int frame = rest + way; (other - frame) * way >= 0; frame += way) {
            if (const Difference difference = differenceIn(place, image, frame);
                difference.count > 12 && difference.count * 8 > most) {
                return Element{difference.box, rest};
            }
        }
        return std::nullopt;
    }

    /// What a scrim comes with is all that the scrim does not dim.
    static Element elementOverScrim(const GreyImage& clear, const GreyImage& dimmed, int frame)
    {
        const Dimming dimming = dimmingBetween(clear, dimmed);
        std::vector<double> columns(clear.width);
        std::vector<double> rows(clear.height);
        for (int y = 0; y < clear.height; ++y) {
            for (int x = 0; x < clear.width; ++x) {
                if (std::abs(dimmed.at(x, y) - dimming(clear.at(x, y)))
                    > visibleChange + 0.06 * clear.at(x, y)) {
                    ++columns[x];
                    ++rows[y];
                }
            }
        }
        const auto solidPartOf = [](const std::vector<double>& lines) {
            const auto isSolid = [most = std::ranges::max(lines)](double count) {
                return count >= 0.45 * most;
            };
            return Range{static_cast<double>(std::ranges::find_if(lines, isSolid) - lines.begin()),
                         static_cast<double>(lines.rend()
                                             - std::ranges::find_if(lines.rbegin(), lines.rend(), isSolid))};
        };
        return Element{boxOf(solidPartOf(columns), solidPartOf(rows)), frame};
    }

    std::vector<Element> guessesIn(const ChangedArea& place, FrameSpan burst) const
    {
        std::vector<Element> guesses;
        const auto add = [&](const std::optional<Element>& element) {
            const auto isAlike = [&](const Element& other) {
                return element && other.frame == element->frame
                       && length(other.box.centre - element->box.centre)
                                  + length(other.box.size - element->box.size)
                              < 4;
            };
            if (element && std::min(element->box.size.x, element->box.size.y) >= 6
                && std::ranges::none_of(guesses, isAlike)) {
                guesses.push_back(*element);
            }
        };
        const GreyImage first = imageOf(burst.first);
        const GreyImage last = imageOf(burst.last);
        if (const Dimming dimming = dimmingBetween(first, last); std::abs(dimming(200) - 200) > 12) {
            add(dimming(200) < 200 ? elementOverScrim(first, last, burst.last)
                                   : elementOverScrim(last, first, burst.first));
        }
        add(elementAtRest(place, burst.last, burst.first));
        add(elementAtRest(place, burst.first, burst.last));
        // Noise can shave the rim off something small, and that is much of what there is to follow.
        if (!guesses.empty() && length(guesses.front().box.size) < 80) {
            add(Element{{guesses.front().box.centre, guesses.front().box.size + Point{6, 6}},
                        guesses.front().frame});
        }
        if (const std::vector<PixelBox> things = outlinedThings(last, place.bounds(), &first);
            !things.empty()) {
            add(Element{things.front(), burst.last});
            add(Element{things.front(), burst.first});
        }
        // What scrolls is cut off at both ends of its place, so only its middle is seen all the way.
        constexpr double middleShare = 0.25;
        const PixelBox changed = differenceIn(place, last, burst.first).box;
        add(Element{{changed.centre, middleShare * changed.size}, burst.last});

        // What comes or goes is all that differs between the two rests. If several things move, each is a
        // part of that.
        const CellGrid fine(m_recording.size(), 2);
        std::vector<bool> differs = fine.noCells();
        eachChange(last, first, [&](int x, int y, double excess) {
            if (place.holds(x, y) && excess > 3 * visibleChange) {
                differs[fine.cellOf(x, y)] = true;
            }
        });
        std::vector<ChangedArea> parts = areasIn(fine, differs, 1);
        parts.insert(parts.begin(), place);
        for (const ChangedArea& part : parts) {
            const PixelBox box = differenceIn(part, last, burst.first).box;
            add(Element{box, burst.last});
            add(Element{box, burst.first});
        }
        return guesses;
    }

    const Recording& m_recording;
    FrameSpan m_span;
    CellGrid m_grid;
    std::set<int> m_scrimSteps;               ///< The frames by which a scrim has changed plainly.
    std::vector<std::vector<bool>> m_changes; ///< Which cells change in each frame.
};

} // namespace

std::vector<Burst> findBursts(const Recording& recording, FrameSpan span, const Progress& progress)
{
    return ElementFinder(recording, span).find(progress);
}

} // namespace easeline
