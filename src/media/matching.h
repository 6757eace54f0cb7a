#pragma once

#include "formats/motion/motion.h"
#include "formats/motion/presets.h"
#include "media/matched_motion.h"
#include "media/tracking/outline.h"

#include <QRectF>

namespace easeline
{

/// The motions that were found in a recording or a table.
struct Matches {
    std::vector<MatchedMotion>
        motions; ///< There is one at least. The largest is the first, and the rest are in order of time.
    std::optional<Element> element = std::nullopt;
    Trail trail = {};
    Outline outline = {}; ///< For showing the element.
};

/// An element's box in the pixels of a recording's file, and when it looks so.
Element elementIn(const Recording& recording, const QRectF& box, double time);

/// Follows an element between two times and fits its motions. With no element it takes the one that changes
/// the most.
ErrorOr<Matches> matchRecording(const Recording& recording, const std::optional<Element>& element,
                                Range times, const Progress& progress);

/// Fits the motions in a column of values, or in a table of times and values.
ErrorOr<Matches> matchTable(const QString& text);

Motion motionOf(const MotionFit& fit);

/// The preset that a fit is, or null.
const Preset* presetOf(const MotionFit& fit);

/// The name of its preset, or else of its kind.
QString nameOf(const MotionFit& fit);

/// A time in a recording: "850 ms", or from ten seconds on, "70.25 s".
QString clockTextOf(double time);

/// "0.4%", rounded up.
QString errorTextOf(double error);

/// "Material standard, about 300 ms, within 0.4%".
QString describe(const MotionFit& fit);

} // namespace easeline
