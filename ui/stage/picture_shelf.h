#pragma once

#include "model/common/background.h"
#include "render/stage/picture.h"
#include "ui/app/editor.h"

#include <QMimeData>

namespace easeline
{

enum class PictureRole { Artwork, Background };

/// Holds the pictures that the document's stage names, and takes new ones in. Files are read on another
/// thread, and only once their scene is shown.
class PictureShelf : public QObject
{
    Q_OBJECT

public:
    PictureShelf(Editor& editor, QObject* parent);

    const Pictures& pictures() const { return m_pictures; }

    /// Of two files the larger is the background, whatever the role.
    void takeFiles(const QStringList& paths, PictureRole role);

    /// Whether a drag or the clipboard holds a picture: as files, as pixels or as the text of an SVG.
    static bool holdsPicture(const QMimeData& content);
    void take(const QMimeData& content, PictureRole role);

    void remove(PictureRole role);
    /// Puts the start and the end where they suit the pictures.
    void resetPoses();

signals:
    void changed();
    void messagePosted(const QString& message, bool isError);

private:
    struct Loaded {
        QString path;
        ErrorOr<Picture> picture;
    };

    void follow();
    void adopt(std::vector<Loaded> loaded, PictureRole role);

    Editor& m_editor;
    Pictures m_pictures;
    std::array<QString, 2>
        m_paths; ///< Of the pictures that are held or on their way, in the order of PictureRole.
    NewestJob m_following;
    JobQueue m_taking;
};

} // namespace easeline
