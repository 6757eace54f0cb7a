#include "formats/project/variables.h"

#include "formats/project/scanners/scan_collector.h"
#include "formats/project/spelling/tailwind_times.h"
#include "formats/text/numbers.h"

#include <QHash>

#include <span>

namespace easeline
{
namespace
{

/// The definitions of one sort in all files, by name.
template <typename Value>
class Definitions
{
public:
    void add(const ScannedFile& file, const VariableName& name, const Value& value)
    {
        std::vector<Definition>& own = m_inFile[{&file, name.name}];
        // Each use in a variable's own file tells of its definition again.
        if (std::ranges::any_of(
                std::span(own).first(std::min(own.size(), mostNamesakes)),
                [&](const Definition& each) { return each.value == value && each.owner == name.owner; })) {
            return;
        }
        own.push_back({&file, name.owner, value});
        // A build's output repeats the sources, and the bound keeps a name that every file has from being
        // quadratic.
        if (std::vector<Definition>& all = m_anywhere[name.name];
            !file.isGenerated && all.size() < mostNamesakes) {
            all.push_back({&file, name.owner, value});
        }
    }

    /// Those in the user's own file, or else in the files whose paths are most like its path.
    std::vector<Value> nearest(const ScannedFile& user, const VariableName& name) const
    {
        std::vector<Value> found;
        qsizetype best = 0;
        const auto weigh = [&](const std::vector<Definition>& all) {
            for (const Definition& each : std::span(all).first(std::min(all.size(), mostNamesakes))) {
                const qsizetype nearness = sharedFolders(user.path, each.file->path);
                if (isOwnedBy(each, name.owner) && nearness >= best) {
                    found.erase(found.begin(), nearness > best ? found.end() : found.begin());
                    found.push_back(each.value);
                    best = nearness;
                }
            }
        };
        if (const auto own = m_inFile.constFind({&user, name.name}); own != m_inFile.cend()) {
            weigh(*own);
        }
        if (const auto all = m_anywhere.constFind(name.name);
            all != m_anywhere.cend() && found.empty() && !user.isGenerated) {
            weigh(*all);
        }
        return found;
    }

private:
    struct Definition {
        const ScannedFile* file;
        QString owner;
        Value value;
    };

    static constexpr std::size_t mostNamesakes = 64;

    static qsizetype sharedFolders(const QString& a, const QString& b)
    {
        return std::count(a.begin(), std::ranges::mismatch(a, b).in1, u'/');
    }

    /// `styles.times.fast` is a member of the class `AppTimes` or of the file `times.js`, and Swift's `.fast`
    /// one of any class.
    static bool isOwnedBy(const Definition& defined, const QString& owner)
    {
        const QStringView path = defined.file->path;
        const QStringView baseName = path.left(path.lastIndexOf(u'.')).mid(path.lastIndexOf(u'/') + 1);
        return owner.isEmpty() ? defined.owner.isEmpty()
                               : owner == u"." || defined.owner.endsWith(owner, Qt::CaseInsensitive)
                                     || baseName.compare(owner, Qt::CaseInsensitive) == 0;
    }

