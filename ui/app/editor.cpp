#include "ui/app/editor.h"

#include <QFileInfo>

namespace easeline
{

Editor::Editor(Preferences& storedPreferences, Clock& clock, const QString& libraryPath)
    : preferences(storedPreferences),
      dataFolder(QFileInfo(libraryPath).absolutePath()),
      easing({.motion = preferences.values().motion,
              .pinned = preferences.values().pinned,
              .setup = preferences.values().stageSetup}),
      easingPlayback(clock),
      stagePlayer(easing, easingPlayback, clock),
      kindSwitcher(easing),
      construct({preferences.values().freeCurve}),
      constructPlayback(clock),
      constructModel(construct, constructPlayback),
      solvePlayback(clock),
      comparison(easing),
      exported(easing),
      library(libraryPath, easing),
      tuner(easing, project),
      gallery(library, project)
{
    preferences.follow(&Settings::preview, this, [this](SceneKind scene) { stagePlayer.setScene(scene); });
    connect(&easing, &AbstractDocument::edited, this, [this] {
        easingPlayback.restartAfterEdit();
        preferences.set(&Settings::motion, easing.motion());
        preferences.set(&Settings::pinned, easing.state().pinned);
        preferences.set(&Settings::stageSetup, easing.state().setup);
    });
    connect(&construct, &AbstractDocument::edited, this, [this] {
        preferences.set(&Settings::freeCurve, construct.state().beforeJoin.value_or(construct.curve()));
    });

    constructPlayback.setDuration(Milliseconds(5000));
    constructPlayback.seek(ConstructOptions().t);
    solvePlayback.setDuration(Milliseconds(8000));
    solvePlayback.seek(0.3);
    for (Playback* playback : {&easingPlayback, &constructPlayback, &solvePlayback}) {
        playback->setVisible(false);
    }
    if (!preferences.values().reducesMotion) {
        easingPlayback.play();
        constructPlayback.play();
    }
}

} // namespace easeline
