#include "media/ffmpeg.h"

#include <QCoreApplication>
#include <QFile>
#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>

namespace easeline
{
namespace
{

struct FfmpegText {
    Q_DECLARE_TR_FUNCTIONS(FfmpegText)
};

/// How often a wait for FFmpeg looks whether the user has cancelled, in milliseconds.
constexpr int pollTime = 50;

QStringList encoderArguments(VideoFormat format)
{
    if (format == VideoFormat::Gif) {
        // Each frame has its own palette and no dithering, which keeps flat colours flat.
        return {"-filter_complex",
                "split[a][b];[a]palettegen=stats_mode=single[p];[b][p]paletteuse=new=1:dither=none",
                "-loop",
                "0",
                "-f",
                "gif"};
    }
    // Without these tags a player guesses how the colours were converted, and shifts them.
    const QStringList colours{
        "-vf",
        "scale=out_color_matrix=bt709:flags=accurate_rnd+full_chroma_int,format=yuv420p",
        "-colorspace",
        "bt709",
        "-color_primaries",
        "bt709",
        "-color_trc",
        "iec61966-2-1",
        "-color_range",
        "tv"};
    if (format == VideoFormat::Mp4) {
        return colours + QStringList{"-c:v", "libx264",   "-preset",    "veryfast", "-crf",
                                     "16",   "-movflags", "+faststart", "-f",       "mp4"};
    }
    return colours + QStringList{"-c:v",     "libvpx-vp9", "-crf", "22",      "-b:v", "0",  "-deadline",
                                 "realtime", "-cpu-used",  "6",    "-row-mt", "1",    "-f", "webm"};
}

} // namespace

ErrorOr<QString> findFfmpeg()
{
    QString path = QStandardPaths::findExecutable("ffmpeg");
#ifdef Q_OS_MACOS
    if (path.isEmpty()) {
        // A program that the Finder starts does not get the shell's PATH.
        path = QStandardPaths::findExecutable("ffmpeg",
                                              {"/opt/homebrew/bin", "/usr/local/bin", "/opt/local/bin"});
    }
#endif
    if (path.isEmpty()) {
        return Error{FfmpegText::tr("Videos and GIFs need FFmpeg, which is not installed. Get it with “sudo "
                                    "apt install ffmpeg”, “brew "
                                    "install ffmpeg” or “winget install ffmpeg”. ")};
    }
    return path;
}

ErrorOr<QByteArray> encodeVideo(const Frames& frames, VideoFormat format, const Progress& progress)
{
    const ErrorOr<QString> program = findFfmpeg();
    if (!program) {
        return program.error();
    }
    const QTemporaryDir folder;
    if (!folder.isValid()) {
        return Error{FfmpegText::tr("There is no room for a temporary file: %1").arg(folder.errorString())};
    }
    const QSize size = frames.draw(0).size();
    QProcess ffmpeg;
    ffmpeg.setWorkingDirectory(folder.path());
    ffmpeg.start(*program,
                 QStringList{"-v", "error", "-f", "rawvideo", "-pixel_format", "rgb0", "-video_size",
                             QStringLiteral("%1x%2").arg(size.width()).arg(size.height()), "-framerate",
                             QString::number(frameRateOf(format)), "-i", "pipe:0"}
                     + encoderArguments(format) + QStringList{"video"});
    if (!ffmpeg.waitForStarted()) {
        return Error{FfmpegText::tr("FFmpeg did not start: %1").arg(ffmpeg.errorString())};
    }
    // One frame at a time waits in the pipe, so that memory does not grow with the length.
    for (int sent = 0; ffmpeg.state() == QProcess::Running;) {
        if (!progress(static_cast<double>(sent) / (frames.count + 1))) {
            ffmpeg.kill();
            ffmpeg.waitForFinished();
            return Error{FfmpegText::tr("Cancelled. Nothing was written.")};
        }
        if (ffmpeg.bytesToWrite() > 0) {
            ffmpeg.waitForBytesWritten(pollTime);
        } else if (sent < frames.count) {
            const QImage frame = frames.draw(sent++).convertToFormat(QImage::Format_RGBX8888);
            ffmpeg.write(reinterpret_cast<const char*>(frame.constBits()), frame.sizeInBytes());
        } else {
            ffmpeg.closeWriteChannel();
            ffmpeg.waitForFinished(pollTime);
        }
    }
    QFile video(folder.filePath("video"));
    if (ffmpeg.exitStatus() != QProcess::NormalExit || ffmpeg.exitCode() != 0
        || !video.open(QIODevice::ReadOnly)) {
        const QString complaint =
            QString::fromLocal8Bit(ffmpeg.readAllStandardError()).trimmed().section(u'\n', 0, 0);
        return Error{FfmpegText::tr("FFmpeg could not make the video: %1")
                         .arg(complaint.isEmpty() ? ffmpeg.errorString() : printable(complaint))};
    }
    return video.readAll();
}

} // namespace easeline
