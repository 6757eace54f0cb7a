#include "formats/easing_text.h"

#include "formats/numbers.h"

namespace easeline
{
namespace
{

QString spell(const CubicEasing& cubic)
{
    return QStringLiteral("cubic-bezier(%1, %2, %3, %4)")
        .arg(formatNumber(cubic.p1().x), formatNumber(cubic.p1().y), formatNumber(cubic.p2().x),
             formatNumber(cubic.p2().y));
}

} // namespace

QString toText(const Easing& easing)
{
    return easing.visit([](const auto& kind) { return spell(kind); });
}

} // namespace easeline
