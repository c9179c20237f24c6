#include "paint/region_painter.h"

#include "generator/region_colours.h"
#include "generator/space_geometry.h"
#include "paint/legend.h"
#include "paint/space_layers.h"

#include <algorithm>
#include <array>
#include <set>

namespace oddsmith {
namespace {

/// In the dark, fills are deep rather than pale.
QColor inTheme(QRgb tint, const Theme& theme)
{
    const QColor colour(tint);
    if (!theme.isDark)
        return colour;
    return QColor::fromHslF(colour.hslHueF(), colour.hslSaturationF() * 0.48F,
                            std::max(colour.lightnessF() * 0.56F - 0.1F, 0.2F))
        .toRgb();
}

std::set<std::string> keysOf(const RegionMap& map)
{
    std::set<std::string> keys;
    for (const RegionMap::Region& region : map.regions)
        keys.insert(region.keys.begin(), region.keys.end());
    for (const RegionMap::Door& door : map.doors)
        keys.insert(door.lock);
    keys.erase("");
    return keys;
}

/// A "red key" is red.
std::optional<QColor> namedColour(const std::string& key)
{
    QString words = QString::fromStdString(key);
    const QString first = words.replace(u'_', u' ').replace(u'-', u' ').section(u' ', 0, 0);
    if (!QColor::isValidColorName(first))
        return std::nullopt;
    return mix(QColor(first), Qt::gray, 0.25);
}

/// A region is a chain of beads, on a wider band if it has a parent. Its doors are inked edges.
void paintGraphRegions(QPainter& painter, const SpaceView& space, const RegionMap& map,
                       const Theme& theme)
{
    const std::vector<QColor> colours = regionColours(map, theme);
    const std::vector<int> owners = innermostRegions(map);
    const qreal line = std::clamp(space.cellSize() * 0.035, 0.6, 2.0);
    const auto paintBand = [&](int index, const QColor& colour, qreal width) {
        const std::vector<int>& cells = map.regions[index].cells;
        painter.strokePath(space.borderBetween(cells, cells),
                           QPen(colour, width, Qt::SolidLine, Qt::RoundCap));
    };
    std::set<int> parents;
    for (const RegionMap::Region& region : map.regions) {
        if (region.parent >= 0 && parents.insert(region.parent).second)
            paintBand(region.parent, mix(colours[region.parent], theme.surface, 0.6),
                      space.dotRadius() * 3);
    }
    painter.setPen(QPen(theme.wall, line * 1.6));
    for (const RegionMap::Door& door : map.doors)
        painter.drawLine(space.centreOf(door.from), space.centreOf(door.to));
    for (int index = 0; index < std::ssize(map.regions); ++index) {
        if (!parents.contains(index))
            paintBand(index, colours[index], space.dotRadius() * 1.2);
    }
    for (int cell = 0; cell < std::ssize(owners); ++cell) {
        if (owners[cell] < 0)
            continue;
        painter.setPen(QPen(mix(colours[owners[cell]], theme.wall, 0.6), line));
        painter.setBrush(colours[owners[cell]]);
        painter.drawEllipse(space.centreOf(cell), space.dotRadius(), space.dotRadius());
    }
}

/// What the map itself has no room to name: groups, divided regions, terrains and keys.
std::vector<Legend::Entry> legendOf(const RegionMap& map, const Theme& theme)
{
    std::vector<Legend::Entry> entries;
    const std::vector<QColor> colours = regionColours(map, theme);
    std::set<int> parents;
    for (const RegionMap::Region& region : map.regions) {
        if (region.parent >= 0 && parents.insert(region.parent).second)
            entries.push_back(
                {QString::fromStdString(map.regions[region.parent].name), colours[region.parent]});
    }
    for (const RegionMap::Terrain& terrain : map.terrains)
        entries.push_back({QString::fromStdString(terrain.name), terrainColour(terrain)});
    for (const std::string& key : keysOf(map)) {
        const QColor colour = keyColour(map, key);
        entries.push_back({QString::fromStdString(key), colour,
                           SymbolLook{SymbolLook::Shape::Terminal, colour, "key"}});
    }
    return entries;
}

} // namespace

std::vector<QColor> regionColours(const RegionMap& map, const Theme& theme)
{
    std::vector<QColor> colours;
    for (const std::uint32_t tint : regionTints(map))
        colours.push_back(inTheme(tint, theme));
    return colours;
}

QColor regionColour(int index, std::optional<std::uint32_t> own, const Theme& theme)
{
    return inTheme(own.value_or(regionTint(index)), theme);
}

QColor terrainColour(const RegionMap::Terrain& terrain)
{
    if (terrain.colour)
        return QColor::fromRgb(*terrain.colour);
    const QColor suggested = coloursFor({terrain.name}).front();
    if (suggested != categoryColour(0) || terrain.name == "sea" || terrain.name == "blue")
        return suggested;
    static constexpr std::array<QRgb, 6> earths{0xb58a3c, 0x6f9440, 0x8a6a55,
                                                0x4f8f8b, 0x7d7699, 0xb5654a};
    std::uint32_t hash = 0;
    for (const char letter : terrain.name)
        hash = hash * 31 + static_cast<unsigned char>(letter);
    return earths.at(hash % earths.size());
}

QColor keyColour(const RegionMap& map, const std::string& key)
{
    static constexpr std::array<QRgb, 8> metals{0xe69f00, 0xc9304f, 0x7b4fd0, 0x0e9aa7,
                                                0xd960b0, 0x8a5a2b, 0x7a9a12, 0x56607a};
    const std::set<std::string> keys = keysOf(map);
    const auto place = static_cast<std::size_t>(std::distance(keys.begin(), keys.lower_bound(key)));
    const QColor metal = metals.at(place % metals.size());
    const auto round = static_cast<double>(place / metals.size() % 3);
    return namedColour(key).value_or(mix(metal, Qt::white, 0.3 * round));
}

void paintSpace(QPainter& painter, const SpaceView& space,
                const std::vector<RegionMap::Terrain>& terrains, const Theme& theme)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    paintGround(painter, space, theme);
    paintTerrains(painter, space, terrains, 0.45, theme);
    paintCellLines(painter, space, theme);
    painter.restore();
}

