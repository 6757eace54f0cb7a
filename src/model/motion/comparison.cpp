#include "model/motion/comparison.h"

#include "core/editing/handles.h"
#include "model/common/background.h"

namespace easeline
{

Comparison::Comparison(const EasingDocument& document, QObject* parent)
    : QObject(parent), m_document(document)
{
    connect(&document, &AbstractDocument::changed, this, &Comparison::refresh);
    refresh();
}

/// One job runs at a time; if the curves have changed when it ends, the next takes them up.
void Comparison::refresh()
{
    const Track track = Track::of(m_document.motion());
    const std::optional<Track> pinned = m_document.state().pinnedTrack();
    m_gap.reset();
    if (pinned && !hasManyPieces(track.easing) && !hasManyPieces(pinned->easing)) {
        m_gap = widestGap(track, *pinned);
    } else if (pinned && !std::exchange(m_isWorking, true)) {
        inBackground(
            this, [track, other = *pinned] { return widestGap(track, other); },
            [this, track, pinned](const Gap& gap) {
                m_isWorking = false;
                if (Track::of(m_document.motion()) == track && m_document.state().pinnedTrack() == pinned) {
                    m_gap = gap;
                    emit changed();
                } else {
                    refresh();
                }
            });
    }
    emit changed();
}

} // namespace easeline
