#include "tiles/map/tiled_reader.h"

#include "tiles/map/pixels.h"
#include "tiles/map/tiled_cells.h"
#include "tiles/map/tileset_reader.h"

#include <algorithm>
#include <cmath>

namespace oddsmith::tiles {
namespace {

constexpr std::size_t mostCells = std::size_t{1} << 26U; ///< In all layers together.
constexpr int farthestChunk = 1 << 29;

struct Chunk {
    std::size_t layer = 0;
    int left = 0;
    int top = 0;
    int width = 0;
    std::vector<Cell> cells;
};

/// Calls visit(x, y, cell) for each cell that is not empty.
template <typename Visit>
void visitTiles(const Chunk& chunk, Visit visit)
{
    for (int cell = 0; cell < std::ssize(chunk.cells); ++cell) {
        if (chunk.cells[cell] != 0)
            visit(chunk.left + cell % chunk.width, chunk.top + cell / chunk.width,
                  chunk.cells[cell]);
    }
}

class MapReader {
public:
    explicit MapReader(const TiledDocument& document) : mDocument(document), mRoot(document.root())
    {
    }

    TileMap read()
    {
        readGrid();
        for (const Node node : mRoot.children("tileset")) {
            const auto firstId =
                static_cast<Cell>(mDocument.whole(node, "firstgid", 1, largestTileId));
            mMap.tilesets.push_back(
                {firstId, std::make_shared<Tileset>(readTileset(mDocument, node))});
        }
        std::ranges::stable_sort(mMap.tilesets, {}, &TilesetUse::firstId);
        readLayers(mRoot, {});
        if (mMap.layers.empty())
            mDocument.fail(mRoot, phrase("this map has no tile layer"));
        if (mIsInfinite)
            fitToTiles();
        placeChunks();
        return std::move(mMap);
    }

private:
    int side(Node node, const char* name) const
    {
        return mDocument.whole(node, name, 1, mostCellsAcross);
    }

    void readGrid()
    {
        mMap.origin = TileMap::Origin::Tiled;
        mIsInfinite = mRoot.attribute("infinite").as_bool();
        mMap.width = mIsInfinite ? 1 : side(mRoot, "width");
        mMap.height = mIsInfinite ? 1 : side(mRoot, "height");
        mMap.orientation = static_cast<TileMap::Orientation>(mDocument.oneOf(
            mRoot, "orientation", {"orthogonal", "isometric", "staggered", "hexagonal"}));
        mMap.staggersColumns = mDocument.oneOf(mRoot, "staggeraxis", {"y", "x"}) == 1;
        mMap.staggersEven = mDocument.oneOf(mRoot, "staggerindex", {"odd", "even"}) == 1;
        mMap.tileWidth = mDocument.whole(mRoot, "tilewidth", 1, largestTileSide);
        mMap.tileHeight = mDocument.whole(mRoot, "tileheight", 1, largestTileSide);
        mMap.hexSide = mDocument.wholeOr(0, mRoot, "hexsidelength", 0, largestTileSide);
        const int order = mDocument.oneOf(mRoot, "renderorder",
                                          {"right-down", "right-up", "left-down", "left-up"});
        mMap.drawsUpward = order % 2 == 1;
        mMap.drawsLeftward = order >= 2;
        mMap.background = mDocument.colourOr(0, mRoot, "backgroundcolor");
        mMap.properties = xmlOf(mRoot.child("properties"));
    }

    /// A layer or a group as it looks inside the group around it.
    [[nodiscard]] TileLayer styleOf(Node node, const TileLayer& group) const
    {
        return {.name = node.attribute("name").value(),
                .cells = {},
                .visible = group.visible && node.attribute("visible").as_bool(true),
                .opacity =
                    group.opacity * std::clamp(mDocument.numberOr(1, node, "opacity"), 0.0, 1.0),
                .offsetX = group.offsetX + mDocument.numberOr(0, node, "offsetx"),
                .offsetY = group.offsetY + mDocument.numberOr(0, node, "offsety"),
                .tint = tinted(group.tint, mDocument.colourOr(0xFFFFFFFFU, node, "tintcolor")),
                .properties = xmlOf(node.child("properties"))};
    }

    void readLayers(Node parent, const TileLayer& group)
    {
        for (const Node node : parent.children()) {
            const std::string_view kind = node.name();
            if (kind == "group") {
                readLayers(node, styleOf(node, group));
            } else if (kind == "layer") {
                mMap.layers.push_back(styleOf(node, group));
                readData(node);
            } else if (kind == "objectgroup" || kind == "imagelayer") {
                mMap.layersLeftOut.emplace_back(node.attribute("name").value());
            }
        }
    }

    void readData(Node layer)
    {
        const Node data = layer.child("data");
        if (data.empty() && !mIsInfinite)
            mDocument.fail(layer, phrase("the layer '%1' has no data", mMap.layers.back().name));
        for (const Node chunk : data.children("chunk"))
            readChunk(data, chunk, mDocument.whole(chunk, "x", -farthestChunk, farthestChunk),
                      mDocument.whole(chunk, "y", -farthestChunk, farthestChunk), chunk);
        if (data.child("chunk").empty() && (!mIsInfinite || !data.first_child().empty()))
            readChunk(data, data, 0, 0, layer.attribute("width").empty() ? mRoot : layer);
    }

