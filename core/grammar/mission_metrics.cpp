#include "grammar/mission_metrics.h"

#include "graph/disjoint_sets.h"

#include <algorithm>
#include <cmath>

namespace oddsmith::grammar {
namespace {

bool isWay(const Host::Link& link)
{
    return link.type != unlocksType;
}

} // namespace

const std::vector<Metric>& missionMetrics()
{
    static const std::vector<Metric> metrics = {
        {"leniency", phrase("The share of nodes that are safe.")},
        {"mission_linearity", phrase("The share of nodes on the shortest way from start to goal.")},
        {"map_linearity",
         phrase("Of the nodes with a way on, the share with one; two count half.")},
        {"path_redundancy", phrase("The share of nodes that are idle and have no way on.")},
        {"nodes", phrase("How many nodes there are.")},
        {"loops", phrase("How many ways could be cut without parting any nodes.")},
        {"solvable", phrase("1 if a player can reach the goal, taking keys before their locks.")},
        {"applications", phrase("How many times a rule was applied.")},
    };
    return metrics;
}

MissionMeter::MissionMeter(const Alphabet& alphabet)
{
    for (const Symbol& symbol : alphabet)
        mRoles.push_back(symbol.roles);
}

std::vector<double> MissionMeter::measure(const Host& host, std::size_t applications)
{
    mHost = &host;
    double nodes = 0;
    double safe = 0;
    double wasted = 0;
    double withExits = 0;
    double linear = 0;
    for (int node = 0; node < host.size(); ++node) {
        if (!host.exists(node))
            continue;
        const auto exits = std::ranges::count_if(host.out(node), isWay);
        ++nodes;
        safe += rolesOf(node).safe ? 1 : 0;
        wasted += rolesOf(node).idle && exits == 0 ? 1 : 0;
        withExits += exits > 0 ? 1 : 0;
        linear += exits == 1 || exits == 2 ? 1.0 / static_cast<double>(exits) : 0;
    }
    return {safe / nodes,
            shortestWay() / nodes,
            linear / withExits,
            wasted / nodes,
            nodes,
            loops(),
            solvable() ? 1.0 : 0.0,
            static_cast<double>(applications)};
}

void MissionMeter::beginWalk()
{
    mQueue.clear();
    mDepths.assign(mHost->size(), 0);
    for (std::size_t symbol = 0; symbol < mRoles.size(); ++symbol) {
        if (!mRoles[symbol].start)
            continue;
        for (const int node : mHost->bySymbol()[symbol]) {
            mQueue.push_back(node);
            mDepths[node] = 1;
        }
    }
}

double MissionMeter::shortestWay()
{
    beginWalk();
    for (std::size_t next = 0; next != mQueue.size(); ++next) {
        const int node = mQueue[next];
        if (rolesOf(node).goal)
            return mDepths[node];
        for (const Host::Link& link : mHost->out(node)) {
            if (isWay(link) && mDepths[link.node] == 0) {
                mDepths[link.node] = mDepths[node] + 1;
                mQueue.push_back(link.node);
            }
        }
    }
    return NAN;
}

/// Two nodes with a way in each direction make no loop.
double MissionMeter::loops()
{
    DisjointSets joined(mHost->size());
    std::vector<int>& lastNeighbour = mDepths;
    lastNeighbour.assign(mHost->size(), -1);
    int count = 0;
    for (int node = 0; node < mHost->size(); ++node) {
        for (const auto links : {mHost->out(node), mHost->in(node)}) {
            for (const Host::Link& link : links) {
                if (!isWay(link) || link.node < node || lastNeighbour[link.node] == node)
                    continue;
                lastNeighbour[link.node] = node;
                count += joined.join(node, link.node) ? 0 : 1;
            }
        }
    }
    return count;
}

/// A node needs all that unlock it. A lock that nothing unlocks needs the keys that lead straight
/// to it, and if there are none, any key that belongs to no lock.
void MissionMeter::findGates()
{
    mGates.assign(mHost->size(), {});
    for (int node = 0; node < mHost->size(); ++node) {
        if (!mHost->exists(node))
            continue;
        Gate& gate = mGates[node];
        gate.missing =
            static_cast<int>(std::ranges::count(mHost->in(node), unlocksType, &Host::Link::type));
        if (gate.missing > 0 || !rolesOf(node).lock)
            continue;
        gate.keysLeadToIt = true;
        for (const Host::Link& link : mHost->in(node))
            gate.missing += rolesOf(link.node).key ? 1 : 0;
        gate.takesAnyKey = gate.missing == 0;
    }
}

void MissionMeter::knock(int node)
{
    Gate& gate = mGates[node];
    gate.knocked = true;
    if (mDepths[node] == 0 && gate.missing == 0 && (mHasSpareKey || !gate.takesAnyKey)) {
        mDepths[node] = 1;
        mQueue.push_back(node);
    }
}

void MissionMeter::collect(int key)
{
    bool spare = rolesOf(key).key;
    for (const Host::Link& link : mHost->out(key)) {
        Gate& gate = mGates[link.node];
        if (isWay(link) && !(gate.keysLeadToIt && rolesOf(key).key))
            continue;
        spare = false;
        if (--gate.missing == 0 && gate.knocked)
            knock(link.node);
    }
    if (!spare || mHasSpareKey)
        return;
    mHasSpareKey = true;
    for (int node = 0; node < mHost->size(); ++node) {
        if (mGates[node].knocked)
            knock(node);
    }
}

bool MissionMeter::solvable()
{
    findGates();
    beginWalk();
    mHasSpareKey = false;
    std::size_t next = 0;
    while (next < mQueue.size()) {
        const int node = mQueue[next++];
        if (rolesOf(node).goal)
            return true;
        collect(node);
        for (const Host::Link& link : mHost->out(node)) {
            if (isWay(link))
                knock(link.node);
        }
    }
    return false;
}

} // namespace oddsmith::grammar
