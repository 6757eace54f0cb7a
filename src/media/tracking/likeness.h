#pragma once

#include "media/tracking/grey_image.h"

#include <array>
#include <cmath>
#include <optional>

namespace easeline
{

/// An upright box in a frame's pixels.
struct PixelBox {
    Point centre;
    Point size;

    Range extent(double Point::* part) const
    {
        return {centre.*part - size.*part / 2, centre.*part + size.*part / 2};
    }

    bool holds(Point place) const
    {
        return 2 * std::abs(place.x - centre.x) < size.x && 2 * std::abs(place.y - centre.y) < size.y;
    }
};

inline PixelBox boxOf(Range x, Range y)
{
    return {{x.low + x.size() / 2, y.low + y.size() / 2}, {x.size(), y.size()}};
}

/// The angle is in radians, clockwise.
inline Point turnedBy(Point point, double angle)
{
    return {std::cos(angle) * point.x - std::sin(angle) * point.y,
            std::sin(angle) * point.x + std::cos(angle) * point.y};
}

/// How an element stands in a frame, beside how it stood where its box was drawn.
struct Placement {
    Point centre;
    double scale = 1;
    double angle = 0; ///< In radians, clockwise.
    double opacity = 1;
    double misfit = 0;        ///< The share of its look that the frame does not show there.
    double visible = 1;       ///< The share of it that is inside the frame.
    bool isOverKnown = false; ///< Whether it was measured with what lies behind it known.
};

/// A frame in which an element is looked for.
struct SearchedFrame {
    const Pyramid& image;
    Dimming dimming; ///< Since the frame of the box.
};

/// Which parts of a placement may change.
struct Freedom {
    bool moves = true;
    bool scales = true;
    bool rotates = true;
};

/// What an element looks like: the brightness at some points of its box and of a thin margin, at each level.
class Likeness
{
public:
    Likeness(const Pyramid& frame, const PixelBox& box);

    /// Whether there is anything in the box to follow.
    bool hasDetail() const;

    /// The placement near `guess` that fits best, by robust least squares from coarse to fine. With
    /// `isClose`, the guess is within a pixel or two.
    Placement aligned(const SearchedFrame& frame, Placement guess, Freedom freedom,
                      bool isClose = false) const;

    /// The few places, far or near, at which the frame looks most like the element at the guess's scale and
    /// angle.
    std::vector<Placement> likelyPlaces(const SearchedFrame& frame, const Placement& guess) const;

    /// Notes which points match at a placement. Those that often do not are background, and count less once
    /// `learn()` has been called.
    void observe(const SearchedFrame& frame, const Placement& placement);
    void learn();

private:
    struct Spot {
        Point offset; ///< From the box's centre, in the frame's full pixels.
        double value;
        Point slope;
        bool isMargin;
        bool isRim; ///< In the margin or close to it.
        double weight = 1;
        double misses = 0;
        double sightings = 0;
    };

    /// A spot as a frame shows it.
    struct Match {
        std::size_t spot;
        double weight;
        Point arm; ///< From the placement's centre.
        double seen;
        double expected;
        Point slope;
    };

    std::size_t finestLevelAt(double scale) const;
    std::vector<Match> matchesAt(const SearchedFrame& frame, const Placement& placement,
                                 std::size_t level) const;
    /// Gives the size of the step in the level's pixels.
    double improve(const SearchedFrame& frame, Placement& placement, Freedom freedom,
                   std::size_t level) const;

    struct Verdict;
    static Verdict judge(const std::vector<Match>& matches);

    PixelBox m_box;
    std::vector<std::vector<Spot>> m_levels;
};

} // namespace easeline
