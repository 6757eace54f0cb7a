#include "render/common/line_pixels.h"

#include <QPaintEngine>

#include <algorithm>
#include <cmath>
#include <vector>

namespace easeline
{
namespace
{

constexpr quint32 fullShare = 255;

/// Each channel times a share of 255, rounded. Two channels are worked out at once.
Q_ALWAYS_INLINE QRgb channelsTimes(QRgb colour, quint32 share)
{
    constexpr quint32 everyOther = 0x00ff00ff;
    const quint32 low = (colour & everyOther) * share + 0x00800080;
    const quint32 high = ((colour >> 8U) & everyOther) * share + 0x00800080;
    return (((low + ((low >> 8U) & everyOther)) >> 8U) & everyOther)
           | ((high + ((high >> 8U) & everyOther)) & ~everyOther);
}

/// `colour` is premultiplied, and covers that share of the pixel.
Q_ALWAYS_INLINE void cover(QRgb& pixel, QRgb colour, quint32 share)
{
    const QRgb over = share == fullShare ? colour : channelsTimes(colour, share);
    pixel = qAlpha(over) == fullShare ? over : over + channelsTimes(pixel, fullShare - qAlpha(over));
}

/// The number as a whole one from `low` to `high`. It may be vast, or not a number.
Q_ALWAYS_INLINE int wholeWithin(double number, int low, int high)
{
    return number > low ? static_cast<int>(std::min<double>(number, high)) : low;
}

/// The share of a pixel that lies inside an edge, where its centre lies that far inside.
Q_ALWAYS_INLINE double shareInside(double depth)
{
    return std::min(1.0, std::max(0.0, depth + 0.5));
}

Q_ALWAYS_INLINE uchar asByte(double share)
{
    return static_cast<uchar>(share * (fullShare + 0.99));
}

/// How much of each pixel some lines cover.
class Coverage
{
public:
    Coverage(const QRect& area, double radius, bool hasRoundEnds)
        : m_area(area), m_radius(radius), m_hasRoundEnds(hasRoundEnds)
    {
        const auto size = static_cast<std::size_t>(area.width()) * area.height();
        m_shares.resize(std::max(m_shares.size(), size));
    }

    void add(const QLineF& line)
    {
        const double length = std::sqrt(line.dx() * line.dx() + line.dy() * line.dy());
        if (!std::isfinite(length) || (length == 0 && !m_hasRoundEnds)) {
            return;
        }
        const QPointF way = length > 0 ? QPointF(line.dx(), line.dy()) / length : QPointF(1, 0);
        const double reach = m_radius + 0.5;
        const QRectF box = QRectF(line.p1(), line.p2()).normalized().adjusted(-reach, -reach, reach, reach);
        const bool isLevel = std::abs(way.y()) < 1e-6;
        const double slant = isLevel ? 0 : way.x() / way.y();
        const double halfRun = isLevel ? HUGE_VAL : reach / std::abs(way.y());
        const int end = wholeWithin(box.bottom() + 0.5, m_area.top(), m_area.bottom() + 1);
        for (int y = wholeWithin(box.top() + 0.5, m_area.top(), end); y < end; ++y) {
            const double middle = line.x1() + slant * (y + 0.5 - line.y1());
            const int to =
                wholeWithin(std::min(middle + halfRun, box.right()) + 0.5, m_area.left(), m_area.right() + 1);
            const int from = wholeWithin(std::max(middle - halfRun, box.left()) + 0.5, m_area.left(), to);
            addRun({y, from, to}, line.p1(), way, length);
        }
    }

    /// Hands over each covered pixel's row, column and share, and forgets it.
    template <typename Use>
    void takeEach(const Use& use)
    {
        for (const Run& run : m_runs) {
            uchar* share = sharesOf(run);
            for (int x = run.from; x < run.to; ++x, ++share) {
                if (*share != 0) {
                    use(run.y, x, std::exchange(*share, uchar{0}));
                }
            }
        }
    }

private:
    struct Run {
        int y;
        int from;
        int to;
    };

    /// All are 0 between two uses, so that only those near the lines are ever touched.
    static std::vector<uchar>& keptShares()
    {
        thread_local std::vector<uchar> shares;
        return shares;
    }

    Q_ALWAYS_INLINE uchar* sharesOf(const Run& run)
    {
        return m_shares.data() + std::ptrdiff_t{run.y - m_area.top()} * m_area.width()
               + (run.from - m_area.left());
    }

    Q_ALWAYS_INLINE void addRun(const Run& run, QPointF start, QPointF way, double length)
    {
        const QPointF offset = QPointF(run.from + 0.5, run.y + 0.5) - start;
        double along = QPointF::dotProduct(offset, way);
        double across = offset.x() * way.y() - offset.y() * way.x();
        uchar* share = sharesOf(run);
        for (int x = run.from; x < run.to; ++x, ++share, along += way.x(), across += way.y()) {
            if (m_hasRoundEnds) {
                const double beyond = std::max(-along, along - length);
                const double distance =
                    beyond > 0 ? std::sqrt(beyond * beyond + across * across) : std::abs(across);
                *share = std::max(*share, asByte(shareInside(m_radius - distance)));
            } else {
                // Two flat ends that meet in a pixel cover it together.
                const double added = shareInside(m_radius - std::abs(across))
                                     * (shareInside(along) - shareInside(along - length));
                *share = static_cast<uchar>(std::min<quint32>(fullShare, *share + asByte(added)));
            }
        }
        m_runs.push_back(run);
    }

    QRect m_area;
    double m_radius;
    bool m_hasRoundEnds;
    std::vector<uchar>& m_shares = keptShares();
    std::vector<Run> m_runs;
};

/// The device pixels that the painter may change.
QRegion clipOf(const QPainter& painter, const QImage& image)
{
    QRectF area(image.rect());
    if (painter.hasClipping()) {
        area &= painter.deviceTransform().mapRect(painter.clipBoundingRect());
    }
    const QRect clip = area.toRect() & image.rect();
    // The system's clip keeps a widget inside its own part of the window.
    const QRegion ofWidget = painter.paintEngine()->systemClip();
    return ofWidget.isEmpty() ? QRegion(clip) : ofWidget & clip;
}

} // namespace

bool putWideLines(const QPainter& painter, std::span<const QLineF> lines, const QPen& pen)
{
    const auto* image = dynamic_cast<const QImage*>(painter.paintEngine()->paintDevice());
    const QTransform& toDevice = painter.deviceTransform();
    const double width = pen.widthF() * toDevice.m11();
    if (image == nullptr
        || (image->format() != QImage::Format_RGB32 && image->format() != QImage::Format_ARGB32_Premultiplied)
        || width <= 1.001 || toDevice.isRotating() || std::abs(toDevice.m11() - toDevice.m22()) > 1e-9
        || painter.opacity() != 1 || painter.compositionMode() != QPainter::CompositionMode_SourceOver) {
        return false;
    }
    // Asking for pixels that may be changed could give a copy of those that the painter uses.
    auto* pixels = reinterpret_cast<QRgb*>(const_cast<uchar*>(image->constBits()));
    const qsizetype stride = image->bytesPerLine() / qsizetype{sizeof(QRgb)};
    const QRgb colour = qPremultiply(pen.color().rgba());
    for (const QRect& area : clipOf(painter, *image)) {
        Coverage coverage(area, width / 2, pen.capStyle() == Qt::RoundCap);
        for (const QLineF& line : lines) {
            coverage.add(toDevice.map(line));
        }
        coverage.takeEach([&](int y, int x, quint32 share) { cover(pixels[y * stride + x], colour, share); });
    }
    return true;
}

} // namespace easeline
