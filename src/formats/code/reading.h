#pragma once

#include "formats/code/openings.h"
#include "formats/motion/motion.h"
#include "formats/text/source.h"

#include <QStringList>

namespace easeline
{

/// One motion that some text means, or may mean.
struct Reading {
    Motion motion;
    QString platform = {};  ///< "Flutter". Empty if the text is the same motion wherever it is used.
    QString subject = {};   ///< "Curves.easeOutCubic".
    QStringList notes = {}; ///< What was assumed or left out.
    QString property = {};  ///< What is animated, if only the platform can tell.
    Span span = {};         ///< Where the curve stands in the text.
    bool wasDurationRefused = false;
    bool isDefault = false;   ///< The text names no curve, and this is what plays then.
    bool standsApart = false; ///< It is a further curve in the same piece of code, with a span of its own.
    std::optional<TimePlace> durationAt = std::nullopt;
    std::optional<TimePlace> delayAt = std::nullopt;
    Openings openings = {}; ///< Only a scan looks for these.

    /// "Flutter's Curves.easeOutCubic".
    QString title() const;
    /// The title with the duration and the delay.
    QString description() const;

    /// Takes the duration if we can play it, and else adds a note.
    void setDuration(Milliseconds duration);
};

} // namespace easeline
