#include "grammar/learn/habits.h"

#include "grammar/derive/derivation.h"
#include "grammar/learn/matcher.h"

namespace oddsmith::grammar {
namespace {

constexpr std::size_t tableSize = 1U << 20U;
constexpr int trialMissions = 400;
constexpr std::int64_t trialNodes = 150'000;

/// Calls `visit(slot, node, otherNode)` for each shape.
template <typename Visit>
void eachShape(const Graph& graph, int stage, Visit visit)
{
    const auto slot = [stage](std::uint64_t first, std::uint64_t second) {
        return combine(first * 1021 + static_cast<std::uint64_t>(stage), second) % tableSize;
    };
    std::vector<std::uint64_t> degrees(graph.size(), 1);
    for (const Graph::Edge& edge : graph.edges) {
        const auto type = static_cast<std::uint64_t>(edge.type);
        degrees[edge.from] += scramble(2 * type + 1);
        degrees[edge.to] += scramble(2 * type + 2);
        const auto target = static_cast<std::uint64_t>(graph.symbols[edge.to]);
        visit(slot(graph.symbols[edge.from], (target + 1) << 32U | type), edge.from, edge.to);
    }
    for (int node = 0; node < graph.size(); ++node) {
        if (graph.symbols[node] != gone)
            visit(slot(graph.symbols[node], degrees[node]), node, node);
    }
}

} // namespace

Habits::Habits(const Rulebook& book, const Monitor& monitor) : mSeen(tableSize)
{
    Derivation derivation(book);
    Random random(1);
    Effort effort(trialNodes, monitor);
    for (int mission = 0; mission < trialMissions && !effort.spent(); ++mission) {
        try {
            derivation.restart(monitor);
            if (!derivation.finish(random, monitor))
                note(derivation.host().graph(), finished);
        } catch (const Failure&) {
            // A grammar that runs away has no habits, but it can still be searched.
            monitor.check();
            return;
        }
        const Chain chain = derivation.chain();
        derivation.restart(monitor);
        int stage = 0;
        for (std::size_t index = 0; effort.spend(derivation.host().size()); ++index) {
            const Graph graph = derivation.host().graph();
            const bool last = index == chain.size();
            const int next = last ? static_cast<int>(book.stages.size()) - 1 : chain[index].stage;
            for (; stage < next; ++stage)
                note(graph, stage);
            note(graph, stage);
            if (last)
                break;
            derivation.apply(chain[index], monitor);
        }
    }
}

void Habits::note(const Graph& graph, int stage)
{
    eachShape(graph, stage, [&](std::size_t slot, int, int) { mSeen[slot] = true; });
}

int Habits::surprise(const Graph& graph, int stage) const
{
    int count = 0;
    eachShape(graph, stage, [&](std::size_t slot, int, int) { count += mSeen[slot] ? 0 : 1; });
    return count;
}

std::vector<bool> Habits::surprising(const Graph& graph, int stage) const
{
    std::vector<bool> nodes(graph.size());
    eachShape(graph, stage, [&](std::size_t slot, int node, int other) {
        if (!mSeen[slot])
            nodes[node] = nodes[other] = true;
    });
    return nodes;
}

} // namespace oddsmith::grammar
