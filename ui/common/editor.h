#pragma once

#include "model/comparison.h"
#include "model/easing_document.h"
#include "model/export_model.h"
#include "model/gallery_model.h"
#include "model/playback.h"
#include "model/stage.h"
#include "model/tuner.h"
#include "ui/common/preferences.h"

namespace easeline
{

/// The documents and players of one running editor, tied to each other and to the preferences.
/// It must outlive the window.
class Editor : public QObject
{
public:
    Editor(Preferences& storedPreferences, Clock& clock, const QString& libraryPath);

    Preferences& preferences;
    EasingDocument easing;
    Playback easingPlayback;
    ConstructDocument construct;
    Playback constructPlayback;
    Stage stage;
    Playback solvePlayback;
    Comparison comparison;
    ExportModel exported;
    Library library;
    Project project;
    Tuner tuner;
    GalleryModel gallery;
};

} // namespace easeline
