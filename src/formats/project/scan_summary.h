#pragma once

#include "formats/motion/presets.h"
#include "formats/project/findings.h"

#include <QHash>
#include <QMap>

namespace easeline
{

/// What finds an entry again after its file has changed, when its index and line may have.
struct PlaceKey {
    QString path;
    QString name;
    int ordinal = 0;   ///< Among the file's entries of that name.
    int namesakes = 1; ///< How many those are. If that has changed, the ordinal says nothing.

    friend bool operator==(const PlaceKey&, const PlaceKey&) = default;
};

/// The keys of one file's entries.
class PlaceKeys
{
public:
    explicit PlaceKeys(const ScannedFile& file);

    PlaceKey keyOf(const Entry& entry, std::size_t index) const;

    /// The index of the entry with that key, whatever its path.
    std::optional<std::size_t> find(const PlaceKey& key) const;

private:
    struct Rank {
        int ordinal = 0;
        int namesakes = 0;
    };

    QString m_path;
    std::vector<Rank> m_ranks;                  ///< By entry.
    QHash<QString, std::vector<int>> m_indexes; ///< By name.
};

struct Place {
    PlaceKey key;
    Motion motion;
    /// What a Lottie keyframe lacks. There may be hundreds of thousands of those, so it is kept apart.
    struct Details {
        QString property;
        std::shared_ptr<const CodeForm> code;
        QList<Alias> aliases;
    };
    std::shared_ptr<const Details> details = nullptr;

    int line = 0;
    int start = 0; ///< Of its first span.
    int end = 0;   ///< Of its last.
    std::optional<float> frame = std::nullopt;
    Syntax syntax = Syntax::Css;
    VariableKind defines = VariableKind::None;
    bool takesVariable = false;
    bool holdsDuration = false;
    bool holdsDelay = false;
    bool isInstant = false; ///< It states a duration of 0, which is no motion to be tuned.
    bool isGenerated = false;

    QString property() const { return details ? details->property : QString(); }
    const CodeForm* code() const { return details ? details->code.get() : nullptr; }

    /// What uses it by name, and so changes with it.
    QList<Alias> aliases() const { return details ? details->aliases : QList<Alias>(); }

    /// "buttons.css:12".
    QString location() const;

    /// The name without a leading "@keyframes", for where room is short.
    QString shortName() const;

    /// The platform's own name for the curve as it stands here, such as "power2.out". Empty if none does.
    QString curveName() const;
};

Place placeOf(const PlaceKey& key, const Entry& entry);

/// Copies of such a list share their memory until one is changed.
using Places = QList<Place>;

/// The one to name them all by: a variable says more of a curve than one of its uses does.
const Place& leadingPlace(const Places& places);

/// All places that hold one curve. Those in generated files have groups of their own.
struct CurveGroup {
    Places places;
    int uses = 0; ///< The places, and the aliases of them.
    /// Both are judged by a few samples, because a project may have many thousands of curves.
    const Preset* nearestPreset = nullptr;
    double presetDistance = 0;

    bool isGenerated() const { return places.front().isGenerated; }
    const Easing& easing() const { return places.front().motion.easing; }
};

/// The largest difference in y. Two springs are played on one clock, because their speed is part of them.
double distanceBetween(const Easing& a, const Easing& b);

/// Curves this close to each other count as near-duplicates.
inline constexpr double nearDistance = 0.01;

/// A project's easings, as a designer wants to see them.
struct ScanSummary {
    std::vector<CurveGroup> groups; ///< In order of first use, and those of generated files last.

    /// Indexes of groups that all lie within `nearDistance` of each other, the most used first.
    std::vector<std::vector<int>> nearDuplicates;

    std::vector<std::pair<QString, ScanError>> errors; ///< With their files' paths.

    int filesRead = 0;
    QMap<QString, int> filesByEnding;
    int generatedUses = 0; ///< Those of generated files.
};

/// What a scan that found nothing looked at: "Files read: 14 (9 .ts, 5 .css)".
QString describeFilesRead(const ScanSummary& summary);

/// The files' aliases must have been resolved.
ScanSummary summarizeScan(const std::vector<ScannedFile>& files);

} // namespace easeline
