#include "core/fitting/fit_choice.h"

#include "core/fitting/fit_candidates.h"
#include "core/numeric/decimal.h"

#include <algorithm>
#include <cmath>

namespace easeline
{
namespace
{

/// A curve that is further than this from the right one is wrong.
constexpr double placeTolerance = 0.01;
/// A fade may be 0.04 off, but a part of that goes to a lag that all its points share and no fit can show.
constexpr double fadeTolerance = 0.035;

/// A fit's progress at many times, up to half a frame early and late, so that others can be compared with it.
class PlayedFit
{
public:
    explicit PlayedFit(const MotionFit& fit)
    {
        for (int step = -10; step <= 80; ++step) {
            Moment& moment = m_moments.emplace_back(Moment{fit.start + fit.duration * step / 70, {}});
            for (int shift = -mostShift; double& progress : moment.progresses) {
                progress = fit.progressAt(moment.time + shift++);
            }
        }
    }

    /// The largest distance from another fit, at the best shift. It can be large where both are equally near
    /// to the points, because it also counts what was not seen.
    double distanceTo(const MotionFit& other) const
    {
        ByShift largest{};
        for (const Moment& moment : m_moments) {
            const double progress = other.progressAt(moment.time);
            for (std::size_t shift = 0; shift < largest.size(); ++shift) {
                largest[shift] = std::max(largest[shift], std::abs(moment.progresses[shift] - progress));
            }
        }
        return std::ranges::min(largest);
    }

private:
    static constexpr int mostShift = 8; ///< In milliseconds.
    using ByShift = std::array<double, 2 * mostShift + 1>;

    struct Moment {
        double time;
        ByShift progresses;
    };

    std::vector<Moment> m_moments;
};

/// Picks the candidate to believe, and says how likely it is to be wrong.
class FitChooser
{
public:
    FitChooser(const MeasuredMotion& measured, const KnownCurves& known)
        : m_measured(measured),
          m_candidates(measured, known),
          m_tolerance(measured.isFade ? fadeTolerance : placeTolerance)
    {
        drawPossibleFits();
    }

    MotionFits fits() const
    {
        const auto likeliest = [this](const auto& isWanted) -> std::optional<MotionFit> {
            const auto found = std::ranges::find_if(m_candidates.all(), isWanted, &Candidate::fit);
            return found == m_candidates.all().end() ? std::nullopt : std::optional(rounded(*found));
        };
        const std::optional<MotionFit> preset =
            likeliest([](const MotionFit& fit) { return fit.preset.has_value(); });
        MotionFit best = rounded(safest());
        // A free curve also follows the small errors that all the points share. A name is worth more than
        // those.
        if (preset && PlayedFit(best).distanceTo(*preset) < (m_measured.isFade ? 0.015 : 0.005)) {
            best = *preset;
        }
        const auto ofKind = [&](Kind kind) {
            const auto isOfKind = [kind](const MotionFit& fit) {
                return !fit.preset && fit.easing.kind() == kind;
            };
            return isOfKind(best) ? best : likeliest(isOfKind).value_or(best);
        };
        return {.best = best,
                .cubic = ofKind(Kind::Bezier),
                .spring = overSameWay(ofKind(Kind::Spring), best),
                .preset = preset,
                .chanceOfOther = chanceOfOtherThan(best),
                .points = m_measured.points};
    }

private:
    using Candidate = FitCandidates::Candidate;

    /// A spring that is not the motion's own curve can come nearer to the points by resting somewhere else
    /// than the element does. One that is offered beside the best fit must go the same way.
    MotionFit overSameWay(const MotionFit& spring, const MotionFit& best) const
    {
        constexpr double firmWeight = 200;
        if (std::max(std::abs(best.progressOf(spring.from)), std::abs(best.progressOf(spring.to) - 1))
            < 0.01) {
            return spring;
        }
        return MotionFitter(m_measured, MotionEnd::Guess{best.from, 1, firmWeight},
                            MotionEnd::Guess{best.to, 1, firmWeight})
            .springs(false)
            .front();
    }

