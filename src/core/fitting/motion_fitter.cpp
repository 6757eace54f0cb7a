#include "core/fitting/motion_fitter.h"

#include "core/numeric/decimal.h"
#include "core/numeric/least_squares.h"
#include "core/numeric/minimize.h"
#include "core/path_fit.h"
#include "core/points_fit.h"

#include <algorithm>
#include <cmath>
#include <random>

namespace easeline
{

std::array<double, 4> oddnessOf(const CubicEasing& cubic)
{
    return {(cubic.p1().x - 0.35) / 0.22, (cubic.p1().y - 0.3) / 0.45, (cubic.p2().x - 0.4) / 0.3,
            (cubic.p2().y - 0.95) / 0.25};
}

MotionFit nearerOf(const MotionFit& a, const MotionFit& b)
{
    return b.spread < a.spread ? b : a;
}

MotionFitter::MotionFitter(const MeasuredMotion& measured, const Guess& start, const Guess& end)
    : m_measured(measured), m_noise(std::max(measured.precision, noiseOf(measured.points)))
{
    const std::vector<Point>& points = measured.points;
    const auto leaves = std::ranges::find_if(points, [](Point point) { return std::abs(point.y) > 0.03; });
    const auto arrives = std::ranges::find_if(points.rbegin(), points.rend(),
                                              [](Point point) { return std::abs(point.y - 1) > 0.03; });
    m_leaves = leaves == points.begin() || leaves == points.end() ? points.front().x : std::prev(leaves)->x;
    const double rests =
        arrives == points.rbegin() || arrives == points.rend() ? points.back().x : std::prev(arrives)->x;
    m_span = std::max(10.0, rests - m_leaves);
    for (const Point point : points) {
        m_targets.push_back({point.x, {point.y, point.y}, measured.weightAt(point.x)});
    }
    if (start) {
        m_targets.push_back({-HUGE_VAL, {start->y, start->y}, start->weight});
    }
    if (end) {
        m_targets.push_back({HUGE_VAL, {end->y, end->y}, end->weight});
    }
}

/// Finds the extent that suits a curve best, by least squares, and measures what is left.
template <typename Progress>
void MotionFitter::measure(MotionFit& fit, const Progress& progressAt) const
{
    m_misses.clear();
    std::array<double, 5> sums{}; // Of 1, p, p², y and p·y.
    for (const auto& [time, range, weight] : m_targets) {
        const double atEnd = time > 0 ? 1 : 0;
        const double p = m_misses.emplace_back(std::isinf(time) ? atEnd : progressAt(time));
        sums = {sums[0] + weight, sums[1] + weight * p, sums[2] + weight * p * p,
                sums[3] + weight * range.low, sums[4] + weight * p * range.low};
    }
    const double extent = std::clamp(
        (sums[0] * sums[4] - sums[1] * sums[3]) / (sums[0] * sums[2] - sums[1] * sums[1] + 1e-12), 0.3, 8.0);
    fit.from = (sums[3] - extent * sums[1]) / sums[0];
    fit.to = fit.from + extent;
    fit.error = 0;
    for (std::size_t i = 0; i < m_misses.size(); ++i) {
        const double miss = m_targets[i].range.low - fit.from - extent * m_misses[i];
        m_misses[i] = miss * std::sqrt(m_targets[i].weight);
        const bool isMeasurement = i < m_measured.points.size() && m_targets[i].weight >= leastTrustedWeight;
        fit.error = std::max(fit.error, isMeasurement ? std::abs(miss) / extent : 0);
    }
    const auto addMiss = [this](const Hint& hint, double value) {
        m_misses.push_back((std::clamp(value, hint.range.low, hint.range.high) - value)
                           * std::sqrt(hint.weight));
    };
    for (const Hint& hint : m_measured.hints) {
        addMiss(hint, fit.from + extent * progressAt(hint.time));
    }
    for (const Hint& hint : m_measured.fadeHints) {
        addMiss(hint, std::clamp(progressAt(hint.time), 0.0, 1.0));
    }
    if (m_measured.likelyStartTime) {
        m_misses.push_back(m_noise * (fit.start - *m_measured.likelyStartTime) / usualSlip);
    }
    fit.spread =
        std::sqrt(std::inner_product(m_misses.begin(), m_misses.end(), m_misses.begin(), 0.0) / sums[0]);
}

MotionFit MotionFitter::placed(const Easing& easing, double start, double duration) const
{
    const Range window = m_measured.window;
    MotionFit fit{easing, std::clamp(start, window.low, std::max(window.low, window.high - 1)), duration};
    if (easing.kind() != Kind::Spring) {
        fit.duration = std::clamp(duration, 1.0, std::max(1.0, std::round(window.high - fit.start)));
    }
    measure(fit, [&fit](double time) { return fit.progressAt(time); });
    return fit;
}

/// A duration that is held fixed is kept whole, if need be by an earlier start.
MotionFit MotionFitter::placedAt(const Easing& easing, double start, double duration,
                                 std::optional<double> fixed) const
{
    const double time = m_leaves + start * m_span;
    const bool mustFit = fixed && easing.kind() != Kind::Spring;
    return placed(easing, mustFit ? std::min(time, m_measured.window.high - *fixed) : time,
                  fixed.value_or(duration * m_span));
}

MotionFit MotionFitter::timed(const Easing& easing, std::optional<double> duration) const
{
    const auto* spring = easing.as<SpringEasing>();
    duration = spring != nullptr ? spring->duration().count() : duration;
    const auto fitAt = [&](const std::array<double, 2>& n) { return placedAt(easing, n[0], n[1], duration); };
    // A search that begins with the curve's start right on the first point stalls at that corner.
    const double late = m_measured.start.isHidden ? -0.02 : 0;
    std::vector<std::array<double, 2>> seeds{{late, 1},   {late, 1.4}, {late, 2.2}, {-0.2, 1.2},
                                             {-0.2, 1.6}, {-0.6, 1.7}, {-0.6, 2.2}};
    if (m_measured.end.isHidden) {
        seeds.insert(seeds.end(), {{-0.2, 2.2}, {-0.1, 3}});
    }
    if (m_measured.start.isHidden) {
        seeds.insert(seeds.end(), {{-0.08, 1.1}, {-0.08, 1.5}});
    }
    Trial<2> start{{}, HUGE_VAL};
    for (std::array<double, 2> n : seeds) {
        // A seed that the window holds back would give the search no slope to follow.
        const MotionFit fit = fitAt(n);
        n = {(fit.start - m_leaves) / m_span, fit.duration / m_span - 1e-3};
        start = std::ranges::min(start, Trial<2>{n, fit.spread}, {}, &Trial<2>::cost);
    }
    const auto missesAt = [&](const std::array<double, 2>& n) {
        fitAt(n);
        return m_misses;
    };
    return fitAt(
        leastSquaresNear(missesAt, start.at, m_measured.start.isHidden || m_measured.end.isHidden ? 25 : 12));
}

void MotionFitter::learnNoiseFrom(const MotionFit& fit)
{
    placed(fit.easing, fit.start, fit.duration);
    const double squares = std::inner_product(m_misses.begin(), m_misses.end(), m_misses.begin(), 0.0);
    // A cubic's own numbers take up a part of the noise, and the errors of neighbouring points are alike.
    const double freePoints = std::max(2.0, m_measured.countUnderWay() - 5);
    m_noise = 1.2 * std::hypot(std::sqrt(squares / freePoints), m_measured.precision);
}

MotionFit MotionFitter::cubicNear(const MotionFit& seed, const CubicForm& form) const
{
    return searchCubic(seed, form, {});
}

MotionFit MotionFitter::shakenCubic(const MotionFit& seed, const CubicForm& form, unsigned draw) const
{
    placed(seed.easing, seed.start, seed.duration);
    // There is one for each miss, and one for each of the cubic's numbers.
    std::vector<double> shakes(m_misses.size() + 4);
    // The standard's distributions differ between libraries, but its engines do not. Three even draws add up
    // to nearly a normal one.
    std::mt19937 engine(draw);
    for (double& shake : shakes) {
        for (int part = 0; part < 3; ++part) {
            shake += m_noise * (2 * static_cast<double>(engine()) / std::mt19937::max() - 1);
        }
    }
    return searchCubic(seed, form, shakes);
}

MotionFit MotionFitter::searchCubic(const MotionFit& seed, const CubicForm& form,
                                    std::span<const double> shakes) const
{
    // A wind-up or an overshoot out of sight would leave no trace, so none is made up.
    const Range heights = m_measured.isFade ? Range{0, 1} : Range{-9, 9};
    const std::array<Range, 4> limits{Range{0, 1},
                                      {m_measured.start.isHidden ? 0 : heights.low, heights.high},
                                      {0, 1},
                                      {heights.low, m_measured.end.isHidden ? 1 : heights.high}};
    const auto fitAt = [&](const std::array<double, 6>& n) {
        const auto limited = [&](std::size_t k) {
            return std::clamp(n.at(k), limits.at(k).low, limits.at(k).high);
        };
        return placedAt(*CubicEasing::create(limited(0), form.startsFlat ? 0 : limited(1), limited(2),
                                             form.endsFlat ? 1 : limited(3)),
                        n[4], n[5], form.duration);
    };
    const auto missesAt = [&](const std::array<double, 6>& n) {
        const MotionFit fit = fitAt(n);
        // What the points leave open is settled by what is usual.
        for (const double oddness : oddnessOf(*fit.easing.as<CubicEasing>())) {
            m_misses.push_back(m_noise * oddness);
        }
        std::ranges::transform(shakes, m_misses, m_misses.begin(), std::plus());
        // Past a limit the cost must go on rising, or the search would drift there.
        for (std::size_t k = 0; k < limits.size(); ++k) {
            m_misses.push_back(0.1 * (n.at(k) - std::clamp(n.at(k), limits.at(k).low, limits.at(k).high)));
        }
        m_misses.push_back(0.1 * (n[4] - (fit.start - m_leaves) / m_span));
        m_misses.push_back(form.duration ? 0 : 0.1 * (n[5] - fit.duration / m_span));
        return m_misses;
    };
    const CubicEasing& near = *seed.easing.as<CubicEasing>();
    const std::array<double, 6> at{
        near.p1().x,           near.p1().y, near.p2().x, near.p2().y, (seed.start - m_leaves) / m_span,
        seed.duration / m_span};
    return fitAt(leastSquaresNear(missesAt, at, 40));
}

MotionFit MotionFitter::cutToGuesses(const MotionFit& fit) const
{
    const CubicEasing& cubic = *fit.easing.as<CubicEasing>();
    Range kept{0, 1};
    for (const Hint& guess : std::span(m_targets).subspan(m_measured.points.size())) {
        // The cubic is followed outwards from its middle, and if need be beyond its end.
        const double step = std::copysign(0.005, guess.time);
        double t = 0.5;
        while (std::abs(t - 0.5) < 1 && step * (cubic.pointAt(t).y - fit.progressOf(guess.range.low)) < 0) {
            t += step;
        }
        (step < 0 ? kept.low : kept.high) = t;
    }
    // These are the control points of the cubic through four points at even steps of its parameter.
    const auto at = [&](int third) { return cubic.pointAt(kept.low + third * kept.size() / 3); };
    const Point size = at(3) - at(0);
    const auto control = [&](double first, double second, double last) {
        const Point arm = first * (at(1) - at(0)) + second * (at(2) - at(0)) + last * size;
        return Point{std::clamp(arm.x / size.x, 0.0, 1.0), arm.y / size.y};
    };
    const Checked<CubicEasing> piece =
        CubicEasing::create(control(3, -1.5, 1.0 / 3), control(-1.5, 3, -5.0 / 6));
    return piece ? placed(*piece, fit.start + at(0).x * fit.duration, size.x * fit.duration) : fit;
}

MotionFit MotionFitter::cubic(std::vector<MotionFit> seeds) const
{
    const auto seedOf = [this](Point p1, Point p2) { return timed(*CubicEasing::create(p1, p2)); };
    seeds.insert(seeds.end(), {seedOf({0.4, 0}, {0.6, 1}), seedOf({0.2, 0.7}, {0.3, 1}),
                               seedOf({0.6, 0}, {0.9, 0.4}), seedOf({0.3, 1.5}, {0.6, 1})});
    std::ranges::sort(seeds, {}, &MotionFit::spread);
    seeds.resize(3);
    if (!m_measured.isFade) {
        // A late or a slight overshoot is like no preset, and a search from one that lacks it does not find
        // it.
        seeds.insert(seeds.end(), {seedOf({0.55, 0.2}, {0.65, 1.3}), seedOf({0.45, 0.4}, {0.2, 1.15})});
        // The same goes for a slight wind-up.
        if (std::ranges::any_of(m_measured.points,
                                [this](Point point) { return point.y < -std::max(0.004, 3 * m_noise); })) {
            seeds.push_back(seedOf({0.55, -0.25}, {0.3, 1.1}));
        }
    }
    MotionFit best = cubicNear(seeds.front());
    for (const MotionFit& seed : std::span(seeds).subspan(1)) {
        best = nearerOf(best, cubicNear(seed));
    }
    // A curve has a corner where it starts and where it ends, and a search stalls when a corner meets a
    // point. So it is begun again with each end moved a little.
    for (const auto& [earlier, later] : {std::pair{0.0, 0.12}, {0.0, -0.1}, {0.05, 0.0}, {-0.04, 0.0}}) {
        MotionFit seed = best;
        seed.start -= earlier * best.duration;
        seed.duration *= 1 + earlier + later;
        best = nearerOf(best, cubicNear(seed));
    }
    return best;
}

std::array<MotionFit, 2> MotionFitter::springs(bool isThrown) const
{
    // A spring that goes on for far longer than the motion did is no match, even if its first swing is one.
    // This is the slowest rate of decay, for each second, that settles it within a few times as long.
    const double leastDecay = (m_measured.start.isHidden ? 900 : 1800) / m_span;
    const auto springAt = [&](const std::array<double, 4>& n) {
        const double ratio = std::exp(std::clamp(n[1], -3.0, 1.2));
        const double decayShare = ratio - std::sqrt(std::max(0.0, ratio * ratio - 1));
        const double frequency =
            std::max(std::exp(std::clamp(n[0], 0.0, 5.0)) * 1000 / m_span, leastDecay / decayShare);
        return Oscillator{frequency, ratio, isThrown ? std::clamp(n[3], -1.0, 3.0) * frequency : 0};
    };
    MotionFit trial;
    const auto missesAt = [&](const std::array<double, 4>& n) -> const std::vector<double>& {
        const double start = trial.start = std::max(m_measured.window.low, m_leaves + n[2] * m_span);
        measure(trial, [&, spring = springAt(n)](double time) {
            return time <= start ? 0 : spring.positionAt((time - start) / 1000);
        });
        return m_misses;
    };
    const auto cost = [&](const std::array<double, 4>& n) {
        missesAt(n);
        return trial.spread;
    };
    Trial<4> best{{}, HUGE_VAL};
    for (int speed = 0; speed < 12; ++speed) {
        for (const double ratio : {-2.0, -1.3, -0.7, 0.0}) {
            const std::array n{0.9 + 0.27 * speed, ratio, m_measured.start.isHidden ? -0.15 : -0.03, 0.0};
            best = std::ranges::min(best, Trial<4>{n, cost(n)}, {}, &Trial<4>::cost);
        }
    }
    const Oscillator found = springAt(leastSquaresNear(missesAt, minimize(cost, best.at, 0.1, 160).at, 30));
    const auto rounded = [&](int digits) {
        const Checked<SpringEasing> spring = SpringEasing::create(found, 1, digits);
        return spring ? timed(*spring) : timed(Easing());
    };
    return {rounded(2), rounded(4)};
}

MotionFit MotionFitter::typedSpring(const MotionFit& near) const
{
    const auto* spring = near.easing.as<SpringEasing>();
    std::optional<MotionFit> best;
    for (int step = -1; step <= 1 && spring != nullptr; ++step) {
        const double stiffness = 10 * (std::round(spring->stiffness() / 10) + step);
        const double damping = spring->damping() * std::sqrt(std::max(0.0, stiffness) / spring->stiffness());
        for (const double whole : {std::floor(damping), std::floor(damping) + 1}) {
            if (const Checked<SpringEasing> typed = SpringEasing::create(1, stiffness, whole, 0)) {
                const MotionFit fit = timed(*typed);
                best = nearerOf(best.value_or(fit), fit);
            }
        }
    }
    return best.value_or(near);
}

MotionFit MotionFitter::path() const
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

} // namespace easeline
