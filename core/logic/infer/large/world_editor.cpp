#include "logic/infer/large/world_editor.h"

#include <algorithm>

namespace oddsmith::logic {

WorldEditor::WorldEditor(const Parts& parts)
    : mParts(parts), mSiteOfChoice(parts.conditions->weights.probabilities.size())
{
    const auto addEdge = [&](const Site& site, int edge) {
        for (const int choice : site.network->edges.choices(edge))
            mSiteOfChoice[choice] = site;
        if (!site.network->edges.choices(edge).empty())
            mSites.push_back(site);
    };
    for (const SpannedNetwork& network : parts.networks) {
        for (int edge = 0; edge < std::ssize(network.edgeOf); ++edge)
            addEdge({&network, edge, true}, network.edgeOf[edge]);
        for (const int edge : network.otherEdges)
            addEdge({&network, edge, false}, edge);
        mTraces.resize(std::max<std::size_t>(mTraces.size(), network.graph.vertexCount));
    }
    // A choice among many things, such as where a key lies, deserves more turns than one toss.
    constexpr std::size_t mostTurns = 16;
    for (int choice = 0; choice < std::ssize(mSiteOfChoice); ++choice) {
        const std::size_t turns = parts.conditions->weights.probabilities[choice].size() - 1;
        if (mSiteOfChoice[choice].network == nullptr)
            mSites.insert(mSites.end(), std::min(turns, mostTurns), {nullptr, choice});
    }
}

void WorldEditor::start(const World& world)
{
    mWorld = world;
    keep();
}

void WorldEditor::keep()
{
    mJournal.clear();
    mTouched.clear();
}

void WorldEditor::revert()
{
    for (; !mJournal.empty(); mJournal.pop_back())
        mWorld[mJournal.back().first] = mJournal.back().second;
}

void WorldEditor::remember(std::size_t entry)
{
    mJournal.emplace_back(entry, mWorld[entry]);
    if (entry < mSiteOfChoice.size())
        mTouched.push_back(static_cast<int>(entry));
    mSteps += 4;
}

void WorldEditor::setChoice(int choice, int outcome)
{
    remember(choice);
    mWorld[choice] = outcome;
}

void WorldEditor::setInner(const SpannedNetwork& network, int edge, bool open, Random& random)
{
    for (const int choice : network.edges.choices(edge))
        remember(choice);
    network.edges.draw(edge, open, random, mWorld);
}

void WorldEditor::setEdge(const SpannedNetwork& network, int edge, bool open, Random& random)
{
    remember(network.firstFlag + edge);
    mWorld[network.firstFlag + edge] = open ? 1 : 0;
    setInner(network, network.edgeOf[edge], open, random);
}

void WorldEditor::nudge(Random& random)
{
    const Site& site = mSites[random.below(mSites.size())];
    if (site.network == nullptr)
        setChoice(site.index, static_cast<int>(random.pick(
                                  mParts.conditions->weights.probabilities[site.index])));
    else if (site.inGraph)
        nudgeEdge(*site.network, site.index, random);
    else
        setInner(*site.network, site.index, random.chance(site.network->oddsOfOther(site.index)),
                 random);
}

void WorldEditor::nudgeEdge(const SpannedNetwork& network, int edge, Random& random)
{
    const std::vector<double>& odds = network.graph.odds;
    if (!network.tree) {
        const bool open = random.chance(odds[edge]);
        const bool mightCut = !open && isOpen(network, edge) && !network.graph.directed;
        if (!mightCut || detour(network, edge).found)
            setEdge(network, edge, open, random);
        return;
    }
    if (isOpen(network, edge))
        return setEdge(network, edge, true, random);

    // Opening the edge makes one loop, and shutting any edge of it makes a tree again.
    std::vector<int> loop = detour(network, edge).edges;
    loop.push_back(edge);
    std::vector<double> weights;
    weights.reserve(loop.size());
    for (const int each : loop)
        weights.push_back((1 - odds[each]) / odds[each]);
    setEdge(network, edge, true, random);
    setEdge(network, loop[random.pick(weights)], false, random);
}

void WorldEditor::redrawDiagram(Random& random)
{
    for (const int choice : mParts.diagram->choices())
        remember(choice);
    mParts.diagram->draw(random, mWorld);
}

void WorldEditor::force(Literal outcome, Random& random)
{
    const Gate& gate = mParts.conditions->circuit[outcome.gate()];
    const Site& site = mSiteOfChoice[gate.first];
    if (site.inGraph)
        return flipEdge(*site.network, site.index, random);
    if (site.network != nullptr)
        return setInner(*site.network, site.index,
                        random.chance(site.network->oddsOfOther(site.index)), random);

    const auto row = mParts.conditions->weights.probabilities[gate.first];
    std::vector<double> allowed(row.begin(), row.end());
    for (int each = 0; each < std::ssize(allowed); ++each)
        allowed[each] *= (each == gate.second) != outcome.negated() ? 1 : 0;
    if (std::ranges::max(allowed) > 0)
        setChoice(gate.first, static_cast<int>(random.pick(allowed)));
}

void WorldEditor::flipEdge(const SpannedNetwork& network, int edge, Random& random)
{
    const bool open = !isOpen(network, edge);
    if (!open && network.graph.odds[edge] == 1)
        return;
    if (!network.graph.directed && (network.tree || !open)) {
        const Detour& way = detour(network, edge);
        const bool breaks = way.found == open;
        if (breaks && way.edges.empty())
            return;
        if (breaks)
            setEdge(network, way.edges[random.below(way.edges.size())], !open, random);
    }
    setEdge(network, edge, open, random);
}

// Both ends search in turn, so the cost is that of a short way round or of the smaller side.
const WorldEditor::Detour& WorldEditor::detour(const SpannedNetwork& network, int edge)
{
    mSearch += 2;
    mDetour = {};
    const auto [first, second] = network.graph.edges[edge];
    for (const int side : {0, 1}) {
        const int end = side == 0 ? first : second;
        mSides[side].assign(1, end);
        mTraces[end] = {mSearch + side, end, edge};
    }
    const auto addWayBack = [&](int vertex) {
        for (; mTraces[vertex].from != vertex; vertex = mTraces[vertex].from)
            mDetour.edges.push_back(mTraces[vertex].edge);
    };

    std::size_t turn = 0;
    for (; turn / 2 < mSides[turn % 2].size(); ++turn) {
        const std::size_t side = turn % 2;
        const int vertex = mSides[side][turn / 2];
        mSteps += 6;
        for (const auto& arc : network.adjacency.from(vertex)) {
            if (arc.edge == edge || !isOpen(network, arc.edge) ||
                mTraces[arc.to].stamp == mSearch + side)
                continue;
            if (mTraces[arc.to].stamp == mSearch + 1 - side) {
                mDetour = {true, {arc.edge}};
                addWayBack(vertex);
                addWayBack(arc.to);
                return mDetour;
            }
            mTraces[arc.to] = {mSearch + side, vertex, arc.edge};
            mSides[side].push_back(arc.to);
        }
    }
    for (const int vertex : mSides[turn % 2]) {
        for (const auto& arc : network.adjacency.from(vertex)) {
            if (arc.edge != edge && mTraces[arc.to].stamp != mSearch + turn % 2)
                mDetour.edges.push_back(arc.edge);
        }
    }
    return mDetour;
}

} // namespace oddsmith::logic
