#include "formats/project/rewrite.h"

#include "core/difference.h"
#include "formats/code/platform.h"
#include "formats/project/scanners/scanners.h"
#include "formats/project/spelling/code_spelling.h"
#include "formats/project/spelling/curve_notes.h"
#include "formats/project/spelling/spelling.h"
#include "formats/project/spelling/spring_spelling.h"
#include "formats/project/spelling/time_spelling.h"
#include "formats/project/writing/text_edits.h"

#include <cmath>
#include <map>

namespace easeline
{
namespace
{

/// A spring may come back with other numbers for the same motion, or rounded to 6 digits.
bool playsAlike(const Easing& found, const Easing& wanted, Syntax syntax)
{
    const auto* spring = found.as<SpringEasing>();
    const auto* other = wanted.as<SpringEasing>();
    if (found == wanted || (spring == nullptr) != (other == nullptr)
        || (spring == nullptr && syntax != Syntax::PathData && wanted.kind() != Kind::Path)) {
        return found == wanted;
    }
    return largestDifference(found, wanted).y < 1e-3
           && (spring == nullptr || std::abs((spring->duration() - other->duration()).count()) <= 1);
}

/// What the check needs to know of an entry as it was.
struct FormerEntry {
    Motion motion;
    Syntax syntax;
    const Platform* platform;
};

/// A time must be the wanted one, or else the old one where there is no place to write it.
bool holdsWanted(const Entry& entry, const FormerEntry& old, const WantedMotion& wanted)
{
    const auto isRight = [&](std::optional<Milliseconds> found, std::optional<Milliseconds> asked,
                             std::optional<Milliseconds> before) {
        return (found == before && !(asked && isTailwindClass(entry)))
               || (found && asked && std::abs((*found - *asked).count()) <= 0.5);
    };
    const Motion& now = entry.motion;
    const bool hasSpring = now.easing.kind() == Kind::Spring || old.motion.easing.kind() == Kind::Spring;
    // One platform's numbers for a spring may be read as another's, which would play them differently.
    const bool keepsUnits = !hasSpring || !entry.code || old.platform == nullptr
                            || entry.code->platform->spellings.springFramesPerSecond
                                   == old.platform->spellings.springFramesPerSecond;
    return keepsUnits && playsAlike(now.easing, wanted.easing, old.syntax)
           && isRight(now.delay, wanted.delay, old.motion.delay)
           && (hasSpring || isRight(now.givenDuration, wanted.duration, old.motion.givenDuration));
}

Error noPlaceError(int line)
{
    return {ScanText::tr("The code in line %1 has no place for all of this curve's numbers, or shares one "
                         "with another curve; copy it from Export instead")
                .arg(line)};
}

/// Reads the new text as a scan would, so that nothing is written that would play another motion.
std::optional<Error> checkResult(const std::vector<FormerEntry>& before, const ScannedFile& after,
                                 const Changes& changes)
{
    if (after.entries.size() != before.size()) {
        return Error{ScanText::tr("The new value would change how the text around it is read, as it does in "
                                  "an attribute with no quotes; copy it from Export instead")};
    }
    for (std::size_t index = 0; index < before.size(); ++index) {
        const Entry& now = after.entries[index];
        const std::optional<Change>& change = changes[index];
        if (!change && now.motion != before[index].motion) {
            return Error{ScanText::tr("%1 in line %2 shares a number with this curve, and would change too")
                             .arg(quoted(now.title()), QString::number(now.line))};
        }
        if (change && !holdsWanted(now, before[index], change->wanted)) {
            return noPlaceError(now.line);
        }
    }
    return std::nullopt;
}

QString textAt(const Source& source, const std::optional<TimePlace>& place)
{
    return place ? source.text(place->digits) : QString();
}

/// All the text that a write may give another form. Empty if that is not in one piece.
Span wholeSpanOf(const Source& source, const Entry& entry)
{
    Span whole = entry.code ? withConstructingWord(source, entry.code->whole) : Span();
    if (isTailwindClass(entry)) {
        whole = classListAround(source, entry);
    } else if (entry.takesDelay) {
        whole = entry.spans.front();
    } else if (const Span other = entry.code ? entry.code->openings.form.span : Span(); other.size() > 0) {
        whole = {std::min(whole.start, other.start), std::max(whole.end, other.end)};
    }
    if (entry.code && whole.size() > 0) {
        // A time may be added after a cast.
        whole.end = std::max(
            {whole.end, entry.code->openings.duration.position, entry.code->openings.delay.position});
    }
    // A string's quotes may lie just outside it.
    const auto isInside = [&](Span span) {
        return span.start >= whole.start - 1 && span.end <= whole.end + 1;
    };
    return std::ranges::all_of(entry.spans, isInside) ? Span{std::min(whole.start, entry.spans.front().start),
                                                             std::max(whole.end, entry.spans.back().end)}
                                                      : Span();
}

QString wholeTextOf(const Source& source, const Entry& entry)
{
    const Span span = wholeSpanOf(source, entry);
    return span.size() > 0 ? source.text(span) : QString();
}

/// Adds the edits for an entry's times, or a note where it has no place for one.
void addTimeEdits(TextEdits& edits, const Source& source, const Entry& entry, const Change& change,
                  QStringList& notes)
{
    const auto* spring = change.wanted.easing.as<SpringEasing>();
    const bool isStops = spring != nullptr && entry.syntax == Syntax::Css;
    const std::optional<Milliseconds> duration = isStops ? spring->duration() : change.wanted.duration;
    if (duration && (spring == nullptr || isStops) && duration != entry.motion.givenDuration) {
        addTimeEdit(edits, source, entry, TimeKind::Duration, *duration, change.spelling.duration, notes);
    }
    if (const std::optional<Milliseconds> delay = change.wanted.delay;
        delay && *delay != entry.motion.delay) {
        addTimeEdit(edits, source, entry, TimeKind::Delay, *delay, change.spelling.delay, notes);
    }
}

/// By entry, where the whole text that may have changed its form lies.
using WholeSpans = std::map<std::size_t, Span>;

void followEdits(WholeSpans& wholes, TextEdits& edits)
{
    for (auto& [index, span] : wholes) {
        span = edits.moved(span);
    }
}

enum class SpringStyle { StatedParameters, SpelledOut };

/// Writes curves, and leaves their times as they are.
class CurveWriter
{
public:
    CurveWriter(const Source& source, SpringStyle springs, Rewritten& result, WholeSpans& wholes)
        : m_source(source), m_springs(springs), m_result(result), m_wholes(wholes), m_edits(source)
    {
    }

