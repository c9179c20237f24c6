#pragma once

#include "graph/maze_metrics.h"
#include "logic/picture/picture.h"
#include "logic/picture/query_list.h"

namespace oddsmith::logic {

class MazePicture : public Picture {
public:
    /// The sketch's links must lie on a lattice. Adds the queries that it needs to the model.
    MazePicture(const Sketch& sketch, Model& model);

    [[nodiscard]] Figure ofDistribution(const OddsOf& odds) const override;
    [[nodiscard]] Figure ofSample(const Truths& truths) const override;
    [[nodiscard]] std::vector<Metric> metrics() const override { return mazeMetrics(); }
    void measure(const Truths& truths, std::vector<double>& values) const override;
    [[nodiscard]] std::optional<std::uint64_t> graphHash(const Truths& truths) const override;

    /// One for each passage of the figure. Those that no atom speaks of have no links.
    [[nodiscard]] const std::vector<QueryList::Way>& ways() const { return mWays; }

    /// "The maze has a loop", added to the problem of the model that this picture was made for.
    [[nodiscard]] Literal loop(Problem& problem) const;

private:
    struct Marker {
        int cell;
        std::string label;
        int query;
    };

    void openWhereNoWallCanBe(std::span<const int> cells, int always);
    [[nodiscard]] Maze mazeOf(const Truths& truths) const;

    int mWidth = 0;
    int mHeight = 0;
    std::vector<QueryList::Way> mWays;
    std::vector<MazeFigure::Forced> mForced;
    std::vector<Marker> mMarkers;
};

} // namespace oddsmith::logic
