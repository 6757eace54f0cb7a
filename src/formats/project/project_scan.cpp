#include "formats/project/project_scan.h"

#include "formats/code/words.h"
#include "formats/project/foreign_files.h"
#include "formats/project/lottie_archive.h"
#include "formats/project/scanners/scanners.h"
#include "formats/text/file_system.h"
#include "formats/text/files.h"

#include <QDir>
#include <QHash>
#include <QSet>
#include <QThreadPool>

#include <atomic>
#include <deque>

namespace easeline
{
namespace
{

ScannedFile unreadFile(const QString& path, const QString& cause)
{
    return {path, {}, {{0, cause}}, {}, true};
}

bool isWanted(const FolderItem& item)
{
    return item.kind == FolderItem::Kind::Folder
               ? item.name != u".git" && item.name != u"node_modules"
               : isScannable(item.name)
                     || (item.kind == FolderItem::Kind::Misnamed && !item.name.contains(u'.'));
}

QString pathIn(const QString& folder, const QString& name)
{
    return folder.endsWith(u'/') ? QString(folder + name) : QString(folder + u'/' + name);
}

/// A library's build keeps its licence in a comment that starts with `/*!`, and is far longer than a source.
bool isCopyOfLibrary(const Source& source, std::string_view ending)
{
    constexpr qsizetype longestSource = 50'000;
    return ending == "js" && source.size() > longestSource && source.view({0, 3}) == "/*!";
}

/// Nothing if it is binary and was only met in a folder.
std::optional<ScannedFile> readAndScan(const QString& path, bool isFromFolder, FactFinder& facts)
{
    const ErrorOr<QByteArray> bytes = isFromFolder ? readPlainFile(path) : readWholeFile(path);
    if (!bytes) {
        return unreadFile(path, bytes.error().message);
    }
    const ErrorOr<QByteArray> text = textOf(path, *bytes);
    if (!text) {
        return unreadFile(path, text.error().message);
    }
    const Source source(*text);
    if (!source.isBinary()) {
        ScannedFile file = scanSource(source, path, facts);
        // These are on one line by habit, and still the project's own.
        const bool isData = Words("json svg lottie tokens xml").contains(endingOf(path));
        file.isGenerated = file.isGenerated
                           || QStringView(path).mid(path.lastIndexOf(u'/') + 1).contains(u".min.")
                           || (!isData && isMinified(source)) || isCopyOfLibrary(source, endingOf(path));
        return file;
    }
    return isFromFolder ? std::nullopt
                        : std::optional(unreadFile(path, ScanText::tr("It is a binary file, not text")));
}

/// Lists the files of a folder, while other threads read those that it has listed.
class Walk
{
public:
    Walk(Scan& scan, const ScanProgress& progress) : m_scan(scan), m_progress(progress)
    {
        // More would gain little, and each may hold a large file in memory.
        constexpr int mostThreads = 4;
        m_readers.setMaxThreadCount(std::min(mostThreads, QThread::idealThreadCount()));
        m_readers.setStackSize(8U << 20U); // The parsers recurse, and macOS would give half a megabyte.
    }

    void visitNamed(const QFileInfo& info)
    {
        const QString real = info.canonicalFilePath();
        if (m_scan.wasCancelled || !isNew(info.filePath(), real)) {
            return;
        }
        if (!info.isDir()) {
            m_scan.files.push_back(readAndScan(info.filePath(), false, m_facts).value_or(ScannedFile()));
            m_scan.files.back().isGenerated = false;
            ++m_readCount;
            report();
            return;
        }
        const std::size_t first = m_scan.files.size();
        visitFolder(info.filePath(), real);
        collectFiles();
        if (const std::optional<Error> error =
                m_scan.wasCancelled ? std::nullopt
                                    : markForeignFiles(info.filePath(),
                                                       std::span(m_scan.files).subspan(first), m_realPaths)) {
            m_scan.files.push_back(unreadFile(info.filePath() + "/.gitignore", error->message));
        }
    }

private:
    /// Whether to go on.
    bool report()
    {
        m_scan.wasCancelled = m_scan.wasCancelled || (m_progress && !m_progress(m_readCount));
        return !m_scan.wasCancelled;
    }

    bool isNew(const QString& path, const QString& real)
    {
        const qsizetype before = m_seen.size();
        m_seen << real;
        if (m_seen.size() == before && !real.isEmpty()) {
            return false;
        }
        m_realPaths.insert(path, real);
        return true;
    }

    /// `real` is where the folder really lies.
    void visitFolder(const QString& path, const QString& real)
    {
        const std::optional<std::vector<FolderItem>> items = listFolder(path);
        if (!items) {
            m_files.emplace_back(unreadFile(path, ScanText::tr("The folder may not be read")));
            return;
        }
        m_scan.folders << path;
        for (const FolderItem& item : *items) {
            if (!m_scan.wasCancelled && isWanted(item)) {
                visitItem(item, pathIn(path, item.name), real);
            }
        }
        report();
    }

    void visitItem(const FolderItem& item, const QString& path, const QString& realFolder)
    {
        if (item.kind == FolderItem::Kind::Misnamed) {
            m_files.emplace_back(
                unreadFile(path, ScanText::tr("Its name is not UTF-8, so it cannot be opened; rename it")));
            return;
        }
        // Asking the system takes a call for each folder of the path, so that is done only for a link.
        const QString real =
            item.isLink ? QFileInfo(path).canonicalFilePath() : pathIn(realFolder, item.name);
        if (!isNew(path, real)) {
            return;
        }
        if (item.kind == FolderItem::Kind::Folder) {
            visitFolder(path, real);
            return;
        }
        const auto read = [this, path, &file = m_files.emplace_back()] {
            file = readAndScan(path, true, m_facts);
            ++m_readCount;
        };
        if (m_readFirst) {
            m_readers.start(read);
        } else {
            m_readFirst = read;
        }
    }

