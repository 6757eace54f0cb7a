#include "core/fitting/fit_choice.h"

#include "core/fitting/motion_fitter.h"
#include "core/numeric/decimal.h"

#include <algorithm>
#include <cmath>

namespace easeline
{
namespace
{

// Fits are compared as in Bayes's rule. A fit's cost is -2 times the logarithm of how likely it is: a part
// for how far it is from the points, and a price for each thing that it assumes. So a fit with more free
// numbers, which is always nearer, must be nearer by enough to pay for them.

/// For an end that lies at none of the guesses, and beyond that for each share of the way that is then
/// unseen.
constexpr double freeEndPrice = 5;
constexpr double unseenPrice = 4;
/// Most durations are a multiple of this many milliseconds, and any other has a price.
constexpr double usualGrain = 50;
constexpr double oddDurationPrice = 3.5;
/// The first preset is free, and the price rises to this for the last, which is the least known.
constexpr double lastPresetPrice = 3;
/// For a cubic that is no preset, and for each of its ends that is not flat.
constexpr double cubicPrice = 6;
constexpr double slopePrice = 2;
/// For a spring that is no preset, and for a velocity at its start.
constexpr double springPrice = 6;
constexpr double throwPrice = 12;
/// A difference in cost that is too small to matter.
constexpr double smallPrice = 2;

/// Only so many presets are near enough to be worth a closer look.
constexpr std::size_t presetsTried = 10;

/// The largest distance between two fits as they play, with one of them up to half a frame early or late. It
/// can be large where they are equally near to the points, because it also counts what was not seen.
double distanceBetween(const MotionFit& a, const MotionFit& b)
{
    double least = HUGE_VAL;
    for (int shift = -8; shift <= 8; ++shift) {
        double largest = 0;
        for (int step = -10; step <= 60 && largest < least; ++step) {
            const double time = a.start + a.duration * step / 50;
            largest = std::max(largest, std::abs(a.progressAt(time) - b.progressAt(time + shift)));
        }
        least = std::min(least, largest);
    }
    return least;
}

double roundedDuration(double duration, double grain)
{
    return std::max(grain, std::round(duration / grain) * grain);
}

/// The usual duration below one, and that above it.
std::array<double, 2> usualDurationsBeside(double duration)
{
    return {roundedDuration(duration - usualGrain / 2, usualGrain),
            roundedDuration(duration + usualGrain / 2, usualGrain)};
}

/// One way to take an end, with its price.
struct EndChoice {
    MotionFitter::Guess guess;
    double price;
};

std::vector<EndChoice> choicesFor(const MotionEnd& end)
{
    std::vector<EndChoice> choices;
    if (end.guesses.empty()) {
        return {{std::nullopt, 0}};
    }
    double rest = 1;
    for (const MotionEnd::Guess& guess : end.guesses) {
        choices.push_back({guess, -2 * std::log(guess.chance)});
        rest -= guess.chance;
    }
    if (rest > 1e-6) {
        choices.push_back({std::nullopt, freeEndPrice - 2 * std::log(rest)});
    }
    return choices;
}

/// Gathers the fits of every kind for every way to take the ends, and picks the likeliest.
class FitChooser
{
public:
    FitChooser(const MeasuredMotion& measured, std::span<const Easing> presets) : m_measured(measured)
    {
        const auto underWay = std::ranges::count_if(measured.points, [](Point point) {
            return std::min(std::abs(point.y), std::abs(point.y - 1)) > 0.003;
        });
        // The errors of neighbouring points are alike, so many points say no more than a few.
        m_evidence = std::clamp(static_cast<double>(underWay) - 1, 3.0, measured.isFade ? 6.0 : 12.0);
        const std::vector<EndChoice> starts = choicesFor(measured.start);
        const std::vector<EndChoice> ends = choicesFor(measured.end);
        for (const EndChoice& start : starts) {
            for (const EndChoice& end : ends) {
                m_assumptions.push_back({MotionFitter(measured, start.guess, end.guess), start, end});
            }
        }
        const std::vector<std::size_t> near = nearestOf(presets);
        for (const Assumption& assumption : m_assumptions) {
            addCubics(assumption, addPresets(assumption, presets, near));
            addSprings(assumption);
        }
        std::ranges::sort(m_candidates, {}, &Candidate::cost);
    }

