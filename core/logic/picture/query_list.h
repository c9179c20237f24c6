#pragma once

#include "logic/picture/sketch.h"

namespace oddsmith::logic {

/// Adds to a problem's queries what a picture needs to know.
class QueryList {
public:
    /// The way between two places, with all the atoms that speak of it.
    struct Way {
        int from = 0;
        int to = 0;
        int query = 0; ///< That it is open.
        std::vector<Sketch::Link> links;
    };

    explicit QueryList(Problem& problem);

    /// The index of a literal among the queries.
    int indexOf(Literal literal);

    /// Gathers the links by their ends, which `numberOf` numbers. A way is open if any of its
    /// passages holds or, where it has only walls, if none of them does.
    std::vector<Way> waysOf(std::span<const Sketch::Link> links, bool directed,
                            const std::function<int(Term)>& numberOf);

private:
    Problem& mProblem;
    KeyedList<int> mIndexes;
};

} // namespace oddsmith::logic
