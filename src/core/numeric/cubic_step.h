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

    /// Newton's step, and the two ratios from which the terms after it in the inverse function's series are
    /// made.
    struct Series {
        double newton;
        double p;
        double q;

        /// Takes t by the first four terms, which multiplies its correct digits by five.
        double stepFrom(double t) const
        {
            return ((t - newton) - newton * (p - q)) - (newton * p) * (2 * p + 5 * (p * p - q));
        }

        /// Whether the step ends so near to the root, rounding aside. It holds for small distances.
        bool endsWithin(double distance) const
        {
            // The next term is newton·(14p⁴ - 21p²q + 3q²).
            const double size = p * p + std::abs(q);
            return std::abs(newton) * (size * size) < distance / 16;
        }
    };

    /// The way to the place where the miss is 0. It takes one division and no branch.
    Series seriesAt(const Local& here) const
    {
        const double perSlope = 1 / here.slope;
        const double newton = here.miss * perSlope;
        return {newton, (here.bend * perSlope) * newton, (a * perSlope) * (newton * newton)};
    }
};

} // namespace easeline
