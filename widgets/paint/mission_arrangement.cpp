#include "paint/mission_arrangement.h"

#include "paint/layered_graph.h"
#include "paint/mission_layers.h"

#include <map>

namespace oddsmith {
namespace {

constexpr qreal turnReach = missionPitch * 0.66;
constexpr qreal laneGap = 12;
constexpr int mostWaypoints = 120'000;

/// An edge as vertices, from its earlier layer to its later.
using Chain = std::vector<int>;

/// The shortest edges come first. Those past the allowance get no chain, and are drawn straight.
std::vector<Chain> addChains(LayeredGraph& graph, const std::vector<EdgeEnds>& ends)
{
    const auto layerOf = [&graph](int vertex) { return graph.vertices[vertex].layer; };
    std::vector<std::pair<int, std::size_t>> spans;
    for (std::size_t edge = 0; edge < ends.size(); ++edge) {
        if (ends[edge].joinsTwoNodes())
            spans.emplace_back(std::abs(layerOf(ends[edge].from) - layerOf(ends[edge].to)), edge);
    }
    std::ranges::sort(spans);

    std::vector<Chain> chains(ends.size());
    int allowance = mostWaypoints;
    for (const auto& [span, edge] : spans) {
        allowance -= span - 1;
        if (allowance < 0)
            break;
        auto [first, last] = ends[edge];
        if (layerOf(first) > layerOf(last))
            std::swap(first, last);
        Chain& chain = chains[edge];
        chain.push_back(first);
        for (int step = 1; step <= span; ++step) {
            const int next = step == span ? last : graph.add(layerOf(first) + step, true);
            graph.link(chain.back(), next);
            chain.push_back(next);
        }
    }
    return chains;
}

/// What folding needs to know of a layer.
struct Slice {
    qreal least = 0;
    qreal most = 0;
    qreal gapAfter = missionPitch;
    int linksAfter = 0;
};

std::vector<Slice> slicesOf(const LayeredGraph& graph)
{
    std::vector<Slice> slices;
    for (const auto& layer : graph.layers) {
        Slice& slice = slices.emplace_back();
        if (layer.empty())
            continue;
        slice.least = graph.vertices[layer.front()].across;
        slice.most = graph.vertices[layer.back()].across;
        for (const int each : layer) {
            const auto& vertex = graph.vertices[each];
            for (const int target : vertex.after) {
                // A steep link needs a wide gap to clear the nodes beside its ends.
                const qreal rise = std::abs(graph.vertices[target].across - vertex.across);
                slice.gapAfter = std::max(slice.gapAfter, rise * 0.55);
                ++slice.linksAfter;
            }
        }
    }
    return slices;
}

qreal laneGapFor(int links)
{
    return std::min(laneGap, 3 * missionPitch / std::max(links, 1));
}

/// The layers in rows that run to and fro. Each row is the last one turned half round, so that
/// the links at a turn nest without crossing.
struct Folding {
    struct Place {
        qreal x = 0;
        qreal y = 0; ///< Of a vertex whose `across` is 0.
        int direction = 1;
    };

    std::vector<Place> places; ///< By layer.
    QSizeF size;
    int turningLinks = 0;
    int rows = 0;

