#include "media/tracking/element_finder.h"

#include <algorithm>
#include <cmath>

namespace easeline
{
namespace
{

/// Changes are gathered in square cells of this many pixels.
constexpr int cellSide = 8;
/// A pixel has changed if its brightness differs by more than this, which is above the noise of compression.
constexpr int visibleChange = 9;
constexpr std::size_t mostPlaces = 4;

struct ChangedArea {
    std::vector<bool> cells;
    int area = 0;
};

class ElementFinder
{
public:
    ElementFinder(const Recording& recording, FrameSpan span)
        : m_recording(recording),
          m_span(span),
          m_columns(recording.size().width() / cellSide + 1),
          m_rows(recording.size().height() / cellSide + 1)
    {
    }

    std::vector<std::vector<Element>> find(const Progress& progress)
    {
        std::vector<bool> changed(static_cast<std::size_t>(m_columns) * m_rows);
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
            std::vector<int>& cells = m_changes[frame];
            eachChange(settled, image, [&](int x, int y) {
                cells.push_back(cellOf(x, y));
                settled.pixels[static_cast<std::size_t>(y) * image.width + x] =
                    static_cast<std::uint8_t>(image.at(x, y));
            });
            if (std::max(std::abs(dimming(0)), std::abs(dimming(255) - 255)) > 4) {
                settled = image;
            }
            std::ranges::sort(cells);
            cells.erase(std::ranges::unique(cells).begin(), cells.end());
            cells.shrink_to_fit();
            std::ranges::for_each(cells, [&](int cell) { changed[cell] = true; });
        }
        std::vector<std::vector<Element>> elements;
        for (const ChangedArea& place : placesIn(changed)) {
            elements.push_back(elementsIn(place));
        }
        return elements;
    }

private:
    GreyImage imageOf(int frame) const { return m_recording.brightness(frame).softened(); }
    int cellOf(int x, int y) const { return y / cellSide * m_columns + x / cellSide; }

    /// Visits the pixels that have changed in a way that a scrim does not explain.
    template <typename Visit>
    static void eachChange(const GreyImage& from, const GreyImage& to, const Visit& visit)
    {
        const Dimming dimming = dimmingBetween(from, to);
        for (int y = 0; y < to.height; ++y) {
            for (int x = 0; x < to.width; ++x) {
                if (std::abs(to.at(x, y) - from.at(x, y)) > visibleChange
                    && std::abs(to.at(x, y) - dimming(from.at(x, y)))
                           > visibleChange + 0.25 * std::abs(dimming(from.at(x, y)) - from.at(x, y))) {
                    visit(x, y);
                }
            }
        }
    }

    /// Groups the changed cells that touch or nearly touch.
    std::vector<ChangedArea> placesIn(std::vector<bool> changed) const
    {
        std::vector<ChangedArea> places;
        for (int start = 0; start < std::ssize(changed); ++start) {
            if (!changed[start]) {
                continue;
            }
            ChangedArea place{std::vector<bool>(changed.size())};
            changed[start] = false;
            for (std::vector<int> open{start}; !open.empty(); ++place.area) {
                const int cell = open.back();
                open.pop_back();
                place.cells[cell] = true;
                for (int near = 0; near < 25; ++near) {
                    const int other = std::clamp(cell / m_columns + near / 5 - 2, 0, m_rows - 1) * m_columns
                                      + std::clamp(cell % m_columns + near % 5 - 2, 0, m_columns - 1);
                    if (changed[other]) {
                        changed[other] = false;
                        open.push_back(other);
                    }
                }
            }
            places.push_back(std::move(place));
        }
        std::ranges::sort(places, std::greater{}, &ChangedArea::area);
        places.resize(std::min(places.size(), mostPlaces));
        return places;
    }

    /// The frames from the rest before the place's largest burst of changes to the rest after it.
    FrameSpan burstIn(const ChangedArea& place) const
    {
        constexpr double pause = 200;
        FrameSpan largest{m_span.first, m_span.first};
        FrameSpan burst = largest;
        std::ptrdiff_t largestSize = 0;
        std::ptrdiff_t size = 0;
        for (int frame = m_span.first + 1; frame <= m_span.last; ++frame) {
            const std::ptrdiff_t count =
                std::ranges::count_if(m_changes[frame], [&](int cell) { return place.cells[cell]; });
            if (count * 100 <= place.area) {
                continue;
            }
            if (size == 0 || m_recording.timeOf(frame - 1) - m_recording.timeOf(burst.last) > pause) {
                burst.first = frame - 1;
                size = 0;
            }
            burst.last = frame;
            size += count;
            if (size > largestSize * (largest.first == burst.first ? 1 : 2)) {
                largest = burst;
                largestSize = size;
            }
        }
        return {std::max(m_span.first, m_recording.frameAt(m_recording.timeOf(largest.first) - pause / 2)),
                std::min(m_span.last, m_recording.frameAt(m_recording.timeOf(largest.last) + pause * 0.9))};
    }

    struct Difference {
        int count = 0;
        Range x{HUGE_VAL, -HUGE_VAL};
        Range y{HUGE_VAL, -HUGE_VAL};
    };

    Difference differenceIn(const ChangedArea& place, const GreyImage& rest, int frame) const
    {
        Difference difference;
        eachChange(rest, imageOf(frame), [&](int x, int y) {
            if (place.cells[cellOf(x, y)]) {
                difference = {difference.count + 1,
                              {std::min(difference.x.low, 1.0 * x), std::max(difference.x.high, x + 1.0)},
                              {std::min(difference.y.low, 1.0 * y), std::max(difference.y.high, y + 1.0)}};
            }
        });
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
                return Element{
                    {0.5 * Point{difference.x.low + difference.x.high, difference.y.low + difference.y.high},
                     {difference.x.size(), difference.y.size()}},
                    rest};
            }
        }
        return std::nullopt;
    }

    std::vector<Element> elementsIn(const ChangedArea& place) const
    {
        const FrameSpan burst = burstIn(place);
        std::vector<Element> elements;
        for (const std::optional<Element>& element :
             {elementAtRest(place, burst.last, burst.first), elementAtRest(place, burst.first, burst.last)}) {
            if (element && std::min(element->box.size.x, element->box.size.y) >= 6) {
                elements.push_back(*element);
            }
        }
        return elements;
    }

    const Recording& m_recording;
    FrameSpan m_span;
    int m_columns;
    int m_rows;
    std::vector<std::vector<int>> m_changes; ///< The cells that change in each frame.
};

} // namespace

std::vector<std::vector<Element>> findElements(const Recording& recording, FrameSpan span,
                                               const Progress& progress)
{
    return ElementFinder(recording, span).find(progress);
}

} // namespace easeline
