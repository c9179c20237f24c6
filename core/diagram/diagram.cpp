#include "diagram/diagram.h"

#include <map>

namespace oddsmith::diagram {

Diagram::Diagram(const Forest& forest, Function function, const Monitor& monitor)
{
    Pulse pulse(monitor);
    // Keyed, not indexed by level or node, so that a small function of a big forest is cheap.
    std::map<int, Numbering> levels;
    const auto rankOf = [&](Function target) {
        return static_cast<Node>(levels[forest.top(target)].number(target.bits));
    };
    rankOf(Function::always());
    rankOf(Function::never());

    // An edge first holds its target's rank within a level; the level's start is added below.
    std::vector<int> targetLevels;
    const Node rootRank = rankOf(function);

    std::map<int, Node> starts;
    for (auto& [level, nodes] : levels) {
        starts[level] = static_cast<Node>(mLevels.size());
        const int arity = level < forest.levelCount() ? forest.arities()[level] : 0;
        for (const auto& [bits, rank] : nodes) {
            pulse.step();
            mLevels.push_back(level);
            mFirstEdges.push_back(static_cast<std::uint32_t>(mTargets.size()));
            for (int outcome = 0; outcome < arity; ++outcome) {
                const Function target = forest.child({static_cast<std::uint32_t>(bits)}, outcome);
                mTargets.push_back(rankOf(target));
                targetLevels.push_back(forest.top(target));
            }
        }
        nodes = {};
    }

    for (std::size_t edge = 0; edge < mTargets.size(); ++edge) {
        pulse.step();
        mTargets[edge] += starts[targetLevels[edge]];
    }
    mRoot = rootRank + starts[forest.top(function)];
}

} // namespace oddsmith::diagram
