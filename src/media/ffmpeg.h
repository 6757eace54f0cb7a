#pragma once

#include "formats/text/error.h"

#include <QImage>
#include <QStringList>

#include <functional>

namespace easeline
{

/// FFmpeg runs as a program, so that nothing of it is loaded until it is needed. This gives its path, or says
/// what to install.
ErrorOr<QString> findFfmpeg();

enum class VideoFormat { Gif, Mp4, WebM };

/// A GIF counts hundredths of a second, and browsers slow down any frame shorter than two of them.
constexpr int frameRateOf(VideoFormat format)
{
    return format == VideoFormat::Gif ? 50 : 60;
}

/// Pictures of one size, drawn on demand.
struct Frames {
    int count;
    std::function<QImage(int index)> draw;
};

/// Is told the share of the work that is done. It returns false to cancel the work.
using Progress = std::function<bool(double share)>;

/// The bytes of a video file. Nothing is written but a temporary file of our own.
ErrorOr<QByteArray> encodeVideo(const Frames& frames, VideoFormat format, const Progress& progress);

} // namespace easeline
