#pragma once

#include "core/easing.h"

#include <QString>

namespace easeline
{

/// The easing in our own spelling, which reads back as the very same easing.
QString toText(const Easing& easing);

} // namespace easeline
