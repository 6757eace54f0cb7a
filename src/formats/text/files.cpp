#include "formats/text/files.h"

#include "formats/text/file_system.h"

#include <QCoreApplication>
#include <QDir>
#include <QSaveFile>

#include <cerrno>

namespace easeline
{
namespace
{

struct FileText {
    Q_DECLARE_TR_FUNCTIONS(FileText)
};

Error readError(const QString& path, const QString& cause)
{
    return {FileText::tr("Could not read %1: %2").arg(QDir::toNativeSeparators(path), cause)};
}

Error writeError(const QString& path, const QString& cause)
{
    return {FileText::tr("Could not write %1: %2").arg(QDir::toNativeSeparators(path), cause)};
}

/// Qt calls a write that stops short an unknown error, and only `errno` says that the disk is full.
std::optional<QString> writeAll(QFileDevice& file, const QByteArray& bytes)
{
    errno = 0;
    if (file.write(bytes) == bytes.size() && flushToDisk(file)) {
        return std::nullopt;
    }
    return errno != 0 ? qt_error_string(errno) : file.errorString();
}

std::optional<Error> writeInPlace(const QString& path, const QByteArray& bytes, QSaveFile& copy)
{
    QFile file(path);
    const bool isOpen = file.open(QIODevice::ReadWrite | QIODevice::Unbuffered);
    const QByteArray old = isOpen ? file.readAll() : QByteArray();
    const auto put = [&](const QByteArray& content) {
        const std::optional<QString> cause = file.seek(0) ? writeAll(file, content) : file.errorString();
        return cause || file.resize(content.size()) ? cause : file.errorString();
    };
    const std::optional<QString> cause = isOpen ? put(bytes) : file.errorString();
    if (cause && isOpen && put(old)) {
        // The old file is damaged now, so the whole copy is worth more than its links.
        return copy.commit() ? std::nullopt : std::optional(writeError(path, *cause));
    }
    return cause ? std::optional(writeError(path, *cause)) : std::nullopt;
}

/// Asks `isWanted` at the last moment, when the new bytes are on the disk. Returns its answer.
ErrorOr<bool> writeIf(const QString& path, const QByteArray& bytes, const std::function<bool()>& isWanted)
{
    // Unbuffered, because Qt 6.4 commits a file even if flushing its last bytes failed.
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered)) {
        return writeError(path, file.errorString());
    }
    if (const std::optional<QString> cause = writeAll(file, bytes)) {
        return writeError(path, *cause);
    }
    const bool canReplace = takeOnIdentity(file, path);
    if (!isWanted()) {
        return false;
    }
    if (!canReplace) {
        const std::optional<Error> error = writeInPlace(path, bytes, file);
        return error ? ErrorOr<bool>(*error) : true;
    }
    return file.commit() ? ErrorOr<bool>(true) : writeError(path, file.errorString());
}

} // namespace

ErrorOr<QByteArray> readWholeFile(const QString& path)
{
    const QFileInfo info(path);
    return !info.isFile() && info.exists() ? readError(path, FileText::tr("it is not a plain file"))
                                           : readPlainFile(path);
}

ErrorOr<QByteArray> readPlainFile(const QString& path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly | QIODevice::Unbuffered)) {
        const bool isMisnamed = !file.exists() && path.contains(QChar::ReplacementCharacter);
        return readError(path,
                         isMisnamed ? FileText::tr("its name is not UTF-8; rename it") : file.errorString());
    }
    const qint64 size = file.size();
    if (size > fileSizeLimit) {
        return readError(path, FileText::tr("it is larger than 64 MiB, the limit for a file"));
    }
    QByteArray bytes = file.read(size + 1);
    if (bytes.size() > size) {
        bytes += file.readAll(); // It has grown, or the system does not know its size.
    }
    if (file.error() != QFileDevice::NoError) {
        return readError(path, file.errorString());
    }
    return bytes;
}

std::optional<Error> checkWritable(const QString& path)
{
    const QFileInfo file(QFileInfo(path).canonicalFilePath());
    if (!file.exists()) {
        return writeError(path, FileText::tr("it has been deleted"));
    }
    // Root may write any file, but one that nobody has permission to write is meant to stay as it is.
    if (!file.isWritable()
        || !file.permissions().testAnyFlags(QFile::WriteOwner | QFile::WriteGroup | QFile::WriteOther)) {
        return writeError(path, FileText::tr("it is read-only"));
    }
    return QFileInfo(file.path()).isWritable()
               ? std::nullopt
               : std::optional(writeError(path, FileText::tr("its folder is read-only")));
}

std::optional<Error> writeAtomically(const QString& path, const QByteArray& bytes)
{
    const ErrorOr<bool> written = writeIf(path, bytes, [] { return true; });
    return written ? std::nullopt : std::optional(written.error());
}

std::optional<Error> changeFile(const QString& path, const FileChange& change)
{
    constexpr int mostTries = 5;
    const FolderLock lock(QFileInfo(QFileInfo(path).canonicalFilePath()).path());
    for (int tries = 0; tries < mostTries; ++tries) {
        const ErrorOr<QByteArray> old = readWholeFile(path);
        const ErrorOr<QByteArray> bytes = old ? change(*old) : old;
        if (!bytes || *bytes == *old) {
            return bytes ? std::nullopt : std::optional(bytes.error());
        }
        if (const std::optional<Error> error = checkWritable(path)) {
            return error;
        }
        const ErrorOr<bool> written = writeIf(path, *bytes, [&] {
            const ErrorOr<QByteArray> now = readWholeFile(path);
            return now && *now == *old;
        });
        if (!written || *written) {
            return written ? std::nullopt : std::optional(written.error());
        }
    }
    return writeError(path, FileText::tr("another program keeps changing it"));
}

} // namespace easeline
