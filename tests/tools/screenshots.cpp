// Takes the pictures for the docs from the real window. Usage: easeline-screenshots FOLDER

#include "core/numeric/decimal.h"
#include "formats/text/files.h"
#include "media/ffmpeg.h"
#include "tests/support/running_editor.h"
#include "ui/style/appearance.h"

#include <QApplication>
#include <QIcon>

namespace
{

/// One run of the stage, a drag of P2, another run, and the drag back, so that the film loops.
bool filmADrag(easeline::test::RunningEditor& app, const QString& path)
{
    using namespace easeline;
    constexpr int runFrames = 44;
    constexpr int dragFrames = 14;
    const std::array<Point, 2> places{{{0.12, 1}, {0.3, 1.45}}};
    const auto draw = [&](int index) {
        const int half = index / (runFrames + dragFrames);
        const int frame = index % (runFrames + dragFrames);
        app.editor.easingPlayback.seek(std::min(1.0, (frame - 6) * 20 / 500.0));
        if (frame >= runFrames) {
            const Point handle = lerp(places.at(half), places.at(1 - half),
                                      Easing().valueAt((frame + 1.0 - runFrames) / dragFrames));
            app.editor.easing.setEasing(
                *CubicEasing::create({0.32, 0.72}, {roundedTo(handle.x, 2), roundedTo(handle.y, 2)}), {});
            app.settle();
        }
        return app.picture();
    };
    const ErrorOr<QByteArray> gif =
        encodeVideo({2 * (runFrames + dragFrames), draw}, VideoFormat::Gif, [](double) { return true; });
    return gif && !writeAtomically(path, *gif);
}

} // namespace

int main(int argc, char* argv[])
{
    using namespace easeline;
    const QApplication application(argc, argv);
    installAppearance();
    test::RunningEditor app;
    bool allSaved = true;
    const auto shoot = [&](const QString& name) {
        app.moveTo({900, 20});
        app.settle();
        allSaved = app.picture().save(QApplication::arguments().value(1) + u'/' + name + ".png") && allSaved;
    };

    app.choose("dark");
    app.paste("transition: top 400ms ease-in-out");
    app.click("pin");
    app.paste("transition: top 500ms cubic-bezier(0.32, 0.72, 0.12, 1)");
    app.choose("to-swiftui");
    app.click("drawer");
    app.editor.easingPlayback.seek(0.22);
    shoot("easing");
    allSaved = filmADrag(app, QApplication::arguments().value(1) + "/easing.gif") && allSaved;

    app.click("constructPage");
    app.editor.constructPlayback.seek(0.42);
    shoot("construct");

    app.choose("light");
    app.click("solvePage");
    app.choose("vertical");
    app.window.workspace().playback().seek(0.23);
    shoot("solve");

    const QString site = app.folder + "/site";
    test::writeFile(
        site + "/buttons.css",
        ":root {\n--enter: cubic-bezier(.05, .7, .1, 1);\n--exit: cubic-bezier(.3, 0, .8, .15);\n}\n"
        ".toast { transition: translate .4s cubic-bezier(.34, 1.56, .64, 1), opacity .2s ease }\n"
        ".card:hover { transition: scale 250ms cubic-bezier(.34, 1.55, .64, 1) }\n.menu { animation: open "
        ".3s ease }\n");
    app.window.open({site});
    app.settle();
    app.click("unpin");
    app.choose("to-css");
    app.editor.exported.setName({});
    app.editor.tuner.begin(app.editor.project.summary().groups.at(3).places);
    app.settle();
    app.drag(app.pixelOf({0.25, 0.1}), app.pixelOf({0.55, 0.05}));
    app.click("dialog");
    app.editor.easingPlayback.seek(0.8);
    shoot("project");

    const QIcon icon(":/easeline.svg");
    const QString packaging = QApplication::arguments().value(2);
    allSaved = icon.pixmap(256).save(packaging + "/easeline.ico") && allSaved;
    allSaved = icon.pixmap(1024).save(packaging + "/easeline.icns") && allSaved;
    return allSaved ? 0 : 1;
}
