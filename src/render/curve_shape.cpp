#include "render/curve_shape.h"

namespace easeline
{

QPainterPath outlineOf(const Easing& easing)
{
    QPainterPath outline;
    if (easing.segmentAt(0)) {
        const PathEasing path =
            easing.kind() == Kind::Path ? *easing.as<PathEasing>() : PathEasing(*easing.as<CubicEasing>());
        for (int index = 0; index < path.segmentCount(); ++index) {
            const CubicSegment s = path.segment(index);
            outline.cubicTo(s.p1.x, s.p1.y, s.p2.x, s.p2.y, s.p3.x, s.p3.y);
        }
        return outline;
    }
    // A step at the very start rises from 0, where the motion was until then.
    outline.moveTo(0, easing.kind() == Kind::Steps ? 0 : easing.valueAt(0));
    const std::vector<double> xs = easing.sampleTimes(easing.isStraight() ? 1 : 160);
    const std::vector<double> ys = easing.valuesAt(xs);
    for (std::size_t index = 0; index < xs.size(); ++index) {
        outline.lineTo(xs[index], ys[index]);
    }
    return outline;
}

} // namespace easeline
