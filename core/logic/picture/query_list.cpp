#include "logic/picture/query_list.h"

namespace oddsmith::logic {

QueryList::QueryList(Problem& problem) : mProblem(problem)
{
    int index = 0;
    for (const Literal query : problem.queries)
        mIndexes[query.bits] = index++;
}

int QueryList::indexOf(Literal literal)
{
    if (const int* known = mIndexes.find(literal.bits))
        return *known;
    mProblem.queries.push_back(literal);
    return mIndexes[literal.bits] = static_cast<int>(mProblem.queries.size()) - 1;
}

std::vector<QueryList::Way> QueryList::waysOf(std::span<const Sketch::Link> links, bool directed,
                                              const std::function<int(Term)>& numberOf)
{
    std::vector<Way> ways;
    Numbering numbers;
    for (const Sketch::Link& link : links) {
        int from = numberOf(link.from);
        int to = numberOf(link.to);
        if (!directed && from > to)
            std::swap(from, to);
        const int number = numbers.number(pairKey(from, to));
        if (number == std::ssize(ways))
            ways.push_back({from, to});
        ways[number].links.push_back(link);
    }
    for (Way& way : ways) {
        std::vector<Literal> passages;
        std::vector<Literal> walls;
        for (const Sketch::Link& link : way.links)
            (link.blocks ? walls : passages).push_back(link.atom.literal);
        Circuit& circuit = mProblem.circuit;
        way.query = indexOf(passages.empty() ? ~circuit.any(walls) : circuit.any(passages));
    }
    return ways;
}

} // namespace oddsmith::logic
