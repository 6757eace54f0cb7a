#include "handles.h"

namespace easeline
{
namespace
{

std::vector<Handle> listHandles(const CubicEasing& cubic)
{
    return {{Handle::Role::Leaving, cubic.p1(), Point{0, 0}},
            {Handle::Role::Arriving, cubic.p2(), Point{1, 1}}};
}

Checked<Easing> moveHandle(const CubicEasing& cubic, int index, Point target, Mirror mirror)
{
    Point other = index == 0 ? cubic.p2() : cubic.p1();
    if (mirror == Mirror::Yes) {
        other = mirrored(target);
    }
    return asEasing(index == 0 ? CubicEasing::create(target, other) : CubicEasing::create(other, target));
}

} // namespace

std::vector<Handle> handlesOf(const Easing& easing)
{
    return easing.visit([](const auto& kind) { return listHandles(kind); });
}

Easing withHandleMoved(const Easing& easing, int index, Point target, Mirror mirror)
{
    if (index < 0 || index >= std::ssize(handlesOf(easing))) {
        return easing;
    }
    target = {std::clamp(target.x, 0.0, 1.0), std::clamp(target.y, -numberLimit, numberLimit)};
    const Checked<Easing> moved =
        easing.visit([&](const auto& kind) { return moveHandle(kind, index, target, mirror); });
    return moved ? *moved : easing;
}

} // namespace easeline
