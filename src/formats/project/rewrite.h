#pragma once

#include "formats/project/findings.h"
#include "formats/project/writing/line_notes.h"
#include "formats/project/writing/repeating_list.h"
#include "formats/text/error.h"

namespace easeline
{

class FactFinder;

/// What a place is to hold. A time that is not given stays as it is, except that a spring brings its own.
struct WantedMotion {
    Easing easing;
    std::optional<Milliseconds> duration = std::nullopt;
    std::optional<Milliseconds> delay = std::nullopt;

    friend bool operator==(const WantedMotion&, const WantedMotion&) = default;
};

/// The text that a write has left, and where it lies from the first span of its entry.
struct WrittenText {
    QString text = {};
    Span offsets = {};

    friend bool operator==(const WrittenText&, const WrittenText&) = default;
};

/// The very text of a place, so that Undo can put it back.
struct Spelling {
    QStringList curve = {}; ///< One for each of its spans.
    QString duration = {};
    QString delay = {};

    /// In a program, a write may change the form of a whole call or class list. This is all of that.
    QString whole = {};
    /// What replaced it. The whole is put back only over this very text, as it holds more than the curve.
    WrittenText successor = {};

    friend bool operator==(const Spelling&, const Spelling&) = default;
};

struct Change {
    WantedMotion wanted;
    Spelling spelling = {}; ///< Empty unless that motion has stood there before.

    friend bool operator==(const Change&, const Change&) = default;
};

/// For each of some entries or places, what is to become of it, if anything.
using Changes = RepeatingList<std::optional<Change>>;

struct Rewritten {
    QByteArray bytes;
    ScannedFile file;                 ///< What a scan finds in them.
    RepeatingList<Spelling> replaced; ///< For each entry that had a change, what stood there before.
    QStringList fileNotes = {};       ///< What the user still has to do, such as adding an import.
    LineNotes lineNotes = {};

    QStringList notes() const { return fileNotes + lineNotes.texts(); }
};

/// The file's bytes with those values replaced and nothing else changed. It is refused unless a scan of the
/// result finds the wanted curves, and every other entry as it was.
ErrorOr<Rewritten> rewritten(const Source& source, ScannedFile file, const Changes& changes,
                             FactFinder& facts);

/// The same for one entry.
ErrorOr<Rewritten> rewritten(const Source& source, ScannedFile file, std::size_t index,
                             const WantedMotion& wanted);

} // namespace easeline
