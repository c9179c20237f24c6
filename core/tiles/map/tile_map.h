#pragma once

#include "tiles/limits.h"
#include "tiles/map/tileset.h"
#include "tiles/model/lattice.h"

#include <memory>

namespace oddsmith::neural {
class Trained;
}

namespace oddsmith::tiles {

/// What one layer holds at one place: 0xRRGGBBAA in a bitmap, a code point in a text level, and an
/// id with flip bits in a Tiled map. In a bitmap and a Tiled map, 0 is empty.
using Cell = std::uint32_t;

constexpr Cell flippedAcross = 0x80000000U;
constexpr Cell flippedDown = 0x40000000U;
constexpr Cell flippedDiagonally = 0x20000000U; ///< On a hex map, turned by 60 degrees.
constexpr Cell turnedByAThird = 0x10000000U;    ///< Only on a hex map.
constexpr Cell flipBits = 0xF0000000U;

struct TileLayer {
    std::string name;
    std::vector<Cell> cells; ///< Row by row.
    bool visible = true;
    double opacity = 1;
    double offsetX = 0;
    double offsetY = 0;
    std::uint32_t tint = 0xFFFFFFFFU;
    std::string properties = {}; ///< As TMX, with absolute paths.

    bool operator==(const TileLayer&) const = default;
};

struct TilesetUse {
    Cell firstId = 1;
    std::shared_ptr<const Tileset> tileset;

    bool operator==(const TilesetUse&) const = default;
};

struct TileMap {
    enum class Origin { Bitmap, Text, Tiled };
    enum class Orientation { Orthogonal, Isometric, Staggered, Hexagonal };

    Origin origin = Origin::Bitmap;
    int width = 0;
    int height = 0;
    std::vector<TileLayer> layers; ///< Lowest first. A map that was read has at least one.
    Orientation orientation = Orientation::Orthogonal;
    bool staggersColumns = false; ///< Or else rows.
    bool staggersEven = false;    ///< Or else odd.
    int tileWidth = 1;
    int tileHeight = 1;
    int hexSide = 0;
    bool drawsLeftward = false;
    bool drawsUpward = false;
    std::uint32_t background = 0;
    std::vector<TilesetUse> tilesets = {}; ///< By rising first id.
    std::string properties = {};           ///< As TMX, with absolute paths.
    /// The names of the file's object and image layers, which a TileMap does not hold.
    std::vector<std::string> layersLeftOut = {};
    /// If set, this is a Tiled map whose ids are that model's codes, from 1, and it draws them.
    std::shared_ptr<const neural::Trained> trained = {};
    bool wraps = false; ///< A trained model then draws each edge to match the opposite one.

    bool operator==(const TileMap&) const = default;
};

/// A staggered map gets a hex lattice, which has its four edge neighbours and two more.
Lattice latticeOf(const TileMap& map, bool periodic = false);

/// A space in a text level, and otherwise 0.
Cell emptyCell(const TileMap& map);

/// The same origin, tilesets and layers, with every cell empty.
TileMap blankLike(const TileMap& map, int width, int height);

/// The cell after a quarter turn clockwise, or after left and right swap. A Tiled cell changes its
/// flip bits; a colour, a character and an empty cell stay as they are, as does a turned hex.
Cell turned(const TileMap& map, Cell cell);
Cell mirrored(const TileMap& map, Cell cell);

/// The cell without its flip bits.
Cell unflipped(const TileMap& map, Cell cell);

/// "#rrggbb" (with "aa" unless opaque), the character, or the tile's type, else its `name`
/// property, else "tileset:id"; or "empty". Flips are ignored, and tiles may share a type.
std::string cellName(const TileMap& map, Cell cell);

struct FoundTile {
    const Tileset* tileset = nullptr;
    const Tile* tile = nullptr;
};
/// Nulls unless the cell is a tile of one of the map's tilesets.
FoundTile findTile(const TileMap& map, Cell cell);

/// A property of the cell's tile as Tiled spells it ("true", "3"), or null.
const std::string* cellProperty(const TileMap& map, Cell cell, const std::string& name);

/// What there is to paint with, in rising order: every tile of a Tiled map's tilesets, or the
/// colours or characters in use.
std::vector<Cell> paletteOf(const TileMap& map);

} // namespace oddsmith::tiles
