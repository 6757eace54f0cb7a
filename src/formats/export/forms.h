#pragma once

#include "formats/export/export.h"
#include "formats/shapes/keyframes.h"

namespace easeline
{

// The forms in which platforms take an easing. Each gives an Export that lacks only its code, and whose
// `played` is of that kind unless it is impossible.

/// The easing as it is.
Export nativeForm(const ExportRequest& request, const QString& note = {});

/// The easing itself if it is made of cubics, or else the cubics that play it exactly, if there are any.
std::optional<Easing> exactSegments(const Easing& easing);

/// The easing as one cubic, if one plays it exactly: a path of one segment, or a formula of degree 3 or less.
std::optional<Export> exactCubicForm(const ExportRequest& request);

/// A cubic, the nearest if need be.
Export cubicForm(const ExportRequest& request);

/// As cubicForm(), but impossible for a curve with jumps. `why` says that only a cubic will do.
Export onlyCubicForm(const ExportRequest& request, const QString& why);

Export pathForm(const ExportRequest& request);

/// Stops from x = 0 to x = 1. `why` is the note if they are not exact.
Export stopsForm(const ExportRequest& request, const QString& why = {});

/// A form whose curve is also given as keys.
struct KeysForm {
    Export form;
    std::vector<Key> keys;
};

/// What a platform's keys cannot do.
struct KeyLimits {
    bool overshoots = true;      ///< Whether a handle's y may lie outside 0..1.
    double leastHandleReach = 0; ///< Above 0 if a handle is given as a slope, and so cannot be vertical.
    double leastGap = 0;         ///< Above 0 if two keys cannot share a time; a share of the duration.
};

/// One eased key for each cubic segment and a hold for each step, or else straight keys through stops.
KeysForm keysForm(const ExportRequest& request, const KeyLimits& limits = {}, const QString& why = {});

/// What CSS has, or else linear().
Export cssForm(const ExportRequest& request);

/// An approximation that was made some other way.
Export approximateForm(const ExportRequest& request, const Easing& played, const QString& why);

Export withCode(Export form, const QString& code);

/// As withCode(), for code that holds the motion's delay.
Export withDelayedCode(Export form, const QString& code);

/// Writes numbers that were worked out, or that a platform keeps as floats, with no more digits than can
/// change the motion. It remembers whether that dropped any.
class Digits
{
public:
    QString operator()(double value);
    QString list(const std::vector<double>& values, const QString& suffix = {},
                 const QString& separator = ", ");

    /// The form with its code, and with a note if numbers were rounded.
    Export finish(Export form, const QString& code) const;

private:
    bool m_hasRounded = false;
};

std::vector<double> handlesAsNumbers(const CubicEasing& cubic);
std::vector<double> coordinatesOf(const Export& form, double Point::* coordinate);

/// The stops of a form; none if it is impossible.
const std::vector<Point>& stopsOf(const Export& form);

// Lists of numbers for code.
QString timesOf(const Export& form, const QString& separator = ", ");
QString valuesOf(const Export& form, const QString& separator = ", ");
QString handleNumbers(const CubicEasing& cubic, const QString& separator = ", ");

QString secondsOf(Milliseconds time);
QString secondsOf(const ExportRequest& request);
QString millisecondsOf(const ExportRequest& request);

/// For platforms that count whole milliseconds.
QString wholeMillisecondsOf(const ExportRequest& request);

/// The pattern with the delay for its %1, in units of that many milliseconds. Empty if there is no delay.
QString delayCode(const ExportRequest& request, const QString& pattern, double unit = 1);

/// The spring, unless it is overdamped, which many platforms run as critically damped.
const SpringEasing* swingingSpring(const ExportRequest& request);

/// Why an overdamped spring goes as stops; empty for any other easing.
QString overdampedNote(const ExportRequest& request, const QString& platform);

/// That the platform's solver stops early, if the cubic is steep enough for that to show. Else empty.
QString steepnessNote(const CubicEasing& cubic, const QString& platform);

/// That the platform decides when a spring has ended, and how its start velocity is meant if that
/// depends on the distance.
QString springNote(const SpringEasing& spring, bool velocityIsAbsolute);

} // namespace easeline