    MotionFits fits() const
    {
        const auto likeliest = [this](const auto& isWanted) -> std::optional<MotionFit> {
            const auto found = std::ranges::find_if(m_candidates, isWanted, &Candidate::fit);
            return found == m_candidates.end() ? std::nullopt : std::optional(rounded(*found));
        };
        const std::optional<MotionFit> preset =
            likeliest([](const MotionFit& fit) { return fit.preset.has_value(); });
        MotionFit best = rounded(safest());
        // A free curve also follows the small errors that all the points share. A name is worth more than
        // those.
        if (preset && distanceBetween(best, *preset) < (m_measured.isFade ? 0.015 : 0.005)) {
            best = *preset;
        }
        const auto ofKind = [&](Kind kind) {
            return likeliest(
                       [kind](const MotionFit& fit) { return !fit.preset && fit.easing.kind() == kind; })
                .value_or(best);
        };
        return {.best = best,
                .cubic = ofKind(Kind::Bezier),
                .spring = ofKind(Kind::Spring),
                .preset = preset,
                .chanceOfOther = chanceOfOtherThan(best),
                .points = m_measured.points};
    }

private:
    /// One way to take both ends.
    struct Assumption {
        MotionFitter fitter;
        EndChoice start;
        EndChoice end;
    };

    struct Candidate {
        MotionFit fit;
        const Assumption* assumption;
        double cost;
    };

    /// The root of the mean of the squared distances from the fade's hints, while the fade is under way.
    double fadeSpreadOf(const MotionFit& fit) const
    {
        double squares = 0;
        double weights = 1e-12;
        for (const Hint& hint : m_measured.fadeHints) {
            const double progress = std::clamp(fit.progressAt(hint.time), 0.0, 1.0);
            squares +=
                hint.weight * std::pow(std::clamp(progress, hint.range.low, hint.range.high) - progress, 2);
            weights += hint.range.low > 0.01 && hint.range.high < 0.99 ? hint.weight : 0;
        }
        return std::sqrt(squares / weights);
    }

    /// The noise is not known beforehand, so the cost rises with the logarithm of a distance. A fade and a
    /// likely start each count as a few more points, with a noise of their own.
    double costOfMissing(const MotionFit& fit) const
    {
        constexpr double sideEvidence = 3;
        constexpr double usualFadeSpread = 0.005;
        const auto costOf = [](double distance, double usual) {
            return std::log1p(std::pow(distance / usual, 2));
        };
        const double slip = fit.start - m_measured.likelyStartTime.value_or(fit.start);
        return m_evidence * costOf(fit.spread, m_measured.precision)
               + sideEvidence * (costOf(fadeSpreadOf(fit), usualFadeSpread) + costOf(slip, usualSlip));
    }

    /// The share of a fit's way that lies beyond the points, at the hidden ends whose guess has no more than
    /// this chance.
    double unseenIn(const MotionFit& fit, const Assumption& assumption, double mostChance) const
    {
        const auto beyond = [&](const MotionEnd& end, const EndChoice& choice, double share) {
            return end.isHidden && (!choice.guess || choice.guess->chance <= mostChance) ? std::abs(share)
                                                                                         : 0;
        };
        return beyond(m_measured.start, assumption.start, fit.progressOf(m_measured.points.front().y))
               + beyond(m_measured.end, assumption.end, 1 - fit.progressOf(m_measured.points.back().y));
    }

    void add(const Assumption& assumption, const MotionFit& fit, double price)
    {
        const bool isRound = fit.easing.kind() == Kind::Spring || std::fmod(fit.duration, usualGrain) == 0;
        const double endsPrice =
            assumption.start.price + assumption.end.price + unseenPrice * unseenIn(fit, assumption, 0);
        m_candidates.push_back(
            {fit, &assumption, costOfMissing(fit) + endsPrice + price + (isRound ? 0 : oddDurationPrice)});
    }

