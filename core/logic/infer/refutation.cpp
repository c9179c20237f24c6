#include "logic/infer/refutation.h"

#include "graph/disjoint_sets.h"

#include <algorithm>
#include <map>

namespace oddsmith::logic {
namespace {

/// Works out which literals might hold, erring toward "might".
class Possibilities {
public:
    explicit Possibilities(const Conditions& conditions)
        : mCircuit(conditions.circuit), mWeights(conditions.weights.probabilities),
          mMight(2 * static_cast<std::size_t>(mCircuit.size()))
    {
        mMight[Literal::always().bits] = true;
        for (const int gate : mCircuit.cone(conditions.constraints)) {
            for (const Literal literal : {Literal::of(gate), ~Literal::of(gate)})
                mMight[literal.bits] = judge(literal);
        }
    }

    [[nodiscard]] bool might(Literal literal) const { return mMight[literal.bits]; }

private:
    /// What a network's arcs lead to, if every doubt goes one way.
    struct Reach {
        std::vector<int> marks;
        int loops = 0;
    };

    bool judge(Literal literal)
    {
        const int gate = literal.gate();
        const Gate& form = mCircuit[gate];
        const auto inputs = mCircuit.inputs(gate);
        const bool wanted = !literal.negated();
        switch (form.kind) {
        case GateKind::True:
            return wanted;
        case GateKind::Outcome: {
            const auto row = mWeights[form.first];
            return wanted ? row[form.second] > 0
                          : std::ranges::count(row, 0.0) + (row[form.second] > 0 ? 1 : 0) <
                                std::ssize(row);
        }
        case GateKind::And:
            return wanted ? std::ranges::all_of(inputs, [&](Literal each) { return might(each); })
                          : std::ranges::any_of(inputs, [&](Literal each) { return might(~each); });
        case GateKind::Between:
            return judgeCount(form, mCircuit.subject(gate), wanted);
        case GateKind::Path:
            return judgePath(form, mCircuit.subject(gate), wanted);
        case GateKind::Loop:
            return (reach(mCircuit.subject(gate), 0, wanted).loops > 0) == wanted;
        default:
            return true;
        }
    }

    [[nodiscard]] bool judgeCount(const Gate& range, int tally, bool wanted) const
    {
        int fewest = mCircuit[tally].first;
        int most = fewest;
        for (const Literal input : mCircuit.inputs(tally)) {
            fewest += might(~input) ? 0 : 1;
            most += might(input) ? 1 : 0;
        }
        return wanted ? fewest <= range.second && most >= range.first
                      : fewest < range.first || most > range.second;
    }

    bool judgePath(const Gate& path, int network, bool wanted)
    {
        constexpr std::size_t mostSearches = 64;
        const bool undirected = mCircuit.networkAt(network).undirected;
        if (path.first == path.second || (!undirected && mReaches.size() > mostSearches))
            return true;
        const auto& marks = reach(network, undirected ? 0 : path.first, wanted).marks;
        return (marks[path.first] == marks[path.second]) == wanted;
    }

    const Reach& reach(int network, int from, bool hopeful)
    {
        Reach& result = mReaches[{network, from, hopeful}];
        if (!result.marks.empty())
            return result;
        const Network& graph = mCircuit.networkAt(network);
        const auto open = [&](std::size_t arc) {
            const Literal guard = mCircuit.inputs(network)[arc];
            return hopeful ? might(guard) : !might(~guard);
        };
        result.marks.resize(graph.vertexCount);
        if (graph.undirected) {
            DisjointSets sets(graph.vertexCount);
            for (std::size_t arc = 0; arc < graph.arcs.size(); ++arc)
                result.loops +=
                    open(arc) && !sets.join(graph.arcs[arc].first, graph.arcs[arc].second) ? 1 : 0;
            for (int vertex = 0; vertex < graph.vertexCount; ++vertex)
                result.marks[vertex] = sets.find(vertex);
            return result;
        }
        const Adjacency arcs = graph.adjacency();
        result.marks[from] = 1;
        for (std::vector<int> pending = {from}; !pending.empty();) {
            const int vertex = pending.back();
            pending.pop_back();
            for (const auto& arc : arcs.from(vertex)) {
                if (open(arc.edge) && std::exchange(result.marks[arc.to], 1) == 0)
                    pending.push_back(arc.to);
            }
        }
        return result;
    }

    const Circuit& mCircuit;
    const diagram::OutcomeTable& mWeights;
    std::vector<bool> mMight;
    std::map<std::tuple<int, int, bool>, Reach> mReaches;
};

} // namespace

bool plainlyImpossible(const Conditions& conditions)
{
    const Possibilities possibilities(conditions);
    return !std::ranges::all_of(conditions.constraints, [&](Literal constraint) {
        return possibilities.might(constraint);
    });
}

} // namespace oddsmith::logic
