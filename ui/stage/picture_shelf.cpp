#include "ui/stage/picture_shelf.h"

#include "formats/text/files.h"
#include "media/tracking/recording.h"

#include <QBuffer>
#include <QCryptographicHash>
#include <QDir>
#include <QRegularExpression>
#include <QUrl>

namespace easeline
{
namespace
{

QStringList pictureFilesIn(const QMimeData& content)
{
    QStringList paths;
    for (const QUrl& url : content.urls()) {
        if (!url.isLocalFile() || !isPictureFile(url.toLocalFile())
            || Recording::isRecordingFile(url.toLocalFile())) {
            return {};
        }
        paths << url.toLocalFile();
    }
    return paths;
}

QByteArray svgIn(const QMimeData& content)
{
    static const QRegularExpression start(R"(^\s*(<\?xml[^>]*>\s*)?(<!--.*?-->\s*)*<svg\b)",
                                          QRegularExpression::DotMatchesEverythingOption);
    if (content.hasFormat("image/svg+xml")) {
        return content.data("image/svg+xml");
    }
    return start.match(content.text().left(1000)).hasMatch() ? content.text().toUtf8() : QByteArray();
}

/// Keeps a picture that has no file, so that it comes back at the next start. It is named by its content.
ErrorOr<QString> keepInFolder(const QString& folder, const QByteArray& svg, const QImage& pixels)
{
    QBuffer bytes;
    if (!svg.isEmpty()) {
        bytes.setData(svg);
    } else if (const std::optional<Error> error =
                   checkPictureSize(pixels.size(), PictureShelf::tr("The picture"))) {
        return *error;
    } else if (!pixels.save(&bytes, "PNG")) {
        return Error{PictureShelf::tr("The picture could not be read. Save it as a file, and drop that.")};
    }
    const QString name = QString::fromLatin1(
        QCryptographicHash::hash(bytes.data(), QCryptographicHash::Sha256).toHex().left(12));
    const QString path = folder + "/pasted-" + name + (svg.isEmpty() ? ".png" : ".svg");
    QDir().mkpath(folder);
    const std::optional<Error> error = writeAtomically(path, bytes.data());
    return error ? ErrorOr<QString>(*error) : path;
}

/// Poses that keep the artwork on its background: side by side, or one above the other if there is more room
/// so.
std::array<Pose, 2> posesThatSuit(const Pictures& pictures)
{
    const std::array<Pose, 2> usual = StageSetup().poses;
    if (pictures.background.isNull()) {
        return usual;
    }
    const QSizeF room =
        (pictures.background.size - (pictures.artwork.isNull() ? QSizeF(184, 140) : pictures.artwork.size))
        * 0.4;
    if (room.width() >= room.height()) {
        const double reach = std::max(std::round(room.width()), 40.0);
        return {{{.x = -reach}, {.x = reach}}};
    }
    return {{{.y = std::max(std::round(room.height()), 40.0)}, {}}};
}

} // namespace

PictureShelf::PictureShelf(Editor& editor, QObject* parent) : QObject(parent), m_editor(editor)
{
    connect(&editor.easing, &AbstractDocument::changed, this, &PictureShelf::follow);
    editor.preferences.follow(&Settings::preview, this, [this](SceneKind) { follow(); });
}

void PictureShelf::follow()
{
    const StageSetup& setup = m_editor.easing.state().setup;
    const std::array paths{setup.artwork, setup.background};
    if (m_editor.preferences.values().preview != SceneKind::Artwork
        || std::exchange(m_paths, paths) == paths) {
        return;
    }
    const auto read = [](const QString& path) {
        return path.isEmpty() ? ErrorOr<Picture>(Picture()) : readPicture(path);
    };
    m_following.start(
        this, [=] { return std::array{read(paths[0]), read(paths[1])}; },
        [this](const std::array<ErrorOr<Picture>, 2>& both) {
            QStringList errors;
            for (std::size_t index = 0; Picture * picture : {&m_pictures.artwork, &m_pictures.background}) {
                const ErrorOr<Picture>& result = both.at(index++);
                *picture = result ? *result : Picture();
                if (!result) {
                    errors << result.error().message;
                }
            }
            emit changed();
            if (!errors.isEmpty()) {
                emit messagePosted(errors.join(". "), true);
            }
        });
}

bool PictureShelf::holdsPicture(const QMimeData& content)
{
    return !pictureFilesIn(content).isEmpty() || content.hasImage() || !svgIn(content).isEmpty();
}

void PictureShelf::takeFiles(const QStringList& paths, PictureRole role)
{
    if (paths.size() > 2) {
        emit messagePosted(tr("The stage takes one picture that moves and one behind it, but these are %1")
                               .arg(paths.size()),
                           true);
        return;
    }
    m_taking.add(
        [paths] {
            std::vector<Loaded> loaded;
            for (const QString& path : paths) {
                loaded.push_back({QFileInfo(path).absoluteFilePath(), readPicture(path)});
            }
            return loaded;
        },
        [this, role](const std::vector<Loaded>& loaded) { adopt(loaded, role); });
}

void PictureShelf::take(const QMimeData& content, PictureRole role)
{
    if (const QStringList paths = pictureFilesIn(content); !paths.isEmpty()) {
        takeFiles(paths, role);
        return;
    }
    const QByteArray svg = svgIn(content);
    m_taking.add(
        [folder = m_editor.dataFolder + "/pictures", svg,
         pixels = svg.isEmpty() ? content.imageData().value<QImage>() : QImage()] {
            const ErrorOr<QString> path = keepInFolder(folder, svg, pixels);
            return path ? Loaded{*path, readPicture(*path)} : Loaded{{}, path.error()};
        },
        [this, role](const Loaded& loaded) { adopt({loaded}, role); });
}

void PictureShelf::adopt(std::vector<Loaded> loaded, PictureRole role)
{
    if (const auto failed = std::ranges::find_if(loaded, [](const Loaded& each) { return !each.picture; });
        failed != loaded.end()) {
        emit messagePosted(failed->picture.error().message, true);
        return;
    }
    std::ranges::sort(loaded, {}, [](const Loaded& each) {
        return each.picture->size.width() * each.picture->size.height();
    });
    StageSetup setup = m_editor.easing.state().setup;
    // Poses that were made for a background that has gone would lie off the stage.
    const bool hasOwnPoses = setup.poses != posesThatSuit(m_pictures)
                             && setup.background.isEmpty() == m_pictures.background.isNull();
    const bool holdsBoth = m_paths == std::array{setup.artwork, setup.background} && !m_following.isRunning();
    if (loaded.size() == 2 || role == PictureRole::Artwork) {
        setup.artwork = loaded.front().path;
        m_pictures.artwork = *loaded.front().picture;
    }
    if (loaded.size() == 2 || role == PictureRole::Background) {
        setup.background = loaded.back().path;
        m_pictures.background = *loaded.back().picture;
    }
    setup.poses = hasOwnPoses ? setup.poses : posesThatSuit(m_pictures);
    // Unless the other picture is still to be read, there is nothing to follow.
    m_paths = holdsBoth ? std::array{setup.artwork, setup.background} : std::array<QString, 2>();
    m_editor.easing.apply(m_editor.easing.state().withSetup(setup), tr("Place Picture"));
    m_editor.preferences.set(&Settings::preview, SceneKind::Artwork);
    follow();
    emit changed();
    emit messagePosted(tr("Point at the stage to drag its start and its end."), false);
}

void PictureShelf::resetPoses()
{
    StageSetup setup = m_editor.easing.state().setup;
    setup.poses = posesThatSuit(m_pictures);
    m_editor.easing.apply(m_editor.easing.state().withSetup(setup), tr("Reset Poses"));
}

void PictureShelf::remove(PictureRole role)
{
    StageSetup setup = m_editor.easing.state().setup;
    (role == PictureRole::Artwork ? setup.artwork : setup.background).clear();
    m_editor.easing.apply(m_editor.easing.state().withSetup(setup), tr("Remove Picture"));
}

} // namespace easeline
