#include "media/preview_page.h"

#include "formats/motion/easing_text.h"
#include "formats/platforms/platforms.h"
#include "formats/text/numbers.h"
#include "media/page_resources.h"
#include "render/easing/easing_painter.h"
#include "render/stage/props.h"
#include "render/stage/stage_painter.h"

#include <QBuffer>
#include <QCoreApplication>

namespace easeline
{
namespace
{

struct PageText {
    Q_DECLARE_TR_FUNCTIONS(PageText)
};

QString dataUrl(const QImage& image)
{
    QBuffer buffer;
    image.save(&buffer, "PNG");
    return "url(data:image/png;base64," + QString::fromLatin1(buffer.data().toBase64()) + u')';
}

QString poseStyle(const Pose& pose)
{
    return QStringLiteral("transform: translate(%1px, %2px) rotate(%3deg) scale(%4); opacity: %5;")
        .arg(formatNumber(pose.x), formatNumber(pose.y), formatNumber(pose.rotation),
             formatNumber(pose.scale), formatNumber(pose.opacity));
}

/// Each layer's picture is written once, however many lanes show it.
QString sceneryStyle(const Scenery& scenery, double zoom)
{
    QString style =
        QStringLiteral(
            ".frame { width: %1px; height: %2px; border-radius: %3px; zoom: %4; background-image: %5; }\n")
            .arg(formatNumber(scenery.still.box.width()), formatNumber(scenery.still.box.height()),
                 formatNumber(scenery.cornerRadius), formatNumber(zoom),
                 dataUrl(scenery.still.sprite(2 * zoom)));
    for (int index = 0; const Layer& layer : scenery.layers) {
        const QRectF box = layer.paintedBox();
        const QString name = ".layer" + QString::number(index++);
        const QString look = layer.paint ? "background-image: " + dataUrl(layer.sprite(2 * zoom))
                                         : QStringLiteral("background: #%1%2")
                                               .arg(props::scrim & 0xffffff, 6, 16, QChar(u'0'))
                                               .arg(qAlpha(props::scrim), 2, 16);
        style +=
            QStringLiteral("%1 { left: %2px; top: %3px; width: %4px; height: %5px; --lag: %6ms; %7 %8; }\n")
                .arg(name, formatNumber(box.left()), formatNumber(box.top()), formatNumber(box.width()),
                     formatNumber(box.height()), formatNumber(layer.lag.count()), poseStyle(layer.poses[0]),
                     look);
        style += QStringLiteral(".there %1 { %2 }\n").arg(name, poseStyle(layer.poses[1]));
    }
    return style;
}

QString themeStyle(const Theme& theme)
{
    return QStringLiteral(":root { color-scheme: %1; --ground: %2; --card: %3; --border: %4; --text: %5; "
                          "--muted: %6; --accent: %7; }\n")
        .arg(theme.isDark ? "dark" : "light", theme.stage.name(), theme.canvas.name(), theme.border.name(),
             theme.text.name(), theme.muted.name(), theme.accent.name());
}

QString curveFigure(const std::vector<Lane>& lanes, const Theme& theme)
{
    const Track& track = lanes.front().track;
    EasingScene scene{.easing = track.easing,
                      .pinned = lanes.size() > 1 ? std::optional(lanes[1].track) : lanes[0].wayBack,
                      .duration = track.duration,
                      .delay = track.delay,
                      .area = {0, 0, 440, 420}};
    scene.view = fittedView(scene);
    const QString svg = QString::fromUtf8(toSvg(easingFigure(scene, std::nullopt, theme)));
    return svg.mid(svg.indexOf("<svg"));
}

/// Gathers the rules that play the lanes, and the same in words and code for the reader.
class PageTimings
{
public:
    explicit PageTimings(double tolerance) : m_tolerance(tolerance) {}

    std::optional<Error> add(const QString& selector, const QString& title, const Track& track)
    {
        const Export css = exportTo(*findTarget(u"css"),
                                    {.motion = {track.easing, track.duration}, .tolerance = m_tolerance});
        if (css.fidelity == Fidelity::Impossible) {
            return Error{PageText::tr("CSS cannot play this curve. %1").arg(css.note)};
        }
        const QString duration = formatNumber(track.duration.count());
        const QString delay = formatNumber(track.delay.count());
        style += QStringLiteral("%1 .layer { transition: all %2ms %3 calc(%4ms + var(--lag)); }\n")
                     .arg(selector, duration, css.code, delay);
        const QString line =
            QStringLiteral("transition: all %1ms %2%3;")
                .arg(duration, css.code, track.delay.count() == 0 ? QString() : u' ' + delay + "ms");
        code +=
            QStringLiteral("<h2>%1</h2>\n<pre>%2</pre>\n").arg(title.toHtmlEscaped(), line.toHtmlEscaped());
        if (css.fidelity != Fidelity::Exact) {
            code += QStringLiteral("<p>%1. %2.</p>\n")
                        .arg(abbreviatedText(track.easing)
                                 .value_or(shortened(toText(track.easing)))
                                 .toHtmlEscaped(),
                             css.verdict().toHtmlEscaped());
        }
        return std::nullopt;
    }

