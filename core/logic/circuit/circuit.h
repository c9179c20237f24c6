#pragma once

#include "base/index_table.h"
#include "graph/adjacency.h"
#include "logic/circuit/gate.h"

#include <span>
#include <vector>

namespace oddsmith::logic {

struct Gate {
    GateKind kind = GateKind::True;
    int first = 0; ///< What these two mean depends on the kind.
    int second = 0;
    std::uint32_t firstInput = 0;
    std::uint32_t inputCount = 0;

    bool operator==(const Gate&) const = default;
};

/// A graph with no parallel arcs and no arc from a vertex to itself.
struct Network {
    int vertexCount = 0;
    std::vector<Adjacency::Ends> arcs;
    bool undirected = false; ///< Each arc goes both ways, and is listed once.

    [[nodiscard]] Adjacency adjacency() const
    {
        using enum Adjacency::Direction;
        return {vertexCount, arcs, undirected ? Both : Forward};
    }
    bool operator==(const Network&) const = default;
};

/// Recursion that is more than reachability: some rule needs two of its own atoms at once.
struct Fixpoint {
    struct Rule {
        int head = 0;
        std::vector<int> body;
        bool operator==(const Rule&) const = default;
    };

    int atomCount = 0;
    std::vector<Rule> rules;
    bool operator==(const Fixpoint&) const = default;
};

/// Functions of independent choices, without cycles: every gate comes after its inputs. Gates are
/// simplified as they are made, and equal ones are made once.
class Circuit {
public:
    struct Arc {
        int from = 0;
        int to = 0;
        Literal open;
        auto operator<=>(const Arc&) const = default;
    };

    Literal outcome(int choice, int outcome)
    {
        return intern(GateKind::Outcome, choice, outcome, {});
    }
    Literal all(std::vector<Literal> inputs);
    Literal any(std::vector<Literal> inputs);
    Literal tally(std::vector<Literal> inputs, int offset = 0);
    Literal between(Literal tally, int low, int high);
    Literal network(int vertexCount, std::vector<Arc> arcs);
    Literal path(Literal network, int from, int to);
    Literal loop(Literal network) { return intern(GateKind::Loop, 0, 0, {{network}}); }
    Literal fixpoint(Fixpoint rules, std::span<const Literal> enablers);
    Literal member(Literal fixpoint, int atom)
    {
        return intern(GateKind::Member, atom, 0, {{fixpoint}});
    }

    /// A gate like one of another circuit, or of this one, on new inputs.
    Literal remake(const Circuit& source, int gate, std::vector<Literal> inputs);

    [[nodiscard]] int size() const { return static_cast<int>(mGates.size()); }
    [[nodiscard]] const Gate& operator[](int gate) const { return mGates[gate]; }
    /// Valid until the next gate is made.
    [[nodiscard]] std::span<const Literal> inputs(int gate) const
    {
        return {mInputs.data() + mGates[gate].firstInput, mGates[gate].inputCount};
    }
    /// The Tally, Network or Fixpoint that a gate asks about.
    [[nodiscard]] int subject(int gate) const { return inputs(gate).front().gate(); }
    [[nodiscard]] const Network& networkAt(int gate) const { return mNetworks[mGates[gate].first]; }
    [[nodiscard]] const Fixpoint& fixpointAt(int gate) const
    {
        return mFixpoints[mGates[gate].first];
    }

    /// The gates that some literals depend on, each after its inputs.
    [[nodiscard]] std::vector<int> cone(std::span<const Literal> roots) const;
    /// The choices that some literals depend on, each once.
    [[nodiscard]] std::vector<int> support(std::span<const Literal> roots) const;
    /// The literals whose conjunction is that of the roots, with every And opened up.
    [[nodiscard]] std::vector<Literal> conjuncts(std::span<const Literal> roots) const;

    bool operator==(const Circuit& other) const;

private:
    Literal intern(GateKind kind, int first, int second, std::span<const Literal> inputs);
    void mergeExcludedCounts(std::vector<Literal>& inputs);

    std::vector<Gate> mGates = {Gate{}};
    std::vector<Literal> mInputs;
    std::vector<Network> mNetworks;
    std::vector<Fixpoint> mFixpoints;
    IndexTable mTable;
};

} // namespace oddsmith::logic
