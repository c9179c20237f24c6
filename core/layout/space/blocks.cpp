#include "layout/space/blocks.h"

#include "base/random.h"
#include "layout/space/block_balancer.h"
#include "layout/space/islands.h"

#include <algorithm>
#include <queue>
#include <span>

namespace oddsmith::layout {
namespace {

using Islands = std::vector<std::vector<int>>;

/// The number of columns that makes the squarest rectangles, unless even those are too long.
std::optional<int> columnsFor(const Space& grid)
{
    std::optional<int> best;
    double leastStretch = 2.01;
    for (int columns = 1; columns <= grid.width; ++columns) {
        const int rows = grid.blockCount / columns;
        if (rows * columns != grid.blockCount || rows > grid.height)
            continue;
        const double shape = static_cast<double>(grid.width * rows) / (grid.height * columns);
        if (const double stretch = std::max(shape, 1 / shape); stretch < leastStretch) {
            leastStretch = stretch;
            best = columns;
        }
    }
    return best;
}

/// Rectangles form a grid again. They bear a few missing cells, so that painting one out does not
/// move every block.
bool cutIntoRectangles(Space& grid)
{
    const std::optional<int> columns = columnsFor(grid);
    if (!columns)
        return false;
    const int rows = grid.blockCount / *columns;
    std::vector<int> surplus(grid.blockCount); // Of present cells over missing ones.
    for (int cell = 0; cell < std::ssize(grid.cells); ++cell) {
        const int column = (2 * (cell % grid.width) + 1) * *columns / (2 * grid.width);
        const int row = (2 * (cell / grid.width) + 1) * rows / (2 * grid.height);
        const int block = row * *columns + column;
        surplus[block] += grid.cells[cell].present ? 1 : -1;
        grid.cells[cell].block = grid.cells[cell].present ? block : -1;
    }
    return std::ranges::min(surplus) >= 0 && std::ssize(islandsOf(grid)) == grid.blockCount;
}

/// Each further block goes to the island whose blocks are largest.
std::vector<int> shareOut(const Islands& islands, int blocks)
{
    std::vector<int> shares(islands.size(), 1);
    std::priority_queue<std::pair<double, std::size_t>> claims;
    const auto claim = [&](std::size_t island) {
        claims.emplace(static_cast<double>(islands[island].size()) / shares[island], island);
    };
    for (std::size_t island = 0; island < islands.size(); ++island)
        claim(island);
    for (auto given = std::ssize(islands); given < blocks; ++given) {
        const std::size_t island = claims.top().second;
        claims.pop();
        ++shares[island];
        claim(island);
    }
    return shares;
}

/// Halves some cells across their longer side, again and again. Blocks may come out in pieces.
void bisect(Space& space, std::span<int> cells, int firstBlock, int blocks, Random& random)
{
    if (blocks == 1) {
        for (const int cell : cells)
            space.cells[cell].block = firstBlock;
        return;
    }
    const auto x = [&space](int cell) { return space.cells[cell].centre.x; };
    const auto y = [&space](int cell) { return space.cells[cell].centre.y; };
    const double width = x(std::ranges::max(cells, {}, x)) - x(std::ranges::min(cells, {}, x));
    const double height = y(std::ranges::max(cells, {}, y)) - y(std::ranges::min(cells, {}, y));
    const bool isWide = width * (0.9 + 0.2 * random.uniform()) > height;
    std::ranges::sort(cells, {},
                      [&](int cell) { return std::pair(isWide ? x(cell) : y(cell), cell); });
    const int before = (blocks + (random.chance(0.5) ? 1 : 0)) / 2;
    const std::size_t cut = cells.size() * before / blocks;
    bisect(space, cells.first(cut), firstBlock, before, random);
    bisect(space, cells.subspan(cut), firstBlock + before, blocks - before, random);
}

/// Each block keeps its largest piece, and the other pieces go to their neighbours.
void mendPieces(Space& space)
{
    Islands pieces = islandsOf(space);
    std::ranges::stable_sort(pieces, std::greater(),
                             [](const auto& piece) { return piece.size(); });
    std::vector<bool> isWhole(space.blockCount);
    std::vector<int> settled;
    for (const std::vector<int>& piece : pieces) {
        const int block = space.cells[piece.front()].block;
        for (const int cell : piece) {
            if (isWhole[block])
                space.cells[cell].block = -1;
            else
                settled.push_back(cell);
        }
        isWhole[block] = true;
    }
    for (std::size_t next = 0; next < settled.size(); ++next) {
        const Space::Cell& cell = space.cells[settled[next]];
        for (const int neighbour : cell.neighbours) {
            if (space.cells[neighbour].block < 0) {
                space.cells[neighbour].block = cell.block;
                settled.push_back(neighbour);
            }
        }
    }
}

void cluster(Space& space, Islands islands, int seed, const Monitor& monitor)
{
    Random random(static_cast<std::uint64_t>(seed));
    const std::vector<int> shares = shareOut(islands, space.blockCount);
    std::vector<double> fairSizes;
    for (std::size_t i = 0; i < islands.size(); ++i) {
        bisect(space, islands[i], static_cast<int>(fairSizes.size()), shares[i], random);
        fairSizes.resize(fairSizes.size() + shares[i],
                         static_cast<double>(islands[i].size()) / shares[i]);
    }
    mendPieces(space);
    balanceBlocks(space, fairSizes, monitor);
}

void numberByFirstCells(Space& space)
{
    std::vector<int> numbers(space.blockCount, -1);
    int count = 0;
    for (Space::Cell& cell : space.cells) {
        if (!cell.present)
            continue;
        if (numbers[cell.block] < 0)
            numbers[cell.block] = count++;
        cell.block = numbers[cell.block];
    }
}

} // namespace

void groupIntoBlocks(Space& space, const SpaceSpec& spec, const Monitor& monitor)
{
    const auto cells = std::ranges::count(space.cells, true, &Space::Cell::present);
    if (!spec.blocks || *spec.blocks == cells) {
        for (Space::Cell& cell : space.cells)
            cell.block = cell.present ? space.blockCount++ : -1;
        return;
    }
    const Place& place = spec.provenance.place;
    space.blockCount = *spec.blocks;
    if (space.blockCount < 1 || space.blockCount > cells)
        throw Failure(
            Ending::Fault, place,
            phrase("%1 cells cannot make %2 blocks; ask for 1 to %1", cells, *spec.blocks));
    Islands islands = islandsOf(space);
    if (std::ssize(islands) > space.blockCount)
        throw Failure(Ending::Fault, place,
                      phrase("the space is in %1 pieces, so it needs at least %1 blocks, not %2",
                             islands.size(), space.blockCount));
    if (space.form != Space::Form::Square || !cutIntoRectangles(space))
        cluster(space, std::move(islands), spec.seed, monitor);
    numberByFirstCells(space);
}

} // namespace oddsmith::layout
