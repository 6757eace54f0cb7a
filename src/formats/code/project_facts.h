#pragma once

#include "formats/code/words.h"
#include "formats/text/numbers.h"

#include <map>
#include <optional>
#include <set>
#include <string>

namespace easeline
{

/// What a project's Tailwind theme makes of the classes for transitions.
struct TailwindTheme {
    std::set<std::string, std::less<>> redefinedClasses; ///< Such as `ease-out`.
    /// By the name after `duration-`. The empty name has the duration of a transition that names none.
    std::map<std::string, Milliseconds, std::less<>> durations;
    /// Tailwind 3 drops `ease-[…]`, `duration-[…]` and `delay-[…]` when the plug-in tailwindcss-animate
    /// claims those classes too.
    bool dropsBracketedClasses = false;
};

/// What the files around a program say about its meaning. Pasted code has none.
struct ProjectFacts {
    /// The packages in the manifests above it, with their major versions where those are stated.
    std::map<std::string, std::optional<int>, std::less<>> packages;
    TailwindTheme tailwind;

    /// Whether the manifest asks for a version of that package before this one.
    bool usesVersionBefore(std::string_view name, int version) const
    {
        const auto package = packages.find(name);
        return package != packages.end() && package->second.value_or(version) < version;
    }

    bool usesPackage(Words names) const
    {
        return names.any([this](std::string_view name) { return packages.contains(name); });
    }
};

} // namespace easeline
