#include "media/tracking/likeness.h"

#include "core/numeric/least_squares.h"

#include <algorithm>
#include <cmath>

namespace easeline
{
namespace
{

constexpr std::size_t leastMatches = 8;

double sizeOfLevel(std::size_t level)
{
    return static_cast<double>(1U << level);
}

Point turned(Point point, double cosine, double sine)
{
    return {cosine * point.x - sine * point.y, sine * point.x + cosine * point.y};
}

/// The level of a frame that shows an element at that scale in as much detail as the likeness has at `level`.
std::size_t frameLevelFor(const Pyramid& frame, std::size_t level, double scale)
{
    return static_cast<std::size_t>(std::clamp(std::round(static_cast<double>(level) + std::log2(scale)), 0.0,
                                               static_cast<double>(frame.size() - 1)));
}

/// Sums from which the straight line through some pairs follows.
struct LineSums {
    double count = 0;
    double x = 0;
    double y = 0;
    double xx = 0;
    double xy = 0;
    double yy = 0;

    void add(double weight, double a, double b)
    {
        count += weight;
        x += weight * a;
        y += weight * b;
        xx += weight * a * a;
        xy += weight * a * b;
        yy += weight * b * b;
    }

    /// The same about the means.
    LineSums centred() const
    {
        return {count, 0, 0, xx - x * x / count, xy - x * y / count, yy - y * y / count};
    }
};

} // namespace

/// How some matches agree: what is seen is `contrast` times what is expected, plus `offset`.
struct Likeness::Verdict {
    double contrast = 1;
    double offset = 0;
    double misfit = 1;
    double tolerance = 1; ///< A point that is off by this much counts half.

