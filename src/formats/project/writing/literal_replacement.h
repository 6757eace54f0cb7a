#pragma once

#include "formats/project/scan_summary.h"
#include "formats/project/writing/file_patches.h"

namespace easeline
{

/// One of the project's variables or tokens, and some literal curves that it could stand for.
struct VariableOffer {
    Place variable;
    QString name;
    Places literals;
    double distance = 0;       ///< From the furthest of them.
    QString overriddenAt = {}; ///< A place where some rule gives the custom property another curve.
};

/// A variable is offered for a literal that is this close to it.
inline constexpr double variableReach = 0.05;

/// The few best offers for any of the places, the nearest first.
std::vector<VariableOffer> variablesNear(const ScanSummary& summary, const Places& places);

struct Replacement {
    FilePatches inverse; ///< What takes it back.
    QStringList notes;   ///< What the user still has to do.
};

/// Writes the variable's name in place of each literal, in all of the files or in none.
ErrorOr<Replacement> replaceLiterals(const VariableOffer& offer);

} // namespace easeline
