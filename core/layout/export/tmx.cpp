#include "layout/export/tmx.h"

#include "base/files.h"
#include "base/markup.h"
#include "base/numbers.h"
#include "generator/region_colours.h"
#include "generator/space_geometry.h"
#include "layout/export/tile_sheet.h"

#include <cmath>
#include <numbers>

namespace oddsmith::layout {
namespace {

using Point = Space::Point;

std::string attribute(const char* name, std::string_view value)
{
    return std::string(" ") + name + "=\"" + xmlText(value) + '"';
}

std::string attribute(const char* name, int value)
{
    return attribute(name, std::to_string(value));
}

std::string property(const char* name, std::string_view value)
{
    return value.empty() ? ""
                         : "<property" + attribute("name", name) + attribute("value", value) + "/>";
}

std::string properties(const std::string& list)
{
    return list.empty() ? "" : "<properties>" + list + "</properties>";
}

std::string pixelText(double pixels)
{
    return formatNumber(std::round(pixels * 100) / 100 + 0.0);
}

/// Twice the area: positive for an outer loop, and negative for a hole.
double windingOf(const CellOutline& loop)
{
    double sum = 0;
    for (std::size_t i = 0; i < loop.size(); ++i) {
        const Point& next = loop[(i + 1) % loop.size()];
        sum += loop[i].x * next.y - next.x * loop[i].y;
    }
    return sum;
}

class TmxWriter {
public:
    explicit TmxWriter(const RegionMap& map)
        : mMap(&map), mSpace(map.space.get()), mBox(boxOf(*mSpace)), mOwners(innermostRegions(map))
    {
        mSheet.colours = regionTints(map);
        if (mSpace->form == Space::Form::Hex) {
            mSheet.tileHeight = 36;
            mSheet.sideLength = 18;
            mScale.y = 18 * std::numbers::sqrt3; // A side is 1 / sqrt(3) long.
        }
    }

    [[nodiscard]] const TileSheet& sheet() const { return mSheet; }
    [[nodiscard]] bool hasTiles() const { return isGrid() && !mMap->regions.empty(); }

