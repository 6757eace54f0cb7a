#include "cli/motion_commands.h"

#include "media/share.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QJsonDocument>
#include <QJsonObject>

namespace easeline
{
namespace
{

struct MotionCommandText {
    Q_DECLARE_TR_FUNCTIONS(MotionCommandText)
};

void compare(const Invocation& call)
{
    const QStringList texts = call.operands({"A", "B"});
    const auto [first, second] = call.motionPair(texts[0], texts[1]);
    const Gap gap = widestGap(Track::of(first), Track::of(second));
    if (call.has("json")) {
        print(QString::fromUtf8(QJsonDocument(QJsonObject{{"difference", gap.size}, {"at", gap.at.count()}})
                                    .toJson(QJsonDocument::Compact)));
    } else {
        print(describe(gap));
    }
}

Picture pictureFrom(const Invocation& call, const QString& option)
{
    if (!call.has(option)) {
        return {};
    }
    if (!QFileInfo::exists(call.value(option))) {
        throw CommandError(ExitStatus::BadInput,
                           MotionCommandText::tr("There is no file %1").arg(quoted(call.value(option))));
    }
    return require(readPicture(call.value(option)));
}

SceneKind sceneFrom(const Invocation& call)
{
    const bool hasPictures = call.has("art") || call.has("background");
    if (!call.has("scene")) {
        return hasPictures ? SceneKind::Artwork : SceneKind::Move;
    }
    QStringList ids;
    std::ranges::transform(sceneTable(), std::back_inserter(ids), &SceneInfo::id);
    const auto kind = call.value("scene") == u"yours" ? SceneKind::Artwork
                                                      : static_cast<SceneKind>(call.choice("scene", ids));
    if (hasPictures && kind != SceneKind::Artwork) {
        warn(MotionCommandText::tr("--scene is left out: a picture has a scene of its own"));
        return SceneKind::Artwork;
    }
    return kind;
}

void writeSharedPreview(const Invocation& call)
{
    const QString text = call.operands({"EASING"}).first();
    call.insistOn("output");
    SharedPreview preview{.scene = {.kind = sceneFrom(call)},
                          .name = call.value("name"),
                          .theme = call.choice("theme", {"light", "dark"}) == 0 ? &Theme::light()
                                                                                : &Theme::dark()};
    if (call.has("versus")) {
        const auto [first, second] = call.motionPair(text, call.value("versus"));
        preview.scene.lanes = lanesOf(first, second, PinUse::Race);
        preview.scene.lanes[0].name = displayName(first.easing);
        preview.scene.lanes[1].name = displayName(second.easing);
    } else {
        preview.scene.lanes = lanesOf(call.timedMotion(text, "duration"), std::nullopt, PinUse::Race);
    }
    preview.scene.pictures = {pictureFrom(call, "art"), pictureFrom(call, "background")};
    require(writePreview(preview, call.value("output"), [](double) { return true; }));
}

QList<QCommandLineOption> durationOptions()
{
    return {
        {"duration",
         MotionCommandText::tr("The first easing's own, or else 600, unless given. A spring keeps its own."),
         "MS"},
        {"versus-duration",
         MotionCommandText::tr("The second easing's own, or else --duration, unless given."), "MS"}};
}

} // namespace

Command compareCommand()
{
    return {"compare",
            "A B [--duration MS] [--versus-duration MS] [--json]",
            MotionCommandText::tr("Play two motions on one clock, and say where they are furthest apart."),
            "compare ease-out material-standard --duration 300",
            durationOptions() << QCommandLineOption(
                "json", MotionCommandText::tr("Print {difference, at}, in progress and milliseconds.")),
            compare};
}

Command previewCommand()
{
    return {
        "preview",
        "EASING -o FILE [--versus EASING] [--scene ID] [--art IMAGE] [--background IMAGE] [--duration "
        "MS] [--versus-duration MS] [--name NAME] [--theme light|dark]",
        MotionCommandText::tr("Write the motion as a .gif, .mp4, .webm or .html file."),
        "preview spring-bouncy --versus ease --scene drawer -o drawer.html",
        QList<QCommandLineOption>{
            {{"o", "output"},
             MotionCommandText::tr("The file to write. Its ending chooses the format."),
             "FILE"},
            {"versus", MotionCommandText::tr("A second easing to race."), "EASING"},
            {"scene",
             MotionCommandText::tr(
                 "move, scale, fade, rotate, drawer, list, dialog, toggle or artwork; move unless given."),
             "ID"},
            {"art", MotionCommandText::tr("A PNG, JPEG, WebP or SVG to move."), "IMAGE"},
            {"background", MotionCommandText::tr("A picture to move it over."), "IMAGE"},
            {"name", MotionCommandText::tr("A title for the preview."), "NAME"},
            {"theme", MotionCommandText::tr("light unless given."), "THEME", "light"}}
            + durationOptions(),
        writeSharedPreview};
}

} // namespace easeline
