#include "media/tracking/recording.h"

#include "media/tracking/frame_grid.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QImageReader>
#include <QProcess>
#include <QRegularExpression>
#include <QTime>

#include <algorithm>
#include <array>
#include <cmath>

namespace easeline
{
namespace
{

struct RecordingText {
    Q_DECLARE_TR_FUNCTIONS(RecordingText)
};

/// A larger frame is shrunk by a whole factor until it has no more pixels than a square with this side, and
/// is no more than twice as long.
constexpr int workingSide = 1024;
/// A little more than a 6K screen. FFmpeg needs over 500 MB to decode 8K.
constexpr qint64 mostFramePixels = qint64{6272} * 3520;
constexpr std::size_t mostFrames = 15'000;

Error oversized()
{
    return {RecordingText::tr("Its frames are larger than 6K. Record a smaller part of the screen.")};
}

Error cancelled()
{
    return {RecordingText::tr("Cancelled")};
}

Error damaged()
{
    return {RecordingText::tr("It is damaged or cut off, so its frames cannot be trusted.")};
}

QByteArray headerOf(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.read(12) : QByteArray();
}

bool isGif(const QString& path)
{
    return headerOf(path).startsWith("GIF8");
}

bool isWebP(const QString& path)
{
    return headerOf(path).mid(8) == "WEBP";
}

/// FFmpeg shows what it can of a broken GIF and says nothing, so this checks that its blocks join up.
bool isBrokenGif(const QString& path)
{
    QFile file(path);
    const QByteArray header = file.open(QIODevice::ReadOnly) ? file.read(13) : QByteArray();
    if (header.size() < 13) {
        return false;
    }
    const auto skipPalette = [&](int flags) { file.skip((flags & 0x80) != 0 ? 6 << (flags & 7) : 0); };
    skipPalette(header[10]);
    for (char kind = 0; file.getChar(&kind) && kind != ';';) {
        if (kind == ',') {
            skipPalette(file.read(9).leftJustified(9, 0)[8]);
        } else if (kind != '!') {
            return true;
        }
        file.skip(1);
        char size = 1;
        while (size != 0 && file.getChar(&size)) {
            file.skip(static_cast<unsigned char>(size));
        }
        if (size != 0) {
            return true;
        }
    }
    return false;
}

char byteOf(double value)
{
    return static_cast<char>(std::clamp(static_cast<int>(std::lround(value)), 0, 255));
}

/// Brightness for each pixel, and then the two colour differences for each square of four, as in JPEG.
QByteArray planesOf(const QImage& image)
{
    const qsizetype area = qsizetype{image.width()} * image.height();
    QByteArray planes(area * 3 / 2, 0);
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            const QRgb pixel = image.pixel(x, y);
            const double grey = 0.299 * qRed(pixel) + 0.587 * qGreen(pixel) + 0.114 * qBlue(pixel);
            const qsizetype square = qsizetype{y / 2} * (image.width() / 2) + x / 2;
            planes[qsizetype{y} * image.width() + x] = byteOf(grey);
            planes[area + square] = byteOf(128 + (qBlue(pixel) - grey) / 1.772);
            planes[area * 5 / 4 + square] = byteOf(128 + (qRed(pixel) - grey) / 1.402);
        }
    }
    return planes;
}

