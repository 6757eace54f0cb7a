#include "core/fitting/motion_fit.h"

#include "core/numeric/decimal.h"
#include "core/numeric/least_squares.h"
#include "core/numeric/minimize.h"
#include "core/path_fit.h"
#include "core/points_fit.h"

#include <algorithm>
#include <cmath>

namespace easeline
{
namespace
{

/// A curve that stays this near to the points fits, however little noise they have.
constexpr double fittingError = 0.025;

bool isAsGood(const MotionFit& simpler, const MotionFit& best)
{
    return simpler.spread <= 1.3 * best.spread + 0.0003;
}

/// The largest distance between two fits as they play. It can be large where they are equally near to the
/// points, because it also counts what was not seen.
double distanceBetween(const MotionFit& a, const MotionFit& b)
{
    double largest = 0;
    for (int step = -10; step <= 60; ++step) {
        const double time = a.start + a.duration * step / 50;
        largest = std::max(largest, std::abs(a.progressAt(time) - b.progressAt(time)));
    }
    return largest;
}

MotionFit nearerOf(const MotionFit& a, const MotionFit& b)
{
    return b.spread < a.spread ? b : a;
}

class MotionFitter
{
public:
    explicit MotionFitter(MeasuredMotion measured) : m_measured(std::move(measured))
    {
        const std::vector<Point>& points = m_measured.points;
        const auto leaves =
            std::ranges::find_if(points, [](Point point) { return std::abs(point.y) > 0.03; });
        const auto arrives = std::ranges::find_if(points.rbegin(), points.rend(),
                                                  [](Point point) { return std::abs(point.y - 1) > 0.03; });
        m_leaves =
            leaves == points.begin() || leaves == points.end() ? points.front().x : std::prev(leaves)->x;
        m_span =
            std::max(10.0, (arrives == points.rbegin() || arrives == points.rend() ? points.back().x
                                                                                   : std::prev(arrives)->x)
                               - m_leaves);
        for (const Point point : points) {
            m_targets.push_back({point, m_measured.weightAt(point.x)});
        }
        for (const Point hint : m_measured.hints) {
            m_targets.push_back({hint, m_measured.hintWeight, m_measured.hintSlack});
        }
        if (m_measured.likelyStart) {
            m_targets.push_back({{-HUGE_VAL, *m_measured.likelyStart}, m_measured.likelyWeight});
        }
        if (m_measured.likelyEnd) {
            m_targets.push_back({{HUGE_VAL, *m_measured.likelyEnd}, m_measured.likelyWeight});
        }
    }

    /// The best start for an easing, and unless `duration` is given, the best duration.
    MotionFit timed(const Easing& easing, std::optional<double> duration = std::nullopt) const
    {
        const auto* spring = easing.as<SpringEasing>();
        duration = spring != nullptr ? spring->duration().count() : duration;
        const auto fitAt = [&](const std::array<double, 2>& n) {
            return placed(easing, m_leaves + n[0] * m_span, duration.value_or(n[1] * m_span));
        };
        const auto cost = [&](const std::array<double, 2>& n) { return fitAt(n).spread; };
        Trial<2> start{{}, HUGE_VAL};
        for (const std::array<double, 2> n : {std::array{0.0, 1.0},
                                              {0.0, 1.4},
                                              {0.0, 2.2},
                                              {-0.2, 1.2},
                                              {-0.2, 1.6},
                                              {-0.6, 1.7},
                                              {-0.6, 2.2}}) {
            start = std::ranges::min(start, Trial<2>{n, cost(n)}, {}, &Trial<2>::cost);
        }
        const auto missesAt = [&](const std::array<double, 2>& n) {
            fitAt(n);
            return m_misses;
        };
        return fitAt(leastSquaresNear(missesAt, start.at, 12));
    }

