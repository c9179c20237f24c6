#include "base/paths.h"
#include "tiles/map/cell_text.h"
#include "tiles/map/map_file.h"
#include "tiles/map/text_level.h"
#include "tiles/tiles_model.h"
#include "tiles/trained/trained_map.h"

#include <algorithm>

namespace oddsmith::tiles {
namespace {

TileMap inlineMap(const ExampleSpec& spec)
{
    const auto fail = [&](const Phrase& message) {
        throw Failure(Ending::Fault, spec.provenance.place, message);
    };
    TileMap map;
    map.origin = spec.legend.empty() ? TileMap::Origin::Text : TileMap::Origin::Bitmap;
    map.tileWidth = map.tileHeight = spec.legend.empty() ? letterTileSide : 1;
    map.height = static_cast<int>(spec.rows.size());
    for (const std::string& row : spec.rows)
        map.width = std::max(map.width, static_cast<int>(lettersOf(row).size()));
    if (map.width == 0 && !(spec.width && spec.height))
        fail(phrase("the example needs a \"file\", or \"rows\" of characters"));
    if (std::max(map.width, map.height) > mostCellsAcross)
        fail(phrase("an example has at most %1 cells across", mostCellsAcross));
    std::vector<Cell> cells;
    for (const std::string& row : spec.rows) {
        const std::size_t end = cells.size() + map.width;
        for (const std::uint32_t letter : lettersOf(row)) {
            const auto colour = spec.legend.find(letterText(letter));
            if (!spec.legend.empty() && colour == spec.legend.end())
                fail(phrase("the legend has no colour for '%1'", letterText(letter)));
            cells.push_back(spec.legend.empty() ? letter : colour->second);
        }
        cells.resize(end, emptyCell(map));
    }
    map.layers.push_back({"tiles", std::move(cells)});
    return map;
}

TileMap unpaintedMap(const ExampleSpec& spec, const std::filesystem::path& file)
{
    if (spec.file.empty())
        return inlineMap(spec);
    return spec.checksum.empty() ? readMap(file)
                                 : readTrainedMap(file, spec.checksum, spec.provenance.place);
}

TileMap resizedMap(const TileMap& map, int width, int height)
{
    TileMap resized = blankLike(map, width, height);
    for (std::size_t layer = 0; layer < map.layers.size(); ++layer) {
        for (int y = 0; y < std::min(height, map.height); ++y) {
            for (int x = 0; x < std::min(width, map.width); ++x)
                resized.layers[layer].cells[y * width + x] =
                    map.layers[layer].cells[y * map.width + x];
        }
    }
    return resized;
}

} // namespace

TileMap exampleOf(const ExampleSpec& spec, const std::filesystem::path& path)
{
    TileMap map = unpaintedMap(spec, namedIn(path.parent_path(), spec.file));
    if (spec.width || spec.height)
        map = resizedMap(map, spec.width.value_or(map.width), spec.height.value_or(map.height));
    if (!spec.layers.empty() && (map.origin == TileMap::Origin::Text || map.trained))
        throw Failure(Ending::Fault, spec.provenance.place,
                      phrase("only a Tiled map or a bitmap can have more layers"));
    for (const std::string& name : spec.layers)
        map.layers.push_back({name, std::vector<Cell>(map.layers.front().cells.size())});
    for (const auto& [at, id] : spec.painted) {
        if (at.layer < 0 || at.layer >= std::ssize(map.layers))
            throw Failure(Ending::Fault, spec.provenance.place,
                          phrase("a cell is painted on layer %1, and the example's last is %2",
                                 at.layer, map.layers.size() - 1));
        if (map.origin == TileMap::Origin::Tiled && id != 0 && findTile(map, id).tile == nullptr)
            throw Failure(Ending::Fault, spec.provenance.place,
                          phrase("the cell (%1, %2) is painted with the id %3, which is in none of "
                                 "the example's tilesets",
                                 at.x, at.y, id));
        if (at.x >= 0 && at.x < map.width && at.y >= 0 && at.y < map.height)
            map.layers[at.layer].cells[at.y * map.width + at.x] = id;
    }
    return map;
}

} // namespace oddsmith::tiles
