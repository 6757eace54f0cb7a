#pragma once

#include "core/animator.h"
#include "core/easing.h"
#include "formats/paste.h"
#include "model/document.h"

#include <QCoreApplication>

namespace easeline
{

struct EasingState {
    Easing easing;
    Milliseconds duration{600};
    std::optional<Easing> pinned = std::nullopt; ///< The curve to compare with.

    EasingState withEasing(Easing other) const { return {std::move(other), duration, pinned}; }
    EasingState withPasted(const Pasted& pasted) const
    {
        return {pasted.easing, pasted.duration.value_or(duration), pinned};
    }

    friend bool operator==(const EasingState&, const EasingState&) = default;
};

/// The easing being edited. Each function is one undo step.
class EasingDocument : public Document<EasingState>
{
    Q_DECLARE_TR_FUNCTIONS(EasingDocument)

public:
    using Document::Document;

    const Easing& easing() const { return state().easing; }

    void setEasing(const Easing& easing, const QString& name, Merge merge = Merge::No);
    void setDuration(Milliseconds duration, Merge merge = Merge::No);
    void paste(const Pasted& pasted);
    void reverse();

    /// Keeps that handle and makes the opposite one mirror it.
    void makeSymmetric(int keptHandle);

    void pin(const Easing& easing);
    void unpin();
    void swapWithPinned();
};

/// The name of the preset with these numbers, or else the easing's text.
QString displayName(const Easing& easing);

} // namespace easeline
