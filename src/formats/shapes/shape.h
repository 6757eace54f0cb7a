#pragma once

#include "core/easing.h"
#include "formats/text/error.h"

#include <functional>
#include <map>

namespace easeline
{

/// A curve as a platform defines it: one of our easings, or any function of time from 0 to 1.
/// Wrappers such as `out` and `inOut` work on it before it is turned into an easing.
struct Shape {
    using Function = std::function<double(double)>;

    /// A straight line.
    Shape() : Shape(Easing(*CubicEasing::create(0, 0, 1, 1))) {}
    Shape(const Easing& easing);
    /// `sharpTimes` are where the function has a corner or a jump.
    explicit Shape(Function function, std::vector<double> sharpTimes = {})
        : at(std::move(function)), corners(std::move(sharpTimes))
    {
    }

    Function at;
    std::vector<double> corners;
    std::optional<Easing> exact;
};

/// An easing in our own spelling, which must be valid. This is for the tables of named curves.
Shape knownShape(const char* text);

/// A platform's names for curves, each with its easing in our own spelling.
using NamedCurves = std::map<std::string_view, const char*>;
std::optional<Shape> findNamed(const NamedCurves& curves, std::string_view name);

/// 1 - f(1 - t), which turns in into out and out into in.
Shape flipped(const Shape& shape);
/// `first` from (0, 0) to `joint`, and `second` from there to (1, 1).
Shape joined(const Shape& first, const Shape& second, Point joint = {0.5, 0.5});

enum class Direction { In, Out, InOut, OutIn };

/// An "in" shape turned to play in that direction.
Shape directed(const Shape& in, Direction direction);

// The "in" shapes that many platforms share.
Shape powerShape(double exponent);
Shape backShape(double overshoot);
/// Sine, Quad, Cubic, Quart, Quint, Expo, Circ, Back, Elastic or Bounce, in any letter case.
std::optional<Shape> pennerFamily(std::string_view name, Direction direction);
/// The same as the library AHEasing has them, and Svelte and Avalonia after it. Its bounce and its elastic
/// are not Penner's.
std::optional<Shape> ahEasingFamily(std::string_view name, Direction direction);
/// pennerFamily() for a whole name such as `easeInOutQuad`, whose direction follows `prefix`.
std::optional<Shape> pennerNamed(std::string_view name, std::string_view prefix);
/// The cubic that older libraries play for a name such as `easeOutCubic`. It is up to 0.19 from Penner's
/// formula.
std::optional<Shape> olderPennerCubic(std::string_view name);
/// Penner's elastic with any amplitude and period. Its "in" and "out" are not each other's flip unless the
/// amplitude is 1.
Shape pennerElastic(Direction direction, double amplitude, double period);

/// A name such as `easeInOutQuad`, `InOutQuad` or `quadInOut`, taken apart.
struct DirectedName {
    std::string_view family;
    Direction direction;
};
/// The direction comes straight after `prefix`, in any letter case.
std::optional<DirectedName> splitLeadingDirection(std::string_view name, std::string_view prefix = {});
std::optional<DirectedName> splitTrailingDirection(std::string_view name);

/// "OutQuad" for Penner's easeOutQuad. Empty for any easing that is not one of his formulas.
std::string pennerNameOf(const Easing& easing);

} // namespace easeline