void paintRegionMap(QPainter& painter, const SpaceView& space, const RegionMap& map, View view,
                    const Theme& theme)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    paintGround(painter, space, theme);
    const bool isGraph = space.space().form == Space::Form::Graph;
    if (isGraph) {
        paintGraphRegions(painter, space, map, theme);
    } else {
        const std::vector<QColor> colours = regionColours(map, theme);
        for (std::size_t region = 0; region < colours.size(); ++region)
            painter.fillPath(space.outlineOf(map.regions[region].cells), colours[region]);
    }
    paintTerrains(painter, space, map.terrains, 0.2, theme);
    if (!isGraph) {
        paintCellLines(painter, space, theme);
        paintWalls(painter, space, map, theme);
    }
    paintRegionMarks(painter, space, map, view, theme);
    painter.restore();
}

void paintScene(const Scene& scene, const RegionFigure& figure)
{
    const RegionMap& map = *figure.map;
    const bool isThumbnail = scene.view == View::Thumbnail;
    const Legend legend(scene,
                        isThumbnail ? std::vector<Legend::Entry>() : legendOf(map, scene.theme));
    const qreal margin = isThumbnail ? 1 : 4; // For the outer wall.
    const SpaceView space(*map.space,
                          legend.remainingArea().adjusted(margin, margin, -margin, -margin));
    paintRegionMap(scene.painter, space, map, scene.view, scene.theme);
    legend.paintBelow(space.bounds());
}

QSize naturalSizeOf(const RegionFigure& figure, View /*view*/)
{
    const SpaceBox box = boxOf(*figure.map->space);
    const QSizeF size(box.high.x - box.low.x, box.high.y - box.low.y);
    const qreal across = std::max(size.width(), size.height());
    const qreal cellSize =
        std::min(std::clamp(std::round(720 / across), 20.0, 88.0), 4096 / across);
    const auto entries = static_cast<int>(legendOf(*figure.map, Theme::light()).size());
    const int legendHeight = entries == 0 ? 0 : 30 + 20 * std::min(entries / 7, 7);
    return ((size * cellSize).toSize() + QSize(8, 8 + legendHeight)).expandedTo({240, 0});
}

} // namespace oddsmith
