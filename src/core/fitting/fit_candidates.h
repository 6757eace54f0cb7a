#pragma once

#include "core/fitting/motion_fitter.h"

#include <deque>

namespace easeline
{

/// A difference in cost that is too small to matter.
inline constexpr double smallPrice = 2;

/// The fits of every kind to one motion, for every way to take its ends, each with how likely it is.
///
/// Fits are compared as in Bayes's rule. A fit's cost is -2 times the logarithm of how likely it is: a part
/// for how far it is from the points, and a price for each thing that it assumes. So a fit with more free
/// numbers, which is always nearer, must be nearer by enough to pay for them.
class FitCandidates
{
public:
    struct Candidate {
        MotionFit fit;
        const MotionFitter* fitter;
        double cost;
        bool isKnown = false;                         ///< Whether its curve is one of the known ones.
        std::optional<CubicForm> form = std::nullopt; ///< What was held fixed, if it is a free cubic.
        /// Any piece of a cubic is a cubic. So a free one that runs on out of sight, to an end that is only a
        /// weak guess, stands for many that all fit.
        bool isOneOfMany = false;
    };

    /// The motion must outlive this.
    FitCandidates(const MeasuredMotion& measured, const KnownCurves& known);

    /// The likeliest first.
    const std::vector<Candidate>& all() const { return m_candidates; }

    /// How likely a candidate is, beside the likeliest.
    double oddsOf(const Candidate& candidate) const;

    /// The part of a cost that is for the distance from the points.
    double costOfMissing(const MotionFit& fit) const;

private:
    /// One way to take an end, with its price.
    struct EndChoice {
        MotionFitter::Guess guess;
        double price;
    };

    /// One way to take both ends.
    struct Assumption {
        MotionFitter fitter;
        EndChoice start;
        EndChoice end;
    };

    struct KnownCurve {
        const Easing* easing;
        std::optional<std::size_t> preset;
        double price;
        double spread = 0;
    };

    static std::vector<EndChoice> choicesFor(const MotionEnd& end);
    static std::vector<EndChoice> roundChoicesNear(const MotionEnd& end, double y);
    Assumption& assume(const EndChoice& start, const EndChoice& end);
    double fadeSpreadOf(const MotionFit& fit) const;
    double unseenIn(const MotionFit& fit, const Assumption& assumption, double mostChance) const;
    double priceOfTuning(const MotionFit& fit) const;
    std::vector<KnownCurve> nearestOf(const KnownCurves& known) const;
    Candidate& add(const Assumption& assumption, const MotionFit& fit, double price);
    std::vector<MotionFit> addKnown(const Assumption& assumption, const std::vector<KnownCurve>& curves);
    void addCubics(const Assumption& assumption, const MotionFit& nearest);
    void addSprings(const Assumption& assumption);

    const MeasuredMotion& m_measured;
    double m_evidence = 0;                ///< How many independent points the motion is worth.
    std::deque<Assumption> m_assumptions; ///< The candidates point into these, so they must not move.
    std::vector<Candidate> m_candidates;
};

} // namespace easeline
