#pragma once

#include "formats/text/error.h"
#include "media/ffmpeg.h"
#include "media/tracking/grey_image.h"

#include <QMutex>
#include <QTemporaryFile>

#include <memory>

namespace easeline
{

/// The part of a recording that is followed is no longer than this, in milliseconds.
inline constexpr double longestRecording = 60'000;

/// The frames of a part of a video, at a working size. They lie in a temporary file, so that memory does not
/// grow with their number. Any thread may read them.
class Recording
{
public:
    /// Decodes an MP4, MOV, WebM, GIF or animated WebP between two times, which count from its first frame.
    static ErrorOr<std::shared_ptr<const Recording>> read(const QString& path, Range times,
                                                          const Progress& progress);

    /// Whether a file's name ends as a recording's does, or it is a WebP with several frames.
    static bool isRecordingFile(const QString& path);

    int count() const { return static_cast<int>(m_frames.size()); }
    double timeOf(int frame) const { return m_frames.at(frame).time; }
    /// The frame that is on screen at a time.
    int frameAt(double time) const;
    /// Whether its pixels are those of the frame before.
    bool isRepeat(int frame) const
    {
        return frame > 0 && m_frames.at(frame).offset == m_frames.at(frame - 1).offset;
    }

    /// The time of the first frame after those that were read, if the file goes on.
    std::optional<double> nextTime() const { return m_nextTime; }

    QSize size() const { return m_size; }
    QSize fileSize() const { return m_fileSize; } ///< Upright, as a player shows it.

    GreyImage brightness(int frame) const;
    QImage picture(int frame) const;

private:
    struct StoredFrame {
        double time;
        qint64 offset;
    };

    std::optional<Error> decodeWithFfmpeg(const QString& path, Range times, const Progress& progress);
    std::optional<Error> decodeWebP(const QString& path, Range times, const Progress& progress);
    void settleTimes(double grain, double latest);
    std::optional<Error> takeFrames(QByteArray& pending);
    std::optional<Error> store(const QByteArray& planes, double time);
    qsizetype frameBytes() const { return qsizetype{m_size.width()} * m_size.height() * 3 / 2; }
    QByteArray bytesOf(int frame, qsizetype count) const;

    mutable QMutex m_reading;
    mutable QTemporaryFile m_store;
    std::vector<StoredFrame> m_frames;
    std::optional<double> m_nextTime;
    double m_endTime = 0; ///< Until when the last frame shows, if the file tells.
    QByteArray m_lastStored;
    QSize m_size;
    QSize m_fileSize;
    bool m_isBt709 = false; ///< Whether its colours are coded as in HD video, and not as in JPEG.
};

} // namespace easeline
