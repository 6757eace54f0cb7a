#include "render/stage/picture.h"

#include "formats/text/files.h"

#include <QBuffer>
#include <QColorSpace>
#include <QCoreApplication>
#include <QFileInfo>
#include <QImageReader>
#include <QPainter>
#include <QRegularExpression>
#include <QSvgRenderer>

#include <algorithm>

namespace easeline
{
namespace
{

struct PictureText {
    Q_DECLARE_TR_FUNCTIONS(PictureText)
};

/// No screen shows more pixels than this along a side of the stage, so no more are kept.
constexpr int keptSide = 4096;

ErrorOr<Picture> drawnSvg(const QByteArray& bytes, const QString& name)
{
    QSvgRenderer svg(bytes);
    if (!svg.isValid()) {
        return Error{PictureText::tr("%1 is no PNG, JPEG, WebP or SVG, or it is damaged").arg(name)};
    }
    const QSize size = svg.defaultSize();
    if (size.isEmpty()) {
        return Error{
            PictureText::tr("%1 has no size. Give it a width and a height, or a viewBox.").arg(name)};
    }
    if (const std::optional<Error> error = checkPictureSize(size, name)) {
        return *error;
    }
    // It is drawn larger than life, so that it stays sharp when a pose scales it up.
    const double side = std::max(size.width(), size.height());
    const double detail = std::min(keptSide / side, std::max(4.0, 1024 / side));
    QImage image((size * detail).expandedTo({1, 1}), QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    svg.render(&painter);
    painter.end();
    return Picture{image, size};
}

double pixelRatioInName(const QString& path)
{
    static const QRegularExpression ratio("@([2-4])x$");
    return std::max(1.0, ratio.match(QFileInfo(path).completeBaseName()).captured(1).toDouble());
}

} // namespace

bool isPictureFile(const QString& path)
{
    return QStringList{"png", "jpg", "jpeg", "webp", "svg"}.contains(QFileInfo(path).suffix().toLower());
}

std::optional<Error> checkPictureSize(QSize size, const QString& name)
{
    if (std::max(size.width(), size.height()) <= pictureSideLimit
        && qint64{size.width()} * size.height() <= picturePixelLimit) {
        return std::nullopt;
    }
    return Error{PictureText::tr("%1 is %2 by %3 pixels. The stage takes up to 16,384 a side and 64 million "
                                 "in all, so export it smaller.")
                     .arg(name, QString::number(size.width()), QString::number(size.height()))};
}

ErrorOr<Picture> readPicture(const QString& path)
{
    const QString name = quoted(QFileInfo(path).fileName());
    if (!QFileInfo::exists(path)) {
        return Error{PictureText::tr("The picture %1 is no longer in %2")
                         .arg(name, printable(QFileInfo(path).absolutePath()))};
    }
    const ErrorOr<QByteArray> bytes = readWholeFile(path);
    if (!bytes) {
        return bytes.error();
    }
    QBuffer buffer;
    buffer.setData(*bytes);
    buffer.open(QIODevice::ReadOnly);
    QImageReader reader(&buffer);
    reader.setAutoTransform(true);
    if (!QByteArrayList{"png", "jpeg", "webp"}.contains(reader.format())) {
        if (bytes->mid(8, 4) == "WEBP" && !QImageReader::supportedImageFormats().contains("webp")) {
            return Error{PictureText::tr("%1 is a WebP, which needs Qt's image formats. On Debian or Ubuntu, "
                                         "install qt6-image-formats-plugins.")
                             .arg(name)};
        }
        return drawnSvg(*bytes, name);
    }
    if (const std::optional<Error> error = checkPictureSize(reader.size(), name)) {
        return *error;
    }
    // The size is known to be within our limit, at eight bytes a pixel at most.
    QImageReader::setAllocationLimit(static_cast<int>(8 * picturePixelLimit >> 20) + 1);
    QImage image = reader.read();
    if (image.isNull()) {
        return Error{PictureText::tr("%1 is damaged or cut off").arg(name)};
    }
    const QSizeF size = QSizeF(image.size()) / pixelRatioInName(path);
    if (std::max(image.width(), image.height()) > keptSide) {
        image = image.scaled(image.size().scaled(keptSide, keptSide, Qt::KeepAspectRatio).expandedTo({1, 1}),
                             Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    }
    if (image.colorSpace().isValid()) {
        image.convertToColorSpace(QColorSpace::SRgb);
    }
    return Picture{image.convertToFormat(QImage::Format_ARGB32_Premultiplied), size};
}

} // namespace easeline