    std::string write(const std::string& sheetFile)
    {
        if (hasTiles()) {
            addTileset(sheetFile);
            addTiles();
        }
        if (!isGrid())
            addObjectLayer("Cells", R"( color="#aab2c3" opacity="0.35")", &TmxWriter::addCells);
        addObjectLayer("Regions", R"( color="#4557d6")", &TmxWriter::addRegions);
        addObjectLayer("Things", R"( color="#f2703a")", &TmxWriter::addThings);
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + mapTag() + mBody + "</map>\n";
    }

private:
    [[nodiscard]] bool isGrid() const
    {
        return mSpace->form == Space::Form::Square || mSpace->form == Space::Form::Hex;
    }

    [[nodiscard]] std::string size() const
    {
        const auto tiles = [](double length) { return static_cast<int>(std::ceil(length)); };
        return attribute("width", isGrid() ? mSpace->width : tiles(mBox.high.x - mBox.low.x)) +
               attribute("height", isGrid() ? mSpace->height : tiles(mBox.high.y - mBox.low.y));
    }

    [[nodiscard]] std::string tileSize() const
    {
        return attribute("tilewidth", mSheet.tileWidth) +
               attribute("tileheight", mSheet.tileHeight);
    }

    [[nodiscard]] std::string mapTag() const
    {
        const std::string orientation =
            mSpace->form == Space::Form::Hex
                ? R"( orientation="hexagonal" staggeraxis="y" staggerindex="odd")" +
                      attribute("hexsidelength", mSheet.sideLength)
                : R"( orientation="orthogonal")";
        return R"(<map version="1.8")" + orientation + R"( renderorder="right-down" infinite="0")" +
               size() + tileSize() + attribute("nextlayerid", mLayers + 1) +
               attribute("nextobjectid", mObjects + 1) + ">\n";
    }

    [[nodiscard]] std::string nameOf(int region) const
    {
        return region < 0 ? std::string() : mMap->regions[region].name;
    }

    void addTileset(const std::string& sheetFile)
    {
        const int count = static_cast<int>(mMap->regions.size());
        mBody += R"( <tileset firstgid="1" name="Regions")" + tileSize() +
                 attribute("tilecount", count) + attribute("columns", mSheet.columns()) + ">\n";
        mBody += "  <image" + attribute("source", sheetFile) + attribute("width", mSheet.width()) +
                 attribute("height", mSheet.height()) + "/>\n";
        for (int region = 0; region < count; ++region)
            mBody += "  <tile" + attribute("id", region) + '>' +
                     properties(property("region", nameOf(region))) + "</tile>\n";
        mBody += " </tileset>\n";
    }

    void addTiles()
    {
        mBody += " <layer" + attribute("id", ++mLayers) + attribute("name", "Floor") + size() +
                 ">\n  <data encoding=\"csv\">";
        for (int cell = 0; cell < std::ssize(mOwners); ++cell) {
            mBody += cell > 0 ? "," : "";
            mBody += cell % mSpace->width == 0 ? "\n" : "";
            mBody += std::to_string(mOwners[cell] + 1);
        }
        mBody += "\n</data>\n </layer>\n";
    }

    void addObjectLayer(const char* name, const char* look, void (TmxWriter::*addObjects)())
    {
        mBody +=
            " <objectgroup" + attribute("id", ++mLayers) + attribute("name", name) + look + ">\n";
        (this->*addObjects)();
        mBody += " </objectgroup>\n";
    }

    void addObject(const char* type, const std::string& name, Point point,
                   const std::string& content)
    {
        mBody += "  <object" + attribute("id", ++mObjects) +
                 (name.empty() ? "" : attribute("name", name)) + attribute("type", type) +
                 attribute("x", pixelText((point.x - mBox.low.x) * mScale.x)) +
                 attribute("y", pixelText((point.y - mBox.low.y) * mScale.y)) + '>' + content +
                 "</object>\n";
    }

    void addPoint(const char* type, const std::string& name, Point point, const std::string& facts)
    {
        addObject(type, name, point, properties(facts) + "<point/>");
    }

    /// The corners of a polygon or a polyline count from its first.
    [[nodiscard]] std::string shape(const std::string& tag, const CellOutline& corners) const
    {
        std::string points;
        for (const Point& corner : corners) {
            points += points.empty() ? "" : " ";
            points += pixelText((corner.x - corners.front().x) * mScale.x) + ',' +
                      pixelText((corner.y - corners.front().y) * mScale.y);
        }
        return '<' + tag + attribute("points", points) + "/>";
    }

    void addCells()
    {
        for (int number = 0; number < std::ssize(mSpace->cells); ++number) {
            const Space::Cell& cell = mSpace->cells[number];
            if (!cell.present)
                continue;
            const std::string facts = property("cell", std::to_string(number)) +
                                      property("region", nameOf(mOwners[number]));
            if (!cell.outline.empty()) {
                addObject("cell", "", cell.outline.front(),
                          properties(facts) + shape("polygon", cell.outline));
                continue;
            }
            addPoint("cell", cell.name, cell.centre, facts);
            for (const int other : cell.neighbours) {
                if (number < other)
                    addObject("edge", "", cell.centre,
                              shape("polyline", {cell.centre, mSpace->cells[other].centre}));
            }
        }
    }

    [[nodiscard]] Point heartOf(const RegionMap::Region& region) const
    {
        return mSpace->cells[heartCell(*mSpace, region.cells)].centre;
    }

    void addRegions()
    {
        for (const RegionMap::Region& region : mMap->regions) {
            const char* type = region.isGroup ? "group" : "region";
            const std::string facts =
                property("parent", nameOf(region.parent)) + property("icon", region.icon);
            if (mSpace->form == Space::Form::Graph && !region.cells.empty())
                addPoint(type, region.name, heartOf(region), facts);
            for (const CellOutline& loop : outlinesOf(*mSpace, region.cells))
                addObject(windingOf(loop) > 0 ? type : "hole", region.name, loop.front(),
                          properties(facts) + shape("polygon", loop));
        }
    }

    void addThings()
    {
        for (const RegionMap::Door& door : mMap->doors)
            addPoint(door.lock.empty() ? "door" : "lock", door.lock,
                     meetingPoint(*mSpace, door.from, door.to),
                     property("from", nameOf(mOwners[door.from])) +
                         property("to", nameOf(mOwners[door.to])) + property("key", door.lock));
        for (const RegionMap::Region& region : mMap->regions) {
            if (region.cells.empty())
                continue;
            const Point heart = heartOf(region);
            const std::string facts = property("region", region.name);
            for (const std::string& key : region.keys)
                addPoint("key", key, heart, facts);
            if (region.isStart)
                addPoint("start", "start", heart, facts);
            if (region.isGoal)
                addPoint("goal", "goal", heart, facts);
        }
    }

    const RegionMap* mMap;
    const Space* mSpace;
    SpaceBox mBox;
    std::vector<int> mOwners;
    TileSheet mSheet;
    Point mScale = {32, 32}; ///< Pixels to a unit of the space.
    std::string mBody;
    int mLayers = 0;
    int mObjects = 0;
};

} // namespace

void saveTmx(const RegionMap& map, const std::filesystem::path& path)
{
    TmxWriter writer(map);
    const std::string sheetFile = path.stem().string() + "-tiles.png";
    saveFile(path, writer.write(sheetFile));
    if (writer.hasTiles())
        saveFile(path.parent_path() / sheetFile, writer.sheet().picture());
}

} // namespace oddsmith::layout
