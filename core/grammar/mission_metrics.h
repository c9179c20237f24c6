#pragma once

#include "generator/generator.h"
#include "grammar/derive/host.h"

namespace oddsmith::grammar {

const std::vector<Metric>& missionMetrics();

/// Measures missions on one thread. Edges of every type but "unlocks" are ways on.
class MissionMeter {
public:
    explicit MissionMeter(const Alphabet& alphabet);

    /// In the order of missionMetrics().
    std::vector<double> measure(const Host& host, std::size_t applications);

private:
    [[nodiscard]] const Roles& rolesOf(int node) const { return mRoles[mHost->symbol(node)]; }
    void beginWalk();
    double shortestWay();
    double loops();
    bool solvable();
    void findGates();
    void knock(int node);
    void collect(int key);

    std::vector<Roles> mRoles;
    const Host* mHost = nullptr;
    std::vector<int> mQueue;
    std::vector<int> mDepths; ///< 0 until a walk has come to the node.

    struct Gate {
        bool keysLeadToIt = false;
        int missing = 0;
        bool takesAnyKey = false;
        bool knocked = false;
    };
    std::vector<Gate> mGates;
    bool mHasSpareKey = false;
};

} // namespace oddsmith::grammar
