#pragma once

#include "formats/code/project_facts.h"

namespace easeline
{

/// Adds what the package in that folder makes of Tailwind's theme: by its `tailwind.config.js`, and from
/// version 4 on by the variables of its style sheets. The facts must hold its packages already.
void addTailwindTheme(ProjectFacts& facts, const QString& folder);

} // namespace easeline
