#pragma once

#include "core/fitting/measured_motion.h"
#include "media/tracking/followed_element.h"

namespace easeline
{

/// Cuts a trail into the measured points of motions, each with what is likely of the parts that were not
/// seen.
class TrailReader
{
public:
    explicit TrailReader(const FollowedElement& followed);

    const FollowedElement& followed() const { return m_followed; }

    /// In order of time. There are none if the property does not change.
    std::vector<MeasuredMotion> motionsOf(MovingProperty property) const;

    /// How far a change of the property by 1 carries the element's rim, in pixels.
    double pixelsOf(MovingProperty property) const;

    /// Which of the fades runs while a motion does, or hides one of its ends.
    std::optional<std::size_t> fadeWith(const MeasuredMotion& measured) const;

    /// Whether a move is only that of a box whose middle is not where the element grows or turns about.
    bool isAboutPivot(const MeasuredMotion& move) const;

private:
    std::vector<MeasuredMotion> cut(MovingProperty property) const;
    void weigh(MovingProperty property, MeasuredMotion& measured) const;
    /// The middle value of something over the placements on a motion's way.
    double usualOf(const MeasuredMotion& measured, const std::function<double(const Placement&)>& part) const;
    void addFadeHints(MeasuredMotion& measured) const;

    FollowedElement m_followed;
    std::vector<MeasuredMotion> m_fades;
};

} // namespace easeline
