#pragma once

#include "core/bezier.h"
#include "core/classic_solvers.h"
#include "core/teaching/join.h"
#include "formats/library/construct_options.h"
#include "formats/motion/motion.h"
#include "formats/text/error.h"

#include <QJsonObject>

#include <variant>
#include <vector>

namespace easeline
{

struct Construction {
    Bezier curve;
    ConstructOptions options;
    std::optional<Join> join = std::nullopt;

    friend bool operator==(const Construction&, const Construction&) = default;
};

/// How Solve shows an easing.
struct SolveSetup {
    Method method = Method::Newton;
    double time = 0.3;
    SolverOptions options = {};

    friend bool operator==(const SolveSetup&, const SolveSetup&) = default;
};

struct StoredCurve {
    QString name;
    std::variant<Motion, Construction> content;
    QString text = {};       ///< A lesson's explanation.
    QString task = {};       ///< A lesson's thing to try.
    QJsonObject source = {}; ///< As it was read, so that fields we do not know are written back.
    std::optional<SolveSetup> solve = std::nullopt; ///< Only an easing has one, if it belongs in Solve.

    friend bool operator==(const StoredCurve&, const StoredCurve&) = default;
};

/// The content of a .easeline file; docs/formats.md describes it.
struct CurveFile {
    std::vector<StoredCurve> curves;
    QJsonObject source = {};
};

/// Refuses a newer version, and a file with any curve that cannot be read.
ErrorOr<CurveFile> parseCurveFile(const QByteArray& bytes);
QByteArray toBytes(const CurveFile& file);

/// As above, with the path in any error.
ErrorOr<CurveFile> readCurveFile(const QString& path);

/// Whether the curves are a course, and not just a library of easings.
bool areLessons(const std::vector<StoredCurve>& curves);

/// The curve as a file holds it.
QJsonObject toJsonObject(const StoredCurve& curve);

/// The built-in lessons of resources/lessons.easeline.
const std::vector<StoredCurve>& builtInLessons();

} // namespace easeline
