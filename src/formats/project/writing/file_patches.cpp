#include "formats/project/writing/file_patches.h"

#include "formats/project/scanners/scan_collector.h"
#include "formats/text/files.h"

#include <QCryptographicHash>
#include <QFileInfo>

namespace easeline
{
namespace
{

std::optional<Error> checkUnchanged(const FilePatch& patch, const QByteArray& bytes)
{
    return FilePatch({}, bytes).digest == patch.digest
               ? std::nullopt
               : std::optional(Error{
                     ScanText::tr("%1 was changed outside Easeline").arg(QFileInfo(patch.path).fileName())});
}

ErrorOr<FilePatch> applyPatch(const FilePatch& patch)
{
    FilePatch inverse = patch;
    const std::optional<Error> error =
        changeFile(patch.path, [&](const QByteArray& old) -> ErrorOr<QByteArray> {
            if (const std::optional<Error> changed = checkUnchanged(patch, old)) {
                return *changed;
            }
            QByteArray bytes;
            std::tie(bytes, inverse) = patched(old, patch);
            return bytes;
        });
    return error ? *error : ErrorOr<FilePatch>(inverse);
}

} // namespace

FilePatch::FilePatch(QString file, const QByteArray& bytes)
    : path(std::move(file)), digest(QCryptographicHash::hash(bytes, QCryptographicHash::Sha1))
{
}

std::pair<QByteArray, FilePatch> patched(const QByteArray& bytes, const FilePatch& patch)
{
    QByteArray result;
    std::vector<FilePatch::Piece> back;
    qsizetype done = 0;
    for (const FilePatch::Piece& piece : patch.pieces) {
        result += bytes.mid(done, piece.start - done);
        back.push_back({result.size(), piece.bytes.size(), bytes.mid(piece.start, piece.size)});
        result += piece.bytes;
        done = piece.start + piece.size;
    }
    result += bytes.mid(done);
    FilePatch inverse(patch.path, result);
    inverse.pieces = std::move(back);
    return {result, inverse};
}

ErrorOr<FilePatches> applyPatches(const FilePatches& patches)
{
    for (const FilePatch& patch : patches) {
        const std::optional<Error> error = checkWritable(patch.path);
        const ErrorOr<QByteArray> bytes = error ? *error : readWholeFile(patch.path);
        if (const std::optional<Error> fault = bytes ? checkUnchanged(patch, *bytes) : bytes.error()) {
            return *fault;
        }
    }
    FilePatches inverses;
    for (const FilePatch& patch : patches) {
        const ErrorOr<FilePatch> inverse = applyPatch(patch);
        if (inverse) {
            inverses.push_back(*inverse);
            continue;
        }
        QStringList stuck;
        for (const FilePatch& back : inverses) {
            stuck << (applyPatch(back) ? QStringList() : QStringList{back.path});
        }
        return stuck.isEmpty()
                   ? inverse.error()
                   : Error{ScanText::tr("%1. These files were changed and could not be put back: %2")
                               .arg(inverse.error().message, stuck.join(", "))};
    }
    return inverses;
}

} // namespace easeline
