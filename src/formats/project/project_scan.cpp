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

namespace easeline
{
namespace
{

/// Nothing if it is binary and `passesOverBinary`.
std::optional<ScannedFile> readAndScan(const QString& path, bool passesOverBinary)
{
    const ErrorOr<QByteArray> bytes = readWholeFile(path);
    if (!bytes) {
        return ScannedFile{path, {}, {{0, bytes.error().message}}, {}, true};
    }
    const ErrorOr<QByteArray> text = textOf(path, *bytes);
    if (!text) {
        return ScannedFile{path, {}, {{0, text.error().message}}, {}, true};
    }
    const Source source(*text);
    if (!source.isBinary()) {
        ScannedFile file = scanSource(source, path);
        // These are on one line by habit, and still the project's own.
        const bool isData = Words("json svg lottie tokens xml").contains(endingOf(path));
        file.isGenerated = QStringView(path).mid(path.lastIndexOf(u'/') + 1).contains(u".min.")
                           || (!isData && isMinified(source));
        return file;
    }
    return passesOverBinary ? std::nullopt
                            : std::optional(ScannedFile{
                                  path, {}, {{0, ScanText::tr("It is a binary file, not text")}}, {}, true});
}

class Walk
{
public:
    explicit Walk(const ScanProgress& progress) : m_progress(progress) {}

    Scan scan;

    void visitNamed(const QFileInfo& info)
    {
        const std::size_t first = scan.files.size();
        visit(info, {});
        readListedFiles(first, info.isDir());
        if (info.isDir() && !scan.wasCancelled) {
            if (const std::optional<Error> error =
                    markForeignFiles(info.filePath(), std::span(scan.files).subspan(first), m_realPaths)) {
                scan.files.push_back({info.filePath() + "/.gitignore", {}, {{0, error->message}}, {}, true});
            }
        }
    }

private:
    /// Whether to go on, after so many of the listed files.
    bool report(std::size_t readCount)
    {
        const auto files = static_cast<int>(scan.files.size() - m_listed.size() + readCount);
        scan.wasCancelled = scan.wasCancelled || (m_progress && !m_progress(files));
        return !scan.wasCancelled;
    }

    /// Fills in the places that the walk has kept free, on several cores, and removes those left empty.
    void readListedFiles(std::size_t first, bool areInFolder)
    {
        std::atomic<std::size_t> taken = 0;
        const auto readNext = [&] {
            const std::size_t index = taken++;
            if (index < m_listed.size()) {
                ScannedFile& file = scan.files[m_listed[index].place];
                file = readAndScan(m_listed[index].path, areInFolder).value_or(ScannedFile());
                file.isGenerated = areInFolder && file.isGenerated;
            }
            return index + 1 < m_listed.size();
        };
        const auto readAndReport = [&] {
            return readNext() && report(std::min(taken.load(), m_listed.size()));
        };
        if (!scan.wasCancelled && readAndReport()) {
            // More would gain little, and each may hold a large file in memory.
            constexpr int mostThreads = 4;
            QThreadPool helpers;
            helpers.setStackSize(8U << 20U); // The parsers recurse, and macOS would give half a megabyte.
            for (int count = 1; count < std::min(mostThreads, QThread::idealThreadCount()); ++count) {
                helpers.start([&] {
                    while (readNext()) {
                    }
                });
            }
            while (readAndReport()) {
            }
            taken = m_listed.size();
        }
        m_listed.clear();
        scan.files.erase(std::remove_if(scan.files.begin() + static_cast<std::ptrdiff_t>(first),
                                        scan.files.end(),
                                        [](const ScannedFile& file) { return file.path.isEmpty(); }),
                         scan.files.end());
        report(0);
    }

    /// `realFolder` is where the folder around it really lies, with a slash at its end. It is empty for a
    /// path that the user named.
    void visit(const QFileInfo& info, const QString& realFolder)
    {
        const bool isNamed = realFolder.isEmpty();
        const bool isWanted =
            isNamed
            || (info.isDir() ? info.fileName() != u".git" && info.fileName() != u"node_modules"
                             : info.isFile() && isScannable(info.fileName()));
        if (scan.wasCancelled || !isWanted) {
            return;
        }
        // Asking the system takes a call for each folder of the path, so that is done only for a link.
        const QString real =
            isNamed || info.isSymbolicLink() ? info.canonicalFilePath() : realFolder + info.fileName();
        if (!real.isEmpty() && m_seen.contains(real)) {
            return;
        }
        m_seen << real;
        m_realPaths.insert(info.filePath(), real);
        if (!info.isDir()) {
            m_listed.push_back({info.filePath(), scan.files.size()});
            scan.files.emplace_back();
        } else if (!info.isReadable()) {
            scan.files.push_back(
                {info.filePath(), {}, {{0, ScanText::tr("The folder may not be read")}}, {}, true});
        } else {
            scan.folders << info.filePath();
            for (const QString& name : undecodableNames(info.filePath())) {
                if (isScannable(name) || !name.contains(u'.')) {
                    scan.files.push_back(
                        {info.filePath() + u'/' + name,
                         {},
                         {{0, ScanText::tr("Its name is not UTF-8, so it cannot be opened; rename it")}},
                         {},
                         true});
                }
            }
            const QString realWithSlash = real.endsWith(u'/') ? real : real + u'/';
            for (const QFileInfo& child :
                 QDir(info.filePath())
                     .entryInfoList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot,
                                    QDir::Name | QDir::DirsLast)) {
                visit(child, realWithSlash);
            }
        }
        report(0);
    }

    struct ListedFile {
        QString path;
        std::size_t place; ///< In the scan's files.
    };

    const ScanProgress& m_progress;
    std::vector<ListedFile> m_listed;
    QSet<QString> m_seen;
    QHash<QString, QString> m_realPaths;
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
    Walk walk(progress);
    for (const QString& path : paths) {
        walk.visitNamed(QFileInfo(path));
    }
    return std::move(walk.scan);
}

ScannedFile scanFile(const QString& path)
{
    return readAndScan(path, false).value_or(ScannedFile());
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
