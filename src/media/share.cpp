#include "media/share.h"

#include "formats/text/files.h"
#include "formats/text/numbers.h"
#include "media/film.h"
#include "media/preview_page.h"

#include <QCoreApplication>
#include <QFileInfo>

#include <map>

namespace easeline
{
namespace
{

struct ShareText {
    Q_DECLARE_TR_FUNCTIONS(ShareText)
};

ErrorOr<QByteArray> previewBytes(const SharedPreview& preview, const QFileInfo& file,
                                 const Progress& progress)
{
    const QString ending = file.suffix().toLower();
    if (ending == u"html" || ending == u"htm") {
        return previewPage(preview);
    }
    const std::map<QString, VideoFormat> formats{
        {"gif", VideoFormat::Gif}, {"mp4", VideoFormat::Mp4}, {"webm", VideoFormat::WebM}};
    const auto found = formats.find(ending);
    if (found == formats.end()) {
        return Error{
            ShareText::tr("The name %1 must end in .gif, .mp4, .webm or .html").arg(quoted(file.fileName()))};
    }
    if (const Milliseconds length = filmLength(preview.scene); length > longestFilm) {
        return Error{
            ShareText::tr("This would play for %1 s, and a video can last %2 s. Shorten the motion, or share "
                          "a web page.")
                .arg(fixedNumber(length.count() / 1000, 1), formatNumber(longestFilm.count() / 1000))};
    }
    // A video halves the detail of its colours, so it gets twice the pixels. A GIF would grow too heavy.
    const VideoFormat format = found->second;
    return encodeVideo(filmOf(preview, frameRateOf(format), format == VideoFormat::Gif ? 1 : 2), format,
                       progress);
}

} // namespace

std::optional<Error> writePreview(const SharedPreview& preview, const QString& path, const Progress& progress)
{
    const ErrorOr<QByteArray> bytes = previewBytes(preview, QFileInfo(path), progress);
    return bytes ? writeAtomically(path, *bytes) : bytes.error();
}

} // namespace easeline
