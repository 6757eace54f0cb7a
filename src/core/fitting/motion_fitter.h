#pragma once

#include "core/fitting/motion_fit.h"

namespace easeline
{

/// A motion starts within about this many milliseconds of its likely time.
inline constexpr double usualSlip = 4;

/// What a search for a cubic holds fixed.
struct CubicForm {
    bool startsFlat = false;
    bool endsFlat = false;
    std::optional<double> duration = std::nullopt;
};

/// Lays curves of each kind over the points of one motion, as closely as it can. Which of them to believe is
/// for `likeliestFits()` to say.
class MotionFitter
{
public:
    using Guess = std::optional<MotionEnd::Guess>;

    /// An end that has a guess is held near it. The motion must outlive this.
    explicit MotionFitter(const MeasuredMotion& measured, const Guess& start = {}, const Guess& end = {});

    /// The extent that suits an easing best at these times.
    MotionFit placed(const Easing& easing, double start, double duration) const;

    /// The best start for an easing, and unless `duration` is given, the best duration.
    MotionFit timed(const Easing& easing, std::optional<double> duration = std::nullopt) const;

    /// The best cubic of a form, near a fit that is a cubic.
    MotionFit cubicNear(const MotionFit& seed, const CubicForm& form = {}) const;

    /// The same with made-up noise on the points, as large as their own. Each `draw` has other noise.
    MotionFit shakenCubic(const MotionFit& seed, const CubicForm& form, unsigned draw) const;

    /// Takes the points to be as noisy as a close fit shows them to be. The noisier they are, the more a
    /// cubic keeps to the usual numbers.
    void learnNoiseFrom(const MotionFit& fit);

    /// The piece of a cubic fit that runs between the guesses at the ends. It is as near to the points as the
    /// whole, which makes it a good seed.
    MotionFit cutToGuesses(const MotionFit& fit) const;

    /// The best of all cubics. The search begins at the nearest of some cubic fits, and at some of its own.
    MotionFit cubic(std::vector<MotionFit> seeds) const;

    /// The best spring, with its numbers rounded to two digits and to four. A thrown one has a velocity at
    /// its start.
    std::array<MotionFit, 2> springs(bool isThrown) const;

    /// The best spring near that fit with numbers as people type them: a stiffness in tens and a whole
    /// damping.
    MotionFit typedSpring(const MotionFit& near) const;

    /// Straight lines through the points, as few as their noise allows.
    MotionFit path() const;

private:
    /// The start and the duration are in shares of the span, as the searches count them.
    MotionFit placedAt(const Easing& easing, double start, double duration,
                       std::optional<double> fixed) const;
    /// The shakes are added to the misses, if there are any.
    MotionFit searchCubic(const MotionFit& seed, const CubicForm& form, std::span<const double> shakes) const;
    template <typename Progress>
    void measure(MotionFit& fit, const Progress& progressAt) const;

    const MeasuredMotion& m_measured;
    double m_leaves = 0; ///< About when the motion starts.
    double m_span = 0;   ///< About how long it lasts.
    double m_noise;
    /// The points, and then the guesses at the ends, which have an infinite time.
    std::vector<Hint> m_targets;
    /// By how much the last fit that was measured missed each target and each hint, weighted.
    mutable std::vector<double> m_misses;
};

/// How far each number of a cubic is from what designers usually choose, in standard deviations.
std::array<double, 4> oddnessOf(const CubicEasing& cubic);

/// The one with the smaller spread.
MotionFit nearerOf(const MotionFit& a, const MotionFit& b);

} // namespace easeline