    /// The presets that are nearest by the weakest assumption about the ends, and by the likeliest.
    std::vector<std::size_t> nearestOf(std::span<const Easing> presets) const
    {
        std::vector<std::pair<double, std::size_t>> spreads;
        for (std::size_t index = 0; index < presets.size(); ++index) {
            const Easing& preset = presets[index];
            if (std::ranges::find(presets, preset) - presets.begin() == static_cast<std::ptrdiff_t>(index)) {
                const double spread = m_assumptions.back().fitter.timed(preset).spread;
                const bool isHidden =
                    m_assumptions.size() > 1 && (m_measured.start.isHidden || m_measured.end.isHidden);
                spreads.emplace_back(
                    isHidden ? std::min(spread, m_assumptions.front().fitter.timed(preset).spread) : spread,
                    index);
            }
        }
        std::ranges::sort(spreads);
        spreads.resize(std::min(spreads.size(), presetsTried));
        std::vector<std::size_t> nearest(spreads.size());
        std::ranges::transform(spreads, nearest.begin(), [](const auto& entry) { return entry.second; });
        return nearest;
    }

    /// Gives those that are cubics.
    std::vector<MotionFit> addPresets(const Assumption& assumption, std::span<const Easing> presets,
                                      const std::vector<std::size_t>& indices)
    {
        std::vector<MotionFit> cubics;
        for (const std::size_t index : indices) {
            const double price =
                lastPresetPrice * static_cast<double>(index) / static_cast<double>(presets.size());
            MotionFit free = assumption.fitter.timed(presets[index]);
            free.preset = index;
            add(assumption, free, price + (free.easing.kind() == Kind::Spring ? smallPrice : 0));
            for (const double duration : usualDurationsBeside(free.duration)) {
                if (free.easing.kind() != Kind::Spring) {
                    MotionFit round = assumption.fitter.timed(presets[index], duration);
                    round.preset = index;
                    add(assumption, round, price);
                }
            }
            if (free.easing.kind() == Kind::Bezier) {
                cubics.push_back(free);
            }
        }
        return cubics;
    }

    /// The more exactly a curve fits, the less likely it is that its free numbers do so by chance, and the
    /// more a preset that fits as well is to be believed.
    double priceOfTuning(const MotionFit& fit) const
    {
        constexpr double roughSpread = 0.002;
        return 3 * std::log(std::max(1.0, roughSpread / std::hypot(fit.spread, m_measured.precision)));
    }

    void addCubics(const Assumption& assumption, std::vector<MotionFit> seeds)
    {
        const MotionFit nearest = assumption.fitter.cubic(std::move(seeds));
        for (CubicForm form : {CubicForm{false, false}, {false, true}, {true, false}, {true, true}}) {
            const MotionFit free = assumption.fitter.cubicNear(nearest, form);
            std::vector<MotionFit> fits{free};
            for (const double duration : usualDurationsBeside(free.duration)) {
                form.duration = duration;
                fits.push_back(assumption.fitter.cubicNear(free, form));
            }
            for (const MotionFit& fit : fits) {
                double price = cubicPrice + priceOfTuning(nearest) + (form.startsFlat ? 0 : slopePrice)
                               + (form.endsFlat ? 0 : slopePrice);
                for (const double oddness : oddnessOf(*fit.easing.as<CubicEasing>())) {
                    price += std::log1p(oddness * oddness);
                }
                add(assumption, fit, price);
            }
        }
    }

    void addSprings(const Assumption& assumption)
    {
        for (const bool isThrown : {false, true}) {
            const std::array fits = assumption.fitter.springs(isThrown);
            const double price = springPrice + priceOfTuning(fits[1]) / 2 + (isThrown ? throwPrice : 0);
            add(assumption, fits[0], price);
            add(assumption, fits[1], price + smallPrice);
        }
    }

    double oddsOf(const Candidate& candidate) const
    {
        return std::exp((m_candidates.front().cost - candidate.cost) / 2);
    }

