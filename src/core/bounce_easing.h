#pragma once

#include "fault.h"
#include "feature.h"

namespace easeline
{

/// A ball that falls from 0 onto 1 and rebounds `count` times, each time with `restitution` of its speed.
/// bounce(3 0.5) is Penner's easeOutBounce. Outside 0..1, y stays at its ends.
class BounceEasing
{
public:
    static Checked<BounceEasing> create(int count, double restitution);

    int count() const { return m_count; }
    double restitution() const { return m_restitution; }

    /// When it lands for that time, counted from 0.
    double landing(int number) const;

    double valueAt(double x) const;
    double slopeAt(double x) const;
    Features features() const;

    friend bool operator==(const BounceEasing&, const BounceEasing&) = default;

private:
    /// A parabola: the time and the depth of its vertex.
    struct Arc {
        double middle;
        double height;
    };

    BounceEasing(int count, double restitution) : m_count(count), m_restitution(restitution) {}

    /// The time until that landing, in lengths of the first fall.
    double falls(int number) const;
    Arc arcAt(double x) const;

    int m_count;
    double m_restitution;
};

} // namespace easeline
