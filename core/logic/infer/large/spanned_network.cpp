#include "logic/infer/large/spanned_network.h"

#include "graph/disjoint_sets.h"

#include <algorithm>

namespace oddsmith::logic {
namespace {

constexpr int nobody = -1;

struct EdgePlan {
    Adjacency::Ends ends; ///< If directed, pointing toward the root.
    std::vector<int> choices;
    std::vector<Literal> literals;
};

std::optional<std::vector<EdgePlan>> planEdges(const Conditions& conditions,
                                               const Spanning& spanning, const Claims& claims,
                                               std::vector<int>& owners)
{
    const Network& network = conditions.circuit.networkAt(spanning.network);
    std::vector<EdgePlan> plans;
    for (std::size_t arc = 0; arc < network.arcs.size(); ++arc) {
        Adjacency::Ends ends = network.arcs[arc];
        if (!spanning.towardRoot)
            std::swap(ends.first, ends.second);
        if (!network.undirected && ends.first == spanning.root)
            continue;
        const Literal guard = conditions.circuit.inputs(spanning.network)[arc];
        auto choices = fewChoicesOf(conditions, {{guard}});
        if (!choices)
            return std::nullopt;
        for (const int choice : *choices) {
            if (claims.choices[choice] ||
                std::exchange(owners[choice], static_cast<int>(plans.size())) != nobody)
                return std::nullopt;
        }
        plans.push_back({ends, std::move(*choices), {guard}});
    }
    return plans;
}

/// Gives a constraint to the one edge that it speaks of, with any free choices that it needs.
bool absorb(const Conditions& conditions, Literal constraint, const Claims& claims,
            std::vector<int>& owners, std::vector<EdgePlan>& plans)
{
    int edge = nobody;
    for (const int choice : fewChoicesOf(conditions, {{constraint}}).value_or(std::vector<int>{})) {
        if (claims.choices[choice] ||
            (owners[choice] != nobody && edge != nobody && owners[choice] != edge))
            return false;
        edge = std::max(edge, owners[choice]);
    }
    if (edge == nobody)
        return false;
    std::vector<Literal> literals = plans[edge].literals;
    literals.push_back(constraint);
    auto choices = fewChoicesOf(conditions, literals);
    if (!choices)
        return false;
    for (const int choice : *choices)
        owners[choice] = edge;
    plans[edge] = {plans[edge].ends, std::move(*choices), std::move(literals)};
    return true;
}

/// The vertices in order of their distance from a start.
std::vector<int> breadthFirst(const Adjacency& graph, int start, std::vector<int>& parents)
{
    parents.assign(graph.vertexCount(), nobody);
    parents[start] = start;
    std::vector<int> order = {start};
    for (std::size_t next = 0; next != order.size(); ++next) {
        for (const auto& arc : graph.from(order[next])) {
            if (parents[arc.to] == nobody) {
                parents[arc.to] = order[next];
                order.push_back(arc.to);
            }
        }
    }
    return order;
}

/// Checks that the root can be reached. Any root serves an undirected graph, and random walks find
/// one far from the rim sooner.
void settleRoot(ChanceGraph& graph)
{
    std::vector<Adjacency::Ends> outward = graph.edges;
    for (auto& [from, to] : outward)
        std::swap(from, to);
    using enum Adjacency::Direction;
    const Adjacency fromRoot(graph.vertexCount, outward, graph.directed ? Forward : Both);
    std::vector<int> parents;
    const std::vector<int> order = breadthFirst(fromRoot, graph.root, parents);
    if (std::ssize(order) != graph.vertexCount)
        throw Contradiction{};
    if (graph.directed)
        return;
    const std::vector<int> fromRim = breadthFirst(fromRoot, order.back(), parents);
    graph.root = fromRim[fromRim.size() / 2];
}

void buildGraph(SpannedNetwork& result, const std::vector<EdgePlan>& plans, int vertexCount,
                int root)
{
    ChanceGraph& graph = result.graph;
    DisjointSets groups(vertexCount);
    for (int edge = 0; edge < result.edges.size() && !graph.directed; ++edge) {
        const auto [from, to] = plans[edge].ends;
        if (result.edges.odds(edge) == 1 && !groups.join(from, to) && result.tree)
            throw Contradiction{};
    }
    Numbering vertices;
    for (int vertex = 0; vertex < vertexCount; ++vertex)
        vertices.number(groups.find(vertex));
    graph.vertexCount = static_cast<int>(vertices.size());
    graph.root = vertices.number(groups.find(root));

    for (int edge = 0; edge < result.edges.size(); ++edge) {
        const int from = vertices.number(groups.find(plans[edge].ends.first));
        const int to = vertices.number(groups.find(plans[edge].ends.second));
        if (from == to || result.edges.odds(edge) == 0) {
            result.otherEdges.push_back(edge);
            continue;
        }
        graph.edges.emplace_back(from, to);
        graph.odds.push_back(result.edges.odds(edge));
        result.edgeOf.push_back(edge);
    }
    settleRoot(graph);
    result.adjacency = Adjacency(graph.vertexCount, graph.edges, Adjacency::Direction::Both);
}

} // namespace

std::optional<SpannedNetwork> claimNetwork(const Conditions& conditions, const Spanning& spanning,
                                           Claims& claims)
{
    std::vector<int> owners(claims.choices.size(), nobody);
    auto plans = planEdges(conditions, spanning, claims, owners);
    if (!plans)
        return std::nullopt;
    for (const std::size_t index : spanning.constraints)
        claims.constraints[index] = true;
    for (std::size_t index = 0; index < conditions.constraints.size(); ++index) {
        if (!claims.constraints[index])
            claims.constraints[index] =
                absorb(conditions, conditions.constraints[index], claims, owners, *plans);
    }

    const Network& network = conditions.circuit.networkAt(spanning.network);
    SpannedNetwork result{.graph = {.directed = !network.undirected}, .tree = spanning.tree};
    for (const EdgePlan& plan : *plans) {
        result.edges.add(conditions, plan.choices, plan.literals);
        for (const int choice : plan.choices)
            claims.choices[choice] = true;
    }
    buildGraph(result, *plans, network.vertexCount, spanning.root);
    return result;
}

} // namespace oddsmith::logic
