#pragma once

#include "diagram/forest.h"
#include "logic/circuit/circuit.h"

#include <map>
#include <optional>

namespace oddsmith::logic {

/// Turns a circuit's literals into decision diagrams. Reachability over independent undirected
/// edges goes by frontier states; everything else gate by gate, recursion to its fixed point.
/// Throws diagram::TooBig.
class Compiler {
public:
    /// `levels` gives each choice's level in the forest.
    Compiler(const Circuit& circuit, std::span<const int> levels, diagram::Forest& forest);

    diagram::Function conjunction(std::span<const Literal> literals);

    [[nodiscard]] bool usedFrontier() const { return mUsedFrontier; }

private:
    using Function = diagram::Function;
    struct Demands {
        std::vector<Adjacency::Ends> joined;
        bool noLoops = false;
        std::vector<Literal> literals;
    };

    void prepare(std::span<const Literal> literals);
    [[nodiscard]] bool isConnectivity(Literal literal) const;
    Function functionOf(Literal literal);
    Function build(int gate);
    Function conjoin(std::span<const Literal> literals);
    std::optional<Function> byFrontier(int network, const Demands& demands);
    Function between(int gate);
    Function path(int gate);
    Function loop(int gate);
    std::vector<Function> reachedFrom(int network, int start, int withoutArc = -1);
    std::vector<Function> inputsOf(int gate);

    const Circuit& mCircuit;
    std::span<const int> mLevels;
    diagram::Forest& mForest;
    std::vector<std::optional<Function>> mFunctions;
    std::vector<bool> mPrepared;
    std::map<std::pair<int, int>, std::vector<Function>> mFixedPoints; ///< By gate and start.
    bool mUsedFrontier = false;
};

} // namespace oddsmith::logic
