#include "formats/project/writing/rewrite_check.h"

#include "core/difference.h"
#include "formats/code/platform.h"
#include "formats/project/scanners/scan_collector.h"
#include "formats/project/spelling/spelling.h"
#include "formats/shapes/springs.h"

#include <cmath>

namespace easeline
{
namespace
{

/// A spring may come back with other numbers for the same motion, or rounded to 6 digits.
bool playsAlike(const Easing& found, const Easing& wanted, Syntax syntax)
{
    if (wanted.kind() == Kind::Formula && found.kind() != Kind::Formula) {
        const std::optional<Easing> segments = segmentsOfFormula(wanted);
        return segments && playsAlike(found, *segments, syntax);
    }
    const auto* spring = found.as<SpringEasing>();
    const auto* other = wanted.as<SpringEasing>();
    if (found == wanted || (spring == nullptr) != (other == nullptr)
        || (spring == nullptr && syntax != Syntax::PathData && wanted.kind() != Kind::Path)) {
        return found == wanted;
    }
    return largestDifference(found, wanted).y < 1e-3
           && (spring == nullptr || std::abs((spring->duration() - other->duration()).count()) <= 1);
}

/// Where a stiffness must be whole, the spring with that stiffness, unless that is noticeably another.
Easing withWholeStiffness(const Easing& wanted, const Platform* platform)
{
    constexpr double leastStiffness = 50; // From here on, rounding changes the time by 0.5% at most.
    const auto* spring = wanted.as<SpringEasing>();
    if (spring == nullptr || platform == nullptr || !platform->spellings.hasTypedNumbers) {
        return wanted;
    }
    const double stiffness = spring->stiffness() / spring->mass();
    const Checked<SpringEasing> rounded =
        ratioSpring(std::round(stiffness), spring->motion().ratio, spring->velocity());
    return rounded && stiffness >= leastStiffness ? Easing(*rounded) : wanted;
}

/// A time that is not wanted must be as it was. Some places take only whole milliseconds.
bool holdsTime(std::optional<Milliseconds> found, std::optional<Milliseconds> wanted,
               std::optional<Milliseconds> before)
{
    return wanted ? found && std::abs((*found - *wanted).count()) <= 0.5 : found == before;
}

bool holdsWanted(const Entry& entry, const FormerEntry& old, const WantedMotion& wanted)
{
    const Motion& now = entry.motion;
    const bool hasSpring = now.easing.kind() == Kind::Spring || old.motion.easing.kind() == Kind::Spring;
    // One platform's numbers for a spring may be read as another's, which would play them differently.
    const auto unitsOf = [](const Platform& platform) {
        return std::pair(platform.spellings.springFramesPerSecond, platform.spellings.isDampingARatio);
    };
    const bool keepsUnits = !hasSpring || !entry.code || old.platform == nullptr
                            || unitsOf(*entry.code->platform) == unitsOf(*old.platform);
    return keepsUnits
           && playsAlike(
               now.easing,
               atStatedSpeed(withWholeStiffness(atStatedSpeed(wanted.easing, old.speed), old.platform),
                             1 / old.speed),
               old.syntax)
           && holdsTime(now.delay, wanted.delay, old.motion.delay)
           && (hasSpring || holdsTime(now.givenDuration, wanted.duration, old.motion.givenDuration));
}

} // namespace

Easing atStatedSpeed(const Easing& played, double speed)
{
    const auto* spring = played.as<SpringEasing>();
    const Checked<SpringEasing> stated =
        spring != nullptr && speed != 1 ? fasterSpring(*spring, 1 / speed) : Fault{};
    return stated ? Easing(*stated) : played;
}

Error noPlaceError(int line)
{
    return {ScanText::tr("The code in line %1 has no place for all of this curve's numbers, or shares one "
                         "with another curve; copy it from Export instead")
                .arg(line)};
}

std::optional<Error> checkRewrite(const std::vector<FormerEntry>& before, const ScannedFile& after,
                                  const Changes& changes, const LeftTimes& left)
{
    if (after.entries.size() != before.size()) {
        return Error{ScanText::tr(
            "The new value would change how the text around it is read. That happens when other code builds "
            "on the old one, or in an attribute with no quotes; copy it from Export instead")};
    }
    for (std::size_t index = 0; index < before.size(); ++index) {
        const Entry& now = after.entries[index];
        const std::optional<Change>& change = changes[index];
        if (!change && now.motion != before[index].motion) {
            return Error{ScanText::tr("%1 in line %2 shares a number with this curve, and would change too")
                             .arg(quoted(now.title()), QString::number(now.line))};
        }
        if (!change) {
            continue;
        }
        WantedMotion wanted = change->wanted;
        wanted.duration = left.contains({index, TimeKind::Duration}) ? std::nullopt : wanted.duration;
        wanted.delay = left.contains({index, TimeKind::Delay}) ? std::nullopt : wanted.delay;
        // Old text that is put back may have a default duration, where the text that replaced it stated one.
        if (!wanted.duration && !change->spelling.whole.isEmpty()) {
            wanted.duration = now.motion.givenDuration;
        }
        if (!holdsWanted(now, before[index], wanted)) {
            return noPlaceError(now.line);
        }
    }
    return std::nullopt;
}

} // namespace easeline
