#include "paint/space_layers.h"

#include "generator/space_geometry.h"

#include <QPainter>

#include <algorithm>
#include <array>
#include <set>

namespace oddsmith {
namespace {

QColor faded(QColor colour, qreal opacity)
{
    colour.setAlphaF(static_cast<float>(opacity));
    return colour;
}

QPen roundPen(const QColor& colour, qreal width)
{
    return {colour, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
}

/// Visits each pair of neighbours once.
template <typename Visit>
void forEachPair(const Space& space, Visit visit)
{
    for (int cell = 0; cell < std::ssize(space.cells); ++cell) {
        for (const int other : space.cells[cell].neighbours) {
            if (cell < other)
                visit(cell, other);
        }
    }
}

QLineF sideBetween(const SpaceView& space, int first, int second)
{
    const CellSide side = sharedSide(space.space(), first, second).value_or(CellSide());
    return {space.pointAt(side.from), space.pointAt(side.to)};
}

void paintTerrain(QPainter& painter, const SpaceView& space, const RegionMap::Terrain& terrain,
                  qreal strength, const Theme& theme)
{
    const std::vector<Space::Cell>& cells = space.space().cells;
    if (terrain.values.size() != cells.size() || cells.empty())
        return;
    const bool isPainted =
        std::ranges::all_of(terrain.values, [](double value) { return value == 0 || value == 1; });
    const double least = isPainted ? 0 : std::ranges::min(terrain.values);
    const double range = isPainted ? 1 : std::ranges::max(terrain.values) - least;
    constexpr int steps = 6;
    std::array<std::vector<int>, steps + 1> bands;
    for (int cell = 0; cell < std::ssize(cells); ++cell) {
        const double share = (terrain.values[cell] - least) / range;
        if (cells[cell].present && share > 0)
            bands.at(std::lround(std::min(share, 1.0) * steps)).push_back(cell);
    }
    const QColor colour = terrainColour(terrain);
    for (int step = 1; step <= steps; ++step)
        painter.fillPath(space.outlineOf(bands.at(step)), faded(colour, strength * step / steps));
    if (!isPainted || space.cellSize() < 10 || space.space().form == Space::Form::Graph)
        return;

    // A stipple tells the terrain from the colour of the region that lies on it.
    QList<QPointF> specks;
    for (const int cell : bands.back()) {
        for (const QPointF offset :
             {QPointF(-0.2, 0.16), QPointF(0.22, 0.1), QPointF(-0.03, -0.22)})
            specks << space.centreOf(cell) + offset * space.cellSize();
    }
    painter.setPen(roundPen(faded(mix(colour, theme.wall, theme.isDark ? 0.5 : 0.2), 0.6),
                            std::clamp(space.cellSize() * 0.08, 1.2, 3.0)));
    painter.drawPoints(specks.data(), static_cast<int>(specks.size()));
}

int outermost(const RegionMap& map, int region)
{
    while (map.regions[region].parent >= 0)
        region = map.regions[region].parent;
    return region;
}

} // namespace

void paintGround(QPainter& painter, const SpaceView& space, const Theme& theme)
{
    std::vector<int> present;
    for (int cell = 0; cell < std::ssize(space.space().cells); ++cell) {
        if (space.space().cells[cell].present)
            present.push_back(cell);
    }
    if (space.space().form == Space::Form::Graph) {
        const QColor ink = mix(theme.border, theme.faintText, 0.3);
        painter.setPen(roundPen(ink, std::clamp(space.cellSize() * 0.03, 0.6, 1.5)));
        forEachPair(space.space(), [&](int first, int second) {
            painter.drawLine(space.centreOf(first), space.centreOf(second));
        });
    } else {
        painter.setPen(roundPen(theme.border, 1));
    }
    painter.setBrush(theme.sunken);
    painter.drawPath(space.outlineOf(present));
}

void paintTerrains(QPainter& painter, const SpaceView& space,
                   const std::vector<RegionMap::Terrain>& terrains, qreal strength,
                   const Theme& theme)
{
    for (const RegionMap::Terrain& terrain : terrains)
        paintTerrain(painter, space, terrain, strength, theme);
}

void paintCellLines(QPainter& painter, const SpaceView& space, const Theme& theme)
{
    const std::vector<Space::Cell>& cells = space.space().cells;
    if (space.cellSize() < 6 || space.space().form == Space::Form::Graph)
        return;
    QList<QLineF> withinBlocks;
    QList<QLineF> betweenBlocks;
    forEachPair(space.space(), [&](int first, int second) {
        (cells[first].block == cells[second].block ? withinBlocks : betweenBlocks)
            << sideBetween(space, first, second);
    });
    const qreal opacity = std::clamp(space.cellSize() / 180, 0.07, 0.14);
    painter.setPen(QPen(faded(theme.wall, opacity * 0.7), 1, Qt::SolidLine, Qt::FlatCap));
    painter.drawLines(withinBlocks);
    painter.setPen(QPen(faded(theme.wall, opacity * (withinBlocks.isEmpty() ? 1 : 1.9)), 1,
                        Qt::SolidLine, Qt::FlatCap));
    painter.drawLines(betweenBlocks);
}

void paintWalls(QPainter& painter, const SpaceView& space, const RegionMap& map, const Theme& theme)
{
    const std::vector<int> owners = innermostRegions(map);
    std::set<std::pair<int, int>> doors;
    for (const RegionMap::Door& door : map.doors)
        doors.insert(std::minmax(door.from, door.to));
    const qreal usual = std::clamp(space.cellSize() * 0.1 + 0.35, 0.7, 4.0);
    const qreal width = usual > 1.6 ? std::round(usual) : usual;
    const bool isNested = std::ranges::any_of(
        map.regions, [](const RegionMap::Region& region) { return region.parent >= 0; });
    const QPen heavy = roundPen(theme.wall, isNested ? width * 1.25 : width);
    const QPen light = roundPen(mix(theme.wall, theme.surface, 0.25), width * 0.5);

    QList<QLineF> inner;
    QList<QLineF> outer;
    QList<QLineF> sills;
    forEachPair(space.space(), [&](int first, int second) {
        if (owners[first] == owners[second] || owners[first] < 0 || owners[second] < 0)
            return;
        const QLineF side = sideBetween(space, first, second);
        QList<QLineF>& walls =
            outermost(map, owners[first]) == outermost(map, owners[second]) ? inner : outer;
        if (!doors.contains({first, second})) {
            walls << side;
            return;
        }
        const qreal gap = std::max(space.cellSize() * 0.5, 6.0) + width;
        const qreal jamb = std::max(0.0, 1 - gap / side.length()) / 2;
        walls << QLineF(side.p1(), side.pointAt(jamb)) << QLineF(side.pointAt(1 - jamb), side.p2());
        sills << QLineF(side.pointAt(jamb), side.pointAt(1 - jamb));
    });
    painter.setPen(QPen(theme.isDark ? faded(theme.wall, 0.22) : theme.surface, width * 1.2,
                        Qt::SolidLine, Qt::FlatCap));
    painter.drawLines(sills);
    painter.setPen(light);
    painter.drawLines(inner);
    painter.setPen(heavy);
    painter.drawLines(outer);

    std::vector<int> used;
    for (int cell = 0; cell < std::ssize(owners); ++cell) {
        if (owners[cell] >= 0)
            used.push_back(cell);
    }
    painter.strokePath(space.outlineOf(used), heavy);
}

} // namespace oddsmith