    double missOf(const Match& match) const { return match.seen - contrast * match.expected - offset; }
    double trustIn(const Match& match) const { return 1 / (1 + std::pow(missOf(match) / tolerance, 2)); }
};

Likeness::Likeness(const Pyramid& frame, const PixelBox& box) : m_box(box)
{
    for (std::size_t level = 0; level < frame.size(); ++level) {
        const double size = sizeOfLevel(level);
        if (level > 0
            && (std::min(box.size.x, box.size.y) < 4 * size || std::max(box.size.x, box.size.y) < 7 * size)) {
            break;
        }
        const GreyImage& image = frame[level];
        const double margin = level == 0 ? 3 : 1.5;
        const Point low = (1 / size) * (box.centre - 0.5 * box.size) - Point{margin, margin};
        const Point high = (1 / size) * (box.centre + 0.5 * box.size) + Point{margin, margin};
        const int left = std::max(1, static_cast<int>(std::lround(low.x)));
        const int top = std::max(1, static_cast<int>(std::lround(low.y)));
        const int right = std::min(image.width - 1, static_cast<int>(std::lround(high.x)));
        const int bottom = std::min(image.height - 1, static_cast<int>(std::lround(high.y)));
        const auto spotAt = [&](int x, int y) {
            const Point offset = size * Point{x + 0.5, y + 0.5} - box.centre;
            return Spot{offset, 1.0 * image.at(x, y),
                        0.5
                            * Point{1.0 * image.at(x + 1, y) - image.at(x - 1, y),
                                    1.0 * image.at(x, y + 1) - image.at(x, y - 1)},
                        2 * std::abs(offset.x) > box.size.x + size
                            || 2 * std::abs(offset.y) > box.size.y + size,
                        2 * std::abs(offset.x) > box.size.x - 4 - 3 * size
                            || 2 * std::abs(offset.y) > box.size.y - 4 - 3 * size};
        };
        // Each cell gives its steepest pixel, which tells the place, and its first, which tells the contrast.
        const double cells = level == 0 ? 900 : 300;
        const int stride = std::max(1, static_cast<int>(std::lround(std::sqrt(
                                           std::max(0.0, 1.0 * (right - left) * (bottom - top)) / cells))));
        std::vector<Spot>& spots = m_levels.emplace_back();
        for (int cell = 0, columns = (right - left + stride - 1) / stride;
             columns > 0 && top + cell / columns * stride < bottom; ++cell) {
            const int x = left + cell % columns * stride;
            const int y = top + cell / columns * stride;
            Spot steepest = spots.emplace_back(spotAt(x, y));
            for (int pixel = 1; pixel < stride * stride; ++pixel) {
                const Spot spot =
                    spotAt(std::min(x + pixel % stride, right - 1), std::min(y + pixel / stride, bottom - 1));
                steepest =
                    dot(spot.slope, spot.slope) > dot(steepest.slope, steepest.slope) ? spot : steepest;
            }
            if (steepest.offset != spots.back().offset && length(steepest.slope) > 1) {
                spots.push_back(steepest);
            }
        }
    }
}

bool Likeness::hasDetail() const
{
    return std::ranges::count_if(m_levels.front(), [](const Spot& spot) { return length(spot.slope) > 1.5; })
           >= 6;
}

std::size_t Likeness::finestLevelAt(double scale) const
{
    return static_cast<std::size_t>(
        std::clamp(std::round(-std::log2(scale)), 0.0, static_cast<double>(m_levels.size() - 1)));
}

std::vector<Likeness::Match> Likeness::matchesAt(const SearchedFrame& frame, const Placement& placement,
                                                 std::size_t level) const
{
    const std::size_t frameLevel = frameLevelFor(frame.image, level, placement.scale);
    const GreyImage& image = frame.image[frameLevel];
    const double shrink = 1 / sizeOfLevel(frameLevel);
    const double cosine = placement.scale * std::cos(placement.angle);
    const double sine = placement.scale * std::sin(placement.angle);

    std::vector<Match> matches;
    matches.reserve(m_levels[level].size());
    for (std::size_t index = 0; index < m_levels[level].size(); ++index) {
        const Spot& spot = m_levels[level][index];
        const Point arm = turned(spot.offset, cosine, sine);
        const Point place = shrink * (placement.centre + arm);
        if (!image.holds(place)) {
            continue;
        }
        const GreyImage::Sample seen = image.sample(place);
        // Under a scrim that changes, the rim mixes what is dimmed with what is not.
        const double doubt = spot.isRim ? (frame.dimming(spot.value) - spot.value) / 16 : 0;
        matches.push_back({index, spot.weight / (1 + doubt * doubt), arm, seen.value,
                           spot.isMargin ? frame.dimming(spot.value) : spot.value, shrink * seen.slope});
    }
    return matches;
}

Likeness::Verdict Likeness::judge(const std::vector<Match>& matches)
{
    Verdict verdict{.tolerance = 1e9};
    for (int round = 0; round < 2 && matches.size() >= leastMatches; ++round) {
        LineSums sums;
        for (const Match& match : matches) {
            sums.add(match.weight * verdict.trustIn(match), match.expected, match.seen);
        }
        const LineSums line = sums.centred();
        // A little noise is added to both sides, so that two flat patches do not count as alike.
        const double noise = 0.5 * line.count;
        verdict.contrast = line.xy / (line.xx + 1e-6);
        verdict.offset = (sums.y - verdict.contrast * sums.x) / sums.count;
        verdict.misfit = line.xy > 0 ? 1 - line.xy * line.xy / ((line.xx + noise) * (line.yy + noise)) : 1;
        verdict.tolerance =
            round > 0
                ? verdict.tolerance
                : std::max(2.5,
                           1.5 * std::sqrt(std::max(0.0, line.yy - verdict.contrast * line.xy) / line.count));
    }
    return verdict;
}

double Likeness::improve(const SearchedFrame& frame, Placement& placement, Freedom freedom,
                         std::size_t level) const
{
    const std::vector<Match> matches = matchesAt(frame, placement, level);
    const Verdict verdict = judge(matches);
    placement.opacity = verdict.contrast;
    placement.misfit = verdict.misfit;
    placement.visible = static_cast<double>(matches.size())
                        / static_cast<double>(std::max<std::size_t>(1, m_levels[level].size()));
    if (verdict.misfit >= 1 || (!freedom.moves && !freedom.scales && !freedom.rotates)) {
        return 0;
    }
    // The four unknowns of the place are all in pixels at the rim; the other two are the contrast and the
    // offset.
    const double rim = length(m_box.size) / 2 * placement.scale;
    const double cosine = std::cos(placement.angle) * verdict.contrast / placement.scale / sizeOfLevel(level);
    const double sine = std::sin(placement.angle) * verdict.contrast / placement.scale / sizeOfLevel(level);
    const std::array<double, 3> mays{freedom.moves ? 1.0 : 0.0, freedom.scales ? 1 / rim : 0,
                                     freedom.rotates ? 1 / rim : 0};
    LeastSquares<6> equations;
    for (const Match& match : matches) {
        const Spot& spot = m_levels[level][match.spot];
        // The mean of the frame's slope and the likeness's own converges from further away than either.
        const Point slope = 0.5 * (match.slope + turned(spot.slope, cosine, sine));
        equations.add(match.weight * verdict.trustIn(match),
                      {mays[0] * slope.x, mays[0] * slope.y, mays[1] * dot(slope, match.arm),
                       mays[2] * cross(match.arm, slope), -match.expected, -1},
                      -verdict.missOf(match));
    }
    auto& matrix = equations.matrix;
    // Where the picture says nothing about an unknown, as along a straight edge, this keeps it as it is.
    const double damping = 0.004 * (matrix[0][0] + matrix[1][1] + matrix[2][2] + matrix[3][3]);
    for (std::size_t i = 0; i < 4; ++i) {
        matrix[i][i] += damping;
    }
    const std::array step = equations.solved();
    const double size =
        std::sqrt(step[0] * step[0] + step[1] * step[1] + step[2] * step[2] + step[3] * step[3])
        / sizeOfLevel(level);
    const double share = std::min(1.0, 2.5 / (size + 1e-9));
    placement.centre = placement.centre + share * Point{step[0], step[1]};
    placement.scale = std::clamp(placement.scale * std::exp(share * step[2] / rim), 0.02, 50.0);
    placement.angle += share * step[3] / rim;
    return size;
}

Placement Likeness::aligned(const SearchedFrame& frame, Placement guess, Freedom freedom, bool isClose) const
{
    const std::size_t finest = finestLevelAt(guess.scale);
    const std::size_t coarsest = isClose ? finest : m_levels.size() - 1;
    for (std::size_t level = coarsest + 1; level-- > finest;) {
        const double enough = level == finest ? 0.01 : 0.08;
        for (int step = 0; step < 14 && improve(frame, guess, freedom, level) > enough;) {
            ++step;
        }
    }
    improve(frame, guess, {false, false, false}, finestLevelAt(guess.scale));
    return guess;
}

std::vector<Placement> Likeness::likelyPlaces(const SearchedFrame& frame, const Placement& guess) const
{
    constexpr int reach = 36;
    constexpr int side = 2 * reach + 1;
    const std::size_t level = m_levels.size() - 1;
    const std::size_t frameLevel = frameLevelFor(frame.image, level, guess.scale);
    const GreyImage& image = frame.image[frameLevel];
    const double size = sizeOfLevel(frameLevel);
    std::vector<LineSums> sums(static_cast<std::size_t>(side) * side);
    const std::size_t stride = 1 + m_levels[level].size() / 130;
    double total = 0;
    for (std::size_t index = 0; index < m_levels[level].size(); index += stride, ++total) {
        const Spot& spot = m_levels[level][index];
        const Point place = (1 / size)
                            * (guess.centre
                               + turned(spot.offset, guess.scale * std::cos(guess.angle),
                                        guess.scale * std::sin(guess.angle)));
        const int left = static_cast<int>(std::floor(place.x)) - reach;
        const int top = static_cast<int>(std::floor(place.y)) - reach;
        const double expected = spot.isMargin ? frame.dimming(spot.value) : spot.value;
        for (int y = std::max(0, top); y < std::min(image.height, top + side); ++y) {
            for (int x = std::max(0, left); x < std::min(image.width, left + side); ++x) {
                sums[(y - top) * side + x - left].add(1, expected, image.at(x, y));
            }
        }
    }
    std::vector<double> misfits(sums.size());
    std::ranges::transform(sums, misfits.begin(), [&](const LineSums& all) {
        const LineSums line = all.count == 0 ? all : all.centred();
        return all.count < std::max(6.0, 0.08 * total) || line.xy <= 0
                   ? 9
                   : 1.15 - 0.15 * all.count / total
                         - line.xy * line.xy / ((line.xx + 2 * line.count) * (line.yy + 2 * line.count));
    });
    std::vector<Placement> places;
    while (places.size() < 3) {
        const auto best = static_cast<int>(std::ranges::min_element(misfits) - misfits.begin());
        if (misfits[best] > 0.8) {
            break;
        }
        const int column = best % side;
        const int row = best / side;
        places.push_back(guess);
        places.back().centre = guess.centre + size * Point{1.0 * (column - reach), 1.0 * (row - reach)};
        for (int near = 0; near < 25; ++near) {
            misfits[std::clamp(row + near / 5 - 2, 0, side - 1) * side
                    + std::clamp(column + near % 5 - 2, 0, side - 1)] = 9;
        }
    }
    return places;
}

void Likeness::observe(const SearchedFrame& frame, const Placement& placement)
{
    const std::size_t level = finestLevelAt(placement.scale);
    const std::vector<Match> matches = matchesAt(frame, placement, level);
    const Verdict verdict = judge(matches);
    for (const Match& match : matches) {
        Spot& spot = m_levels[level][match.spot];
        // An edge may be off by a part of its slope without being background.
        spot.misses += std::pow(verdict.missOf(match) / (5 + 0.5 * length(spot.slope)), 2);
        ++spot.sightings;
    }
}

void Likeness::learn()
{
    for (std::vector<Spot>& spots : m_levels) {
        for (Spot& spot : spots) {
            spot.weight = spot.sightings < 3 ? 1 : 1 / (1 + std::pow(spot.misses / spot.sightings, 2));
        }
    }
}

} // namespace easeline
