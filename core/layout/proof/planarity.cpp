#include "layout/proof/graphs.h"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/boyer_myrvold_planar_test.hpp>

namespace oddsmith::layout {

bool isPlanar(const Adjacency& graph)
{
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> copy(graph.size());
    for (int node = 0; node < std::ssize(graph); ++node) {
        for (const int neighbour : graph[node]) {
            if (node < neighbour)
                boost::add_edge(node, neighbour, copy);
        }
    }
    constexpr std::size_t fewestThatCross = 9;
    return boost::num_edges(copy) < fewestThatCross || boost::boyer_myrvold_planarity_test(copy);
}

} // namespace oddsmith::layout