    /// The likeliest candidate, if that is a preset. Else, of those that are about as likely, the one that
    /// can be expected to lie nearest to the right curve, whichever that is.
    const Candidate& safest() const
    {
        const auto likelierThan = [this](double odds) {
            return std::span(m_candidates.begin(),
                             std::ranges::find_if(
                                 m_candidates, [&](const Candidate& other) { return oddsOf(other) < odds; }));
        };
        const auto expectedMiss = [&](const Candidate& candidate) {
            // Beyond this, one miss is as bad as another.
            const double worstMiss = m_measured.isFade ? 0.06 : 0.015;
            double sum = 0;
            for (const Candidate& other : likelierThan(0.02)) {
                sum += oddsOf(other)
                       * std::pow(std::min(worstMiss, distanceBetween(candidate.fit, other.fit)), 2);
            }
            return sum;
        };
        const std::span<const Candidate> likely = likelierThan(m_candidates.front().fit.preset ? 1 : 0.1);
        return *std::ranges::min_element(likely, {}, expectedMiss);
    }

    /// With as few digits as it can have and be the same fit.
    MotionFit rounded(const Candidate& candidate) const
    {
        const MotionFitter& fitter = candidate.assumption->fitter;
        MotionFit fit = candidate.fit;
        const auto take = [&](const MotionFit& round) {
            const bool isSame = costOfMissing(round) < costOfMissing(candidate.fit) + smallPrice
                                && distanceBetween(candidate.fit, round) < 0.003;
            fit = isSame ? round : fit;
            return isSame;
        };
        const bool isFreeCubic = !fit.preset && fit.easing.kind() == Kind::Bezier;
        if (fit.easing.kind() != Kind::Spring && std::fmod(fit.duration, 10) != 0) {
            const double duration = roundedDuration(fit.duration, 10);
            if (!take(isFreeCubic ? fitter.cubicNear(fit, {.duration = duration})
                                  : fitter.timed(fit.easing, duration))) {
                fit = fitter.placed(fit.easing, fit.start, std::round(fit.duration));
            }
        }
        if (isFreeCubic) {
            const CubicEasing cubic = *fit.easing.as<CubicEasing>();
            const auto toPlaces = [&](int places) {
                const Easing easing =
                    *CubicEasing::create(roundedTo(cubic.p1().x, places), roundedTo(cubic.p1().y, places),
                                         roundedTo(cubic.p2().x, places), roundedTo(cubic.p2().y, places));
                return nearerOf(fitter.placed(easing, fit.start, fit.duration),
                                fitter.timed(easing, fit.duration));
            };
            if (!take(toPlaces(2))) {
                fit = toPlaces(3);
            }
        }
        fit.preset = candidate.fit.preset;
        return fit;
    }

    /// Any piece of a cubic is a cubic. So a free one that runs on out of sight, to an end that is only a
    /// weak guess, stands for many that all fit.
    bool isOneOfMany(const Candidate& candidate) const
    {
        const MotionFit& fit = candidate.fit;
        return !fit.preset && fit.easing.kind() == Kind::Bezier && m_measured.fadeHints.empty()
               && unseenIn(fit, *candidate.assumption, 0.5) > 0.02;
    }

    double chanceOfOtherThan(const MotionFit& best) const
    {
        const double tolerance = m_measured.isFade ? 0.04 : 0.01;
        double all = 0;
        double others = 0;
        for (const Candidate& candidate : m_candidates) {
            const double odds = oddsOf(candidate);
            all += odds;
            others +=
                odds > 1e-3 && (isOneOfMany(candidate) || distanceBetween(best, candidate.fit) > tolerance)
                    ? odds
                    : 0;
        }
        return others / all;
    }

    const MeasuredMotion& m_measured;
    double m_evidence = 0; ///< How many independent points the motion is worth.
    std::vector<Assumption> m_assumptions;
    std::vector<Candidate> m_candidates; ///< The likeliest first.
};

} // namespace

MotionFits likeliestFits(const MeasuredMotion& measured, std::span<const Easing> presets)
{
    return FitChooser(measured, presets).fits();
}

} // namespace easeline
