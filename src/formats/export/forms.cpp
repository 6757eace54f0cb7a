#include "formats/export/forms.h"

#include "core/cubic_fit.h"
#include "core/difference.h"
#include "core/numeric/decimal.h"
#include "core/points_fit.h"
#include "formats/motion/easing_text.h"
#include "formats/motion/kinds.h"
#include "formats/shapes/shape_fit.h"
#include "formats/text/numbers.h"

namespace easeline
{
namespace
{

Export impossibleForm(const Fault& fault)
{
    return {.fidelity = Fidelity::Impossible,
            .note = ExportText::tr("%1; a wider tolerance may need fewer").arg(describe(fault).message),
            .usesTolerance = true};
}

/// Turns a handle that is too steep for a slope just far enough from the vertical.
CubicEasing leaning(const CubicEasing& cubic, double reach)
{
    const auto lean = [reach](Point arm) { return Point{std::max(arm.x, reach), arm.y}; };
    return *CubicEasing::create(lean(cubic.p1()), mirrored(lean(mirrored(cubic.p2()))));
}

/// Where two keys share a time, moves the first one earlier. Returns whether there were any.
bool separateKeys(std::vector<Key>& keys, double gap)
{
    bool hasMoved = false;
    for (std::size_t index = 2; index < keys.size() && gap > 0; ++index) {
        if (keys[index].at.x == keys[index - 1].at.x) {
            double& time = keys[index - 1].at.x;
            time = roundedTo(time - std::min(gap, (time - keys[index - 2].at.x) / 2), 12);
            hasMoved = true;
        }
    }
    return hasMoved;
}

/// Nothing if the platform's keys cannot play these within the tolerance.
std::optional<KeysForm> limitedKeys(const ExportRequest& request, Export form, const KeyLimits& limits,
                                    const QString& why)
{
    std::optional<std::vector<Key>> keys = keysFromEasing(form.played);
    if (!keys) {
        return std::nullopt;
    }
    if (keys->front().holds && keys->size() > 2 && (*keys)[1].at.x == 0 && limits.leastGap > 0) {
        keys->erase(keys->begin()); // A jump at the very start needs no key before it.
    }
    bool isChanged = false;
    for (Key& key : *keys) {
        const CubicEasing* cubic = key.easing ? key.easing->as<CubicEasing>() : nullptr;
        if (cubic != nullptr && !limits.overshoots
            && Range().including(cubic->p1().y).including(cubic->p2().y) != Range()) {
            return std::nullopt;
        }
        if (cubic != nullptr && leaning(*cubic, limits.leastHandleReach) != *cubic) {
            key.easing = leaning(*cubic, limits.leastHandleReach);
            isChanged = true;
        }
    }
    const bool separates = separateKeys(*keys, limits.leastGap);
    const ErrorOr<Easing> played = easingFromKeys(*keys, KeyValues::Progress);
    if (played && (isChanged || separates)) {
        const bool usesTolerance = form.usesTolerance;
        form = approximateForm(
            request, *played,
            isChanged ? why
                      : ExportText::tr(
                            "Two keys cannot share a time here, so the curve stops just before each jump"));
        form.usesTolerance = usesTolerance;
    }
    return isChanged && form.error > request.tolerance ? std::nullopt : std::optional(KeysForm{form, *keys});
}

} // namespace

std::optional<Easing> exactSegments(const Easing& easing)
{
    if (easing.segmentAt(0) || easing.isStraight()) {
        const Easing simplest = simplestKind(easing);
        return simplest.segmentAt(0) ? std::optional(simplest) : std::nullopt;
    }
    constexpr std::size_t mostFeatures = 100; // Smaller arcs than a bounce then has are lost in the rounding.
    if (easing.as<SpringEasing>() != nullptr || easing.features().size() > mostFeatures) {
        return std::nullopt;
    }
    Shape shape(easing);
    if (const auto* formula = easing.as<FormulaEasing>();
        formula != nullptr && formula->direction == FormulaEasing::Direction::InOut) {
        shape.corners.push_back(0.5);
    }
    return polynomialPath(shape);
}

Export nativeForm(const ExportRequest& request, const QString& note)
{
    return {.played = request.motion.easing, .note = note};
}

Export approximateForm(const ExportRequest& request, const Easing& played, const QString& why)
{
    const double error = largestDifference(request.motion.easing, played).y;
    constexpr double noise = 1e-12;
    if (error < noise) {
        return {.played = played};
    }
    if (error < roundingError) {
        return {.played = played,
                .error = error,
                .note = ExportText::tr("Its numbers are rounded, which moves it by at most %1")
                            .arg(formatError(error))};
    }
    return {.fidelity = Fidelity::Approximate, .played = played, .error = error, .note = why};
}

std::optional<Export> exactCubicForm(const ExportRequest& request)
{
    const std::optional<Easing> segments = exactSegments(request.motion.easing);
    if (!segments || segments->as<CubicEasing>() == nullptr) {
        return std::nullopt;
    }
    return *segments == request.motion.easing ? nativeForm(request) : approximateForm(request, *segments, {});
}

Export cubicForm(const ExportRequest& request)
{
    const std::optional<Export> exact = exactCubicForm(request);
    return exact ? *exact : approximateForm(request, nearestCubic(request.motion.easing), {});
}

Export onlyCubicForm(const ExportRequest& request, const QString& why)
{
    Export form = cubicForm(request);
    if (std::ranges::any_of(request.motion.easing.features(), isJump)) {
        return {.fidelity = Fidelity::Impossible,
                .note = ExportText::tr("%1, and a cubic cannot jump").arg(why),
                .offer = form.played};
    }
    form.note = form.fidelity == Fidelity::Exact ? form.note : why;
    return form;
}

Export pathForm(const ExportRequest& request)
{
    const std::optional<Easing> segments = exactSegments(request.motion.easing);
    const Checked<PathEasing> path = toPath(segments.value_or(request.motion.easing), request.tolerance);
    if (!path) {
        return impossibleForm(path.error());
    }
    if (request.motion.easing.isStraight() || request.motion.easing.segmentAt(0)) {
        // A path ends on 1, so stops that end elsewhere differ from it at that one moment.
        const double miss = std::abs(request.motion.easing.valueAt(1) - 1);
        return miss == 0
                   ? Export{.played = *path}
                   : Export{.fidelity = Fidelity::Approximate,
                            .played = *path,
                            .error = miss,
                            .note =
                                ExportText::tr("A path must end on 1, so it jumps there at the very end")};
    }
    Export form = approximateForm(request, *path, {});
    form.usesTolerance = !segments;
    return form;
}

Export stopsForm(const ExportRequest& request, const QString& why)
{
    Checked<PointsEasing> points = toPoints(request.motion.easing, request.tolerance);
    if (points && (points->stops().front().x != 0 || points->stops().back().x != 1)) {
        std::vector<Point> inside{{0, points->valueAt(0)}};
        std::ranges::copy_if(points->stops(), std::back_inserter(inside),
                             [](Point stop) { return stop.x > 0 && stop.x <= 1; });
        if (inside.back().x < 1) {
            inside.push_back({1, points->valueAt(1)});
        }
        points = PointsEasing::create(std::move(inside));
    }
    if (!points) {
        return impossibleForm(points.error());
    }
    Export form = request.motion.easing.isStraight() ? Export{.played = *points}
                                                     : approximateForm(request, *points, why);
    form.usesTolerance = form.fidelity != Fidelity::Exact;
    return form;
}

KeysForm keysForm(const ExportRequest& request, const KeyLimits& limits, const QString& why)
{
    if (exactSegments(request.motion.easing)) {
        if (const std::optional<KeysForm> eased = limitedKeys(request, pathForm(request), limits, why)) {
            return *eased;
        }
    }
    const Export stops = stopsForm(request, request.motion.easing.segmentAt(0) ? why : QString());
    return limitedKeys(request, stops, limits, why).value_or(KeysForm{stops, {}});
}

Export cssForm(const ExportRequest& request)
{
    const std::optional<Export> exact =
        kindInfo(request.motion.easing).isCss ? nativeForm(request) : exactCubicForm(request);
    const Export form = exact ? *exact : stopsForm(request);
    return withCode(form, toText(form.played));
}

Export withCode(Export form, const QString& code)
{
    form.code = code;
    return form;
}

Export withDelayedCode(Export form, const QString& code)
{
    form.holdsDelay = true;
    return withCode(form, code);
}

const std::vector<Point>& stopsOf(const Export& form)
{
    static const std::vector<Point> none;
    const auto* points = form.played.as<PointsEasing>();
    return points ? points->stops() : none;
}

QString Digits::operator()(double value)
{
    // A float holds seven digits, and no screen shows the eighth.
    constexpr int usefulDigits = 7;
    constexpr double noise = 1e-12;
    const double rounded = std::abs(value) < noise ? 0 : roundedToDigits(value, usefulDigits);
    m_hasRounded = m_hasRounded || std::abs(rounded - value) > noise * std::max(1.0, std::abs(value));
    return formatNumber(rounded);
}

QString Digits::list(const std::vector<double>& values, const QString& suffix, const QString& separator)
{
    QStringList texts;
    for (const double value : values) {
        texts << (*this)(value) + suffix;
    }
    return texts.join(separator);
}

Export Digits::finish(Export form, const QString& code) const
{
    if (m_hasRounded && form.error == 0) {
        form.addNote(ExportText::tr("Its numbers are rounded to 7 digits"));
    }
    return withCode(form, code);
}

std::vector<double> handlesAsNumbers(const CubicEasing& cubic)
{
    return {cubic.p1().x, cubic.p1().y, cubic.p2().x, cubic.p2().y};
}

std::vector<double> coordinatesOf(const Export& form, double Point::* coordinate)
{
    std::vector<double> values;
    std::ranges::transform(stopsOf(form), std::back_inserter(values), coordinate);
    return values;
}

QString timesOf(const Export& form, const QString& separator)
{
    return joinNumbers(coordinatesOf(form, &Point::x), separator);
}

QString valuesOf(const Export& form, const QString& separator)
{
    return joinNumbers(coordinatesOf(form, &Point::y), separator);
}

QString handleNumbers(const CubicEasing& cubic, const QString& separator)
{
    return joinNumbers(handlesAsNumbers(cubic), separator);
}

QString secondsOf(Milliseconds time)
{
    return formatNumber(decimalShift(time.count(), -3));
}

QString secondsOf(const ExportRequest& request)
{
    return secondsOf(request.motion.duration());
}

QString delayCode(const ExportRequest& request, const QString& pattern, double unit)
{
    const Milliseconds delay = request.motion.delay;
    return delay.count() == 0 ? QString()
                              : pattern.arg(unit == 1 ? formatNumber(delay.count()) : secondsOf(delay));
}

QString millisecondsOf(const ExportRequest& request)
{
    return formatNumber(request.motion.duration().count());
}

QString wholeMillisecondsOf(const ExportRequest& request)
{
    return formatNumber(std::round(request.motion.duration().count()));
}

const SpringEasing* swingingSpring(const ExportRequest& request)
{
    // The slack is for a critical spring whose numbers were rounded; it is worth less than 1e-5 in y.
    const auto* spring = request.motion.easing.as<SpringEasing>();
    return spring && spring->motion().ratio <= 1 + 1e-5 ? spring : nullptr;
}

QString overdampedNote(const ExportRequest& request, const QString& platform)
{
    return request.motion.easing.kind() == Kind::Spring
               ? ExportText::tr("%1 would run this overdamped spring as critically damped").arg(platform)
               : QString();
}

QString steepnessNote(const CubicEasing& cubic, const QString& platform)
{
    // These solvers leave up to 0.001 in time, which at this slope is 0.01 in progress.
    constexpr double steepSlope = 10;
    return cubic.peakSpeed().y > steepSlope ? ExportText::tr("%1 solves a cubic only roughly, and can be a "
                                                             "few percent off where this one is steepest")
                                                  .arg(platform)
                                            : QString();
}

QString springNote(const SpringEasing& spring, bool velocityIsAbsolute)
{
    const QString ending = ExportText::tr("The platform's own rule decides when the spring has ended");
    return spring.velocity() != 0 && velocityIsAbsolute
               ? ExportText::tr("The velocity is for a distance of 1; multiply it by yours. %1").arg(ending)
               : ending;
}

} // namespace easeline