    /// Takes each candidate as often as it is likely. A free cubic is fitted anew each time, with other noise
    /// on the points, which shows how much they leave open.
    void drawPossibleFits()
    {
        constexpr unsigned drawCount = 64;
        double allOdds = 0;
        for (const Candidate& candidate : m_candidates.all()) {
            allOdds += m_candidates.oddsOf(candidate);
        }
        double due = 0;
        for (unsigned draw = 0; const Candidate& candidate : m_candidates.all()) {
            due += drawCount * m_candidates.oddsOf(candidate) / allOdds;
            for (; draw + 0.5 < due; ++draw) {
                m_possible.push_back(candidate);
                if (candidate.form) {
                    m_possible.back().fit =
                        candidate.fitter->shakenCubic(candidate.fit, *candidate.form, draw);
                }
            }
        }
    }

    /// The likeliest candidate, if its curve is a known one. Else, of those that are about as likely and of
    /// the possible fits, the one that can be expected to lie nearest to the right curve, whichever that is.
    Candidate safest() const
    {
        const std::vector<Candidate>& all = m_candidates.all();
        const double leastOdds = all.front().isKnown ? 1 : 0.1;
        std::vector likely(all.begin(), std::ranges::find_if(all, [&](const Candidate& candidate) {
                               return m_candidates.oddsOf(candidate) < leastOdds;
                           }));
        if (!all.front().isKnown) {
            likely.insert(likely.end(), m_possible.begin(), m_possible.end());
        }
        std::vector<double> expectedMisses;
        for (const Candidate& candidate : likely) {
            const PlayedFit played(candidate.fit);
            double& sum = expectedMisses.emplace_back();
            for (const Candidate& possible : m_possible) {
                // Far beyond the tolerance, one miss is as bad as another.
                sum += std::pow(std::min(1.5 * m_tolerance, played.distanceTo(possible.fit)), 2);
            }
        }
        return likely[std::ranges::min_element(expectedMisses) - expectedMisses.begin()];
    }

    /// With as few digits as it can have and be the same fit.
    MotionFit rounded(const Candidate& candidate) const
    {
        const MotionFitter& fitter = *candidate.fitter;
        MotionFit fit = candidate.fit;
        const auto take = [&](const MotionFit& round) {
            const bool isSame =
                m_candidates.costOfMissing(round) < m_candidates.costOfMissing(candidate.fit) + smallPrice
                && PlayedFit(candidate.fit).distanceTo(round) < 0.003;
            fit = isSame ? round : fit;
            return isSame;
        };
        const bool isFreeCubic = candidate.form.has_value();
        if (fit.easing.kind() == Kind::Spring && !fit.preset) {
            const MotionFit typed = fitter.typedSpring(fit);
            fit = PlayedFit(fit).distanceTo(typed) < 0.001 ? typed : fit;
        }
        if (fit.easing.kind() != Kind::Spring && std::fmod(fit.duration, 10) != 0) {
            const double duration = std::max(10.0, std::round(fit.duration / 10) * 10);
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

    double chanceOfOtherThan(const MotionFit& best) const
    {
        const PlayedFit played(best);
        const auto others = std::ranges::count_if(m_possible, [&](const Candidate& possible) {
            // One of many cubics does not come to lie on a preset by chance.
            return (possible.isOneOfMany && !best.preset) || played.distanceTo(possible.fit) > m_tolerance;
        });
        return static_cast<double>(others) / static_cast<double>(m_possible.size());
    }

    const MeasuredMotion& m_measured;
    FitCandidates m_candidates;
    double m_tolerance;
    std::vector<Candidate> m_possible; ///< Curves that the motion may have had, all equally likely.
};

} // namespace

MotionFits likeliestFits(const MeasuredMotion& measured, const KnownCurves& known)
{
    return FitChooser(measured, known).fits();
}

} // namespace easeline
