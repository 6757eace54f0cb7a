#pragma once

#include <QImage>

namespace easeline::test
{

/// How many pixels are within a shade of that colour.
inline int countPixels(const QImage& image, const QColor& colour)
{
    int count = 0;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            const QRgb pixel = image.pixel(x, y);
            const int distance = std::abs(qRed(pixel) - colour.red())
                                 + std::abs(qGreen(pixel) - colour.green())
                                 + std::abs(qBlue(pixel) - colour.blue());
            count += distance <= 12 ? 1 : 0;
        }
    }
    return count;
}

/// The middle of what is red, weighted by how red each pixel is, and so to a fraction of a pixel.
inline QPointF middleOfRed(const QImage& image)
{
    QPointF sum;
    double weights = 0;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            const QRgb pixel = image.pixel(x, y);
            const int weight = std::max(0, qRed(pixel) - std::max(qGreen(pixel), qBlue(pixel)) - 12);
            sum += QPointF(x + 0.5, y + 0.5) * weight;
            weights += weight;
        }
    }
    return sum / weights;
}

inline QImage filledImage(QSize size, const QColor& colour)
{
    QImage image(size, QImage::Format_RGB32);
    image.fill(colour);
    return image;
}

} // namespace easeline::test
