#include "formats/platforms/desktop/qt_spline.h"

#include "core/difference.h"
#include "core/numeric/decimal.h"
#include "formats/export/forms.h"
#include "formats/text/numbers.h"

#include <QEasingCurve>
#include <QPointF>

namespace easeline
{
namespace
{

/// Qt's solver is up to 0.002 off on ordinary curves. Past this it has gone wrong.
constexpr double misplayThreshold = 0.005;

/// QEasingCurve in 6.4 has room for this many segments, and writes past the end of its memory with more.
constexpr int mostQtSegments = 10;

PathEasing qtPathOf(const Easing& easing)
{
    const Checked<PathEasing> path = toPath(easing, defaultTolerance);
    return path ? *path : PathEasing(CubicEasing());
}

/// How far the QEasingCurve that we run on strays from the curve. This is the one place that uses it,
/// as the thing being measured. The slack in time forgives a vertical tangent.
double qtError(const Easing& easing)
{
    constexpr double timeSlack = 2e-5;
    const PathEasing path = qtPathOf(easing);
    QEasingCurve curve(QEasingCurve::BezierSpline);
    for (int index = 0; index < path.segmentCount(); ++index) {
        const CubicSegment s = path.segment(index);
        curve.addCubicBezierSegment({s.p1.x, s.p1.y}, {s.p2.x, s.p2.y}, {s.p3.x, s.p3.y});
    }
    constexpr int probes = 1000;
    double worst = 0;
    for (int probe = 0; probe < probes; ++probe) {
        const double x = (probe + 0.5) / probes;
        const Range right = Range{path.valueAt(x), path.valueAt(x)}
                                .including(path.valueAt(x - timeSlack))
                                .including(path.valueAt(x + timeSlack));
        const double y = curve.valueForProgress(x);
        worst = std::max(worst, std::isfinite(y) ? right.including(y).size() - right.size() : HUGE_VAL);
    }
    return worst;
}

} // namespace

bool qtMisplays(const CubicEasing& cubic)
{
    return qtError(cubic) > misplayThreshold;
}

std::optional<Easing> nearestPlayableInQt(const CubicEasing& cubic)
{
    std::vector<std::pair<double, CubicEasing>> candidates;
    for (int step = -24; step <= 24; ++step) {
        const double share = 1 + step * std::abs(step) / 4000.0;
        const auto slid = [&](Point anchor, Point handle) {
            const Point moved = anchor + share * (handle - anchor);
            return Point{roundedTo(moved.x, 3), roundedTo(moved.y, 3)};
        };
        for (const auto& moved : {CubicEasing::create(slid({0, 0}, cubic.p1()), cubic.p2()),
                                  CubicEasing::create(cubic.p1(), slid({1, 1}, cubic.p2()))}) {
            if (moved) {
                candidates.emplace_back(largestDifference(cubic, *moved).y, *moved);
            }
        }
    }
    std::ranges::sort(candidates, {}, &std::pair<double, CubicEasing>::first);
    const auto found = std::ranges::find_if(
        candidates, [](const auto& candidate) { return qtError(candidate.second) <= misplayThreshold; });
    return found == candidates.end() ? std::nullopt : std::optional<Easing>(found->second);
}

Export qtForm(const ExportRequest& request)
{
    Export form = pathForm(request);
    const auto* path = form.played.as<PathEasing>();
    if (!path || std::ranges::any_of(form.played.features(), isJump) || path->valueAt(0) != 0) {
        return stopsForm(request);
    }
    if (path->segmentCount() > mostQtSegments) {
        return stopsForm(request, ExportText::tr("QEasingCurve crashes on more than 10 segments"));
    }
    const double error = qtError(form.played);
    if (error <= misplayThreshold) {
        return form;
    }
    const auto* cubic = request.motion.easing.as<CubicEasing>();
    form.offer = cubic ? nearestPlayableInQt(*cubic) : std::nullopt;
    if (!form.offer) {
        return stopsForm(
            request, ExportText::tr("QEasingCurve in Qt %1 would misplay it as a spline").arg(qVersion()));
    }
    form.fidelity = Fidelity::Approximate;
    form.error = error;
    form.note =
        ExportText::tr("QEasingCurve in Qt %1 misplays this curve, but plays one within %2 of it properly")
            .arg(qVersion(), formatError(largestDifference(request.motion.easing, *form.offer).y));
    return form;
}

QString qtSegments(const Export& form, const QString& pattern, const QString& separator)
{
    const PathEasing path = qtPathOf(form.played);
    const auto pair = [](Point point) { return joinNumbers({point.x, point.y}); };
    QStringList lines;
    for (int index = 0; index < path.segmentCount(); ++index) {
        const CubicSegment segment = path.segment(index);
        lines << pattern.arg(pair(segment.p1), pair(segment.p2), pair(segment.p3));
    }
    return lines.join(separator);
}

} // namespace easeline