QStringList decoderArguments(const QString& path, Range times)
{
    const QString shrunk = QStringLiteral("'max(2,trunc(i%1/ceil(max(sqrt(iw*ih),max(iw,ih)/2)/%2)/2)*2)'");
    // The log's line for each frame comes before the end is trimmed, so it also tells of the first frame
    // after.
    const QString filters =
        QStringLiteral("setpts=PTS-STARTPTS,settb=1/1000000,trim=start=%1,showinfo=checksum=0,trim=end=%2,"
                       "scale=w=%3:h=%4:flags=area:out_range=full,format=yuv420p")
            .arg(QString::number(times.low / 1000, 'f', 6),
                 QString::number((times.high + 0.5) / 1000, 'f', 6), shrunk.arg("w").arg(workingSide),
                 shrunk.arg("h").arg(workingSide));
    // The lists keep FFmpeg from following a playlist or a link in the file, and "file:" keeps a name a name.
    return {"-nostdin",
            "-hide_banner",
            "-nostats",
            "-loglevel",
            "level+info",
            "-protocol_whitelist",
            "file",
            "-format_whitelist",
            "mov,matroska,gif,avi,apng",
            "-max_pixels",
            QString::number(mostFramePixels),
            "-threads",
            "2",
            "-i",
            "file:" + QFileInfo(path).absoluteFilePath(),
            "-map",
            "0:v:0",
            "-vf",
            filters,
            "-vsync",
            "passthrough",
            "-f",
            "yuv4mpegpipe",
            "pipe:1"};
}

} // namespace

bool Recording::isRecordingFile(const QString& path)
{
    const QString ending = QFileInfo(path).suffix().toLower();
    return QStringList{"mp4", "m4v", "mov", "webm", "mkv", "gif"}.contains(ending)
           || (ending == u"webp" && QImageReader(path).imageCount() > 1);
}

ErrorOr<std::shared_ptr<const Recording>> Recording::read(const QString& path, Range times,
                                                          const Progress& progress)
{
    const QFileInfo file(path);
    if (!file.isFile() || !file.isReadable()) {
        return Error{(file.exists() ? RecordingText::tr("%1 is not a file that can be read")
                                    : RecordingText::tr("There is no file %1"))
                         .arg(quoted(file.fileName()))};
    }
    const auto recording = std::make_shared<Recording>();
    if (!recording->m_store.open()) {
        return Error{RecordingText::tr("There is no room for a temporary file: %1")
                         .arg(recording->m_store.errorString())};
    }
    std::optional<Error> error = isWebP(path) ? recording->decodeWebP(path, times, progress)
                                              : recording->decodeWithFfmpeg(path, times, progress);
    if (!error && recording->count() < 2) {
        error = Error{RecordingText::tr("It has fewer than two frames in the time that was asked for.")};
    }
    if (error) {
        return Error{RecordingText::tr("%1 was not read. %2").arg(quoted(file.fileName()), error->message)};
    }
    recording->m_lastStored = {};
    recording->settleTimes(isGif(path) ? 10 : 1, times.high);
    return std::shared_ptr<const Recording>(recording);
}

/// The file's times are rounded to `grain` milliseconds.
void Recording::settleTimes(double grain, double latest)
{
    std::vector<double> times(m_frames.size());
    std::ranges::transform(m_frames, times.begin(), &StoredFrame::time);
    times = withoutRounding(std::move(times), grain);
    for (std::size_t frame = 0; const double time : times) {
        m_frames[frame++].time = time;
    }
    for (const double time : timesOfRepeats(times, std::min(m_endTime, latest))) {
        m_frames.push_back(
            {time, m_frames[std::ranges::upper_bound(times, time) - times.begin() - 1].offset});
    }
    std::ranges::sort(m_frames, {},
                      [](const StoredFrame& frame) { return std::pair(frame.time, frame.offset); });
}

std::optional<Error> Recording::store(const QByteArray& planes, double time)
{
    if (m_frames.size() >= mostFrames) {
        return Error{RecordingText::tr("It has more than %1 frames. Trim it to the motion.").arg(mostFrames)};
    }
    m_frames.push_back({time, planes == m_lastStored ? m_frames.back().offset : m_store.pos()});
    if (planes != m_lastStored && m_store.write(planes) != planes.size()) {
        return Error{RecordingText::tr("There is no room for its frames in the temporary folder: %1")
                         .arg(m_store.errorString())};
    }
    m_lastStored = planes;
    return std::nullopt;
}

