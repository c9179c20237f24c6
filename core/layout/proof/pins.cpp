#include "layout/proof/pins.h"

#include <algorithm>
#include <set>

namespace oddsmith::layout {
namespace {

/// For each region, the most steps that can lie between the pins of `start` and its own, going by
/// chains of links through regions that are bounded and not pinned.
std::vector<int> spansFrom(int start, const Needs& needs)
{
    const int endless = needs.board().size();
    std::vector<int> spans(needs.regions.size(), unbounded);
    std::set<std::pair<int, int>> queue = {{needs.regions[start].slack(), start}};
    while (!queue.empty()) {
        const auto [span, region] = queue.extract(queue.begin()).value();
        if (span >= endless || spans[region] != unbounded)
            continue;
        spans[region] = span;
        if (region != start && !needs.regions[region].pins.empty())
            continue;
        for (const int next : needs.links[region]) {
            const Needs::Region& wants = needs.regions[next];
            const int across = std::clamp(wants.slack(), 0, endless);
            queue.emplace(span + across + (wants.pins.empty() ? 0 : 1), next);
        }
    }
    return spans;
}

std::optional<Phrase> partnersAreTooFar(int region, const Needs& needs)
{
    const std::vector<int> spans = spansFrom(region, needs);
    std::vector<int> partners;
    int longest = 0;
    for (int other = region + 1; other < std::ssize(spans); ++other) {
        if (spans[other] != unbounded && !needs.regions[other].pins.empty()) {
            partners.push_back(other);
            longest = std::max(longest, spans[other]);
        }
    }
    if (partners.empty())
        return std::nullopt;
    const Flood flood(needs.board().neighbours, needs.regions[region].pins, longest);
    for (const int other : partners) {
        if (std::ranges::all_of(needs.regions[other].pins,
                                [&](int pin) { return flood.steps[pin] > spans[other]; }))
            return phrase("'%1' and '%2' are pinned too far apart for regions of these sizes to "
                          "link them",
                          needs.name(region), needs.name(other));
    }
    return std::nullopt;
}

/// The cells that a pinned region could have, given the pins of the others.
Flood roomOf(int region, const Needs& needs)
{
    const Adjacency& cells = needs.board().neighbours;
    std::vector<char> barred(cells.size());
    for (int other = 0; other < std::ssize(needs.regions); ++other) {
        if (other == region || needs.regions[other].pins.empty())
            continue;
        const bool apart = !needs.mayTouch(region, other);
        for (const int pin : needs.regions[other].pins) {
            barred[pin] = 1;
            for (std::size_t i = 0; apart && i < cells[pin].size(); ++i)
                barred[cells[pin][i]] = 1;
        }
    }
    const Needs::Region& wants = needs.regions[region];
    return {cells, {wants.pins.front()}, wants.most - 1, [&](int cell) {
                return barred[cell] == 0 && (wants.slack() > 0 || needs.holders[cell] == region);
            }};
}

using Rooms = std::map<int, Flood>;

/// Nothing for a region that is not pinned.
const Flood* knownRoom(int region, const Needs& needs, Rooms& rooms)
{
    if (needs.regions[region].pins.empty())
        return nullptr;
    if (!rooms.contains(region))
        rooms.emplace(region, roomOf(region, needs));
    return &rooms.at(region);
}

std::optional<Phrase> wallsRound(int region, const Needs& needs, Rooms& rooms)
{
    const Flood* room = knownRoom(region, needs, rooms);
    if (room == nullptr)
        return std::nullopt;
    const Needs::Region& wants = needs.regions[region];
    if (!std::ranges::all_of(wants.pins, [&](int pin) { return room->reaches(pin); }))
        return phrase("'%1' has no way to join its cells into one piece", needs.name(region));
    if (std::ssize(room->nodes) < wants.least)
        return phrase("'%1' needs %2 cells, but is shut in with room for %3", needs.name(region),
                      wants.least, room->nodes.size());
    for (const int other : needs.links[region]) {
        const Flood* theirs = knownRoom(other, needs, rooms);
        const auto mayBeTheirs = [&](int cell) {
            return theirs == nullptr ? needs.holders[cell] == unused : theirs->reaches(cell);
        };
        if (std::ranges::none_of(room->nodes, [&](int cell) {
                return std::ranges::any_of(needs.board().neighbours[cell], mayBeTheirs);
            }))
            return phrase("'%1' is cut off from '%2', which it must touch", needs.name(region),
                          needs.name(other));
    }
    return std::nullopt;
}

} // namespace

std::optional<Phrase> pinsCollide(const Needs& needs)
{
    if (needs.rivals)
        return phrase("'%1' and '%2' cannot both have the same cell",
                      needs.name(needs.rivals->first), needs.name(needs.rivals->second));
    for (int region = 0; region < std::ssize(needs.regions); ++region) {
        for (const int pin : needs.regions[region].pins) {
            for (const int neighbour : needs.board().neighbours[pin]) {
                const int other = needs.holders[neighbour];
                if (other > region && !needs.mayTouch(region, other))
                    return phrase("'%1' and '%2' are pinned side by side, but may not touch",
                                  needs.name(region), needs.name(other));
            }
        }
    }
    return std::nullopt;
}

std::optional<Phrase> pinsAreTooFarApart(const Needs& needs)
{
    for (int region = 0; region < std::ssize(needs.regions); ++region) {
        const Needs::Region& wants = needs.regions[region];
        if (wants.pins.empty() || wants.most == unbounded)
            continue;
        const Flood flood(needs.board().neighbours, {wants.pins.front()}, wants.most - 1);
        if (!std::ranges::all_of(wants.pins, [&](int pin) { return flood.reaches(pin); }))
            return phrase("'%1' is pinned to cells too far apart for a size of %2 to join",
                          needs.name(region), wants.most);
        if (auto reason = partnersAreTooFar(region, needs))
            return reason;
    }
    return std::nullopt;
}

std::optional<Phrase> PinsAreWalledIn::operator()(const Needs& needs)
{
    Rooms rooms;
    if (mSuspect)
        return wallsRound(*mSuspect, needs, rooms);
    for (int region = 0; region < std::ssize(needs.regions); ++region) {
        if (auto reason = wallsRound(region, needs, rooms)) {
            mSuspect = region;
            return reason;
        }
    }
    return std::nullopt;
}

} // namespace oddsmith::layout