    /// The best cubic near another, over a fixed duration if one is given.
    MotionFit cubicNear(const MotionFit& seed, std::optional<double> duration = std::nullopt) const
    {
        const auto fitAt = [&](const std::array<double, 6>& n) {
            const CubicEasing cubic =
                *CubicEasing::create(std::clamp(n[0], 0.0, 1.0), std::clamp(n[1], -9.0, 9.0),
                                     std::clamp(n[2], 0.0, 1.0), std::clamp(n[3], -9.0, 9.0));
            return placed(cubic, m_leaves + n[4] * m_span, duration.value_or(n[5] * m_span));
        };
        // Past a limit the cost must go on rising, or the search would drift there.
        const auto missesAt = [&](const std::array<double, 6>& n) {
            const double windUp = m_measured.startsHidden ? std::max(0.0, -n[1]) : 0;
            const double early = std::max(0.0, (m_measured.window.low - m_leaves) / m_span - n[4]);
            fitAt(n);
            for (const double excess :
                 {windUp, early, n[0] - std::clamp(n[0], 0.0, 1.0), n[2] - std::clamp(n[2], 0.0, 1.0)}) {
                m_misses.push_back(0.1 * excess);
            }
            return m_misses;
        };
        const CubicEasing& cubic = *seed.easing.as<CubicEasing>();
        const std::array<double, 6> at{
            cubic.p1().x,          cubic.p1().y, cubic.p2().x, cubic.p2().y, (seed.start - m_leaves) / m_span,
            seed.duration / m_span};
        return fitAt(leastSquaresNear(missesAt, at, 40));
    }

    /// A curve has a corner where it starts and where it ends, and a search stalls when a corner meets a
    /// point. So it is begun again with each end moved a little.
    MotionFit cubicAround(MotionFit best) const
    {
        for (const auto& [earlier, later] : {std::pair{0.0, 0.12}, {0.0, -0.1}, {0.05, 0.0}, {-0.04, 0.0}}) {
            MotionFit seed = best;
            seed.start -= earlier * best.duration;
            seed.duration *= 1 + earlier + later;
            best = nearerOf(best, cubicNear(seed));
        }
        return best;
    }

    MotionFit roundCubic(const MotionFit& free) const
    {
        MotionFit fit = free;
        for (const double grain : {50.0, 10.0, 1.0}) {
            fit = cubicNear(free, std::max(grain, std::round(free.duration / grain) * grain));
            if (standsFor(fit, free)) {
                break;
            }
        }
        const CubicEasing cubic = *fit.easing.as<CubicEasing>();
        const auto rounded = [&](int places) {
            const Easing easing =
                *CubicEasing::create(roundedTo(cubic.p1().x, places), roundedTo(cubic.p1().y, places),
                                     roundedTo(cubic.p2().x, places), roundedTo(cubic.p2().y, places));
            return nearerOf(placed(easing, fit.start, fit.duration), timed(easing, fit.duration));
        };
        return standsFor(rounded(2), free) ? rounded(2) : rounded(3);
    }

    MotionFit roundTimed(const MotionFit& free, const MotionFit& best) const
    {
        for (const double grain : {50.0, 10.0}) {
            const double duration = std::max(grain, std::round(free.duration / grain) * grain);
            if (const MotionFit fit = timed(free.easing, duration);
                standsFor(fit, free) && (isAsGood(fit, best) || !isAsGood(free, best))) {
                return fit;
            }
        }
        return placed(free.easing, free.start, std::round(free.duration));
    }

    MotionFit spring() const
    {
        const MotionFit resting = springWith(0);
        const MotionFit thrown = springWith(1);
        return resting.spread <= 2 * thrown.spread + 0.0005 ? resting : thrown;
    }

