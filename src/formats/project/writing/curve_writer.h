#pragma once

#include "formats/project/writing/rewrite_check.h"
#include "formats/project/writing/text_edits.h"

#include <map>

namespace easeline
{

/// A file's new text while it is being made.
struct RewriteDraft {
    Rewritten result;
    /// By entry, where the whole text that may have changed its form lies.
    std::map<std::size_t, Span> wholes = {};

    void apply(TextEdits& edits);
};

enum class SpringStyle { StatedParameters, SpelledOut };

/// Writes the curves into the draft, and leaves their times as they are. Returns what the entries were, in
/// less room than they took.
ErrorOr<std::vector<FormerEntry>> writeCurves(const Source& source, const std::vector<Entry>& entries,
                                              const Changes& changes, SpringStyle springs,
                                              RewriteDraft& draft);

} // namespace easeline
