#pragma once

#include "media/matching.h"

namespace easeline
{

/// With less doubt than this, no other element is tried.
inline constexpr double littleDoubt = 0.03;
/// With more than this, the element does not explain what changes.
inline constexpr double muchDoubt = 0.15;

/// How likely it is that the wrong thing was followed. Lower is better.
double doubtIn(const Recording& recording, const ErrorOr<Matches>& matches);

/// Whether there is little doubt, and no motion is unsure.
bool isClear(const Recording& recording, const ErrorOr<Matches>& matches);

/// Follows an element by the middle `share` of its box, and fits its motions.
ErrorOr<Matches> matchByShare(const Recording& recording, const Element& element, FrameSpan span,
                              double share, const Progress& progress);

/// Follows an element by its whole box or, if that goes badly, by its middle.
ErrorOr<Matches> matchElement(const Recording& recording, const Element& element, FrameSpan span,
                              const Progress& progress);

/// Takes the box for a fixed window, and matches what slides through it.
ErrorOr<Matches> matchContent(const Recording& recording, const Element& window, FrameSpan span,
                              const Progress& progress);

/// Matches what a user's box holds. If the box itself gives no clear match, other meanings of it are tried.
ErrorOr<Matches> matchDrawnBox(const Recording& recording, const Element& element, FrameSpan span,
                               const Progress& progress);

} // namespace easeline
