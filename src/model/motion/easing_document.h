#pragma once

#include "formats/motion/lanes.h"
#include "formats/text/error.h"
#include "model/common/document.h"

#include <QCoreApplication>

#include <algorithm>

namespace easeline
{

/// The places in a project that a motion belongs to.
struct TunedPlaces {
    int id = 0;            ///< The Tuner's number for them, or 0 if there are none.
    QList<int> scope = {}; ///< In order, the indexes of those that a save writes. Empty if it writes all.

    /// QList's own comparison hands a null pointer to memcmp if a list is empty.
    friend bool operator==(const TunedPlaces& a, const TunedPlaces& b)
    {
        return a.id == b.id && std::ranges::equal(a.scope, b.scope);
    }
};

struct EasingState {
    Motion motion;
    std::optional<Motion> pinned = std::nullopt; ///< The motion to compare with.
    TunedPlaces tuning = {};

    StageSetup setup = {};
    int match = 0; ///< The Matcher's number for the measured motion that this one is laid over.

    /// The pinned motion as it plays beside this one.
    std::optional<Track> pinnedTrack() const;

    EasingState withEasing(const Easing& other) const
    {
        return {motion.withEasing(other), pinned, tuning, setup, match};
    }

    /// A motion from elsewhere. If it has no duration, it gets the last one that was given here. If it has no
    /// delay, the places that are being tuned keep theirs.
    EasingState withMotion(Motion other) const;
    EasingState withPinned(std::optional<Motion> other) const
    {
        return {motion, std::move(other), tuning, setup, match};
    }
    EasingState withSetup(StageSetup other) const
    {
        return {motion, pinned, tuning, std::move(other), match};
    }
    ErrorOr<EasingState> withDuration(Milliseconds other) const;

    friend bool operator==(const EasingState&, const EasingState&) = default;
};

/// The motion being edited, and how the stage is set up for it. Each function is one undo step.
class EasingDocument : public Document<EasingState>
{
    Q_DECLARE_TR_FUNCTIONS(EasingDocument)

public:
    using Document::Document;

    const Motion& motion() const { return state().motion; }
    const Easing& easing() const { return motion().easing; }

    void setEasing(const Easing& easing, const QString& name, EditId id = EditId::Other,
                   Merge merge = Merge::No);

    void paste(const Motion& motion);

    /// Keeps that handle and makes the opposite one mirror it.
    void makeSymmetric(int keptHandle);

    void pin(const Motion& motion);
    void unpin();
    void swapWithPinned();
};

} // namespace easeline
