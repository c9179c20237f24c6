#pragma once

#include "logic/ground/formula.h"
#include "logic/ground/table.h"

#include <functional>

namespace oddsmith::logic {

/// The places and steps of a closure, explored once and shared by all its calls.
class StepNetwork {
public:
    struct Arc {
        Term to;
        Literal open;
    };
    using StepsFrom = std::function<std::vector<Arc>(Term place)>;

    StepNetwork(Formula& formula, Effort& effort)
        : mFormula(formula), mEffort(effort), mGate(formula.addNetwork())
    {
    }

    /// Adds all that a place leads to. If it throws, a later call takes up what is left.
    void explore(Term start, const StepsFrom& stepsFrom);

    /// The places that one or more steps may lead to from an explored place.
    std::vector<Term> destinations(Term from);
    /// That one or more steps lead from an explored place to another.
    Literal path(Term from, Term to);

private:
    struct Vertex {
        Term place;
        std::vector<std::pair<int, Literal>> arcs;
        Literal stays = Literal::never(); ///< A step leads straight back.
        std::uint32_t reachedInSearch = 0;
    };

    int vertexOf(Term place);
    std::vector<int> search(int from, bool certainOnly);

    Formula& mFormula;
    Effort& mEffort;
    Literal mGate;
    std::vector<Vertex> mVertices;
    KeyedList<int> mVertexIndex;
    std::size_t mExplored = 0;
    bool mUncertain = false;
    std::uint32_t mSearch = 0;
    int mCertainFrom = -1; ///< Where the last search started, if it took only certain steps.
};

} // namespace oddsmith::logic
