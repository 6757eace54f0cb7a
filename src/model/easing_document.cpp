#include "model/easing_document.h"

#include "core/handles.h"
#include "formats/easing_text.h"
#include "formats/presets.h"

namespace easeline
{

void EasingDocument::setEasing(const Easing& easing, const QString& name, Merge merge)
{
    apply(state().withEasing(easing), name, merge);
}

void EasingDocument::setDuration(Milliseconds duration, Merge merge)
{
    apply({easing(), duration, state().pinned}, tr("Change Duration"), merge);
}

void EasingDocument::paste(const Pasted& pasted)
{
    apply(state().withPasted(pasted), tr("Paste"));
}

void EasingDocument::reverse()
{
    setEasing(easing().reversed(), tr("Reverse"));
}

void EasingDocument::makeSymmetric(int keptHandle)
{
    const std::vector<Handle> handles = handlesOf(easing());
    if (keptHandle >= 0 && keptHandle < std::ssize(handles)) {
        setEasing(withHandleMoved(easing(), keptHandle, handles[keptHandle].position, Mirror::Yes),
                  tr("Make Symmetric"));
    }
}

void EasingDocument::pin(const Easing& easing)
{
    apply({state().easing, state().duration, easing}, tr("Pin"));
}

void EasingDocument::unpin()
{
    apply({easing(), state().duration}, tr("Unpin"));
}

void EasingDocument::swapWithPinned()
{
    if (const std::optional<Easing>& pinned = state().pinned) {
        apply({*pinned, state().duration, easing()}, tr("Swap"));
    }
}

QString displayName(const Easing& easing)
{
    const Preset* preset = findPreset(easing);
    return preset ? preset->id : toText(easing);
}

} // namespace easeline
