#pragma once

#include "formats/text/error.h"

#include <QImage>
#include <QSizeF>

namespace easeline
{

inline constexpr int pictureSideLimit = 16'384;
inline constexpr qint64 picturePixelLimit = 64'000'000;

/// One of the user's pictures, ready for the stage.
struct Picture {
    QImage image; ///< It may have more or fewer pixels than `size`.
    QSizeF size;  ///< In logical pixels.

    bool isNull() const { return image.isNull(); }
    friend bool operator==(const Picture& a, const Picture& b)
    {
        return a.image.cacheKey() == b.image.cacheKey();
    }
};

/// The picture that moves and the one behind it. Either may be null.
struct Pictures {
    Picture artwork;
    Picture background;

    friend bool operator==(const Pictures&, const Pictures&) = default;
};

/// Whether the name ends as that of a PNG, a JPEG, a WebP or an SVG does.
bool isPictureFile(const QString& path);

/// Reads a PNG, JPEG, WebP or SVG, whatever its ending. A name such as "card@2x.png" halves its size, and a
/// photo is turned as its camera says.
ErrorOr<Picture> readPicture(const QString& path);

/// Says why a picture of that size is too large, if it is.
std::optional<Error> checkPictureSize(QSize size, const QString& name);

} // namespace easeline
