#include "graph/disjoint_sets.h"
#include "graph/graph_hash.h"
#include "logic/picture/pictures.h"
#include "logic/picture/query_list.h"
#include "logic/syntax/printer.h"

#include <algorithm>

namespace oddsmith::logic {
namespace {

class GraphPicture : public Picture {
public:
    GraphPicture(const Sketch& sketch, Model& model)
        : mDirected(sketch.kind == Sketch::Kind::Arrows)
    {
        Numbering numbers;
        const auto nodeOf = [&](Term place) {
            const int node = numbers.number(place.bits());
            if (node == std::ssize(mNodes))
                mNodes.push_back({plainText(model.terms, place)});
            return node;
        };
        QueryList queries(model.problem);
        mWays = queries.waysOf(sketch.links, mDirected, nodeOf);
        for (const Sketch::Position& position : sketch.positions) {
            const int node = nodeOf(position.place);
            mNodes[node].position = GraphFigure::Point{position.x, position.y};
        }
        for (const Sketch::Mark& mark : sketch.marks) {
            if (const int* node = numbers.find(mark.place.bits()))
                mMarks.push_back({*node, mark.label, queries.indexOf(mark.literal)});
        }
    }

    [[nodiscard]] Figure ofDistribution(const OddsOf& odds) const override
    {
        GraphFigure figure{mDirected, mNodes};
        for (const QueryList::Way& way : mWays)
            figure.edges.push_back({way.from, way.to, odds(way.query)});
        for (const Mark& mark : mMarks) {
            if (odds(mark.query) == 1)
                figure.nodes[mark.node].label += " " + mark.label;
        }
        return figure;
    }

    [[nodiscard]] std::vector<Metric> metrics() const override
    {
        return {
            {"edges", phrase("The number of edges.")},
            {"terminals", phrase("Nodes with exactly one edge.")},
            {"pieces", phrase("Groups of nodes that edges join, whichever way they point.")},
            {"loops", phrase("Edges that could go without splitting a piece.")},
        };
    }

    void measure(const Truths& truths, std::vector<double>& values) const override
    {
        const auto edges = edgesOf(truths);
        DisjointSets pieces(mNodes.size());
        std::vector<int> degrees(mNodes.size());
        double joins = 0;
        for (const auto& [from, to] : edges) {
            joins += pieces.join(from, to) ? 1 : 0;
            ++degrees[from];
            ++degrees[to];
        }
        const auto edgeCount = static_cast<double>(edges.size());
        values.insert(values.end(),
                      {edgeCount, static_cast<double>(std::ranges::count(degrees, 1)),
                       static_cast<double>(mNodes.size()) - joins, edgeCount - joins});
    }

    [[nodiscard]] std::optional<std::uint64_t> graphHash(const Truths& truths) const override
    {
        return weisfeilerLehmanHash(std::vector<std::uint64_t>(mNodes.size()), edgesOf(truths),
                                    mDirected);
    }

private:
    struct Mark {
        int node;
        std::string label;
        int query;
    };

    [[nodiscard]] std::vector<std::pair<int, int>> edgesOf(const Truths& truths) const
    {
        std::vector<std::pair<int, int>> edges;
        for (const QueryList::Way& way : mWays) {
            if (truths[way.query])
                edges.emplace_back(way.from, way.to);
        }
        return edges;
    }

    bool mDirected;
    std::vector<GraphFigure::Node> mNodes;
    std::vector<QueryList::Way> mWays;
    std::vector<Mark> mMarks;
};

} // namespace

std::shared_ptr<const Picture> graphPicture(const Sketch& sketch, Model& model)
{
    return std::make_shared<GraphPicture>(sketch, model);
}

} // namespace oddsmith::logic
