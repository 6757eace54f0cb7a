#pragma once

#include "core/point.h"

#include <cstdint>
#include <vector>

namespace easeline
{

/// A frame's brightness. The middle of its first pixel is at (0.5, 0.5).
struct GreyImage {
    /// The brightness at a place, and how it changes to the right and downwards.
    struct Sample {
        double value;
        Point slope;
    };

    int width = 0;
    int height = 0;
    std::vector<std::uint8_t> pixels = {};

    int at(int x, int y) const { return pixels[static_cast<std::size_t>(y) * width + x]; }
    bool holds(Point place) const
    {
        return place.x >= 0.5 && place.y >= 0.5 && place.x < width - 0.5 && place.y < height - 0.5;
    }

    /// The image must hold the place.
    Sample sample(Point place) const
    {
        const int x = static_cast<int>(place.x - 0.5);
        const int y = static_cast<int>(place.y - 0.5);
        const double right = place.x - 0.5 - x;
        const double down = place.y - 0.5 - y;
        const double upperRise = at(x + 1, y) - at(x, y);
        const double lowerRise = at(x + 1, y + 1) - at(x, y + 1);
        const double upper = at(x, y) + right * upperRise;
        const double lower = at(x, y + 1) + right * lowerRise;
        return {upper + down * (lower - upper), {upperRise + down * (lowerRise - upperRise), lower - upper}};
    }

    /// The image must hold the square.
    double meanOfSquare(int left, int top, int side) const;

    GreyImage halved() const;
    GreyImage softened() const;
};

/// An image softened, and then at half the size again and again. Coarse levels find a thing, and fine ones
/// place it.
using Pyramid = std::vector<GreyImage>;

Pyramid pyramidOf(const GreyImage& image);

/// How a scrim changes the brightness of all that lies behind it.
struct Dimming {
    double gain = 1;
    double offset = 0;

    double operator()(double value) const { return gain * value + offset; }
    bool isPlainToSee() const { return std::max(std::abs(offset), std::abs(255 * (gain - 1) + offset)) > 4; }
};

/// The dimming that turns the largest part of one image into the other.
Dimming dimmingBetween(const GreyImage& from, const GreyImage& to);

/// The dimming that turns x into y for most of these pairs, to a fraction of a level.
Dimming dimmingThrough(const std::vector<Point>& pairs);

} // namespace easeline
