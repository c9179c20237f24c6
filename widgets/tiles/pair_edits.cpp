#include "tiles/pair_edits.h"

#include "base/sorting.h"
#include "tiles/tile_edits.h"

#include <algorithm>

namespace oddsmith::tiles {
namespace {

PairEdit editOf(const Model& model, const Adjacent& pair, bool allowed)
{
    return {onlyStack(model.stacks()[pair.first]), onlyStack(model.stacks()[pair.second]),
            pair.direction, allowed};
}

/// A file may spell the same tiles in several ways.
bool isOfPair(const Model& model, const PairEdit& edit, const Adjacent& pair)
{
    const PairEdit plain = editOf(model, pair, true);
    return edit.direction == pair.direction &&
           model.tilesOf(edit.first) == model.tilesOf(plain.first) &&
           model.tilesOf(edit.second) == model.tilesOf(plain.second);
}

std::optional<int> soleTile(const TileSet& tiles)
{
    if (std::count(tiles.begin(), tiles.end(), true) != 1)
        return std::nullopt;
    return static_cast<int>(std::find(tiles.begin(), tiles.end(), true) - tiles.begin());
}

} // namespace

bool isAllowed(const Model& model, const Adjacent& pair)
{
    const Patterns& patterns = model.patterns();
    const std::vector<int>& beside = patterns.lists[patterns.faces[pair.direction][pair.first]];
    return std::ranges::find(beside, pair.second) != beside.end();
}

std::vector<Adjacent> pairsToShow(const Model& model, bool all)
{
    constexpr int mostTilesToPair = 300;
    const Patterns& patterns = model.patterns();
    const int directions = model.lattice().directions() / 2;
    std::vector<Adjacent> pairs = adjacentIn({&model.exampleGrid(), 1});
    for (int first = 0; first < patterns.count(); ++first) {
        for (int direction = 0; direction < directions; ++direction) {
            for (const int second : patterns.lists[patterns.faces[direction][first]])
                pairs.push_back({first, second, direction});
            for (int second = 0; all && second < std::min(patterns.count(), mostTilesToPair);
                 ++second)
                pairs.push_back({first, second, direction});
        }
    }
    for (const PairEdit& edit : model.document().pairs) {
        const auto first = soleTile(model.tilesOf(edit.first));
        const auto second = soleTile(model.tilesOf(edit.second));
        if (first && second && edit.direction && *edit.direction < directions)
            pairs.push_back({*first, *second, *edit.direction});
    }
    sortDistinct(pairs);
    return pairs;
}

void allowPair(Tiles& document, const Model& model, const Adjacent& pair, bool allowed)
{
    const auto own = std::ranges::find_if(
        document.pairs, [&](const PairEdit& edit) { return isOfPair(model, edit, pair); });
    if (own == document.pairs.end())
        document.pairs.push_back(editOf(model, pair, allowed));
    else if (own->allowed != allowed)
        document.pairs.erase(own);
}

Grid gridOfPair(const Model& model, const Adjacent& pair)
{
    const Lattice::Form form = model.lattice().form;
    if (form == Lattice::Form::Square)
        return {{pair.direction == 0 ? 2 : 1, pair.direction == 0 ? 1 : 2},
                {pair.first, pair.second}};
    constexpr int centre = 4;
    Grid grid{{3, 3, form}, std::vector(9, hole)};
    grid.tiles[centre] = pair.first;
    grid.tiles[grid.lattice.neighbour(centre, pair.direction)] = pair.second;
    return grid;
}

} // namespace oddsmith::tiles
