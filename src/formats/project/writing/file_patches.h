#pragma once

#include "formats/text/error.h"

#include <optional>
#include <vector>

namespace easeline
{

/// Replacements in a file, which apply to just the bytes that they were made for.
struct FilePatch {
    struct Piece {
        qsizetype start;
        qsizetype size;
        QByteArray bytes;
    };

    FilePatch(QString file, const QByteArray& bytes);

    QString path;
    QByteArray digest;
    std::vector<Piece> pieces; ///< In rising order.
};

using FilePatches = std::vector<FilePatch>;

/// The bytes with the patch applied, and the patch that takes it back.
std::pair<QByteArray, FilePatch> patched(const QByteArray& bytes, const FilePatch& patch);

/// Patches all of the files, or none. Returns the patches that take it back.
ErrorOr<FilePatches> applyPatches(const FilePatches& patches);

} // namespace easeline
