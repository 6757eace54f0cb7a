#pragma once

#include "formats/text/error.h"
#include "media/shared_preview.h"

namespace easeline
{

/// One HTML file that needs no network. CSS transitions move the scene's layers, beside the curve and its
/// code.
ErrorOr<QByteArray> previewPage(const SharedPreview& preview);

} // namespace easeline
