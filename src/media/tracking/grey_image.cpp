#include "media/tracking/grey_image.h"

#include "core/numeric/least_squares.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <optional>

namespace easeline
{
namespace
{

/// The share of light that a black scrim lets through, if one has changed over a good part of the picture. It
/// is told from a plain thing that moves by the detail that shows through it.
std::optional<double> blackScrimBetween(const GreyImage& from, const GreyImage& to)
{
    const std::size_t stride = 1 + from.pixels.size() / 6000;
    const std::size_t apart = 2 * from.width + 3;
    std::vector<double> gains;
    std::size_t details = 0;
    for (std::size_t index = 0; index + apart < from.pixels.size(); index += stride) {
        const int step = from.pixels[index + apart] - from.pixels[index];
        if (std::abs(step) > 16) {
            ++details;
            const double gain = 1.0 * (to.pixels[index + apart] + to.pixels[index])
                                / (from.pixels[index + apart] + from.pixels[index]);
            if (std::abs(gain - 1) > 0.02
                && std::abs(to.pixels[index + apart] - to.pixels[index] - gain * step)
                       < 0.2 * gain * std::abs(step)) {
                gains.push_back(gain);
            }
        }
    }
    if (gains.size() < 8 + details / 12) {
        return std::nullopt;
    }
    std::ranges::sort(gains);
    const double gain = gains[gains.size() / 2];
    std::vector<double> near;
    for (std::size_t index = 0; index < from.pixels.size(); index += stride) {
        const double dimmed = gain * from.pixels[index];
        if (from.pixels[index] > 8 && to.pixels[index] != from.pixels[index]
            && std::abs(to.pixels[index] - dimmed) < 1.5 + 0.03 * dimmed) {
            near.push_back(1.0 * to.pixels[index] / from.pixels[index]);
        }
    }
    std::ranges::sort(near);
    return 5 * near.size() * stride > from.pixels.size() ? std::optional(near[near.size() / 2])
                                                         : std::nullopt;
}

} // namespace

double GreyImage::meanOfSquare(int left, int top, int side) const
{
    int sum = 0;
    for (int y = top; y < top + side; ++y) {
        const std::uint8_t* first = &pixels[static_cast<std::size_t>(y) * width + left];
        sum = std::accumulate(first, first + side, sum);
    }
    return 1.0 * sum / (side * side);
}

GreyImage GreyImage::halved() const
{
    GreyImage half{width / 2, height / 2};
    half.pixels.resize(static_cast<std::size_t>(half.width) * half.height);
    const std::size_t columns = half.width;
    for (std::size_t y = 0; y < static_cast<std::size_t>(half.height); ++y) {
        const std::uint8_t* upper = &pixels[2 * y * width];
        const std::uint8_t* lower = upper + width;
        std::uint8_t* out = &half.pixels[y * columns];
        for (std::size_t x = 0; x < columns; ++x) {
            out[x] = static_cast<std::uint8_t>(
                (upper[2 * x] + upper[2 * x + 1] + lower[2 * x] + lower[2 * x + 1] + 2) / 4);
        }
    }
    return half;
}

GreyImage GreyImage::softened() const
{
    GreyImage soft = *this;
    const std::size_t columns = width;
    std::vector<std::uint16_t> row(columns + 2);
    std::uint16_t* sums = row.data();
    for (int y = 0; y < height; ++y) {
        const std::uint8_t* upper = &pixels[std::max(y - 1, 0) * columns];
        const std::uint8_t* middle = &pixels[y * columns];
        const std::uint8_t* lower = &pixels[std::min(y + 1, height - 1) * columns];
        for (std::size_t x = 0; x < columns; ++x) {
            sums[x + 1] = static_cast<std::uint16_t>(upper[x] + 2 * middle[x] + lower[x]);
        }
        sums[0] = sums[1];
        sums[columns + 1] = sums[columns];
        std::uint8_t* out = &soft.pixels[y * columns];
        for (std::size_t x = 0; x < columns; ++x) {
            out[x] = static_cast<std::uint8_t>((sums[x] + 2 * sums[x + 1] + sums[x + 2] + 8) / 16);
        }
    }
    return soft;
}

Pyramid pyramidOf(const GreyImage& image)
{
    Pyramid levels{image.softened()};
    while (levels.size() < 5 && std::min(levels.back().width, levels.back().height) >= 24) {
        levels.push_back(levels.back().halved().softened());
    }
    return levels;
}

Dimming dimmingBetween(const GreyImage& from, const GreyImage& to)
{
    if (const std::optional<double> gain = blackScrimBetween(from, to)) {
        return {*gain, 0};
    }
    // Each brightness votes, by the median of what it has become, so that a thing that covers some of it is
    // ignored.
    constexpr std::size_t binCount = 32;
    std::array<std::vector<Point>, binCount> bins;
    const std::size_t stride = 1 + from.pixels.size() / 6000;
    for (std::size_t index = 0; index < from.pixels.size(); index += stride) {
        bins[from.pixels[index] * binCount / 256].push_back(
            {1.0 * from.pixels[index], 1.0 * to.pixels[index] - from.pixels[index]});
    }
    std::vector<Point> votes;
    std::ranges::sort(bins, std::greater{}, [](const std::vector<Point>& bin) { return bin.size(); });
    for (std::vector<Point>& bin : bins) {
        if (bin.size() >= 4) {
            const auto middle = bin.begin() + std::ssize(bin) / 2;
            std::ranges::nth_element(bin, middle, {}, &Point::y);
            votes.push_back(*middle);
        }
    }
    // A scrim changes the commonest brightness too, unless that is black already.
    if (votes.empty() || (votes.front().y == 0 && votes.front().x > 8)) {
        return {};
    }
    // The line goes through the commonest brightness, with the median of the slopes from there to the others.
    std::vector<double> slopes;
    for (const Point vote : votes) {
        if (const Point step = vote - votes.front(); std::abs(step.x) > 24) {
            slopes.push_back(step.y / step.x);
        }
    }
    std::ranges::sort(slopes);
    const double slope = slopes.empty() ? 0 : slopes[slopes.size() / 2];
    return {1 + slope, votes.front().y - slope * votes.front().x};
}

Dimming dimmingThrough(const std::vector<Point>& pairs)
{
    if (pairs.size() < 20) {
        return {};
    }
    // A scrim is most often black, so that is the first guess, and it decides where the screen is plain.
    std::vector<double> gains;
    gains.reserve(pairs.size());
    for (const Point pair : pairs) {
        gains.push_back((pair.y + 1) / (pair.x + 1));
    }
    const auto middle = gains.begin() + std::ssize(gains) / 2;
    std::ranges::nth_element(gains, middle);
    Dimming dimming{*middle, *middle - 1};
    for (const double tolerance : {8.0, 3.0, 1.5}) {
        LeastSquares<2> equations;
        equations.add(0.02, {0, 1}, 0);
        for (const Point pair : pairs) {
            const double miss = (pair.y - dimming(pair.x)) / tolerance;
            equations.add(1 / (1 + miss * miss * miss * miss), {pair.x, 1}, pair.y);
        }
        const std::array line = equations.solved();
        dimming = {line[0], line[1]};
    }
    return dimming;
}

} // namespace easeline
