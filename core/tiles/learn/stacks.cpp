#include "tiles/learn/stacks.h"

#include "base/diagnostic.h"
#include "base/paths.h"
#include "tiles/map/map_file.h"

#include <algorithm>

namespace oddsmith::tiles {
namespace {

bool isNamed(const TileMap& map, Cell cell, const std::string& name)
{
    const std::string* value = cellProperty(map, cell, name);
    return (value != nullptr && *value != "false" && *value != "0") || cellName(map, cell) == name;
}

/// Two maps may number the same tilesets differently.
Cell renumbered(Cell cell, const TileMap& from, const TileMap& to)
{
    const Tileset* tileset = findTile(from, cell).tileset;
    if (tileset == nullptr)
        return cell;
    const auto firstIdIn = [&](const TileMap& map) -> std::optional<Cell> {
        for (const TilesetUse& use : map.tilesets) {
            if (use.tileset->name == tileset->name)
                return use.firstId;
        }
        return std::nullopt;
    };
    const auto first = firstIdIn(to);
    return first ? cell - firstIdIn(from).value_or(0) + *first : ~flipBits;
}

} // namespace

Stack stackAt(const TileMap& map, int cell)
{
    Stack stack;
    stack.reserve(map.layers.size());
    for (const TileLayer& layer : map.layers)
        stack.push_back(layer.cells[cell]);
    return stack;
}

bool isChosen(const TileChoice& choice, const Stack& stack, const TileMap& map)
{
    bool listed = std::ranges::count(choice.stacks, stack) > 0;
    for (const Cell cell : stack) {
        for (const std::uint32_t id : choice.ids)
            listed = listed || id == cell || id == unflipped(map, cell);
        for (const std::string& name : choice.properties)
            listed = listed || isNamed(map, cell, name);
    }
    return listed != choice.others;
}

Stack turnedStack(const TileMap& map, Stack stack)
{
    for (Cell& cell : stack)
        cell = turned(map, cell);
    return stack;
}

Stack mirroredStack(const TileMap& map, Stack stack)
{
    for (Cell& cell : stack)
        cell = mirrored(map, cell);
    return stack;
}

TileMap draftOf(const Draft& draft, const std::filesystem::path& document, const TileMap& example)
{
    if (draft.file.empty())
        return example;
    TileMap map = readMap(namedIn(document.parent_path(), draft.file));
    if (map.origin != example.origin || map.layers.size() != example.layers.size() ||
        latticeOf(map).form != latticeOf(example).form)
        throw Failure(Ending::Fault, draft.provenance.place,
                      phrase("%1 must be the same sort of map as the example, with as many layers",
                             draft.file));
    for (TileLayer& layer : map.layers) {
        for (Cell& cell : layer.cells)
            cell = renumbered(cell, map, example);
    }
    return map;
}

bool isHole(const Draft& draft, const Stack& stack, const TileMap& example)
{
    if (!draft.holes.empty())
        return isChosen(draft.holes, stack, example);
    const Cell gap = example.origin == TileMap::Origin::Text ? '?' : 0;
    return std::ranges::count(stack, gap) == std::ssize(stack);
}

} // namespace oddsmith::tiles
