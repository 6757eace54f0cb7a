#include "formats/project/write_back.h"

#include "formats/project/lottie_archive.h"
#include "formats/project/scanners/scanners.h"
#include "formats/project/spelling/spelling.h"
#include "formats/text/files.h"

#include <QFileInfo>

#include <map>

namespace easeline
{
namespace
{

/// The changes to one file.
struct FileWrite {
    std::vector<int> indexes; ///< Of the places.
    QByteArray before = {};
    QByteArray after = {};
};

bool isAsBelieved(const Entry& entry, const Place& place, const WantedMotion& wanted)
{
    return entry.motion.easing == place.motion.easing && entry.syntax == place.syntax
           && (!wanted.duration || !entry.durationAt
               || entry.motion.givenDuration == place.motion.givenDuration)
           && (!wanted.delay || entry.motion.delay == place.motion.delay);
}

class Save
{
public:
    Save(const Places& places, const Changes& changes)
        : m_places(places),
          m_changes(changes),
          m_report{places, RepeatingList<std::optional<Spelling>>(changes.size())}
    {
    }

    WriteReport run()
    {
        FileWrite* file = nullptr;
        for (int index = 0, last = 0; index < m_places.size(); ++index) {
            if (const std::optional<Change>& change = m_changes[index]) {
                checkFit(index, *change);
                const QString& path = m_places[index].key.path;
                file = file != nullptr && path == m_places[last].key.path ? file : &m_files[path];
                file->indexes.push_back(last = index);
            }
        }
        for (auto each = m_files.begin(); each != m_files.end() && m_report.error.isEmpty(); ++each) {
            m_report.error = check(each->first, each->second).value_or(Error()).message;
        }
        addNotes();
        QStringList written;
        for (auto each = m_files.begin(); each != m_files.end() && m_report.error.isEmpty(); ++each) {
            m_report.error = commit(each->first, each->second).value_or(Error()).message;
            if (m_report.error.isEmpty()) {
                written << each->first;
            }
        }
        if (!m_report.error.isEmpty()) {
            takeBack(written);
        }
        return std::move(m_report);
    }

private:
    void checkFit(int index, const Change& change)
    {
        const Place& place = m_places[index];
        if (change.wanted.easing == place.motion.easing || !change.spelling.curve.isEmpty()) {
            return;
        }
        // An offer must suit the other places too, so each narrows it further.
        const Easing& easing = m_report.offer ? *m_report.offer : change.wanted.easing;
        const std::optional<UnsupportedEasing> unsupported =
            findUnsupported(place.syntax, easing, place.code(), place.motion, change.wanted.duration);
        if (m_report.offer ? !whyUnsupported(place.syntax, change.wanted.easing, place.code()).isEmpty()
                           : unsupported.has_value()) {
            m_report.misfits.push_back(index);
        }
        if (unsupported) {
            m_report.error = place.location() + ": " + unsupported->reason;
            m_report.offer = unsupported->nearest;
        }
    }

    /// Works out the file's new bytes from `write.before`, and reports the places as they will be.
    std::optional<Error> prepare(const QString& path, FileWrite& write)
    {
        const auto inFile = [&](const Error& error) {
            return Error{QFileInfo(path).fileName() + ": " + error.message};
        };
        const ErrorOr<QByteArray> text = textOf(path, write.before);
        if (!text) {
            return inFile(text.error());
        }
        const Source source(*text);
        ScannedFile file = scanSource(source, path, m_facts);
        Changes changes(file.entries.size());
        std::vector<std::size_t> entries;
        const PlaceKeys oldKeys(file);
        for (const int index : write.indexes) {
            const Place& place = m_places[index];
            const std::optional<Change>& change = m_changes[index];
            const std::optional<std::size_t> found = oldKeys.find(place.key);
            if (!found || !change || !isAsBelieved(file.entries[*found], place, change->wanted)) {
                return Error{ScanText::tr("%1 was changed outside Easeline").arg(place.location())};
            }
            changes.set(*found, change);
            entries.push_back(*found);
        }
        const ErrorOr<Rewritten> result = rewritten(source, std::move(file), changes, m_facts);
        const ErrorOr<QByteArray> bytes =
            result ? withText(path, write.before, result->bytes) : result.error();
        if (!bytes) {
            return inFile(bytes.error());
        }
        const PlaceKeys keys(result->file);
        for (std::size_t at = 0; at < entries.size(); ++at) {
            const int index = write.indexes[at];
            const Entry& entry = result->file.entries[entries[at]];
            Place& place = m_report.places[index] = placeOf(keys.keyOf(entry, entries[at]), entry);
            place.isGenerated = m_places[index].isGenerated;
            m_report.replaced.set(index, result->replaced[entries[at]]);
        }
        for (const QString& note : result->notes) {
            m_filesOfNotes[note] << QFileInfo(path).fileName();
        }
        write.after = *bytes;
        return std::nullopt;
    }

    std::optional<Error> check(const QString& path, FileWrite& write)
    {
        const std::optional<Error> error = checkWritable(path);
        const ErrorOr<QByteArray> bytes = error ? *error : readWholeFile(path);
        if (!bytes) {
            return bytes.error();
        }
        write.before = *bytes;
        return prepare(path, write);
    }

    std::optional<Error> commit(const QString& path, FileWrite& write)
    {
        return changeFile(path, [&](const QByteArray& now) -> ErrorOr<QByteArray> {
            const bool hasChanged = std::exchange(write.before, now) != now;
            const std::optional<Error> error = hasChanged ? prepare(path, write) : std::nullopt;
            return error ? *error : ErrorOr<QByteArray>(write.after);
        });
    }

    /// Puts those files back as they were. One that somebody has changed since is left alone.
    void takeBack(QStringList written)
    {
        written.removeIf([&](const QString& path) {
            const FileWrite& write = m_files.at(path);
            return !changeFile(path, [&](const QByteArray& now) {
                return now == write.after ? ErrorOr<QByteArray>(write.before) : Error();
            });
        });
        for (const auto& [path, write] : m_files) {
            for (const int index : written.contains(path) ? std::span<const int>() : write.indexes) {
                m_report.places[index] = m_places[index];
                m_report.replaced.set(index, std::nullopt);
            }
        }
        if (!written.isEmpty()) {
            m_report.error += ScanText::tr(". These files were changed and could not be put back: %1")
                                  .arg(written.join(", "));
        }
        m_report.notes.clear();
    }

    /// In a save to several files, each note names those that it is about. One that holds for the most files,
    /// such as an import that they all lack, comes first.
    void addNotes()
    {
        constexpr int mostNames = 8;
        std::vector<std::pair<QString, QStringList>> notes(m_filesOfNotes.begin(), m_filesOfNotes.end());
        std::ranges::stable_sort(notes, std::greater(), [](const auto& each) { return each.second.size(); });
        for (const auto& [note, names] : notes) {
            const QString more = names.size() > mostNames
                                     ? ScanText::tr(" and %1 more").arg(names.size() - mostNames)
                                     : QString();
            m_report.notes << (m_files.size() > 1 ? names.mid(0, mostNames).join(", ") + more + ": " + note
                                                  : note);
        }
    }

    const Places& m_places;
    const Changes& m_changes;
    std::map<QString, QStringList> m_filesOfNotes;
    FactFinder m_facts;
    WriteReport m_report;
    std::map<QString, FileWrite> m_files;
};

} // namespace

WriteReport writeBack(const Places& places, const Changes& changes)
{
    return Save(places, changes).run();
}

} // namespace easeline
