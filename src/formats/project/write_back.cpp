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

struct SaveNote {
    QString text;
    bool isOfLines;
    QStringList locations = {}; ///< The files or the lines that it holds for.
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
        collectNotes(QFileInfo(path).fileName(), *result);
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

    void collectNotes(const QString& fileName, const Rewritten& result)
    {
        const auto add = [this](const QString& note, const QString& location, bool isOfLine) {
            const auto [known, isNew] = m_noteIndexes.try_emplace(note, m_notes.size());
            if (isNew) {
                m_notes.push_back({note, isOfLine});
            }
            m_notes[known->second].locations << location;
        };
        for (const QString& note : result.fileNotes) {
            add(note, fileName, false);
        }
        for (const auto& [note, lines] : result.lineNotes.linesByNote()) {
            for (const int line : lines) {
                add(note, fileName + u':' + QString::number(line), true);
            }
        }
    }

    /// Each note is given once, with the files or lines that it is about. Those about whole files, such as an
    /// import that they lack, come first.
    void addNotes()
    {
        constexpr int mostLocations = 12;
        QStringList ofLines;
        for (const auto& [note, isOfLines, locations] : m_notes) {
            const QString more = locations.size() > mostLocations
                                     ? ScanText::tr(" and %1 more").arg(locations.size() - mostLocations)
                                     : QString();
            (isOfLines ? ofLines : m_report.notes)
                << (m_files.size() > 1 || isOfLines
                        ? note + " (" + locations.mid(0, mostLocations).join(", ") + more + u')'
                        : note);
        }
        m_report.notes << ofLines;
    }

    const Places& m_places;
    const Changes& m_changes;
    std::vector<SaveNote> m_notes;
    std::map<QString, std::size_t> m_noteIndexes;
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