    void checkCellCount(std::size_t count) const
    {
        if (count > mostCells)
            mDocument.fail(mRoot,
                           phrase("this map's layers are over the limit of %1 cells", mostCells));
    }

    void readChunk(Node data, Node holder, int left, int top, Node sized)
    {
        const int width = side(sized, "width");
        const int height = side(sized, "height");
        if (!mIsInfinite &&
            (left < 0 || top < 0 || left + width > mMap.width || top + height > mMap.height))
            mDocument.fail(sized,
                           phrase("these %1 by %2 cells reach past the map's size of %3 by %4",
                                  width, height, mMap.width, mMap.height));
        const std::size_t count = static_cast<std::size_t>(width) * height;
        checkCellCount(mCellCount += count);
        Chunk chunk = {mMap.layers.size() - 1, left, top, width,
                       readCells(mDocument, data, holder, count)};
        for (Cell& cell : chunk.cells) {
            if (mMap.orientation != TileMap::Orientation::Hexagonal)
                cell &= ~turnedByAThird;
            if ((cell & ~flipBits) == 0)
                cell = 0;
        }
        visitTiles(chunk, [&](int x, int y, Cell cell) {
            if (findTile(mMap, cell).tile == nullptr)
                mDocument.fail(holder, phrase("the tile id %1 at (%2, %3) of the layer '%4' is out "
                                              "of range: none of the map's tilesets has it",
                                              cell & ~flipBits, x, y, mMap.layers.back().name));
        });
        mChunks.push_back(std::move(chunk));
    }

    /// An infinite map becomes the smallest rectangle that holds its tiles.
    void fitToTiles()
    {
        int left = std::numeric_limits<int>::max();
        int top = left;
        int right = std::numeric_limits<int>::min();
        int bottom = right;
        for (const Chunk& chunk : mChunks) {
            visitTiles(chunk, [&](int x, int y, Cell /*cell*/) {
                left = std::min(left, x);
                top = std::min(top, y);
                right = std::max(right, x);
                bottom = std::max(bottom, y);
            });
        }
        if (left > right)
            mDocument.fail(mRoot, phrase("this infinite map has no tiles yet"));
        mMap.width = right - left + 1;
        mMap.height = bottom - top + 1;
        if (std::max(mMap.width, mMap.height) > mostCellsAcross)
            mDocument.fail(mRoot,
                           phrase("this map's tiles span %1 by %2 cells, and the limit is %3 "
                                  "a side",
                                  mMap.width, mMap.height, mostCellsAcross));
        if (latticeOf(mMap).form != Lattice::Form::Square &&
            (mMap.staggersColumns ? left : top) % 2 != 0)
            mMap.staggersEven = !mMap.staggersEven;
        for (Chunk& chunk : mChunks) {
            chunk.left -= left;
            chunk.top -= top;
        }
    }

    void placeChunks()
    {
        const std::size_t count = static_cast<std::size_t>(mMap.width) * mMap.height;
        checkCellCount(count * mMap.layers.size());
        for (TileLayer& layer : mMap.layers)
            layer.cells.resize(count);
        for (const Chunk& chunk : mChunks) {
            visitTiles(chunk, [&](int x, int y, Cell cell) {
                mMap.layers[chunk.layer].cells[y * mMap.width + x] = cell;
            });
        }
    }

    const TiledDocument& mDocument;
    Node mRoot;
    TileMap mMap;
    bool mIsInfinite = false;
    std::vector<Chunk> mChunks;
    std::size_t mCellCount = 0;
};

TileMap sampler(const TiledDocument& document, const std::filesystem::path& path)
{
    const auto tileset = std::make_shared<Tileset>(readTileset(document, document.root()));
    tileset->file = absolutePath(path);
    if (tileset->tiles.empty())
        document.fail(document.root(), phrase("this tileset has no tiles"));
    TileMap map;
    map.origin = TileMap::Origin::Tiled;
    map.tileWidth = document.whole(document.root(), "tilewidth", 1, largestTileSide);
    map.tileHeight = document.whole(document.root(), "tileheight", 1, largestTileSide);
    map.tilesets = {{1, tileset}};
    std::vector<Cell> cells = paletteOf(map);
    const auto count = static_cast<int>(cells.size());
    map.width =
        tileset->columns > 0 ? tileset->columns : static_cast<int>(std::ceil(std::sqrt(count)));
    map.height = (count + map.width - 1) / map.width;
    cells.resize(static_cast<std::size_t>(map.width) * map.height);
    map.layers.push_back({"Tiles", std::move(cells)});
    return map;
}

} // namespace

TileMap readTiled(const std::filesystem::path& path)
{
    const TiledDocument document(path);
    const std::string_view kind = document.root().name();
    if (kind == "tileset")
        return sampler(document, path);
    if (kind != "map")
        document.fail(document.root(), phrase("this is not a Tiled map or tileset"));
    return MapReader(document).read();
}

} // namespace oddsmith::tiles
