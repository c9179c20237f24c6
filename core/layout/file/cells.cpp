#include "layout/file/cells.h"

#include <algorithm>

namespace oddsmith::layout {
namespace {

constexpr int farthest = 9999; ///< Of an x or a y, either way.
constexpr int span = 2 * farthest + 1;
constexpr int firstOffGrid = std::numeric_limits<int>::min();
constexpr int lowestNumber = firstOffGrid + span * span;
constexpr std::size_t mostPairs = 8; ///< Longer lists of cells are written more tightly.

std::int64_t areaOf(const SpaceSpec& space)
{
    return std::int64_t{space.width} * space.height;
}

void readRow(const Json& row, int y, const SpaceSpec& space, std::vector<int>& cells)
{
    const std::string& marks = row.text();
    if (marks.find_first_not_of("#.") != std::string::npos)
        row.fail(phrase("a cell is a number or [x, y], and a row of cells has \"#\" for each one "
                        "that is meant and \".\" for the others"));
    for (int x = 0; x < std::ssize(marks); ++x) {
        if (marks[x] == '#')
            cells.push_back(cellAt(space, {x, y}));
    }
}

/// Rows say nothing of order or repeats, and waste room on a few cells.
bool suitsRows(const std::vector<int>& cells, const SpaceSpec& space)
{
    return hasRows(space) && cells.size() > mostPairs && 10 * std::ssize(cells) >= areaOf(space) &&
           std::ranges::adjacent_find(cells, std::greater_equal()) == cells.end() &&
           cells.front() >= 0 && cells.back() < areaOf(space);
}

} // namespace

bool hasRows(const SpaceSpec& space)
{
    return space.type != SpaceSpec::Type::Graph && space.width > 0;
}

int cellAt(const SpaceSpec& space, Coordinates at)
{
    const std::int64_t cell = std::int64_t{at.y} * space.width + at.x;
    if (at.x >= 0 && at.x < space.width && at.y >= 0 && at.y < space.height &&
        cell <= std::numeric_limits<int>::max())
        return static_cast<int>(cell);
    const auto shifted = [](int value) {
        return std::clamp(value, -farthest, farthest) + farthest;
    };
    return firstOffGrid + shifted(at.y) * span + shifted(at.x);
}

std::optional<Coordinates> coordinatesOf(const SpaceSpec& space, int cell)
{
    if (!hasRows(space))
        return std::nullopt;
    if (cell < lowestNumber) {
        const int code = cell - firstOffGrid;
        return Coordinates{code % span - farthest, code / span - farthest};
    }
    if (cell < 0 || cell >= areaOf(space))
        return std::nullopt;
    return Coordinates{cell % space.width, cell / space.width};
}

std::string cellText(const SpaceSpec& space, int cell)
{
    if (const auto at = coordinatesOf(space, cell))
        return '[' + std::to_string(at->x) + ", " + std::to_string(at->y) + ']';
    return std::to_string(cell);
}

std::vector<int> readCells(const Json::Array& items, const SpaceSpec& space)
{
    std::vector<int> cells;
    int row = 0;
    for (const Json& item : items) {
        if (item.type() != Json::Type::Array && item.type() != Json::Type::Text)
            cells.push_back(item.whole(item.number() < 0 && item.number() > -span ? -span : 0));
        else if (!hasRows(space))
            item.fail(phrase(
                "give this cell as a number: only a grid with a width and a height has rows"));
        else if (item.type() == Json::Type::Text)
            readRow(item, row++, space, cells);
        else if (item.items().size() != 2)
            item.fail(phrase("a cell is a number or [x, y]"));
        else
            cells.push_back(cellAt(space, {item.items()[0].whole(-farthest, farthest),
                                           item.items()[1].whole(-farthest, farthest)}));
    }
    return cells;
}

Json cellsJson(const std::vector<int>& cells, const SpaceSpec& space)
{
    if (suitsRows(cells, space)) {
        std::vector<std::string> rows(space.height, std::string(space.width, '.'));
        for (const int cell : cells)
            rows[cell / space.width][cell % space.width] = '#';
        return jsonArray(rows, [](const std::string& row) { return row; });
    }
    return jsonArray(cells, [&](int cell) {
        const auto at = coordinatesOf(space, cell);
        if (at && (cells.size() <= mostPairs || cell < 0))
            return Json(Json::Array{at->x, at->y});
        return Json(cell < lowestNumber ? -1 : cell);
    });
}

} // namespace oddsmith::layout
