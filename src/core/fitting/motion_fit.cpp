#include "core/fitting/motion_fit.h"

#include "core/fitting/fit_choice.h"
#include "core/fitting/motion_fitter.h"

#include <algorithm>
#include <cmath>

namespace easeline
{
namespace
{

/// A curve that stays this near to the points fits, however little noise they have.
constexpr double fittingError = 0.025;

/// No more than this share of the points on the way are left out. With fewer left, a wrong curve may fit.
constexpr double mostStrayShare = 1.0 / 6;

std::vector<Point> trustedPointsOf(const MeasuredMotion& measured)
{
    std::vector<Point> points = measured.points;
    std::erase_if(points, [&](Point point) { return measured.weightAt(point.x) < leastTrustedWeight; });
    return points.empty() ? measured.points : points;
}

/// How far each point is from a fit, in progress. A point that counts less is taken to be that much nearer.
std::vector<double> missesOf(const MotionFit& fit, const MeasuredMotion& measured)
{
    std::vector<double> misses;
    misses.reserve(measured.points.size());
    for (const Point point : measured.points) {
        misses.push_back((fit.progressOf(point.y) - fit.progressAt(point.x))
                         * std::sqrt(measured.weightAt(point.x)));
    }
    return misses;
}

double worstOf(const std::vector<double>& misses)
{
    return std::abs(std::ranges::max(misses, {}, [](double miss) { return std::abs(miss); }));
}

/// Without the few points that lie far from a fit while their neighbours lie close to it.
std::vector<Point> withoutStrays(const MeasuredMotion& measured, const MotionFit& fit)
{
    const std::vector<Point>& points = measured.points;
    const std::vector<double> misses = missesOf(fit, measured);
    const double least = std::max(
        {measured.isFade ? 0.06 : 0.008, 5 * noiseOf(points), 6 * measured.precision, worstOf(misses) / 3});
    std::vector<Point> kept;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const double before = misses[i > 0 ? i - 1 : 1];
        const double after = misses[i + 1 < points.size() ? i + 1 : i - 1];
        const double size = std::abs(misses[i]);
        if (size < least
            || std::max(std::abs(misses[i] - before), std::abs(misses[i] - after)) < 0.8 * size) {
            kept.push_back(points[i]);
        }
    }
    return kept;
}

} // namespace

std::optional<MotionFits> fitMotion(const MeasuredMotion& measured, const KnownCurves& known)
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
    MeasuredMotion cleaned = thinned;
    MotionFits fits = likeliestFits(cleaned, known);
    for (int round = 0; round < 3; ++round) {
        std::vector<Point> kept = withoutStrays(cleaned, fits.best);
        if (kept.size() == cleaned.points.size()
            || static_cast<double>(thinned.points.size() - kept.size())
                   > mostStrayShare * thinned.countUnderWay()) {
            break;
        }
        cleaned.points = std::move(kept);
        fits = likeliestFits(cleaned, known);
    }
    fits.points = trustedPointsOf(cleaned);
    fits.strayCount = static_cast<int>(thinned.points.size() - cleaned.points.size());
    // What fades while it moves is placed about as roughly as an opacity is measured.
    const bool isRough = measured.isFade || !measured.fadeHints.empty();
    if (worstOf(missesOf(fits.best, cleaned))
        > std::max({(isRough ? 2.5 : 1) * fittingError, 5 * noiseOf(fits.points), 15 * measured.precision})) {
        fits.best = MotionFitter(thinned).path();
        fits.points = thinned.points;
        fits.strayCount = 0;
        fits.chanceOfOther = 0;
        fits.isPath = true;
    }
    return fits;
}

MotionFits laidOver(MotionFits fits, const MeasuredMotion& measured)
{
    const MotionFitter fitter(measured);
    for (MotionFit* fit : {&fits.best, &fits.cubic, &fits.spring, fits.preset ? &*fits.preset : nullptr}) {
        if (fit != nullptr) {
            const std::optional<std::size_t> preset = fit->preset;
            *fit = fitter.placed(fit->easing, fit->start, fit->duration);
            fit->preset = preset;
        }
    }
    fits.points = trustedPointsOf(measured);
    fits.strayCount = 0;
    return fits;
}

} // namespace easeline