    QHash<std::pair<const ScannedFile*, QString>, std::vector<Definition>> m_inFile;
    QHash<QString, std::vector<Definition>> m_anywhere;
};

Entry* entryStartingAt(ScannedFile& file, qsizetype position)
{
    const auto start = [](const Entry& entry) { return entry.spans.front().start; };
    const auto found = std::ranges::lower_bound(file.entries, position, {}, start);
    return found != file.entries.end() && start(*found) == position ? &*found : nullptr;
}

using Times = Definitions<const FileVariables::Time*>;

/// `unit` is for a variable that has none of its own.
std::optional<Milliseconds> durationNamed(const Times& times, const ScannedFile& user,
                                          const VariableName& name, double unit)
{
    const std::vector<const FileVariables::Time*> found = times.nearest(user, name);
    const auto isSame = [&](const FileVariables::Time* time) { return time->value == found.front()->value; };
    return !found.empty() && std::ranges::all_of(found, isSame)
               ? playableDuration(found.front()->value * (found.front()->hasUnit ? 1 : unit))
               : std::nullopt;
}

/// A theme that lies outside a file's own package is not known when the file is read, so its `ease-out` was
/// taken for Tailwind's own.
void reportRedefinedClass(ScannedFile& file, const Definitions<Entry*>& curves)
{
    for (const Entry& entry : file.entries) {
        if (!entry.code || !isTailwindClass(entry) || entry.code->text.contains(u'[')) {
            continue;
        }
        const std::vector<Entry*> own = curves.nearest(file, {"--" + entry.code->text});
        if (!own.empty() && own.front()->motion.easing != entry.motion.easing) {
            file.errors.push_back(
                {entry.line,
                 ScanText::tr(
                     "%1 is listed with Tailwind's own curve, but the project defines --%1 as another")
                     .arg(entry.code->text)});
            return;
        }
    }
}

void resolveCurveUses(std::vector<ScannedFile>& files, const Times& times)
{
    Definitions<Entry*> curves;
    std::vector<std::pair<ScannedFile*, const FileVariables::CurveUse*>> open;
    for (ScannedFile& file : files) {
        for (const FileVariables::Curve& curve : file.variables.curves) {
            if (Entry* entry = entryStartingAt(file, curve.entryAt)) {
                curves.add(file, curve.name, entry);
            }
        }
        std::ranges::transform(file.variables.curveUses, std::back_inserter(open),
                               [&](const auto& use) { return std::pair(&file, &use); });
    }
    const auto resolve = [&](const auto& place) {
        const auto& [file, use] = place;
        const std::vector<Entry*> entries = curves.nearest(*file, use->name);
        for (Entry* entry : entries) {
            entry->aliases << Alias{use->user, use->line, file->path,
                                    use->duration ? use->duration
                                                  : durationNamed(times, *file, {use->durationVariable}, 1)};
            if (use->user.startsWith(u"--") || use->user.startsWith(u'$')) {
                curves.add(*file, {use->user}, entry);
            }
        }
        return !entries.empty();
    };
    // A variable of a style sheet may stand for another.
    constexpr int mostRounds = 4;
    for (int round = 0; round < mostRounds && std::erase_if(open, resolve) > 0; ++round) {
    }
    for (ScannedFile& file : files) {
        reportRedefinedClass(file, curves);
    }
    for (const auto& [file, use] : open) {
        if (!use->computed.isEmpty()) {
            file->errors.push_back({use->line, use->computed, true});
        }
    }
}

/// Nothing if none of them has one, or if two differ.
std::optional<Milliseconds> sharedDuration(const QList<Alias>& uses)
{
    std::optional<Milliseconds> shared;
    for (const Alias& use : uses) {
        if (shared && use.duration && use.duration != shared) {
            return std::nullopt;
        }
        shared = use.duration ? use.duration : shared;
    }
    return shared;
}

void resolveDurations(ScannedFile& file, const Times& times)
{
    for (const FileVariables::DurationUse& use : file.variables.durationUses) {
        if (Entry* entry = entryStartingAt(file, use.entryAt);
            entry != nullptr && !entry->motion.givenDuration) {
            entry->motion.givenDuration = durationNamed(times, file, use.name, use.unit);
        }
    }
    for (Entry& entry : file.entries) {
        if (!entry.motion.givenDuration) {
            entry.motion.givenDuration = sharedDuration(entry.aliases);
        }
    }
}

} // namespace

void resolveVariables(std::vector<ScannedFile>& files)
{
    Times times;
    for (const ScannedFile& file : files) {
        for (const FileVariables::Time& time : file.variables.times) {
            times.add(file, time.name, &time);
        }
    }
    resolveCurveUses(files, times);
    for (ScannedFile& file : files) {
        resolveDurations(file, times);
    }
}

} // namespace easeline