    std::optional<Error> write(std::size_t index, const Entry& entry, const Change& change)
    {
        const std::optional<Span> ours = spanOfOurText(entry, change.spelling.successor);
        if (!ours && (entry.syntax == Syntax::Numbers || entry.syntax == Syntax::NamedKeyframe)) {
            return writeNumbers(index, entry, change);
        }
        Spelling old = spellingOf(entry);
        const Easing& wanted = change.wanted.easing;
        if (!old.whole.isEmpty()) {
            m_wholes[index] = wholeSpanOf(m_source, entry);
        }
        std::optional<Error> error;
        if (ours) {
            old.whole = change.spelling.successor.text;
            m_wholes[index] = *ours;
            m_edits.replace(*ours, change.spelling.whole);
        } else if ((old.whole.isEmpty() || entry.takesDelay)
                   && change.spelling.curve.size() == std::ssize(entry.spans)) {
            replaceSpans(entry, change.spelling.curve);
        } else if (wanted != entry.motion.easing) {
            error = writeAnew(entry, wanted);
            m_result.notes << notesOnNewCurve(m_source, entry, wanted);
        }
        m_result.replaced.set(index, std::move(old));
        return error;
    }

    void finish()
    {
        m_result.bytes = m_edits.result();
        followEdits(m_wholes, m_edits);
    }

private:
    struct Numbers {
        Change change;
        Spelling old;
        QStringList texts;
    };

