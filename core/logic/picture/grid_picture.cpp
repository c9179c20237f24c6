#include "graph/disjoint_sets.h"
#include "logic/picture/lattice.h"
#include "logic/picture/pictures.h"
#include "logic/picture/query_list.h"

#include <algorithm>

namespace oddsmith::logic {
namespace {

class GridPicture : public Picture {
public:
    GridPicture(const Sketch& sketch, const Box& box, Problem& problem) : mBox(box)
    {
        QueryList queries(problem);
        Numbering values;
        for (const Sketch::Tile& tile : sketch.tiles) {
            const int value = values.number(hashText(tile.label));
            if (value == std::ssize(mLegend))
                mLegend.push_back(tile.label);
            mTiles.push_back({box.cellAt(tile.at), value, queries.indexOf(tile.literal)});
        }
    }

    /// A cell shows its likeliest value. Of equals the later wins, so that it can lie on top.
    [[nodiscard]] Figure ofDistribution(const OddsOf& odds) const override
    {
        GridFigure figure{mBox.width, mBox.height, mLegend};
        figure.cells.resize(static_cast<std::size_t>(mBox.width) * mBox.height);
        for (const Tile& tile : mTiles) {
            GridFigure::Cell& cell = figure.cells[tile.cell];
            const double chance = odds(tile.query);
            if (chance > 0 && (cell.value < 0 || chance >= cell.odds))
                cell = {tile.value, chance};
        }
        return figure;
    }

    [[nodiscard]] std::vector<Metric> metrics() const override
    {
        std::vector<Metric> result = {
            {"areas",
             phrase("The number of patches: cells of one value that touch side by side.")}};
        for (std::size_t value = 0; value < countedValues(); ++value)
            result.push_back({metricName(mLegend[value]),
                              phrase("The number of cells that show %1.", mLegend[value])});
        return result;
    }

    void measure(const Truths& truths, std::vector<double>& values) const override
    {
        const auto cells = std::get<GridFigure>(ofSample(truths)).cells;
        std::vector<double> counts(mLegend.size());
        DisjointSets patches(cells.size());
        int areas = 0;
        for (int cell = 0; cell < std::ssize(cells); ++cell) {
            const int value = cells[cell].value;
            if (value < 0)
                continue;
            ++counts[value];
            ++areas;
            for (const int before : {cell % mBox.width == 0 ? -1 : cell - 1, cell - mBox.width})
                areas -= before >= 0 && cells[before].value == value && patches.join(before, cell)
                             ? 1
                             : 0;
        }
        values.push_back(areas);
        std::copy_n(counts.begin(), countedValues(), std::back_inserter(values));
    }

private:
    struct Tile {
        int cell;
        int value;
        int query;
    };

    [[nodiscard]] std::size_t countedValues() const
    {
        return std::min<std::size_t>(mLegend.size(), 24);
    }

    Box mBox;
    std::vector<std::string> mLegend;
    std::vector<Tile> mTiles;
};

} // namespace

std::shared_ptr<const Picture> gridPicture(const Sketch& sketch, Model& model)
{
    std::vector<Sketch::Point> points;
    std::ranges::transform(sketch.tiles, std::back_inserter(points), &Sketch::Tile::at);
    const auto box = boxAround(points);
    return box ? std::make_shared<GridPicture>(sketch, *box, model.problem) : tablePicture(model);
}

} // namespace oddsmith::logic
