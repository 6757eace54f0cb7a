#include "cubic_easing.h"

#include "core/numeric/cubic_value.h"
#include "core/numeric/decimal.h"

namespace easeline
{

Checked<CubicEasing> CubicEasing::create(double x1, double y1, double x2, double y2)
{
    for (const auto& [field, value] : {NamedNumber{"x1", x1}, NamedNumber{"x2", x2}}) {
        if (value < 0 || value > 1) {
            return Fault{Fault::Reason::OutsideUnitRange, field, value};
        }
    }
    if (const auto fault = checkSizes({{"x1", x1}, {"y1", y1}, {"x2", x2}, {"y2", y2}})) {
        return *fault;
    }
    return CubicEasing({x1 + 0.0, y1 + 0.0}, {x2 + 0.0, y2 + 0.0});
}

Checked<CubicEasing> CubicEasing::fromQuadratic(Point control)
{
    if (const Checked<CubicEasing> checked = create(control, control); !checked) {
        return checked.error();
    }
    return create(2 * control.x / 3, 2 * control.y / 3, (1 + 2 * control.x) / 3, (1 + 2 * control.y) / 3);
}

double CubicEasing::valueAt(double x) const
{
    if (x > 0 && x < 1) {
        return m_p1.x == m_p1.y && m_p2.x == m_p2.y ? x : heightInside(*this, x);
    }
    if (x < 0) {
        return slopeBeforeStart() == 0 ? 0 : slopeBeforeStart() * x + 0.0;
    }
    if (x > 1) {
        return slopeAfterEnd() == 0 ? 1 : 1 + slopeAfterEnd() * (x - 1);
    }
    return x + 0.0; // An end, or not a number.
}

double CubicEasing::slopeAt(double x) const
{
    if (std::isnan(x)) {
        return x;
    }

    if (x < 0) {
        return slopeBeforeStart();
    }
    return x > 1 ? slopeAfterEnd() : segment().slopeAtParameter(parameterAt(x));
}

double CubicEasing::slopeBeforeStart() const
{
    const Point through = m_p1 != Point{0, 0} ? m_p1 : m_p2;
    return through.x > 0 ? through.y / through.x : 0;
}

double CubicEasing::slopeAfterEnd() const
{
    const Point through = m_p2 != Point{1, 1} ? m_p2 : m_p1;
    return through.x < 1 ? (1 - through.y) / (1 - through.x) : 0;
}

Range CubicEasing::range() const
{
    Range range;
    if (range.including(m_p1.y).including(m_p2.y) == range) {
        return range;
    }
    for (const double t : segment().turningParameters()) {
        range = range.including(pointAt(t).y);
    }
    return range;
}

CubicEasing CubicEasing::reversed() const
{
    return {mirrored(m_p2), mirrored(m_p1)};
}

Point mirrored(Point point)
{
    return {decimalSum(1, -point.x), std::min(decimalSum(1, -point.y), numberLimit)};
}

} // namespace easeline