    /// Where the text that an earlier write left stands, if it is still as it was.
    std::optional<Span> spanOfOurText(const Entry& entry, const WrittenText& ours) const
    {
        const qsizetype origin = entry.spans.front().start;
        const Span span{origin + ours.offsets.start, origin + ours.offsets.end};
        return span.size() > 0 && span.start >= 0 && span.end <= m_source.size()
                       && m_source.text(span) == ours.text
                   ? std::optional(span)
                   : std::nullopt;
    }

    Spelling spellingOf(const Entry& entry) const
    {
        return {spellingAt(m_source, entry), textAt(m_source, entry.durationAt),
                textAt(m_source, entry.delayAt), wholeTextOf(m_source, entry)};
    }

    void replaceSpans(const Entry& entry, const QStringList& texts)
    {
        for (qsizetype index = 0; index < texts.size(); ++index) {
            m_edits.replace(entry.spans[index], texts[index]);
        }
    }

    std::optional<Error> writeAnew(const Entry& entry, const Easing& wanted)
    {
        if (const QString reason = whyUnsupported(entry.syntax, wanted, entry.code.get());
            !reason.isEmpty()) {
            return Error{reason};
        }
        if (needsOtherForm(entry.syntax, wanted, entry.code.get())) {
            m_edits.replace(entry.code->openings.form.span,
                            inOtherForm(entry.code->openings.form, wanted, entry.motion.duration()));
            return std::nullopt;
        }
        if (const auto* held = entry.motion.easing.as<SpringEasing>();
            held != nullptr && entry.code && canSpellOutSpring(*entry.code)
            && (m_springs == SpringStyle::SpelledOut || entry.syntax == Syntax::CodeName)) {
            const QString text =
                wholeSpanOf(m_source, entry).size() > 0
                    ? springSpelledOut(m_source, *entry.code, *held, *wanted.as<SpringEasing>())
                    : QString();
            if (!text.isEmpty()) {
                m_edits.replace(entry.code->whole, text);
                return std::nullopt;
            }
        }
        if (const QString name =
                entry.syntax == Syntax::CodeNumbers ? nameForNumbers(*entry.code, wanted) : QString();
            !name.isEmpty()) {
            m_edits.replace(withConstructingWord(m_source, entry.code->whole), name);
            m_result.notes << importNotes(*entry.code, name, m_source);
            return std::nullopt;
        }
        const QStringList texts = spellingFor(m_source, entry, wanted);
        if (texts.first().isEmpty()) {
            return noPlaceError(entry.line);
        }
        if (const QString type = entry.syntax == Syntax::CodeName
                                     ? typeThatForbids(m_source, *entry.code, texts.first())
                                     : QString();
            !type.isEmpty()) {
            return Error{
                ScanText::tr("The variable in line %1 has the type %2, which cannot hold this curve; "
                             "give it a more general type first")
                    .arg(QString::number(entry.line), type)};
        }
        replaceSpans(entry, texts);
        if (entry.syntax == Syntax::CodeName) {
            m_result.notes << importNotes(*entry.code, texts.first(), m_source);
        }
        return std::nullopt;
    }

    /// A Lottie file may spell one curve alike many thousand times, so each spelling is worked out once.
    std::optional<Error> writeNumbers(std::size_t index, const Entry& entry, const Change& change)
    {
        std::string key;
        for (const Span span : entry.spans) {
            key.append(m_source.view(span)).push_back(',');
        }
        Numbers& known = m_numbers[key];
        if (known.texts.isEmpty() || known.change != change || entry.durationAt || entry.delayAt) {
            const bool isKnown = change.spelling.curve.size() == std::ssize(entry.spans);
            if (const QString reason = whyUnsupported(entry.syntax, change.wanted.easing, nullptr);
                !reason.isEmpty()) {
                return Error{reason};
            }
            known = {change, spellingOf(entry),
                     isKnown ? change.spelling.curve : spellingFor(m_source, entry, change.wanted.easing)};
        }
        m_result.replaced.set(index, known.old);
        replaceSpans(entry, known.texts);
        return std::nullopt;
    }

