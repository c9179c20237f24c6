#include "layout/search/brief.h"

#include "base/sorting.h"

#include <algorithm>

namespace oddsmith::layout {
namespace {

/// Matching a shape backtracks least when each cell is tied to the ones before it.
Shape inConnectedOrder(Shape shape)
{
    std::vector<int> numbers(shape.cellCount, -1);
    for (int next = 0; next < shape.cellCount; ++next) {
        auto cell = std::ranges::find(numbers, -1);
        for (const auto& [first, second] : shape.edges) {
            if ((numbers[first] < 0) != (numbers[second] < 0))
                cell = numbers.begin() + (numbers[first] < 0 ? first : second);
        }
        *cell = next;
    }
    for (auto& [first, second] : shape.edges) {
        const int low = std::min(numbers[first], numbers[second]);
        second = std::max(numbers[first], numbers[second]);
        first = low;
    }
    sortDistinct(shape.edges);
    return shape;
}

struct Gatherer {
    Brief& brief;

    void operator()(const Border& border) const { brief.bound(border); }
    void operator()(const AllUsed& /*demand*/) const { brief.allUsed = true; }
    void operator()(const Together& together) const { brief.togethers.push_back(&together); }
    void operator()(const Quota& quota) const
    {
        brief.regions[quota.region].quotas.push_back(&quota);
    }
    void operator()(const OnlyContacts& contacts) const
    {
        brief.othersApart = true;
        for (const auto& [first, second] : contacts.allowed)
            brief.bound({first, second});
    }

    void operator()(const Size& size) const
    {
        Brief::Wants& wants = brief.regions[size.region];
        wants.least = std::max(wants.least, size.least);
        wants.most = std::min(wants.most, size.most);
    }

    void operator()(const Shape& shape) const
    {
        (*this)(Size{shape.region, shape.cellCount, shape.cellCount});
        brief.regions[shape.region].shapes.push_back(inConnectedOrder(shape));
    }

    void operator()(const Holds& holds) const
    {
        Brief::Wants& wants = brief.regions[holds.region];
        wants.pins.insert(wants.pins.end(), holds.cells.begin(), holds.cells.end());
        wants.onlyPins = wants.onlyPins || holds.exactly;
        const auto count = static_cast<int>(holds.cells.size());
        (*this)(Size{holds.region, count, holds.exactly ? count : unbounded});
    }
};

/// A pair that is bounded, but not among the allowed contacts, must still not touch.
void allowOnly(Brief& brief, const OnlyContacts& contacts)
{
    std::vector<std::pair<int, int>> allowed = contacts.allowed;
    std::ranges::sort(allowed);
    for (auto& [pair, border] : brief.borders) {
        if (!std::ranges::binary_search(allowed, pair))
            border.most = 0;
    }
}

/// Regions with no greatest size share what the others leave, less room for the gaps.
void setTypicalSizes(Brief& brief)
{
    double room = brief.problem->board.size() * (brief.allUsed ? 1 : brief.othersApart ? 0.4 : 0.7);
    const double fairShare = room / static_cast<double>(brief.regions.size());
    int openEnded = 0;
    for (Brief::Wants& wants : brief.regions) {
        wants.typicalSize = std::min((wants.least + static_cast<double>(wants.most)) / 2,
                                     std::max<double>(wants.least, 1.5 * fairShare));
        room -= wants.most == unbounded ? 0 : wants.typicalSize;
        openEnded += wants.most == unbounded ? 1 : 0;
    }
    for (Brief::Wants& wants : brief.regions) {
        if (wants.most == unbounded)
            wants.typicalSize = std::max<double>(wants.least, room / openEnded);
    }
}

} // namespace

// The proofs' Needs gathers the same demands, but draws conclusions from them: it merges a
// region's pins, spreads them through cells that share a region, and raises the least size to
// match. The search's random draws rest on the pins and sizes as they were given.
Brief::Brief(const Problem& whole) : problem(&whole), regions(whole.regionCount())
{
    for (const Demand& demand : whole.demands)
        std::visit(Gatherer{*this}, demand.what);
    for (const Demand& demand : whole.demands) {
        if (const auto* contacts = std::get_if<OnlyContacts>(&demand.what))
            allowOnly(*this, *contacts);
    }
    for (const auto& [pair, border] : borders) {
        if (border.least > 0) {
            regions[pair.first].linked.push_back(pair.second);
            regions[pair.second].linked.push_back(pair.first);
        }
    }
    setTypicalSizes(*this);
}

void Brief::bound(const Border& border)
{
    const int first = std::min(border.first, border.second);
    const int second = std::max(border.first, border.second);
    Border& known = borders.try_emplace({first, second}, Border{first, second}).first->second;
    known.least = std::max(known.least, border.least);
    known.most = std::min(known.most, border.most);
}

} // namespace oddsmith::layout
