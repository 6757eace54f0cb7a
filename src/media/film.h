#pragma once

#include "media/ffmpeg.h"
#include "media/shared_preview.h"

namespace easeline
{

/// A film longer than this is refused.
inline constexpr Milliseconds longestFilm{60'000};

/// One turn of a loop in real time: a rest, the run, a rest, and then the way back if there is one.
Milliseconds filmLength(const StageScene& scene);

/// The frames of that turn. `pixelRatio` is the number of pixels to one logical pixel.
Frames filmOf(const SharedPreview& preview, int frameRate, double pixelRatio);

} // namespace easeline