    const Source& m_source;
    SpringStyle m_springs;
    Rewritten& m_result;
    WholeSpans& m_wholes;
    TextEdits m_edits;
    std::unordered_map<std::string, Numbers> m_numbers;
};

/// Writes the curves into `result`. Returns what the entries were, in less room than they took.
ErrorOr<std::vector<FormerEntry>> writeCurves(const Source& source, const std::vector<Entry>& entries,
                                              const Changes& changes, SpringStyle springs, Rewritten& result,
                                              WholeSpans& wholes)
{
    CurveWriter writer(source, springs, result, wholes);
    std::vector<FormerEntry> before;
    before.reserve(entries.size());
    for (std::size_t index = 0; index < entries.size(); ++index) {
        before.push_back({entries[index].motion, entries[index].syntax,
                          entries[index].code ? entries[index].code->platform : nullptr});
        const std::optional<Change>& change = changes[index];
        if (const std::optional<Error> error =
                change ? writer.write(index, entries[index], *change) : std::nullopt) {
            return *error;
        }
    }
    writer.finish();
    return before;
}

/// A time may stand inside a curve's own text, so the times are found anew once the curves are written.
void writeTimes(const QString& path, const Changes& changes, Rewritten& result, WholeSpans& wholes)
{
    const Source source(result.bytes);
    TextEdits edits(source);
    result.file = scanSource(source, path);
    for (std::size_t index = 0; index < changes.size() && result.file.entries.size() == changes.size();
         ++index) {
        if (const std::optional<Change>& change = changes[index]) {
            addTimeEdits(edits, source, result.file.entries[index], *change, result.notes);
        }
    }
    if (!edits.isEmpty()) {
        result.bytes = edits.result();
        followEdits(wholes, edits);
        result.file = {};
        result.file = scanSource(Source(result.bytes), path);
    }
}

ErrorOr<Rewritten> attemptRewrite(const Source& source, ScannedFile file, const Changes& changes,
                                  SpringStyle springs)
{
    Rewritten result{{}, {}, RepeatingList<Spelling>(changes.size()), {}};
    WholeSpans wholes;
    const ErrorOr<std::vector<FormerEntry>> before =
        writeCurves(source, std::exchange(file.entries, {}), changes, springs, result, wholes);
    if (!before) {
        return before.error();
    }
    writeTimes(file.path, changes, result, wholes);
    if (const std::optional<Error> error = checkResult(*before, result.file, changes)) {
        return *error;
    }
    const Source written(result.bytes);
    for (const auto& [index, span] : wholes) {
        const qsizetype origin = result.file.entries[index].spans.front().start;
        Spelling old = result.replaced[index];
        old.successor = {written.text(span), {span.start - origin, span.end - origin}};
        result.replaced.set(index, std::move(old));
    }
    result.notes.removeDuplicates();
    return result;
}

} // namespace

ErrorOr<Rewritten> rewritten(const Source& source, ScannedFile file, const Changes& changes)
{
    // A spring keeps the parameters that it has, unless those cannot make the wanted one.
    const bool hasSprings = std::ranges::count(file.entries, Syntax::CodeSpring, &Entry::syntax) > 0;
    if (ErrorOr<Rewritten> result =
            hasSprings ? attemptRewrite(source, file, changes, SpringStyle::StatedParameters) : Error()) {
        return result;
    }
    return attemptRewrite(source, std::move(file), changes, SpringStyle::SpelledOut);
}

ErrorOr<Rewritten> rewritten(const Source& source, ScannedFile file, std::size_t index,
                             const WantedMotion& wanted)
{
    Changes changes(file.entries.size());
    changes.set(index, Change{wanted});
    return rewritten(source, std::move(file), changes);
}

} // namespace easeline
