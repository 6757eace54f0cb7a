#pragma once

#include <cmath>

namespace easeline
{

/// The cubic a·t³ + b·t² + c·t, which is one coordinate of a Bézier curve from 0 to 1.
struct UnitCubic {
    double a;
    double b;
    double c;

    /// The cubic whose inner control values are `first` and `second`.
    static UnitCubic withControls(double first, double second)
    {
        return {1 - 3 * (second - first), 3 * (second - 2 * first), 3 * first};
    }

    double at(double t) const { return (a * t + b) * (t * t) + c * t; }

    /// The cubic around some t, as miss + slope·d + bend·d² + a·d³ for a distance d from it.
    struct Local {
        double miss;
        double slope;
        double bend;
    };

    /// The miss is measured from `target`.
    Local around(double t, double target) const
    {
        // These sums wait less for each other than Horner's would.
        const double tt = t * t;
        return {(a * t + b) * tt + (c * t - target), 3 * a * tt + (2 * b * t + c), 3 * a * t + b};
    }

    struct Step {
        double t;
        double slope;
        double errorLeft; ///< A bound on the distance to the root, rounding aside. It holds when it is small.
    };

    /// Moves t towards the place where the cubic is `target`, with one division and no branch. The step is
    /// the first four terms of the inverse function's series, so it multiplies the correct digits by five.
    Step stepTowards(double target, double t) const
    {
        const Local here = around(t, target);
        const double perSlope = 1 / here.slope;
        const double newton = here.miss * perSlope;
        const double p = (here.bend * perSlope) * newton;
        const double q = (a * perSlope) * (newton * newton);
        const double pp = p * p;
        // The next term is newton·(14p⁴ - 21p²q + 3q²).
        const double size = pp + std::abs(q);
        return {((t - newton) - newton * (p - q)) - (newton * p) * (2 * p + 5 * (pp - q)), here.slope,
                16 * std::abs(newton) * (size * size)};
    }
};

} // namespace easeline
