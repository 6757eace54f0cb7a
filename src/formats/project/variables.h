#pragma once

#include "formats/text/source.h"

#include <QString>

#include <optional>
#include <vector>

namespace easeline
{

/// `fast` of `Times.fast` with its owner `Times`, or a name that stands alone, such as `--fast`.
struct VariableName {
    QString name;
    QString owner = {};
};

/// The variables that one file defines and uses. A use may be of a variable in another file.
struct FileVariables {
    struct Curve {
        VariableName name;
        qsizetype entryAt; ///< Where the first span of its entry starts.
    };
    struct Time {
        VariableName name;
        double value;
        bool hasUnit; ///< If so, the value is in milliseconds; if not, in the unit of the place that uses it.
    };
    struct CurveUse {
        VariableName name;
        QString
            user; ///< The selector or symbol around it. If that is a variable, it stands for the same curve.
        qsizetype position = 0;
        int line = 0;
        QString computed =
            {}; ///< What to list if no file defines it. Empty if it may be something else than a curve.
        std::optional<Milliseconds> duration = std::nullopt;
        QString durationVariable = {}; ///< The variable of a style sheet that stands for that.
    };
    struct DurationUse {
        VariableName name;
        qsizetype entryAt;
        double unit = 1;
    };

    std::vector<Curve> curves;
    std::vector<Time> times;
    std::vector<CurveUse> curveUses;
    std::vector<DurationUse> durationUses;
};

struct ScannedFile;

/// Counts each use of a variable with the entry that it holds, and gives entries the durations that stand in
/// variables. A curve with no duration takes that of its uses, if they agree. A name means the definition in
/// the nearest file, and nothing if that leaves a doubt.
void resolveVariables(std::vector<ScannedFile>& files);

} // namespace easeline
