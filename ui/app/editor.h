#pragma once

#include "model/common/playback.h"
#include "model/library/gallery_model.h"
#include "model/motion/comparison.h"
#include "model/motion/easing_document.h"
#include "model/motion/export_model.h"
#include "model/motion/kind_switcher.h"
#include "model/project/tuner.h"
#include "model/stage/stage_player.h"
#include "model/teaching/construct_model.h"
#include "model/teaching/course.h"
#include "ui/app/preferences.h"

namespace easeline
{

/// The documents and players of one running editor, tied to each other and to the preferences.
/// It must outlive the window.
class Editor : public QObject
{
public:
    Editor(Preferences& storedPreferences, Clock& clock, const QString& libraryPath);

    Preferences& preferences;
    QString dataFolder; ///< Where the library is, and pasted pictures are kept.
    EasingDocument easing;
    Playback easingPlayback;
    StagePlayer stagePlayer;
    KindSwitcher kindSwitcher;
    ConstructDocument construct;
    Playback constructPlayback;
    ConstructModel constructModel;
    Playback solvePlayback;
    Course course;
    Comparison comparison;
    ExportModel exported;
    Library library;
    Project project;
    Tuner tuner;
    GalleryModel gallery;
};

} // namespace easeline
