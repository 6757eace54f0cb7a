#pragma once

#include "formats/code/platform.h"
#include "formats/code/project_facts.h"
#include "formats/code/reading.h"

#include <span>

namespace easeline
{

/// What one place in the code means. Platforms that agree share one reading, so there are several only if the
/// code could be for platforms that play it differently. The likeliest comes first.
struct Finding {
    const Node* node;
    std::vector<Reading> readings;
    const Platform* platform = nullptr; ///< That of the first reading.
    int evidence = 0;                   ///< How much speaks for it; 0 if only the spelling does.
    bool isGuess = false; ///< Little speaks for it, and the project's manifest does not name its library.
    std::optional<Error> error = std::nullopt; ///< Why it could not be read, if there is no reading.
    NodeSet used = {};                         ///< Every node that went into it.
    const Node* unknown = nullptr;     ///< The value that the error is about, if the text does not define it.
    const Node* unknownTime = nullptr; ///< The duration, if the text does not define it.

    /// Whether the value, or something inside it, went into this finding.
    bool covers(const Node& value) const;
};

/// Finds the curves in some code by offering every node to every platform, in the order of the text.
/// It stops after `most` of them.
std::vector<Finding> findCurves(const SyntaxTree& tree, std::span<const Platform* const> platforms,
                                std::size_t most);

/// The same for a scan of a whole file, which wants each curve by itself. It offers only the given nodes.
std::vector<Finding> findEachCurve(const SyntaxTree& tree, const ProjectFacts& facts,
                                   std::span<const Platform* const> platforms,
                                   std::span<const Node* const> nodes);

/// The same for players that name no curve, and so play their platform's default.
std::vector<Finding> findDefaultCurves(const SyntaxTree& tree, std::span<const Platform* const> platforms,
                                       std::size_t most);

} // namespace easeline
