#pragma once

#include "formats/text/source.h"

// A `.lottie` file is a ZIP archive of Lottie animations. It is scanned and rewritten as one text, in which
// each animation follows a record separator and its name.

namespace easeline
{

/// The text to scan in a file with these bytes. For any file but an archive, that is the bytes themselves.
ErrorOr<QByteArray> textOf(const QString& path, const QByteArray& bytes);

/// The file's bytes with another such text. All else in an archive is copied as it is.
ErrorOr<QByteArray> withText(const QString& path, const QByteArray& bytes, const QByteArray& text);

struct ArchivedAnimation {
    QString name;
    Span span;
};

/// Empty unless the text is an archive's.
std::vector<ArchivedAnimation> animationsIn(const QByteArray& text);

} // namespace easeline
