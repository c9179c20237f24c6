#include "logic/infer/variable_order.h"

#include "base/sorting.h"
#include "graph/narrow_order.h"

#include <algorithm>
#include <numeric>

namespace oddsmith::logic {
namespace {

using Order = std::vector<int>;

/// Lists choices as a depth-first walk meets them, each once over all its walks.
class ChoiceWalk {
public:
    explicit ChoiceWalk(const Circuit& circuit) : mCircuit(circuit), mSeen(circuit.size()) {}

    void from(Literal root)
    {
        std::vector<int> pending = {root.gate()};
        while (!pending.empty()) {
            const int gate = pending.back();
            pending.pop_back();
            if (mSeen[gate])
                continue;
            mSeen[gate] = true;
            if (mCircuit[gate].kind == GateKind::Outcome)
                add(mCircuit[gate].first);
            const auto inputs = mCircuit.inputs(gate);
            for (auto input = inputs.rbegin(); input != inputs.rend(); ++input)
                pending.push_back(input->gate());
        }
    }

    void add(int choice)
    {
        if (mListed.number(choice) == std::ssize(mOrder))
            mOrder.push_back(choice);
    }

    [[nodiscard]] const Order& order() const { return mOrder; }

private:
    const Circuit& mCircuit;
    std::vector<bool> mSeen;
    Numbering mListed;
    Order mOrder;
};

/// The circuit as an undirected graph of what must be known together, with recursions opened into
/// their atoms. A narrow sweep over it keeps few things in mind at a time.
class Wiring {
public:
    Wiring(const Circuit& circuit, std::span<const Literal> roots) : mCircuit(circuit)
    {
        for (const int gate : circuit.cone(roots))
            wire(gate);
    }

    Order sweep()
    {
        sortDistinct(mWires);
        const auto vertexCount = static_cast<int>(mVertices.size());
        std::vector<int> choiceAt(vertexCount, -1);
        for (const auto& [key, vertex] : mVertices) {
            if (key >> 32U == 0)
                choiceAt[vertex] = static_cast<int>(key);
        }
        Order order;
        for (const int vertex : narrowOrder({vertexCount, mWires, Adjacency::Direction::Both})) {
            if (choiceAt[vertex] >= 0)
                order.push_back(choiceAt[vertex]);
        }
        return order;
    }

private:
    int part(int gate, int index) { return mVertices.number(pairKey(gate, index)); }

    int vertexOf(int gate)
    {
        const Gate& form = mCircuit[gate];
        switch (form.kind) {
        case GateKind::Outcome:
            return part(0, form.first);
        case GateKind::Path:
            return part(mCircuit.subject(gate), form.second);
        case GateKind::Member:
            return part(mCircuit.subject(gate), form.first);
        default:
            return part(gate, -1);
        }
    }

    void connect(int vertex, Literal input)
    {
        if (!input.constant())
            connect(vertex, vertexOf(input.gate()));
    }

    void connect(int first, int second)
    {
        if (first != second)
            mWires.emplace_back(std::min(first, second), std::max(first, second));
    }

    void wire(int gate)
    {
        // A wide conjunction or count needs one running value, wherever its inputs lie.
        constexpr std::size_t wide = 12;
        const auto inputs = mCircuit.inputs(gate);
        const GateKind kind = mCircuit[gate].kind;
        if (kind == GateKind::Outcome)
            vertexOf(gate);
        for (std::size_t i = 0; i < inputs.size(); ++i) {
            if (kind == GateKind::Network) {
                const auto [from, to] = mCircuit.networkAt(gate).arcs[i];
                wireRule(gate, to, {{from}}, inputs[i]);
            } else if (kind == GateKind::Fixpoint) {
                const Fixpoint::Rule& rule = mCircuit.fixpointAt(gate).rules[i];
                wireRule(gate, rule.head, rule.body, inputs[i]);
            } else if (kind == GateKind::Between ||
                       ((kind == GateKind::And || kind == GateKind::Tally) &&
                        inputs.size() < wide)) {
                connect(vertexOf(gate), inputs[i]);
            }
        }
    }