    /// Straight lines through the points, as few as their noise allows.
    MotionFit path() const
    {
        const std::vector<Point>& points = m_measured.points;
        const double slack = std::max(0.004, 2 * noiseOf(points));
        const auto first = std::prev(std::find_if(points.begin() + 1, points.end() - 1,
                                                  [&](Point point) { return std::abs(point.y) > slack; }));
        const auto last = std::prev(std::find_if(points.rbegin() + 1, points.rend() - 1,
                                                 [&](Point point) { return std::abs(point.y - 1) > slack; }));
        const double duration = std::max(1.0, last->x - first->x);
        std::vector<Point> stops{{0, 0}};
        for (auto point = std::next(first); point->x < last->x; ++point) {
            stops.push_back({roundedTo((point->x - first->x) / duration, 4), roundedTo(point->y, 4)});
        }
        stops.push_back({1, 1});
        const Checked<PointsEasing> all = PointsEasing::create(std::move(stops));
        const Checked<PointsEasing> few = all ? toPoints(*all, slack) : all;
        const Checked<PathEasing> lines = few ? toPath(*few, slack) : few.error();
        return placed(lines ? Easing(*lines) : Easing(), first->x, std::round(duration));
    }

private:
    struct Target {
        Point point;
        double weight;
        double slack = 0;
    };

    /// Whether a fit with rounder numbers may take the place of a free one.
    bool standsFor(const MotionFit& round, const MotionFit& free) const
    {
        const bool hasOpenEnd = (m_measured.startsHidden && !m_measured.likelyStart)
                                || (m_measured.endsHidden && !m_measured.likelyEnd);
        return isAsGood(round, free)
               && (hasOpenEnd || distanceBetween(free, round) < (m_measured.isRough ? 0.015 : 0.005));
    }

    /// Finds the extent that suits a curve best, by least squares, and measures what is left.
    template <typename Progress>
    void measure(MotionFit& fit, const Progress& progressAt) const
    {
        m_misses.clear();
        std::array<double, 5> sums{}; // Of 1, p, p², y and p·y.
        for (const auto& [point, fullWeight, slack] : m_targets) {
            const double weight = slack > 0 ? 0 : fullWeight;
            const double atEnd = point.x > 0 ? 1 : 0;
            const double p = m_misses.emplace_back(std::isinf(point.x) ? atEnd : progressAt(point.x));
            sums = {sums[0] + weight, sums[1] + weight * p, sums[2] + weight * p * p,
                    sums[3] + weight * point.y, sums[4] + weight * p * point.y};
        }
        const double extent = std::clamp((sums[0] * sums[4] - sums[1] * sums[3])
                                             / (sums[0] * sums[2] - sums[1] * sums[1] + 1e-12),
                                         0.3, 8.0);
        fit.from = (sums[3] - extent * sums[1]) / sums[0];
        fit.to = fit.from + extent;
        double squares = 0;
        for (std::size_t i = 0; i < m_misses.size(); ++i) {
            const double miss = m_targets[i].point.y - fit.from - extent * m_misses[i];
            m_misses[i] = (miss - std::clamp(miss, -m_targets[i].slack, m_targets[i].slack))
                          * std::sqrt(m_targets[i].weight);
            squares += m_misses[i] * m_misses[i];
            fit.error = std::max(fit.error, i < m_measured.points.size() ? std::abs(miss) / extent : 0);
        }
        fit.spread = std::sqrt(squares / sums[0]);
    }

    MotionFit placed(const Easing& easing, double start, double duration) const
    {
        const Range window = m_measured.window;
        MotionFit fit{easing, std::clamp(start, window.low, std::max(window.low, window.high - 1)), duration};
        if (easing.kind() != Kind::Spring) {
            fit.duration = std::clamp(duration, 1.0, std::max(1.0, std::round(window.high - fit.start)));
        }
        measure(fit, [&fit](double time) { return fit.progressAt(time); });

        return fit;
    }

