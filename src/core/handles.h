#pragma once

#include "easing.h"

#include <optional>
#include <vector>

namespace easeline
{

/// A point that can be moved to reshape an easing.
struct Handle {
    enum class Role {
        Leaving,  ///< Sets the direction in which the curve leaves its anchor, like P1.
        Arriving, ///< Sets the direction in which it arrives, like P2.
    };

    Role role;
    Point position;
    std::optional<Point> anchor; ///< The point of the curve that it is tied to.
};

enum class Mirror { No, Yes };

std::vector<Handle> handlesOf(const Easing& easing);

/// The easing with one of its handles as near to `target` as is valid. A mirrored move takes the
/// opposite handle along. An index that names no handle changes nothing.
Easing withHandleMoved(const Easing& easing, int index, Point target, Mirror mirror = Mirror::No);

} // namespace easeline