/// Takes the whole frames from the front of a YUV4MPEG stream.
std::optional<Error> Recording::takeFrames(QByteArray& pending)
{
    static const QRegularExpression header(R"(^YUV4MPEG2 W(\d+) H(\d+))");
    if (const qsizetype end = m_size.isEmpty() ? pending.indexOf('\n') : -1; end >= 0) {
        const QRegularExpressionMatch sizes = header.match(QString::fromLatin1(pending.left(end)));
        m_size = {sizes.captured(1).toInt(), sizes.captured(2).toInt()};
        pending.remove(0, end + 1);
    }
    const qsizetype mark = QByteArrayView("FRAME\n").size();
    while (!m_size.isEmpty() && pending.size() >= mark + frameBytes()) {
        if (const std::optional<Error> error = store(pending.mid(mark, frameBytes()), 0)) {
            return error;
        }
        pending.remove(0, mark + frameBytes());
    }
    return std::nullopt;
}

std::optional<Error> Recording::decodeWithFfmpeg(const QString& path, Range times, const Progress& progress)
{
    const ErrorOr<QString> program = findFfmpeg();
    if (!program) {
        return program.error();
    }
    if (isGif(path) && isBrokenGif(path)) {
        return damaged();
    }
    QProcess ffmpeg;
    ffmpeg.start(*program, decoderArguments(path, times));
    QByteArray pending;
    for (bool isRunning = ffmpeg.waitForStarted(); isRunning;) {
        ffmpeg.waitForReadyRead(50);
        isRunning = ffmpeg.state() == QProcess::Running;
        pending += ffmpeg.readAllStandardOutput();
        // The length is not known yet, so the share only creeps towards 1.
        const std::optional<Error> error =
            progress(count() / (count() + 200.0)) ? takeFrames(pending) : cancelled();
        if (error) {
            ffmpeg.kill();
            ffmpeg.waitForFinished();
            return error;
        }
    }
    const QString log = QString::fromUtf8(ffmpeg.readAllStandardError());
    static const QRegularExpression frameLine(
        R"(^\[Parsed_showinfo[^\n]*? n: *\d+ pts: *(-?\d+) [^\n]*? s:(\d+)x(\d+))",
        QRegularExpression::MultilineOption);
    std::size_t timed = 0;
    for (const QRegularExpressionMatch& line : frameLine.globalMatch(log)) {
        if (timed < m_frames.size()) {
            m_fileSize = timed == 0 ? QSize(line.captured(2).toInt(), line.captured(3).toInt()) : m_fileSize;
            m_frames[timed++].time = line.captured(1).toDouble() / 1000;
        } else if (!m_nextTime) {
            m_nextTime = line.captured(1).toDouble() / 1000;
        }
    }
    // A video's length may be that of its sound.
    static const QRegularExpression length(R"(Duration: (\d\d:\d\d:\d\d\.\d\d))");
    m_endTime =
        isGif(path)
            ? QTime::fromString(length.match(log).captured(1), Qt::ISODateWithMs).msecsSinceStartOfDay()
            : 0;
    // To have FFmpeg convert the colours of every frame would take longer than all the rest.
    static const QRegularExpression bt709(R"(Video: [^\n]*\((tv, |pc, )?bt709)");
    m_isBt709 = log.left(log.indexOf("Stream mapping")).contains(bt709);
    if (log.contains("exceeds specified max pixel count")) {
        return oversized();
    }
    if (ffmpeg.exitStatus() != QProcess::NormalExit || ffmpeg.exitCode() != 0 || timed != m_frames.size()
        || (log.contains("[error]") && timed < 2)) {
        return Error{RecordingText::tr("It is damaged, or is not an MP4, MOV, WebM, GIF or WebP video.")};
    }
    static const QRegularExpression damage(
        "partial file|ended prematurely|error while decoding|Invalid NAL|corrupt|EBML|exceeds containing",
        QRegularExpression::CaseInsensitiveOption);
    if (log.mid(std::max<qsizetype>(0, log.indexOf("Stream mapping"))).contains(damage)) {
        return damaged();
    }
    return std::nullopt;
}

