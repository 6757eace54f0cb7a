#include "model/motion/easing_document.h"

#include "core/editing/handles.h"
#include "formats/motion/kinds.h"

namespace easeline
{

std::optional<Track> EasingState::pinnedTrack() const
{
    return pinned ? std::optional(easeline::pinnedTrack(motion, *pinned, setup.pinUse)) : std::nullopt;
}

EasingState EasingState::withMotion(Motion other) const
{
    if (!other.givenDuration || kindInfo(other.easing).hasOwnDuration) {
        other.givenDuration = motion.givenDuration;
    }
    if (tuning.id != 0 && other.delay.count() == 0) {
        other.delay = motion.delay;
    }
    return {other, pinned, tuning, setup, match};
}

ErrorOr<EasingState> EasingState::withDuration(Milliseconds other) const
{
    const Checked<Motion> timed = motion.withDuration(other);
    return timed ? ErrorOr<EasingState>({*timed, pinned, tuning, setup, match}) : describe(timed.error());
}

void EasingDocument::setEasing(const Easing& easing, const QString& name, EditId id, Merge merge)
{
    apply(state().withEasing(easing), name, id, merge);
}

void EasingDocument::paste(const Motion& motion)
{
    apply(state().withMotion(motion), tr("Paste"));
}

void EasingDocument::makeSymmetric(int keptHandle)
{
    const std::vector<Handle> handles = handlesOf(easing());
    if (keptHandle >= 0 && keptHandle < std::ssize(handles)) {
        setEasing(withHandleMoved(easing(), keptHandle, handles[keptHandle].position, Mirror::Yes),
                  tr("Make Symmetric"));
    }
}

void EasingDocument::pin(const Motion& motion)
{
    apply(state().withPinned(motion), tr("Pin"));
}

void EasingDocument::unpin()
{
    apply(state().withPinned(std::nullopt), tr("Unpin"));
}

void EasingDocument::swapWithPinned()
{
    if (const std::optional<Motion>& pinned = state().pinned) {
        // A pin that never had a duration played in the default one, and must not take the current one.
        Motion taken = *pinned;
        taken.givenDuration = taken.duration();
        apply(state().withPinned(motion()).withMotion(taken), tr("Swap"));
    }
}

} // namespace easeline
