#include "tiles/tile_edits.h"

#include <QImageReader>

#include <algorithm>
#include <functional>
#include <set>
#include <utility>

namespace oddsmith::tiles {
namespace {

using Type = Constraint::Type;

/// A constraint that loses its last cell goes too, since without cells it would mean another thing.
void removeCells(Tiles& document, const QList<QPoint>& cells, QSize size,
                 const std::function<bool(const Constraint&)>& isMeant)
{
    std::set<Spot> gone;
    for (const QPoint cell : cells)
        gone.insert({cell.x(), cell.y()});
    for (auto rule = document.constraints.begin(); rule != document.constraints.end();) {
        const std::size_t before = rule->cells.size();
        for (auto index = isMeant(*rule) ? std::ssize(rule->cells) - 1 : -1; index >= 0; --index) {
            const QPoint cell = resolved(rule->cells[index], size);
            if (!gone.contains({cell.x(), cell.y()}))
                continue;
            rule->cells.erase(rule->cells.begin() + index);
            if (index < std::ssize(rule->factors))
                rule->factors.erase(rule->factors.begin() + index);
        }
        const std::size_t fewest = rule->type == Type::Path ? 2 : 1;
        const std::size_t left = rule->cells.size();
        const bool isSpent = left < before && left < fewest && rule->field.empty();
        rule = isSpent ? document.constraints.erase(rule) : rule + 1;
    }
}

/// Keeps the place of a cell that it has, so that painting over the same mark is no edit.
void extend(Constraint& rule, const QList<QPoint>& cells, double factor, QSize size)
{
    std::map<Spot, std::size_t> indexOf;
    for (std::size_t index = 0; index < rule.cells.size(); ++index) {
        const QPoint cell = resolved(rule.cells[index], size);
        indexOf[{cell.x(), cell.y()}] = index;
    }
    for (const QPoint cell : cells) {
        const auto [entry, isNew] = indexOf.insert({{cell.x(), cell.y()}, rule.cells.size()});
        if (isNew)
            rule.cells.push_back(entry->first);
        if (rule.type == Type::Weights) {
            rule.factors.resize(rule.cells.size(), 1);
            rule.factors[entry->second] = factor;
        }
    }
}

void changeStacks(Tiles& document, const std::function<void(Stack&)>& change)
{
    const auto changeIn = [&](TileChoice& choice) { std::ranges::for_each(choice.stacks, change); };
    changeIn(document.walkable);
    if (document.draft)
        changeIn(document.draft->holes);
    for (Constraint& rule : document.constraints)
        changeIn(rule.tiles);
    for (ShareWish& wish : document.shares)
        changeIn(wish.tiles);
    for (PairEdit& pair : document.pairs) {
        changeIn(pair.first);
        changeIn(pair.second);
    }
    for (PatternEdit& pattern : document.patterns)
        std::ranges::for_each(pattern.cells, change);
}

} // namespace

Cell cellOn(const TileMap& map, int layer, QPoint cell)
{
    if (layer >= std::ssize(map.layers) || !QRect(0, 0, map.width, map.height).contains(cell))
        return emptyCell(map);
    return map.layers[layer].cells[cell.y() * map.width + cell.x()];
}

QList<QPoint> cellsIn(const QRect& area)
{
    QList<QPoint> cells;
    for (int y = area.top(); y <= area.bottom(); ++y) {
        for (int x = area.left(); x <= area.right(); ++x)
            cells << QPoint(x, y);
    }
    return cells;
}

QList<QPoint> patchAround(const TileMap& map, int layer, QPoint start)
{
    const Lattice lattice = latticeOf(map);
    const std::vector<Cell>& ids = map.layers[layer].cells;
    const int first = lattice.at(start.x(), start.y());
    if (first == Lattice::outside)
        return {};
    std::vector<bool> reached(ids.size());
    reached[first] = true;
    QList<QPoint> patch{start};
    for (qsizetype done = 0; done < patch.size(); ++done) {
        const int cell = lattice.at(patch[done].x(), patch[done].y());
        for (int direction = 0; direction < lattice.directions(); ++direction) {
            const int next = lattice.neighbour(cell, direction);
            if (next == Lattice::outside || reached[next] || ids[next] != ids[first])
                continue;
            reached[next] = true;
            patch << QPoint(next % map.width, next / map.width);
        }
    }
    return patch;
}

std::vector<Cell> idsIn(const TileMap& map)
{
    std::set<Cell> ids;
    for (const TileLayer& layer : map.layers) {
        for (const Cell cell : layer.cells)
            ids.insert(unflipped(map, cell));
    }
    if (map.origin == TileMap::Origin::Tiled)
        ids.erase(emptyCell(map));
    return {ids.begin(), ids.end()};
}

TileMap editedExample(const TileMap& original, const ExampleSpec& spec)
{
    const auto across = [](int count) { return std::clamp(count, 1, mostCellsAcross); };
    TileMap map = blankLike(original, across(spec.width.value_or(original.width)),
                            across(spec.height.value_or(original.height)));
    for (const std::string& name : spec.layers)
        map.layers.push_back({name, map.layers.front().cells});
    for (int layer = 0; layer < std::ssize(map.layers); ++layer) {
        for (int cell = 0; cell < map.width * map.height; ++cell)
            map.layers[layer].cells[cell] =
                cellOn(original, layer, {cell % map.width, cell / map.width});
    }
    const QRect whole(0, 0, map.width, map.height);
    for (const auto& [at, id] : spec.painted) {
        if (at.layer >= 0 && at.layer < std::ssize(map.layers) && whole.contains(at.x, at.y))
            map.layers[at.layer].cells[at.y * map.width + at.x] = id;
    }
    return map;
}

void paintExample(ExampleSpec& spec, const TileMap& original, int layer, QPoint cell, Cell id)
{
    const ExampleSpec::Cell at{layer, cell.y(), cell.x()};
    if (cellOn(original, layer, cell) == id)
        spec.painted.erase(at);
    else
        spec.painted[at] = id;
}

QPoint resolved(Spot spot, QSize size)
{
    return {spot.x < 0 ? spot.x + size.width() : spot.x,
            spot.y < 0 ? spot.y + size.height() : spot.y};
}

void addMark(Tiles& document, const Mark& mark, const QList<QPoint>& cells, QSize size)
{
    const auto isSame = [&](const Constraint& rule) {
        return rule.type == mark.type && rule.tiles == mark.tiles && !rule.cells.empty();
    };
    if (mark.type == Type::Weights && mark.factor == 1) {
        removeCells(document, cells, size, isSame);
        return;
    }
    removeCells(document, cells, size, [&](const Constraint& rule) {
        if (mark.type == Type::Pin && rule.type == Type::Pin)
            return rule.tiles != mark.tiles;
        const bool opposes = (mark.type == Type::Pin && rule.type == Type::Ban) ||
                             (mark.type == Type::Ban && rule.type == Type::Pin);
        return opposes && rule.tiles == mark.tiles;
    });
    std::vector<Constraint>& rules = document.constraints;
    auto rule = std::ranges::find_if(rules, isSame);
    if (rule == rules.end())
        rule = rules.insert(rule, Constraint{.type = mark.type, .tiles = mark.tiles});
    extend(*rule, cells, mark.factor, size);
}

void eraseMarks(Tiles& document, const QList<QPoint>& cells, const TileMap& output)
{
    removeCells(document, cells, {output.width, output.height},
                [](const Constraint& /*rule*/) { return true; });
    std::erase_if(document.stamps, [&](const Stamp& stamp) {
        const QRect area = areaOf(stamp, output);
        return std::ranges::any_of(cells, [&](QPoint cell) { return area.contains(cell); });
    });
}

double factorOfPattern(const Tiles& document, const std::vector<Stack>& content)
{
    const auto edit = std::ranges::find(document.patterns, content, &PatternEdit::cells);
    return edit == document.patterns.end() ? 1 : edit->factor;
}

void reweighPattern(Tiles& document, const std::vector<Stack>& content, double factor)
{
    auto edit = std::ranges::find(document.patterns, content, &PatternEdit::cells);
    if (edit == document.patterns.end())
        edit = document.patterns.insert(edit, PatternEdit{.cells = content});
    edit->factor = factor;
    if (factor == 1)
        document.patterns.erase(edit);
}

TileChoice onlyStack(const Stack& stack)
{
    return {.stacks = {stack}};
}

void addLayer(Tiles& document, const std::string& name)
{
    document.example.layers.push_back(name);
    changeStacks(document, [](Stack& stack) { stack.push_back(0); });
}

void removeLayer(Tiles& document, int layer, int own)
{
    ExampleSpec& spec = document.example;
    spec.layers.erase(spec.layers.begin() + (layer - own));
    for (const auto& [at, id] : std::exchange(spec.painted, {})) {
        if (at.layer != layer)
            spec.painted[{at.layer > layer ? at.layer - 1 : at.layer, at.y, at.x}] = id;
    }
    changeStacks(document, [layer](Stack& stack) {
        if (layer < std::ssize(stack))
            stack.erase(stack.begin() + layer);
    });
}

QRect areaOf(const Stamp& stamp, const TileMap& map)
{
    const QPoint corner = resolved(stamp.at, {map.width, map.height});
    if (stamp.file.empty())
        return {corner, QSize(stamp.width, stamp.height)};
    const QSize pixels = QImageReader(QString::fromStdString(stamp.file)).size();
    return {corner, QSize((pixels.width() + map.tileWidth - 1) / map.tileWidth,
                          (pixels.height() + map.tileHeight - 1) / map.tileHeight)
                        .expandedTo({1, 1})};
}

} // namespace oddsmith::tiles
