#pragma once

#include "formats/text/source.h"

namespace easeline
{

/// Other code that can take the place of a piece of a program, so that it holds a kind of curve that it
/// cannot hold as it stands. In the patterns, %1 to %4 stand for a cubic's numbers and %5 for the seconds
/// that it lasts, or %1 to %4 for a spring's period, damping ratio, stiffness and damping, with a mass of 1.
struct OtherForm {
    Span span = {};
    const char* cubic = nullptr;
    const char* spring = nullptr;
    bool isRequired = false; ///< The platform's usual literal is of another type than this place takes.
    /// What stands before and after the pattern. It is the user's own text, so nothing in it is replaced.
    QString before = {};
    QString after = {};
    Span computed = {}; ///< A value in it that is no plain number, and that the other code goes without.
};

/// Where a time that the code does not state can be added. In the pattern, %1 stands for its number.
struct TimeOpening {
    qsizetype position = 0;
    const char* pattern = nullptr; ///< Null if there is no such place.
};

/// What can be written into a place beyond the values that stand there.
struct Openings {
    OtherForm form = {};
    TimeOpening duration = {};
    TimeOpening delay = {};
    QString warning = {}; ///< What keeps a curve in this place from playing as it is written.
};

} // namespace easeline
