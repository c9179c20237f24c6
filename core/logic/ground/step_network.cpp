#include "logic/ground/step_network.h"

namespace oddsmith::logic {

int StepNetwork::vertexOf(Term place)
{
    if (const int* known = mVertexIndex.find(place.bits()))
        return *known;
    mVertices.push_back({place});
    return mVertexIndex[place.bits()] = static_cast<int>(mVertices.size()) - 1;
}

void StepNetwork::explore(Term start, const StepsFrom& stepsFrom)
{
    vertexOf(start);
    for (; mExplored < mVertices.size(); ++mExplored) {
        const auto from = static_cast<int>(mExplored);
        for (const auto& [place, open] : stepsFrom(mVertices[from].place)) {
            const int to = vertexOf(place);
            mVertices[from].arcs.emplace_back(to, open);
            mUncertain = mUncertain || open != Literal::always();
            if (to == from)
                mVertices[from].stays = open;
            else
                mFormula.addArc(mGate, {from, to}, open);
        }
    }
}

std::vector<int> StepNetwork::search(int from, bool certainOnly)
{
    ++mSearch;
    mCertainFrom = -1;
    std::vector<int> reached;
    const auto leave = [&](int vertex) {
        mEffort.spend();
        for (const auto& [to, open] : mVertices[vertex].arcs) {
            if ((!certainOnly || open == Literal::always()) &&
                std::exchange(mVertices[to].reachedInSearch, mSearch) != mSearch)
                reached.push_back(to);
        }
    };
    leave(from);
    std::size_t next = 0;
    while (next < reached.size()) // It grows meanwhile.
        leave(reached[next++]);
    mCertainFrom = certainOnly ? from : -1;
    return reached;
}

std::vector<Term> StepNetwork::destinations(Term from)
{
    std::vector<Term> places;
    for (const int vertex : search(vertexOf(from), false))
        places.push_back(mVertices[vertex].place);
    return places;
}

Literal StepNetwork::path(Term from, Term to)
{
    const int start = vertexOf(from);
    const int* end = mVertexIndex.find(to.bits());
    if (end == nullptr)
        return Literal::never();
    if (mCertainFrom != start)
        search(start, true);
    if (mVertices[*end].reachedInSearch == mSearch)
        return Literal::always();
    if (!mUncertain)
        return Literal::never();
    const Literal around = mFormula.add({GateKind::Path, start, *end, {mGate}});
    return start == *end ? mFormula.any({around, mVertices[start].stays}) : around;
}

} // namespace oddsmith::logic
