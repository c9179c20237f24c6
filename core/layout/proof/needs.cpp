#include "layout/proof/needs.h"

#include <algorithm>

namespace oddsmith::layout {
namespace {

void pin(Needs& needs, int region, const std::vector<int>& cells)
{
    Needs::Region& pinned = needs.regions[region];
    for (const int cell : cells) {
        if (needs.holders[cell] == unused) {
            needs.holders[cell] = region;
            pinned.pins.push_back(cell);
        } else if (needs.holders[cell] != region) {
            needs.rivals = {needs.holders[cell], region};
        }
    }
    pinned.least = std::max(pinned.least, static_cast<int>(pinned.pins.size()));
}

/// Cells that share a region with a pinned cell are pinned too.
void spreadPins(Needs& needs)
{
    std::vector<const Together*> loose = needs.togethers;
    const auto settle = [&](const Together* together) {
        const auto held = std::ranges::find_if(
            together->cells, [&](int cell) { return needs.holders[cell] != unused; });
        if (held != together->cells.end())
            pin(needs, needs.holders[*held], together->cells);
        return held != together->cells.end();
    };
    while (std::erase_if(loose, settle) > 0) {
    }
}

struct Collector {
    Needs& needs;

    void operator()(const AllUsed& /*demand*/) const { needs.allUsed = true; }
    void operator()(const Together& together) const { needs.togethers.push_back(&together); }
    void operator()(const Quota& quota) const { needs.quotas.push_back(&quota); }

    void operator()(const OnlyContacts& contacts) const
    {
        needs.allowedContacts.push_back(
            adjacencyOf(needs.problem->regionCount(), contacts.allowed));
    }

    void operator()(const Border& border) const
    {
        const std::pair<int, int> pair = std::minmax(border.first, border.second);
        Border& known = needs.borders.try_emplace(pair, border).first->second;
        known.least = std::max(known.least, border.least);
        known.most = std::min(known.most, border.most);
    }

    void operator()(const Size& size) const
    {
        Needs::Region& region = needs.regions[size.region];
        region.least = std::max(region.least, size.least);
        region.most = std::min(region.most, size.most);
    }

    void operator()(const Shape& shape) const
    {
        (*this)(Size{shape.region, shape.cellCount, shape.cellCount});
        needs.shapes.push_back(&shape);
    }

    void operator()(const Holds& holds) const
    {
        pin(needs, holds.region, holds.cells);
        if (holds.exactly)
            (*this)(Size{holds.region, 1, static_cast<int>(holds.cells.size())});
    }
};

} // namespace

Needs::Needs(const Problem& whole, const Demands& demands)
    : problem(&whole), regions(whole.regionCount()), holders(whole.board.size(), unused)
{
    for (const int demand : demands)
        std::visit(Collector{*this}, whole.demands[demand].what);
    spreadPins(*this);
    Pairs linked;
    for (const auto& [pair, border] : borders) {
        if (border.least > 0)
            linked.push_back(pair);
    }
    links = adjacencyOf(whole.regionCount(), linked);
}

bool Needs::mayTouch(int first, int second) const
{
    const auto border = borders.find(std::minmax(first, second));
    return (border == borders.end() || border->second.most > 0) &&
           std::ranges::all_of(allowedContacts, [&](const Adjacency& allowed) {
               return std::ranges::count(allowed[first], second) > 0;
           });
}

} // namespace oddsmith::layout