    QString style;
    QString code;

private:
    double m_tolerance;
};

QString laneMarkup(const StageScene& scene, std::size_t index, std::size_t layerCount)
{
    const Lane& lane = scene.lanes[index];
    const Range reach = rangeOf(scene.lanes);
    QString layers;
    for (std::size_t layer = 0; layer < layerCount; ++layer) {
        layers += QStringLiteral(R"(<div class="layer layer%1"></div>)").arg(layer);
    }
    QString ticks;
    for (const double progress : progressByFrame(lane.track, scene.framesPerSecond, mostSpacingTicks)) {
        ticks += QStringLiteral(R"(<i style="left: %1%"></i>)")
                     .arg(fixedNumber(100 * (progress - reach.low) / reach.size(), 2));
    }
    return QStringLiteral("<figure id=\"lane%1\">\n<figcaption>%2</figcaption>\n<div "
                          "class=\"frame\">%3</div>\n<div class=\"ticks\">%4</div>\n</figure>\n")
        .arg(QString::number(index), lane.title().toHtmlEscaped(), layers, ticks);
}

} // namespace

ErrorOr<QByteArray> previewPage(const SharedPreview& preview)
{
    StageScene scene = preview.scene;
    scene.mayMagnify = false;
    scene.area = {QPointF(), snugSize(scene)};
    const StageLayout layout = layoutOf(scene);
    const Scenery scenery = sceneryOf(scene.kind, scene.setup, scene.pictures, layout.sceneSize);

    PageTimings timings(preview.tolerance);
    QString lanes;
    for (std::size_t index = 0; index < scene.lanes.size(); ++index) {
        const Lane& lane = scene.lanes[index];
        const QString selector = "#lane" + QString::number(index);
        std::optional<Error> error = timings.add(selector, lane.name, lane.track);
        if (!error && lane.wayBack) {
            error =
                timings.add("#stage:not(.there) " + selector, PageText::tr("The way back"), *lane.wayBack);
        }
        if (error) {
            return *error;
        }
        lanes += laneMarkup(scene, index, scenery.layers.size());
    }
    const QString title =
        (preview.name.isEmpty() ? displayName(scene.lanes.front().track.easing) : preview.name)
            .toHtmlEscaped();
    QString hint = PageText::tr("Click the scene to send it there and back.");
    if (scene.lanes.size() > 1) {
        hint.prepend(describe(widestGap(scene.lanes[0].track, scene.lanes[1].track)) + ". ");
    }
    const QString stage =
        QStringLiteral(
            R"(<div id="stage" role="button" tabindex="0" data-start-rest="%1" data-run="%2" data-end-rest="%3"%4 style="max-width: %5px">)")
            .arg(formatNumber(startRest.count()),
                 formatNumber(runLength(scene.lanes, scene.setup.lagIn(scene.kind)).count()),
                 formatNumber(endRest.count()), scene.lanes.front().wayBack ? " data-returns" : "",
                 formatNumber(scene.area.width()));
    const QStringList page{"<!doctype html>",
                           R"(<html lang="en">)",
                           R"(<meta charset="utf-8">)",
                           R"(<meta name="viewport" content="width=device-width, initial-scale=1">)",
                           "<title>" + title + "</title>",
                           "<style>",
                           themeStyle(*preview.theme) + pageResource("preview.css") + timings.style
                               + sceneryStyle(scenery, layout.zoom) + "</style>",
                           "<h1>" + title + "</h1>",
                           "<main>",
                           "<section>",
                           stage,
                           lanes + "</div>",
                           "<p>" + hint.toHtmlEscaped()
                               + R"( <label><input id="loop" type="checkbox" checked> )"
                               + PageText::tr("Loop") + "</label></p>",
                           "</section>",
                           "<aside>",
                           curveFigure(scene.lanes, *preview.theme) + timings.code + "</aside>",
                           "</main>",
                           R"(<script type="module">)",
                           pageResource("preview.js") + "</script>",
                           "</html>",
                           {}};
    return page.join(u'\n').toUtf8();
}

} // namespace easeline
