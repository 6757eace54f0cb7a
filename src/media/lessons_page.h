#pragma once

#include "formats/library/curve_store.h"

namespace easeline
{

/// Writes the lessons as one web page that needs no network. Without a title it gets ours.
std::optional<Error> writeLessonsPage(const Curves& lessons, const QString& title, const QString& path);

} // namespace easeline
