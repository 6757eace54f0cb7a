#pragma once

#include "media/ffmpeg.h"
#include "media/shared_preview.h"

namespace easeline
{

/// Writes a GIF, an MP4, a WebM or a web page, by the path's ending. If that fails or is cancelled, a file
/// that is there stays as it was.
std::optional<Error> writePreview(const SharedPreview& preview, const QString& path,
                                  const Progress& progress);

} // namespace easeline
