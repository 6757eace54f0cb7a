#include "model/project/place_lookup.h"

#include <map>
#include <span>

namespace easeline
{
namespace
{

/// The places of one file with one name and one property.
struct Namesakes {
    std::vector<qsizetype> missing; ///< The indexes of the wanted ones that their keys did not find.
    std::vector<const Place*> present;
};

/// Null unless as many have the place's motion now as had it before.
const Place* successorOf(const Place& place, const Places& wanted, const Namesakes& row)
{
    std::vector<const Place*> now;
    std::ranges::copy_if(row.present, std::back_inserter(now),
                         [&](const Place* each) { return !hasMoved(place, each); });
    std::ranges::sort(now, {}, &Place::start);
    std::size_t before = 0;
    std::size_t rank = 0;
    for (const qsizetype index : row.missing) {
        if (const Place& twin = wanted[index]; !hasMoved(place, &twin)) {
            ++before;
            rank += twin.key.ordinal < place.key.ordinal ? 1 : 0;
        }
    }
    return now.size() == before ? now[rank] : nullptr;
}

/// Where a namesake has come or gone, a place is found again by its motion and its property.
void findAmongNewNamesakes(const ScanSummary& summary, const Places& wanted, std::vector<const Place*>& found)
{
    std::map<std::tuple<QString, QString, QString>, Namesakes> rows;
    const auto keyOf = [](const Place& place) {
        return std::tuple(place.key.path, place.key.name, place.property());
    };
    for (qsizetype index = 0; index < wanted.size(); ++index) {
        if (found[index] == nullptr) {
            rows[keyOf(wanted[index])].missing.push_back(index);
        }
    }
    for (const CurveGroup& group : rows.empty() ? std::span<const CurveGroup>() : summary.groups) {
        for (const Place& place : group.places) {
            if (const auto row = rows.find(keyOf(place)); row != rows.end()) {
                row->second.present.push_back(&place);
            }
        }
    }
    constexpr std::size_t mostNamesakes = 64; // The bound keeps a Lottie file linear.
    for (const auto& [key, row] : rows) {
        if (std::max(row.present.size(), row.missing.size()) > mostNamesakes) {
            continue;
        }
        for (const qsizetype index : row.missing) {
            found[index] = successorOf(wanted[index], wanted, row);
        }
    }
}

} // namespace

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
    findAmongNewNamesakes(summary, wanted, found);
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