    void wireRule(int gate, int head, std::span<const int> body, Literal enabler)
    {
        connect(part(gate, head), enabler);
        for (const int atom : body) {
            // Vertex 0 of a network is often a root that touches everything.
            if (atom != 0 || mCircuit[gate].kind != GateKind::Network) {
                connect(part(gate, atom), part(gate, head));
                connect(part(gate, atom), enabler);
            }
        }
    }

    const Circuit& mCircuit;
    Numbering mVertices;
    std::vector<Adjacency::Ends> mWires;
};

std::optional<int> largestUndirectedNetwork(const Circuit& circuit, std::span<const Literal> roots)
{
    std::optional<int> best;
    for (const int gate : circuit.cone(roots)) {
        if (circuit[gate].kind == GateKind::Network && circuit.networkAt(gate).undirected &&
            (!best || circuit[gate].inputCount > circuit[*best].inputCount))
            best = gate;
    }
    return best;
}

/// A network's edges in sweep order, as the frontier method needs them: the choices of each edge
/// together. Every other choice follows the edge that precedes it in `general`.
Order alongNetwork(const Circuit& circuit, int gate, const Order& general)
{
    const Network& network = circuit.networkAt(gate);
    std::vector<int> position(network.vertexCount);
    int next = 0;
    for (const int vertex : narrowOrder(network.adjacency()))
        position[vertex] = next++;
    std::vector<int> edges(network.arcs.size());
    std::iota(edges.begin(), edges.end(), 0);
    std::ranges::sort(edges, {}, [&](int edge) {
        const int first = position[network.arcs[edge].first];
        const int second = position[network.arcs[edge].second];
        return std::pair(std::max(first, second), std::min(first, second));
    });

    ChoiceWalk walk(circuit);
    KeyedList<int> blockOf;
    std::vector<Order> blocks(1);
    for (const int edge : edges) {
        walk.from(circuit.inputs(gate)[edge]);
        blocks.emplace_back(walk.order().begin() + std::ssize(blockOf), walk.order().end());
        for (const int choice : blocks.back())
            blockOf[choice] = static_cast<int>(blocks.size()) - 1;
    }
    int current = 0;
    for (const int choice : general) {
        if (const int* block = blockOf.find(choice))
            current = *block;
        else
            blocks[current].push_back(choice);
    }
    Order order;
    for (const Order& block : blocks)
        order.insert(order.end(), block.begin(), block.end());
    return order;
}

} // namespace

std::vector<Order> variableOrders(const Circuit& circuit, std::span<const Literal> constraints,
                                  std::span<const Literal> questions)
{
    std::vector<Literal> roots(constraints.begin(), constraints.end());
    roots.insert(roots.end(), questions.begin(), questions.end());
    const Order swept = Wiring(circuit, roots).sweep();

    std::vector<Order> orders;
    auto network = largestUndirectedNetwork(circuit, constraints);
    network = network ? network : largestUndirectedNetwork(circuit, questions);
    if (network)
        orders.push_back(alongNetwork(circuit, *network, swept));

    // With causes last, each step of a chain adds a few nodes on top; with causes first, a diagram
    // remembers one state and not a set of them. Which matters more is found by trying.
    const Order reversed(swept.rbegin(), swept.rend());
    const bool causesFirst = swept.empty() || swept.front() < swept.back();
    ChoiceWalk walk(circuit);
    for (const Literal root : roots)
        walk.from(root);
    for (const Order& order :
         {causesFirst ? reversed : swept, causesFirst ? swept : reversed, walk.order()}) {
        if (std::ranges::count(orders, order) == 0)
            orders.push_back(order);
    }
    return orders;
}

} // namespace oddsmith::logic
