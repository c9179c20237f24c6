#include "graph/rooted_sampler.h"

#include "base/diagnostic.h"

#include <algorithm>

namespace oddsmith {
namespace {

constexpr int unseen = -1;
constexpr int rooted = -2;

} // namespace

RootedSampler::RootedSampler(const ChanceGraph& graph)
    : mDirected(graph.directed), mRoot(graph.root), mEdgeOpen(graph.edges.size()),
      mState(graph.vertexCount)
{
    using enum Adjacency::Direction;
    const Adjacency adjacency(graph.vertexCount, graph.edges, mDirected ? Forward : Both);
    for (int vertex = 0; vertex < graph.vertexCount; ++vertex) {
        mFirstExit.push_back(static_cast<int>(mExits.size()));
        double weight = 0;
        for (const auto& [to, edge] : adjacency.from(vertex)) {
            const double odds = graph.odds[edge];
            weight += odds < 1 ? odds / (1 - odds) : 0;
            mExits.push_back({to, edge, odds, 1, weight});
        }
        double someLater = 0;
        for (auto exit = mExits.rbegin(); exit != mExits.rend() - mFirstExit.back(); ++exit) {
            someLater = exit->odds + (1 - exit->odds) * someLater;
            exit->oddsIfFirst = exit->odds / someLater;
            exit->treeShare /= weight;
        }
    }
    mFirstExit.push_back(static_cast<int>(mExits.size()));
    mExitOpen.resize(mExits.size());

    mReverse.resize(mExits.size());
    std::vector<int> firstOfEdge(graph.edges.size(), unseen);
    for (int exit = 0; exit < std::ssize(mExits); ++exit) {
        int& other = firstOfEdge[mExits[exit].edge];
        if (other == unseen)
            other = exit;
        mReverse[exit] = other;
        mReverse[other] = exit;
    }
}

void RootedSampler::reset()
{
    std::ranges::fill(mState, unseen);
    std::ranges::fill(mEdgeOpen, 0);
    mState[mRoot] = rooted;
    mStack.clear();
    mBoundaries.clear();
    mPath.clear();
    mStepsLeft = 500'000'000 + 1000 * mExits.size();
}

void RootedSampler::spend(Pulse& pulse)
{
    pulse.step();
    if (--mStepsLeft == 0) {
        throw Failure(Ending::OutOfBudget, {},
                      phrase("it takes too long to join everything up; raise the odds of the edges "
                             "that the graph depends on"));
    }
}

/// A vertex with no open exit would be popped at once, so it is drawn with at least one.
void RootedSampler::enter(int vertex, Random& random)
{
    bool some = false;
    for (int exit = mFirstExit[vertex]; exit < mFirstExit[vertex + 1]; ++exit) {
        const bool open = random.chance(some ? mExits[exit].odds : mExits[exit].oddsIfFirst);
        mExitOpen[exit] = static_cast<std::uint8_t>(open);
        some = some || open;
    }
    mState[vertex] = static_cast<int>(mStack.size());
    mBoundaries.push_back(mState[vertex]);
    mStack.push_back(vertex);
    mPath.push_back({vertex, mFirstExit[vertex]});
}

// A depth-first search for strong components. Everything on the stack reaches the vertex in hand,
// so one arc to a rooted vertex roots them all, and a component that closes first has no way out.
void RootedSampler::popUntilRooted(int start, Random& random, Pulse& pulse)
{
    enter(start, random);
    for (;;) {
        spend(pulse);
        const int vertex = mPath.back().vertex;
        int& exit = mPath.back().nextExit;
        while (exit < mFirstExit[vertex + 1] && mExitOpen[exit] == 0)
            ++exit;
        if (exit == mFirstExit[vertex + 1]) {
            mPath.pop_back();
            const int position = mState[vertex];
            if (mBoundaries.back() != position)
                continue;
            mBoundaries.pop_back();
            for (; std::ssize(mStack) > position; mStack.pop_back())
                mState[mStack.back()] = unseen;
            enter(vertex, random);
            continue;
        }
        const int next = mExits[exit++].to;
        if (mState[next] == rooted)
            break;
        if (mState[next] == unseen)
            enter(next, random);
        while (mBoundaries.back() > mState[next])
            mBoundaries.pop_back();
    }
    for (const int vertex : mStack)
        mState[vertex] = rooted;
    mStack.clear();
    mBoundaries.clear();
    mPath.clear();
}

/// Of an edge's two arcs, the one that counts points at the end that is explored first.
void RootedSampler::exploreFromRoot()
{
    constexpr int found = 0;
    constexpr int explored = 1;
    mStack.assign(1, mRoot);
    while (!mStack.empty()) {
        const int vertex = mStack.back();
        mStack.pop_back();
        mState[vertex] = explored;
        for (int exit = mFirstExit[vertex]; exit < mFirstExit[vertex + 1]; ++exit) {
            const int next = mExits[exit].to;
            if (mState[next] == explored || mExitOpen[mReverse[exit]] == 0)
                continue;
            mEdgeOpen[mExits[exit].edge] = 1;
            if (std::exchange(mState[next], found) != found)
                mStack.push_back(next);
        }
    }
}

const std::vector<std::uint8_t>& RootedSampler::connected(Random& random, const Monitor& monitor)
{
    Pulse pulse(monitor);
    reset();
    for (int vertex = 0; vertex < std::ssize(mState); ++vertex) {
        if (mState[vertex] == unseen)
            popUntilRooted(vertex, random, pulse);
    }
    if (!mDirected) {
        exploreFromRoot();
        return mEdgeOpen;
    }
    for (int exit = mFirstExit[mRoot]; exit < mFirstExit[mRoot + 1]; ++exit)
        mExitOpen[exit] = static_cast<std::uint8_t>(random.chance(mExits[exit].odds));
    for (std::size_t exit = 0; exit < mExits.size(); ++exit)
        mEdgeOpen[mExits[exit].edge] = mExitOpen[exit];
    return mEdgeOpen;
}

// Each vertex remembers only the exit by which the walk last left it, which erases the loops.
const std::vector<std::uint8_t>& RootedSampler::tree(Random& random, const Monitor& monitor)
{
    Pulse pulse(monitor);
    reset();
    for (int start = 0; start < std::ssize(mState); ++start) {
        for (int vertex = start; mState[vertex] != rooted; vertex = mExits[mState[vertex]].to) {
            spend(pulse);
            const double share = random.uniform();
            int exit = mFirstExit[vertex];
            for (int each = exit; each + 1 < mFirstExit[vertex + 1]; ++each)
                exit += mExits[each].treeShare <= share ? 1 : 0;
            mState[vertex] = exit;
        }
        for (int vertex = start; mState[vertex] != rooted;) {
            const Exit& exit = mExits[std::exchange(mState[vertex], rooted)];
            mEdgeOpen[exit.edge] = 1;
            vertex = exit.to;
        }
    }
    return mEdgeOpen;
}

} // namespace oddsmith
