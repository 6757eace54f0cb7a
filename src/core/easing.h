#pragma once

#include "cubic_easing.h"

#include <concepts>
#include <variant>
#include <vector>

namespace easeline
{

/// Progress y as a function of time x, of any kind. An immutable value; the default is CSS's `ease`.
class Easing
{
public:
    using Variant = std::variant<CubicEasing>;

    Easing() = default;

    template <std::convertible_to<Variant> Kind>
    Easing(Kind kind) : m_kind(std::move(kind))
    {
    }

    /// Null if the easing is of another kind.
    template <typename Kind>
    const Kind* as() const
    {
        return std::get_if<Kind>(&m_kind);
    }

    template <typename Visitor>
    auto visit(const Visitor& visitor) const
    {
        return std::visit(visitor, m_kind);
    }

    /// y for x. Outside 0..1 the CSS kinds extend as CSS says.
    double valueAt(double x) const;

    /// dy/dx, which may be infinite.
    double slopeAt(double x) const;

    /// The least and greatest y for x in 0..1.
    Range range() const;

    /// The time (x) and size (y) of the steepest slope in 0..1. The size may be infinite.
    Point peakSpeed() const;

    /// Rising times from 0 to 1: `intervals` even steps, and more wherever the curve is steep or turns.
    std::vector<double> sampleTimes(int intervals) const;

    /// The motion played backwards, so that in becomes out.
    Easing reversed() const;

    friend bool operator==(const Easing&, const Easing&) = default;

private:
    Variant m_kind;
};

/// Forgets which kind was checked.
template <typename Kind>
Checked<Easing> asEasing(const Checked<Kind>& checked)
{
    if (!checked) {
        return checked.error();
    }
    return Easing(*checked);
}

} // namespace easeline