    /// Waits for the readers, and moves their files into the scan.
    void collectFiles()
    {
        if (const std::function<void()> read = std::exchange(m_readFirst, {}); read && !m_scan.wasCancelled) {
            read();
        }
        constexpr int reportInterval = 20; // In milliseconds.
        for (bool isDone = false; !isDone; report()) {
            if (m_scan.wasCancelled) {
                m_readers.clear();
            }
            isDone = m_readers.waitForDone(reportInterval);
        }
        for (std::optional<ScannedFile>& file : m_files) {
            if (file) {
                m_scan.files.push_back(std::move(*file));
            }
        }
        m_files.clear();
    }

    Scan& m_scan;
    const ScanProgress& m_progress;
    std::deque<std::optional<ScannedFile>> m_files; ///< A deque, so that a reader's place never moves.
    /// One file is left to the walk's own thread. A project of one large file then needs no second heap.
    std::function<void()> m_readFirst;
    std::atomic<int> m_readCount = 0;
    QSet<QString> m_seen;
    QHash<QString, QString> m_realPaths;
    FactFinder m_facts;
    QThreadPool m_readers;
};

class Aliases
{
public:
    explicit Aliases(std::vector<ScannedFile>& files)
    {
        for (ScannedFile& file : files) {
            for (const DesignToken& token : file.tokens) {
                m_inFile.insert({&file, token.path}, {&file, &token});
                m_anywhere.insert(token.path, m_anywhere.value(token.path, {&file, &token}));
                m_inSet.insert(token.path.section(u'.', 1),
                               {&file, &token}); // Tokens Studio puts a set's name in front.
            }
        }
    }

    void resolve(ScannedFile& file, const DesignToken& token)
    {
        const End end = follow({&file, &token});
        Entry* entry = end.error.isEmpty() ? entryOf(end.place) : nullptr;
        if (entry != nullptr && end.place.token != &token) {
            entry->aliases << Alias{token.path, token.line, file.path};
        } else if (!end.error.isEmpty() && (token.expectsEasing || end.isCycle)) {
            file.errors.push_back({token.line, token.path + ": " + end.error});
        }
        if (const Place length = find(file, token.durationAlias);
            entry != nullptr && !entry->motion.givenDuration && length.token != nullptr) {
            entry->motion.givenDuration = follow(length).place.token->duration;
        }
    }

private:
    struct Place {
        ScannedFile* file = nullptr;
        const DesignToken* token = nullptr;
    };

    struct End {
        Place place;
        QString error = {};
        bool isCycle = false;
    };

    Place find(ScannedFile& from, const QString& path) const
    {
        return path.isEmpty() ? Place()
                              : m_inFile.value({&from, path}, m_anywhere.value(path, m_inSet.value(path)));
    }

    /// Each token's end is remembered, so that a long chain is walked once.
    End follow(Place place)
    {
        QList<const DesignToken*> chain;
        QSet<const DesignToken*> onChain;
        End end{place};
        while (!end.place.token->alias.isEmpty() && end.error.isEmpty()
               && !m_ends.contains(end.place.token)) {
            const DesignToken* token = end.place.token;
            chain << token;
            onChain << token;
            const Place next = find(*end.place.file, token->alias);
            if (next.token == nullptr) {
                end.error =
                    ScanText::tr(
                        "the alias {%1} is in none of the scanned files; open the folder that holds it")
                        .arg(token->alias);
            } else if (onChain.contains(next.token)) {
                end = {end.place,
                       ScanText::tr("its aliases form a cycle: %1 leads back to %2")
                           .arg(token->path, next.token->path),
                       true};
            } else {
                end.place = next;
            }
        }
        end = m_ends.value(end.place.token, end);
        for (const DesignToken* token : std::as_const(chain)) {
            m_ends.insert(token, end);
        }
        return end;
    }

    static Entry* entryOf(Place place)
    {
        const std::optional<Span> span = place.token->easingAt;
        std::vector<Entry>& entries = place.file->entries;
        const auto found =
            std::ranges::lower_bound(entries, span.value_or(Span()).start, {},
                                     [](const Entry& entry) { return entry.spans.front().start; });
        return span && found != entries.end() ? &*found : nullptr;
    }

    QHash<std::pair<ScannedFile*, QString>, Place> m_inFile;
    QHash<QString, Place> m_anywhere;
    QHash<QString, Place> m_inSet;
    QHash<const DesignToken*, End> m_ends;
};

} // namespace

Scan scanPaths(const QStringList& paths, const ScanProgress& progress)
{
    Scan scan;
    Walk walk(scan, progress);
    for (const QString& path : paths) {
        walk.visitNamed(QFileInfo(path));
    }
    return scan;
}

ScannedFile scanFile(const QString& path)
{
    FactFinder facts;
    return readAndScan(path, false, facts).value_or(ScannedFile());
}

void resolveAliases(std::vector<ScannedFile>& files)
{
    Aliases aliases(files);
    for (ScannedFile& file : files) {
        for (const DesignToken& token : file.tokens) {
            aliases.resolve(file, token);
        }
    }
    resolveVariables(files);
}

} // namespace easeline
