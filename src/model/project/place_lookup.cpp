#include "model/project/place_lookup.h"

#include <map>

namespace easeline
{

std::vector<const Place*> placesIn(const ScanSummary& summary, const Places& wanted)
{
    // A row of namesakes, by ordinal. Neighbours mostly share theirs, so the last is remembered.
    using Row = std::vector<const Place*>;
    std::map<std::pair<QString, QString>, Row> rows;
    const PlaceKey* lastKey = nullptr;
    Row* lastRow = nullptr;
    const auto rowOf = [&](const PlaceKey& key, bool adds) {
        if (lastKey == nullptr || lastKey->name != key.name || lastKey->path != key.path) {
            const auto found = adds ? rows.try_emplace({key.path, key.name}, key.namesakes).first
                                    : rows.find({key.path, key.name});
            lastRow = found == rows.end() ? nullptr : &found->second;
        }
        lastKey = &key;
        return lastRow != nullptr && std::ssize(*lastRow) == key.namesakes ? lastRow : nullptr;
    };
    for (const Place& place : wanted) {
        rowOf(place.key, true);
    }
    for (const CurveGroup& group : summary.groups) {
        for (const Place& place : group.places) {
            if (Row* row = rowOf(place.key, false)) {
                (*row)[place.key.ordinal] = &place;
            }
        }
    }
    std::vector<const Place*> found;
    found.reserve(wanted.size());
    for (const Place& place : wanted) {
        const Row* row = rowOf(place.key, false);
        found.push_back(row != nullptr ? (*row)[place.key.ordinal] : nullptr);
    }
    return found;
}

const CurveGroup* groupOf(const ScanSummary& summary, const std::vector<const Place*>& places)
{
    const auto found = std::ranges::find_if(summary.groups, [&](const CurveGroup& group) {
        return std::ranges::equal(group.places, places, {}, [](const Place& place) { return &place; });
    });
    return found == summary.groups.end() ? nullptr : &*found;
}

WantedMotion heldAt(const Place& place)
{
    return {place.motion.easing, place.holdsDuration ? place.motion.givenDuration : std::nullopt,
            place.motion.delay};
}

bool hasMoved(const Place& before, const Place* now)
{
    return now == nullptr || now->motion.easing != before.motion.easing
           || now->motion.delay != before.motion.delay
           || (now->holdsDuration && now->motion.givenDuration != before.motion.givenDuration);
}

} // namespace easeline
