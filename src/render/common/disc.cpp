#include "render/common/disc.h"

#include "render/common/drawing.h"

#include <QCache>

namespace easeline
{
namespace
{

constexpr int stampSteps = 4; // To a device pixel.
constexpr double largestStampRadius = 40;

/// Lengths are in steps. The centre is measured from the corner of the pixel that it lies in.
struct Stamp {
    QPoint centre;
    int radius = 0;
    QRgb colour = 0;
    double ratio = 1;

    int margin() const { return radius / stampSteps + 1; }

    friend bool operator==(const Stamp&, const Stamp&) = default;
    friend std::size_t qHash(const Stamp& stamp, std::size_t seed)
    {
        return qHashMulti(seed, stamp.centre, stamp.radius, stamp.colour);
    }
};

const QImage& pictureOf(const Stamp& stamp)
{
    thread_local QCache<Stamp, QImage> pictures(2 << 20);
    if (const QImage* known = pictures.object(stamp)) {
        return *known;
    }
    const int side = 2 * stamp.margin() + 1;
    QImage picture(side, side, QImage::Format_ARGB32_Premultiplied);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor::fromRgba(stamp.colour));
    const double radius = static_cast<double>(stamp.radius) / stampSteps;
    painter.drawEllipse(QPointF(stamp.centre) / stampSteps + QPointF(stamp.margin(), stamp.margin()), radius,
                        radius);
    painter.end();
    picture.setDevicePixelRatio(stamp.ratio);
    pictures.insert(stamp, new QImage(picture), picture.sizeInBytes());
    return *pictures.object(stamp);
}

/// A ring of that radius in device pixels, and one of those wide.
const QImage& ringOf(int radius, QRgb colour)
{
    thread_local QCache<std::pair<int, QRgb>, QImage> rings(64);
    const std::pair key(radius, colour);
    if (!rings.contains(key)) {
        QImage picture(2 * radius, 2 * radius, QImage::Format_ARGB32_Premultiplied);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QColor::fromRgba(colour));
        painter.drawEllipse(QRectF(picture.rect()).adjusted(0.5, 0.5, -0.5, -0.5));
        painter.end();
        rings.insert(key, new QImage(picture));
    }
    return *rings.object(key);
}

} // namespace

void drawCorners(QPainter& painter, const QRectF& box, double radius, const QColor& colour)
{
    const int size = qRound(radius / finestWidth(painter));
    if (size < 1) {
        return;
    }
    const QImage& ring = ringOf(size, colour.rgba());
    const SharpEdges sharp(painter);
    for (const QPoint side : {QPoint(0, 0), QPoint(1, 0), QPoint(0, 1), QPoint(1, 1)}) {
        const QPointF corner(box.left() + side.x() * (box.width() - radius),
                             box.top() + side.y() * (box.height() - radius));
        painter.drawImage(QRectF(corner, QSizeF(radius, radius)), ring,
                          QRect(side * size, QSize(size, size)));
    }
}

void fillDisc(QPainter& painter, QPointF centre, double radius, const QColor& colour)
{
    painter.setPen(Qt::NoPen);
    const QTransform& toDevice = painter.deviceTransform();
    const double ratio = toDevice.m11();
    const QPointF device = toDevice.map(centre);
    const bool stamps = makesPixels(painter) && !toDevice.isRotating() && ratio == toDevice.m22()
                        && ratio >= 1 && radius >= 0 && radius * ratio <= largestStampRadius
                        && device.manhattanLength() < 1e5;
    if (stamps) {
        const QPointF pixel(std::floor(device.x()), std::floor(device.y()));
        const Stamp stamp{((device - pixel) * stampSteps).toPoint(), qRound(radius * ratio * stampSteps),
                          colour.rgba(), ratio};
        if (stamp.radius > 0) {
            painter.drawImage(toDevice.inverted().map(pixel - QPointF(stamp.margin(), stamp.margin())),
                              pictureOf(stamp));
        }
    } else {
        painter.setBrush(colour);
        painter.drawEllipse(centre, radius, radius);
    }
    painter.setBrush(Qt::NoBrush);
}

} // namespace easeline
