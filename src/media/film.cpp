#include "media/film.h"

#include "render/common/drawing.h"
#include "render/stage/stage_painter.h"

#include <QFontMetricsF>

#include <cmath>
#include <memory>

namespace easeline
{
namespace
{

constexpr double captionHeight = 30;

Milliseconds runLengthIn(const StageScene& scene)
{
    return runLength(scene.lanes, scene.setup.lagIn(scene.kind));
}

QString captionOf(const SharedPreview& preview)
{
    const std::vector<Lane>& lanes = preview.scene.lanes;
    const QString facts = lanes.size() > 1 ? describe(widestGap(lanes[0].track, lanes[1].track))
                                           : displayName(lanes[0].track.easing);
    return preview.name.isEmpty() ? facts : printable(preview.name) + " · " + facts;
}

} // namespace

Milliseconds filmLength(const StageScene& scene)
{
    return (startRest + runLengthIn(scene) + endRest) * (scene.lanes.front().wayBack ? 2 : 1);
}

Frames filmOf(const SharedPreview& preview, int frameRate, double pixelRatio)
{
    const Theme& theme = *preview.theme;
    StageScene scene = preview.scene;
    scene.mayMagnify = false;
    scene.area = {QPointF(0, 8), snugSize(scene)};
    // Video codecs want even numbers of pixels.
    const QSize size =
        QSizeF(std::ceil(scene.area.width() / 2), std::ceil((scene.area.bottom() + captionHeight) / 2))
            .toSize()
        * 2;

    const auto stage = std::make_shared<StagePainter>();
    QImage backdrop(size * pixelRatio, QImage::Format_RGB32);
    backdrop.setDevicePixelRatio(pixelRatio);
    backdrop.fill(theme.stage);
    QPainter painter(&backdrop);
    stage->paintBackdrop(painter, scene, theme);
    painter.setFont(textFont(12));
    drawLabel(painter, {size.width() / 2.0, scene.area.bottom() + captionHeight / 2 - 3}, Qt::AlignCenter,
              QFontMetricsF(painter.font()).elidedText(captionOf(preview), Qt::ElideRight, size.width() - 16),
              theme.muted);
    painter.end();

    const Milliseconds frame(1000.0 / frameRate);
    const auto framesPerRun =
        static_cast<int>(std::lround((startRest + runLengthIn(scene) + endRest) / frame));
    const auto draw = [=, &theme](int index) {
        const Milliseconds clock = frame * (index % framesPerRun) - startRest;
        const auto progressOf = [&](std::size_t lane, Milliseconds lag) {
            return scene.lanes[lane].progressAt(clock - lag, index >= framesPerRun);
        };
        QImage image = backdrop;
        QPainter onImage(&image);
        stage->paintMoment(onImage, scene, progressOf, theme);
        onImage.end();
        return image;
    };
    return {framesPerRun * (scene.lanes.front().wayBack ? 2 : 1), draw};
}

} // namespace easeline