    /// `throwing` is 1 if the spring may have a velocity at its start, and else 0.
    MotionFit springWith(double throwing) const
    {
        const auto springAt = [&](const std::array<double, 4>& n) {
            const double frequency = std::exp(std::clamp(n[0], 0.0, 5.0)) * 1000 / m_span;
            return Oscillator{frequency, std::exp(std::clamp(n[1], -3.0, 1.2)),
                              throwing * std::clamp(n[3], -3.0, 3.0) * frequency};
        };
        MotionFit trial;
        const auto cost = [&](const std::array<double, 4>& n) {
            const double start = std::max(m_measured.window.low, m_leaves + n[2] * m_span);
            trial.error = 0;
            measure(trial, [&, spring = springAt(n)](double time) {
                return time <= start ? 0 : spring.positionAt((time - start) / 1000);
            });
            return trial.spread;
        };
        Trial<4> best{{}, HUGE_VAL};
        for (int speed = 0; speed < 12; ++speed) {
            for (const double ratio : {-2.0, -1.3, -0.7, 0.0}) {
                const std::array n{0.9 + 0.27 * speed, ratio, -0.03, 0.0};
                best = std::ranges::min(best, Trial<4>{n, cost(n)}, {}, &Trial<4>::cost);
            }
        }
        const Oscillator found = springAt(minimize(cost, minimize(cost, best.at, 0.1, 160).at, 0.03, 120).at);
        const auto rounded = [&](int digits) {
            const Checked<SpringEasing> spring = SpringEasing::create(found, 1, digits);
            return spring ? timed(*spring) : timed(Easing());
        };
        const MotionFit fine = rounded(4);
        const MotionFit coarse = rounded(2);
        return isAsGood(coarse, fine) ? coarse : fine;
    }

