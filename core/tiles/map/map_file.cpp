#include "tiles/map/map_file.h"

#include "base/diagnostic.h"
#include "base/files.h"
#include "base/png_codec.h"
#include "base/spelling.h"
#include "tiles/map/render.h"
#include "tiles/map/text_level.h"
#include "tiles/map/tiled_reader.h"
#include "tiles/map/tiled_writer.h"
#include "tiles/trained/trained_map.h"

#include <algorithm>
#include <unordered_set>

namespace oddsmith::tiles {
namespace {

namespace fs = std::filesystem;
using Origin = TileMap::Origin;

constexpr std::size_t mostColours = 256;
constexpr int largestSavedSide = 8192;

bool endsIn(const fs::path& path, std::initializer_list<std::string_view> extensions)
{
    const std::string extension = lowerCase(path.extension().string());
    return std::ranges::find(extensions, extension) != extensions.end();
}

TileMap readBitmap(const fs::path& path)
{
    Image image = decodePng(readBytes(path), path.string());
    std::unordered_set<Cell> colours;
    for (Cell& pixel : image.pixels) {
        if ((pixel & 255U) == 0)
            pixel = 0; // Paint programs leave any colour under a clear pixel.
        colours.insert(pixel);
        if (colours.size() > mostColours)
            throw Failure(Ending::Fault, {path.string()},
                          phrase("this picture has more than %1 colours, like a photograph, and "
                                 "each colour would be a tile; use pixel art with fewer colours, "
                                 "or learn from photographs with `train`",
                                 mostColours));
    }
    if (std::max(image.width, image.height) > mostCellsAcross)
        throw Failure(Ending::Fault, {path.string()},
                      phrase("a map has at most %1 cells a side", mostCellsAcross));
    TileMap map = {Origin::Bitmap, image.width, image.height, {}};
    map.layers.push_back({"Pixels", std::move(image.pixels)});
    return map;
}

std::string csvField(const TileMap& map, Cell cell)
{
    if (map.origin == Origin::Tiled)
        return std::to_string(cell);
    if (map.origin == Origin::Text && (cell == ',' || cell == '"' || cell == ' '))
        return cell == '"' ? std::string(4, '"') : '"' + cellName(map, cell) + '"';
    return cellName(map, cell);
}

std::string csvOf(const TileMap& map)
{
    std::string text;
    for (const TileLayer& layer : map.layers) {
        text += text.empty() ? "" : "\n";
        for (int cell = 0; cell < std::ssize(layer.cells); ++cell) {
            text += csvField(map, layer.cells[cell]);
            text += (cell + 1) % map.width == 0 ? '\n' : ',';
        }
    }
    return text;
}

bool needsTileset(const TileMap& map, const fs::path& path)
{
    return (map.origin != Origin::Tiled || map.trained) && endsIn(path, {".tmx", ".tmj", ".json"});
}

fs::path sheetBeside(const fs::path& path)
{
    return path.parent_path() / (path.stem().string() + "-tiles.png");
}

} // namespace

TileMap readMap(const fs::path& path)
{
    if (endsIn(path, {".png"}))
        return readBitmap(path);
    if (endsIn(path, {".weights"}))
        return readTrainedMap(path);
    if (endsIn(path, {".tmx", ".tmj", ".tsx", ".tsj", ".json", ".xml"}))
        return readTiled(path);
    if (endsIn(path, {".jpg", ".jpeg", ".gif", ".bmp", ".webp", ".tif", ".tiff"}))
        throw Failure(Ending::Fault, {path.string()},
                      phrase("a bitmap must be a PNG picture: save pixel art as one, or learn "
                             "from photographs with `train`"));
    if (endsIn(path, {".csv"}))
        throw Failure(
            Ending::Fault, {path.string()},
            phrase("a CSV file does not say what its tiles are; use the map as .tmx or .tmj"));
    return readTextLevel(readText(path), path.string());
}

std::string mapBytes(const TileMap& map, const fs::path& path)
{
    if (needsTileset(map, path))
        return mapBytes(tiledCopyOf(map, sheetBeside(path)).map, path);
    if (endsIn(path, {".tmx"}))
        return tmxOf(map, path);
    if (endsIn(path, {".tmj", ".json"}))
        return tmjOf(map, path);
    if (endsIn(path, {".png"}))
        return encodePng(renderMap(map, largestSavedSide));
    if (endsIn(path, {".csv"}))
        return csvOf(map);
    if (endsIn(path, {".txt"}))
        return textOf(map);
    throw Failure(Ending::Usage, {path.string()},
                  phrase("a tile map is saved as .tmx, .tmj, .png, .csv or .txt"));
}

void saveMap(const TileMap& map, const fs::path& path)
{
    if (!needsTileset(map, path)) {
        saveFile(path, mapBytes(map, path));
        return;
    }
    const TiledCopy copy = tiledCopyOf(map, sheetBeside(path));
    saveFile(path, mapBytes(copy.map, path));
    saveFile(sheetBeside(path), encodePng(copy.sheet));
}

std::vector<fs::path> filesUsedBy(const TileMap& map)
{
    std::vector<fs::path> files;
    for (const TilesetUse& use : map.tilesets) {
        if (!use.tileset->file.empty())
            files.push_back(use.tileset->file);
        files.insert(files.end(), use.tileset->pictureFiles.begin(),
                     use.tileset->pictureFiles.end());
    }
    return files;
}

} // namespace oddsmith::tiles