/// FFmpeg cannot read an animated WebP, but Qt can.
std::optional<Error> Recording::decodeWebP(const QString& path, Range times, const Progress& progress)
{
    QImageReader reader(path, "webp");
    m_fileSize = reader.size();
    if (qint64{m_fileSize.width()} * m_fileSize.height() > mostFramePixels) {
        return oversized();
    }
    const double side = std::max({1.0, std::sqrt(1.0 * m_fileSize.width() * m_fileSize.height()),
                                  std::max(m_fileSize.width(), m_fileSize.height()) / 2.0});
    const auto factor = static_cast<int>(std::ceil(side / workingSide));
    m_size =
        QSize(m_fileSize.width() / factor / 2 * 2, m_fileSize.height() / factor / 2 * 2).expandedTo({2, 2});
    double time = 0;
    for (QImage image; time <= times.high && reader.read(&image); time += reader.nextImageDelay()) {
        if (!progress((reader.currentImageNumber() + 1.0) / std::max(1, reader.imageCount()))) {
            return cancelled();
        }
        if (time < times.low) {
            continue;
        }
        if (const std::optional<Error> error = store(
                planesOf(image.scaled(m_size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)), time)) {
            return error;
        }
    }
    m_endTime = time;
    if (time > times.high && reader.canRead()) {
        m_nextTime = time;
    }
    if (time == 0 && m_frames.empty()) {
        return Error{RecordingText::tr(
            "It is damaged, or Qt's image formats are not installed (qt6-image-formats-plugins).")};
    }
    return std::nullopt;
}

int Recording::frameAt(double time) const
{
    return std::max(0, static_cast<int>(std::ranges::upper_bound(m_frames, time + 0.5, {}, &StoredFrame::time)
                                        - m_frames.begin())
                           - 1);
}

QByteArray Recording::bytesOf(int frame, qsizetype count) const
{
    const QMutexLocker lock(&m_reading);
    m_store.seek(m_frames.at(frame).offset);
    return m_store.read(count).leftJustified(count, 0);
}

GreyImage Recording::brightness(int frame) const
{
    const QByteArray bytes = bytesOf(frame, qsizetype{m_size.width()} * m_size.height());
    const auto* first = reinterpret_cast<const std::uint8_t*>(bytes.constData());
    return {m_size.width(), m_size.height(), {first, first + bytes.size()}};
}

QImage Recording::picture(int frame) const
{
    const QByteArray bytes = bytesOf(frame, frameBytes());
    const auto* planes = reinterpret_cast<const std::uint8_t*>(bytes.constData());
    const qsizetype width = m_size.width();
    const qsizetype area = width * m_size.height();
    // In 256ths: what the red difference gives to red and takes from green, and the blue one likewise.
    const auto [redToRed, redFromGreen, blueToBlue, blueFromGreen] =
        m_isBt709 ? std::array{403, 120, 475, 48} : std::array{359, 183, 454, 88};
    QImage image(m_size, QImage::Format_RGB32);
    for (int y = 0; y < m_size.height(); ++y) {
        auto* line = reinterpret_cast<QRgb*>(image.scanLine(y));
        const std::uint8_t* blues = planes + area + y / 2 * (width / 2);
        for (qsizetype x = 0; x < width; ++x) {
            const int grey = planes[y * width + x];
            const int blue = blues[x / 2] - 128;
            const int red = blues[area / 4 + x / 2] - 128;
            line[x] = qRgb(std::clamp(grey + redToRed * red / 256, 0, 255),
                           std::clamp(grey - (blueFromGreen * blue + redFromGreen * red) / 256, 0, 255),
                           std::clamp(grey + blueToBlue * blue / 256, 0, 255));
        }
    }
    return image;
}

} // namespace easeline
