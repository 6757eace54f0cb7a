#pragma once

#include "core/fitting/measured_motion.h"
#include "media/tracking/follower.h"

namespace easeline
{

enum class MovingProperty { Move, Scale, Rotate, Fade };

/// Cuts a trail into the measured points of motions, each with what is likely of the parts that were not
/// seen.
class TrailReader
{
public:
    TrailReader(const Recording& recording, const Element& element, const Trail& trail, FrameSpan span);

    /// In order of time. There are none if the property does not change.
    std::vector<MeasuredMotion> motionsOf(MovingProperty property) const;

    /// How far a change of the property by 1 carries the element's rim, in pixels.
    double pixelsOf(MovingProperty property) const;

    /// Whether a move is only that of a box whose middle is not where the element grows or turns about.
    bool isAboutPivot(const MeasuredMotion& move) const;

    /// Whether a motion comes from beyond the frame's edge, or goes there.
    bool crossesEdge(const MeasuredMotion& measured) const;

private:
    std::vector<MeasuredMotion> cut(MovingProperty property) const;
    Placement placementAt(double time) const;
    void addFadeHints(MovingProperty property, MeasuredMotion& measured) const;
    /// `way` is -1 for the start and 1 for the end.
    void guessEnd(MovingProperty property, MeasuredMotion& measured, int way) const;
    void guessOffScreen(MeasuredMotion& measured, int way) const;
    void guessFromNothing(MeasuredMotion& measured, int way) const;
    /// The frames beyond an end in which the element could not be placed, the nearest first.
    std::vector<int> hiddenFramesBeyond(const MeasuredMotion& measured, int way) const;

    const Recording& m_recording;
    PixelBox m_box;
    const Trail& m_trail;
    FrameSpan m_span;
    std::vector<MeasuredMotion> m_fades;
};

/// Whether the times from the first to the last point on the way of two motions overlap for the most part.
bool runTogether(const MeasuredMotion& a, const MeasuredMotion& b);

} // namespace easeline
