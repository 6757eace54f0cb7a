#include "core/fitting/fit_candidates.h"

#include <algorithm>
#include <cmath>

namespace easeline
{
namespace
{

/// For an end that lies at none of the guesses, and beyond that for each share of the way that is then
/// unseen.
constexpr double freeEndPrice = 5;
constexpr double unseenPrice = 4;
/// Most durations are a multiple of this many milliseconds, and any other has a price.
constexpr double usualGrain = 50;
constexpr double oddDurationPrice = 3;
/// A known curve pays this on top, because the points fix its duration far more sharply than a free cubic's.
constexpr double oddKnownPrice = 3;
/// The first preset is free, and the price rises to this for the last, which is the least known.
constexpr double lastPresetPrice = 5;
/// For a known curve that is no preset.
constexpr double unlistedPrice = 3;
/// For a cubic that is not known, and for an end that is not flat. A flat start is no cheaper than another,
/// because an early flat start can mimic any slope.
constexpr double cubicPrice = 10;
constexpr double slopePrice = 1;
/// The points of a fade count for little, and could never pay as much for a cubic.
constexpr double fadeCubicPrice = 6;
/// For a spring that is no preset, and for a velocity at its start.
constexpr double springPrice = 5;
constexpr double throwPrice = 12;
constexpr double typedSpringPrice = 4;

/// Only so many known curves are near enough to be worth a closer look.
constexpr std::size_t curvesTried = 12;

bool hasUsualDuration(const MotionFit& fit)
{
    return fit.easing.kind() == Kind::Spring || std::fmod(fit.duration, usualGrain) == 0;
}

/// The usual duration below one, and that above it.
std::array<double, 2> usualDurationsBeside(double duration)
{
    const double below = std::floor(duration / usualGrain) * usualGrain;
    return {std::max(usualGrain, below), below + usualGrain};
}

} // namespace

FitCandidates::FitCandidates(const MeasuredMotion& measured, const KnownCurves& known) : m_measured(measured)
{
    // The errors of neighbouring points are alike, so many points say no more than a few.
    m_evidence = std::clamp(measured.countUnderWay() - 1, 3.0, measured.isFade ? 6.0 : 12.0);
    for (const EndChoice& start : choicesFor(measured.start)) {
        for (const EndChoice& end : choicesFor(measured.end)) {
            assume(start, end);
        }
    }
    const std::vector<KnownCurve> near = nearestOf(known);
    std::optional<MotionFit> loosest;
    const auto addFits = [&](Assumption& assumption) {
        MotionFitter& fitter = assumption.fitter;
        addSprings(assumption);
        MotionFit nearest = fitter.cubic(addKnown(assumption, near));
        if (loosest) {
            nearest = nearerOf(nearest, fitter.cubicNear(fitter.cutToGuesses(*loosest)));
        } else {
            loosest = nearest;
        }
        fitter.learnNoiseFrom(nearest);
        addCubics(assumption, nearest);
    };
    // The weakest assumption comes first, because a search that no guess holds back is the least apt to
    // stall.
    for (std::size_t index = m_assumptions.size(); index-- > 0;) {
        addFits(m_assumptions[index]);
    }
    const MotionFit free = std::ranges::min(m_candidates, {}, &Candidate::cost).fit;
    const EndChoice likeliestStart = m_assumptions.front().start;
    const EndChoice likeliestEnd = m_assumptions.front().end;
    for (const EndChoice& start : roundChoicesNear(measured.start, free.from)) {
        addFits(assume(start, likeliestEnd));
    }
    for (const EndChoice& end : roundChoicesNear(measured.end, free.to)) {
        addFits(assume(likeliestStart, end));
    }
    std::ranges::sort(m_candidates, {}, &Candidate::cost);
}

FitCandidates::Assumption& FitCandidates::assume(const EndChoice& start, const EndChoice& end)
{
    m_assumptions.push_back({MotionFitter(m_measured, start.guess, end.guess), start, end});
    return m_assumptions.back();
}

double FitCandidates::oddsOf(const Candidate& candidate) const
{
    return std::exp((m_candidates.front().cost - candidate.cost) / 2);
}

std::vector<FitCandidates::EndChoice> FitCandidates::choicesFor(const MotionEnd& end)
{
    std::vector<EndChoice> choices;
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

/// The round values on either side of a y.
std::vector<FitCandidates::EndChoice> FitCandidates::roundChoicesNear(const MotionEnd& end, double y)
{
    constexpr std::size_t valuesTried = 2;
    std::vector<MotionEnd::Guess> values = end.roundValues;
    std::ranges::sort(values, {}, [y](const MotionEnd::Guess& value) { return std::abs(value.y - y); });
    values.resize(std::min(valuesTried, values.size()));
    std::vector<EndChoice> choices;
    std::ranges::transform(values, std::back_inserter(choices), [](const MotionEnd::Guess& value) {
        return EndChoice{value, -2 * std::log(value.chance)};
    });
    return choices;
}

/// The root of the mean of the squared distances from the fade's hints, while the fade is under way.
double FitCandidates::fadeSpreadOf(const MotionFit& fit) const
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
double FitCandidates::costOfMissing(const MotionFit& fit) const
{
    constexpr double sideEvidence = 4;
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
double FitCandidates::unseenIn(const MotionFit& fit, const Assumption& assumption, double mostChance) const
{
    const auto beyond = [&](const MotionEnd& end, const EndChoice& choice, double share) {
        return end.isHidden && (!choice.guess || choice.guess->chance <= mostChance) ? std::abs(share) : 0;
    };
    return beyond(m_measured.start, assumption.start, fit.progressOf(m_measured.points.front().y))
           + beyond(m_measured.end, assumption.end, 1 - fit.progressOf(m_measured.points.back().y));
}

FitCandidates::Candidate& FitCandidates::add(const Assumption& assumption, const MotionFit& fit, double price)
{
    const double endsPrice =
        assumption.start.price + assumption.end.price + unseenPrice * unseenIn(fit, assumption, 0);
    m_candidates.push_back(
        {fit, &assumption.fitter,
         costOfMissing(fit) + endsPrice + price + (hasUsualDuration(fit) ? 0 : oddDurationPrice)});
    return m_candidates.back();
}

/// The curves that are nearest by the weakest assumption about the ends, and by the likeliest. One of them is
/// a preset, if there is any.
std::vector<FitCandidates::KnownCurve> FitCandidates::nearestOf(const KnownCurves& known) const
{
    const bool triesBoth = m_assumptions.size() > 1 && (m_measured.start.isHidden || m_measured.end.isHidden);
    std::vector<KnownCurve> curves;
    const auto consider = [&](const Easing& easing, std::optional<std::size_t> preset, double price) {
        if (std::ranges::none_of(curves, [&](const KnownCurve& other) { return *other.easing == easing; })) {
            const double spread = m_assumptions.back().fitter.timed(easing).spread;
            curves.push_back(
                {&easing, preset, price,
                 triesBoth ? std::min(spread, m_assumptions.front().fitter.timed(easing).spread) : spread});
        }
    };
    for (std::size_t index = 0; index < known.presets.size(); ++index) {
        consider(known.presets[index], index,
                 lastPresetPrice * static_cast<double>(index) / static_cast<double>(known.presets.size()));
    }
    for (const Easing& easing : known.others) {
        consider(easing, std::nullopt, unlistedPrice);
    }
    std::ranges::sort(curves, {}, &KnownCurve::spread);
    const auto preset =
        std::ranges::find_if(curves, [](const KnownCurve& curve) { return curve.preset.has_value(); });
    const std::size_t upToPreset = preset - curves.begin() + 1;
    curves.resize(std::min(curves.size(), std::max(curvesTried, upToPreset)));
    return curves;
}

/// Gives those that are cubics.
std::vector<MotionFit> FitCandidates::addKnown(const Assumption& assumption,
                                               const std::vector<KnownCurve>& curves)
{
    std::vector<MotionFit> cubics;
    for (const KnownCurve& curve : curves) {
        const bool isSpring = curve.easing->kind() == Kind::Spring;
        const auto addTimed = [&](std::optional<double> duration) {
            MotionFit fit = assumption.fitter.timed(*curve.easing, duration);
            fit.preset = curve.preset;
            const double oddPrice = hasUsualDuration(fit) ? 0 : oddKnownPrice;
            add(assumption, fit, curve.price + (isSpring ? smallPrice : oddPrice)).isKnown = true;
            return fit;
        };
        const MotionFit free = addTimed(std::nullopt);
        if (!isSpring) {
            std::ranges::for_each(usualDurationsBeside(free.duration), addTimed);
        }
        if (free.easing.kind() == Kind::Bezier) {
            cubics.push_back(free);
        }
    }
    return cubics;
}

/// The more exactly a curve fits, the less likely it is that its free numbers do so by chance, and the
/// more a preset that fits as well is to be believed.
double FitCandidates::priceOfTuning(const MotionFit& fit) const
{
    constexpr double roughSpread = 0.002;
    return 3 * std::log(std::max(1.0, roughSpread / std::hypot(fit.spread, m_measured.precision)));
}

void FitCandidates::addCubics(const Assumption& assumption, const MotionFit& nearest)
{
    const auto addOfForm = [&](const MotionFit& seed, const CubicForm& form) {
        MotionFit fit = assumption.fitter.cubicNear(seed, form);
        double price = (m_measured.isFade ? fadeCubicPrice : cubicPrice) + priceOfTuning(nearest)
                       + (form.endsFlat ? 0 : slopePrice);
        for (const double oddness : oddnessOf(*fit.easing.as<CubicEasing>())) {
            price += std::log1p(oddness * oddness);
        }
        Candidate& candidate = add(assumption, fit, price);
        candidate.form = form;
        candidate.isOneOfMany = m_measured.fadeHints.empty() && !m_measured.likelyStartTime
                                && unseenIn(fit, assumption, 0.5) > 0.02;
        return fit;
    };
    for (CubicForm form : {CubicForm{false, false}, {false, true}, {true, false}, {true, true}}) {
        const MotionFit free = addOfForm(nearest, form);
        for (const double duration : usualDurationsBeside(free.duration)) {
            form.duration = duration;
            addOfForm(free, form);
        }
    }
}

void FitCandidates::addSprings(const Assumption& assumption)
{
    for (const bool isThrown : {false, true}) {
        const std::array fits = assumption.fitter.springs(isThrown);
        const double price = springPrice + priceOfTuning(fits[1]) / 2 + (isThrown ? throwPrice : 0);
        add(assumption, fits[0], price);
        add(assumption, fits[1], price + smallPrice);
        // At a high stiffness, typed numbers lie so close together that some of them fit any spring.
        if (const auto* spring = fits[1].easing.as<SpringEasing>();
            !isThrown && spring != nullptr && spring->stiffness() < 600 && fits[1].spread < 0.01) {
            add(assumption, assumption.fitter.typedSpring(fits[1]), typedSpringPrice);
        }
    }
}

} // namespace easeline