    MeasuredMotion m_measured;
    double m_leaves; ///< About when the motion starts.
    double m_span;   ///< About how long it lasts.
    std::vector<Target>
        m_targets; ///< The points, and then the guesses. A guess at an end has an infinite time.
    mutable std::vector<double>
        m_misses; ///< By how much the last fit that was measured missed each, weighted.
};

MotionFits fitAll(const MeasuredMotion& measured, std::span<const Easing> presets)
{
    const MotionFitter fitter(measured);
    std::vector<MotionFit> seeds;
    for (const auto& [p1, p2] : {std::pair<Point, Point>{{0.4, 0}, {0.6, 1}},
                                 {{0.2, 0.7}, {0.3, 1}},
                                 {{0.6, 0}, {0.9, 0.4}},
                                 {{0.3, 1.5}, {0.6, 1}}}) {
        seeds.push_back(fitter.timed(*CubicEasing::create(p1, p2)));
    }
    std::optional<MotionFit> preset;
    for (std::size_t index = 0; index < presets.size(); ++index) {
        MotionFit fit = fitter.timed(presets[index]);
        fit.preset = index;
        // Of presets that fit alike, the earlier is the better known.
        if (!preset || fit.spread < 0.9 * preset->spread) {
            preset = fit;
        }
        if (fit.easing.kind() == Kind::Bezier) {
            seeds.push_back(fit);
        }
    }
    std::ranges::sort(seeds, {}, &MotionFit::spread);
    // A late or a slight overshoot is like no preset, and a search from one that lacks it does not find it.
    // An opacity cannot overshoot, so a fade is spared the last seed.
    seeds[2] = fitter.timed(*CubicEasing::create({0.55, 0.2}, {0.65, 1.3}));
    seeds[4] = fitter.timed(*CubicEasing::create({0.45, 0.4}, {0.2, 1.15}));
    MotionFit freeCubic = seeds.front();
    for (const MotionFit& seed : std::span(seeds).first(measured.isRough ? 4 : 5)) {
        freeCubic = nearerOf(freeCubic, fitter.cubicNear(seed));
    }
    freeCubic = fitter.cubicAround(freeCubic);

    MotionFits fits{.best = {},
                    .cubic = fitter.roundCubic(freeCubic),
                    .spring = fitter.spring(),
                    .preset = {},
                    .points = measured.points};
    const MotionFit nearest = nearerOf(freeCubic, fits.spring);
    // A spring has two numbers fewer to fit with, so where it is as near, it is the likelier.
    fits.best = fits.spring.spread <= freeCubic.spread ? fits.spring : fits.cubic;
    if (preset) {
        fits.preset = fitter.roundTimed(*preset, nearest);
        fits.preset->preset = preset->preset;
        const bool mayBeIt = measured.isRough
                             && preset->spread <= std::min(2.5 * nearest.spread, nearest.spread + 0.01)
                             && distanceBetween(nearest, *preset) < 0.04;
        // A free cubic has eight numbers, so it goes through so few points whatever their noise.
        const auto underWay = std::ranges::count_if(measured.points, [&](Point point) {
            return point.x > preset->start && point.x < preset->start + preset->duration;
        });
        const bool isUncontested =
            underWay <= 10 && preset->error < 0.008 && !measured.startsHidden && !measured.endsHidden;
        fits.best = mayBeIt || isUncontested || isAsGood(*preset, nearest) ? *fits.preset : fits.best;
    }
    return fits;
}

/// Without the few points that lie far from a fit while their neighbours lie close to it.
std::vector<Point> withoutStrays(const std::vector<Point>& points, const MotionFit& fit, bool isRough)
{
    std::vector<double> misses;
    misses.reserve(points.size());
    for (const Point point : points) {
        misses.push_back(fit.progressOf(point.y) - fit.progressAt(point.x));
    }
    std::vector<Point> kept;
    const double least = std::max(isRough ? 0.06 : 0.008, 5 * noiseOf(points));
    const double worst = std::abs(std::ranges::max(misses, {}, [](double miss) { return std::abs(miss); }));
    for (std::size_t i = 0; i < points.size(); ++i) {
        const double before = misses[i > 0 ? i - 1 : 1];
        const double after = misses[i + 1 < points.size() ? i + 1 : i - 1];
        const double size = std::abs(misses[i]);
        if (size < std::max(least, worst / 3)
            || std::max(std::abs(misses[i] - before), std::abs(misses[i] - after)) < 0.8 * size) {
            kept.push_back(points[i]);
        }
    }
    return kept;
}

MotionFits fitRobustly(MeasuredMotion measured, std::span<const Easing> presets)
{
    const std::size_t count = measured.points.size();
    MotionFits fits = fitAll(measured, presets);
    for (int round = 0; round < 3; ++round) {
        std::vector<Point> kept = withoutStrays(measured.points, fits.best, measured.isRough);
        if (kept.size() == measured.points.size() || count - kept.size() > 1 + count / 8) {
            break;
        }
        measured.points = std::move(kept);
        fits = fitAll(measured, presets);
    }
    fits.strayCount = static_cast<int>(count - measured.points.size());
    return fits;
}

} // namespace

std::optional<MotionFits> fitMotion(const MeasuredMotion& measured, std::span<const Easing> presets)
{
    constexpr std::size_t mostPoints = 240;
    MeasuredMotion thinned = measured;
    thinned.points.clear();
    for (std::size_t i = 0; i < measured.points.size(); i += 1 + measured.points.size() / mostPoints) {
        thinned.points.push_back(measured.points[i]);
    }
    int stations = 0; // The different places on the way. One or two could as well be jumps.
    for (double last = 0; const Point point : thinned.points) {
        if (std::abs(point.y - last) > 0.02 && std::abs(point.y - 1) > 0.02) {
            last = point.y;
            ++stations;
        }
    }
    if (stations < 3) {
        return std::nullopt;
    }
    MotionFits fits = fitRobustly(thinned, presets);
    // Any piece of a cubic is a cubic, so a fit with no guess at a hidden end is always as near. A guess is
    // given up only if the points contradict it.
    if ((thinned.likelyStart || thinned.likelyEnd)
        && fits.best.error > std::max(fittingError, 4 * noiseOf(fits.points))) {
        thinned.likelyStart = thinned.likelyEnd = std::nullopt;
        thinned.hints.clear();
        if (MotionFits free = fitRobustly(thinned, presets);
            2.5 * free.best.spread + 0.0003 < fits.best.spread) {
            fits = std::move(free);
        }
    }
    if (fits.best.error > std::max((measured.isRough ? 2.5 : 1) * fittingError, 5 * noiseOf(fits.points))) {
        thinned.likelyStart = thinned.likelyEnd = std::nullopt;
        thinned.hints.clear();
        fits.best = MotionFitter(thinned).path();
        fits.points = thinned.points;
        fits.strayCount = 0;
        fits.isPath = true;
    }
    return fits;
}

} // namespace easeline
