#pragma once

#include "core/path_fit.h"
#include "render/common/theme.h"
#include "render/stage/stage_scene.h"

namespace easeline
{

/// A stage to be sent to someone.
struct SharedPreview {
    StageScene scene;  ///< Its area is chosen for the file.
    QString name = {}; ///< Any text.
    const Theme* theme = &Theme::light();
    double tolerance = defaultTolerance; ///< For a curve that CSS has to approximate.
};

} // namespace easeline