    [[nodiscard]] QPointF pointOf(const LayeredGraph::Vertex& vertex) const
    {
        const Place& place = places[vertex.layer];
        return {place.x, place.y + place.direction * vertex.across};
    }
};

Folding fold(const std::vector<Slice>& slices, qreal rowLength)
{
    Folding folding{std::vector<Folding::Place>(slices.size())};
    qreal x = 0;
    qreal top = 0;
    qreal left = 0;
    qreal right = 0;
    for (std::size_t first = 0, last = 0; first < slices.size(); first = ++last) {
        const int direction = folding.rows++ % 2 == 0 ? 1 : -1;
        qreal least = slices[first].least;
        qreal most = slices[first].most;
        folding.places[first].x = x;
        while (last + 1 < slices.size()) {
            const qreal next = x + direction * slices[last].gapAfter;
            if (next < -missionPitch / 2 || next > rowLength + 1)
                break;
            x = folding.places[++last].x = next;
            least = std::min(least, slices[last].least);
            most = std::max(most, slices[last].most);
        }
        for (std::size_t layer = first; layer <= last; ++layer) {
            folding.places[layer].y = direction > 0 ? top - least : top + most;
            folding.places[layer].direction = direction;
        }
        top += most - least + missionPitch;
        const int links = slices[last].linksAfter;
        const qreal turn = links == 0 ? 0 : (links - 1) * laneGapFor(links) + laneGap;
        left = std::min(left, x + direction * turn);
        right = std::max(right, x + direction * turn);
        folding.turningLinks += links;
    }
    folding.size = {right - left + missionPitch, top};
    return folding;
}

/// The folding that can be drawn largest, where plain rows are worth a little size, and whether
/// to stand it upright.
std::pair<Folding, bool> bestFolding(const std::vector<Slice>& slices, QSizeF area)
{
    qreal length = 0;
    for (const Slice& slice : slices)
        length += slice.gapAfter;
    std::pair<Folding, bool> best;
    qreal bestScore = -1;
    while (length >= missionPitch) {
        const Folding folding = fold(slices, length);
        for (const bool upright : {false, true}) {
            const QSizeF size = upright ? folding.size.transposed() : folding.size;
            const qreal fitting =
                std::min(area.width() / size.width(), area.height() / size.height());
            // Room to spare only settles ties, in favour of rows of even length.
            const qreal scale = fitting <= 1 ? fitting : 1.05 - 0.05 / fitting;
            const qreal turns = std::min(folding.turningLinks, 15) * 0.012;
            const qreal score =
                scale * (upright ? 0.88 : 1) * (folding.rows > 1 ? 0.85 - turns : 1);
            if (score > bestScore) {
                bestScore = score;
                best = {folding, upright};
            }
        }
        length *= 0.95;
    }
    return best;
}

/// For each link that goes round a turn, by its edge and its earlier vertex, where it does so.
using Turns = std::map<std::pair<std::size_t, int>, qreal>;

Turns turnsOf(const LayeredGraph& graph, const std::vector<Chain>& chains, const Folding& folding)
{
    std::map<int, std::vector<std::pair<qreal, Turns::key_type>>> byLayer;
    for (std::size_t edge = 0; edge < chains.size(); ++edge) {
        for (std::size_t i = 0; i + 1 < chains[edge].size(); ++i) {
            const auto& from = graph.vertices[chains[edge][i]];
            const auto& to = graph.vertices[chains[edge][i + 1]];
            if (folding.places[from.layer].direction != folding.places[to.layer].direction)
                byLayer[from.layer].emplace_back(folding.pointOf(to).y() -
                                                     folding.pointOf(from).y(),
                                                 Turns::key_type(edge, chains[edge][i]));
        }
    }
    Turns turns;
    for (auto& [layer, links] : byLayer) {
        std::ranges::sort(links);
        const Folding::Place& place = folding.places[layer];
        qreal reach = turnReach;
        for (const auto& link : links) {
            turns[link.second] = place.x + place.direction * reach;
            reach += laneGapFor(static_cast<int>(links.size()));
        }
    }
    return turns;
}

} // namespace

MissionArrangement arrangeMission(const Mission& mission, QSizeF area)
{
    const std::vector<EdgeEnds> ends = edgeEndsOf(mission);
    LayeredGraph graph;
    for (const int layer : layersOf(mission, ends))
        graph.add(layer, false);
    const std::vector<Chain> chains = addChains(graph, ends);
    graph.untangle();
    graph.straighten(missionPitch);

    const auto best = bestFolding(slicesOf(graph), area.expandedTo({1, 1}));
    const Folding& folding = best.first;
    const Turns turns = turnsOf(graph, chains, folding);
    const auto pointOf = [&](int vertex) { return folding.pointOf(graph.vertices[vertex]); };
    const auto placed = [&best](QPointF point) {
        const QPointF whole(std::round(point.x()), std::round(point.y()));
        return best.second ? whole.transposed() : whole;
    };

    MissionArrangement arrangement;
    for (int node = 0; node < std::ssize(mission.nodes); ++node)
        arrangement.nodes.push_back(placed(pointOf(node)));
    for (std::size_t edge = 0; edge < chains.size(); ++edge) {
        const Chain& chain = chains[edge];
        auto& bends = arrangement.bends.emplace_back();
        for (std::size_t i = 0; i + 1 < chain.size(); ++i) {
            if (i > 0)
                bends.push_back(placed(pointOf(chain[i])));
            if (const auto turn = turns.find({edge, chain[i]}); turn != turns.end()) {
                bends.push_back(placed({turn->second, pointOf(chain[i]).y()}));
                bends.push_back(placed({turn->second, pointOf(chain[i + 1]).y()}));
            }
        }
        if (!chain.empty() && chain.front() != ends[edge].from)
            std::ranges::reverse(bends);
    }
    return arrangement;
}

Mission arranged(Mission mission, QSizeF area)
{
    const std::vector<QPointF> points = arrangeMission(mission, area).nodes;
    for (std::size_t node = 0; node < points.size(); ++node)
        mission.nodes[node].position = {points[node].x(), points[node].y()};
    return mission;
}

} // namespace oddsmith
