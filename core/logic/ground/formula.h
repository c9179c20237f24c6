#pragma once

#include "base/diagnostic.h"
#include "graph/adjacency.h"
#include "logic/circuit/gate.h"

#include <map>
#include <optional>
#include <vector>

namespace oddsmith::logic {

/// A ground program: what each answer needs of the choices. Gates may form cycles, which mean the
/// least fixed point, and an Or or a network may gain inputs until grounding ends.
class Formula {
public:
    struct Node {
        GateKind kind = GateKind::True;
        int first = 0; ///< As in Gate.
        int second = 0;
        std::vector<Literal> inputs;
    };

    Literal add(Node node);
    Literal all(std::vector<Literal> inputs);
    Literal any(std::vector<Literal> inputs);
    /// One range for two ranges of the same count, if the second starts where the first ends.
    std::optional<Literal> joinRanges(Literal lower, Literal upper);
    void addInput(Literal gate, Literal input) { mNodes[gate.gate()].inputs.push_back(input); }

    Literal addNetwork();
    void addArc(Literal network, Adjacency::Ends ends, Literal open);

    [[nodiscard]] int size() const { return static_cast<int>(mNodes.size()); }
    [[nodiscard]] const Node& operator[](int gate) const { return mNodes[gate]; }
    /// One for each input of the network.
    [[nodiscard]] const std::vector<Adjacency::Ends>& arcs(const Node& network) const
    {
        return mArcs[network.first];
    }

    /// For the gates that were negated before their answers were all known, the error to give
    /// should they turn out to depend on their own negation.
    std::map<int, Diagnostic> cycleErrors;

private:
    std::vector<Node> mNodes = {Node{}};
    std::vector<std::vector<Adjacency::Ends>> mArcs;
};

} // namespace oddsmith::logic
