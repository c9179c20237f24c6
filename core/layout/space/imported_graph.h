#pragma once

#include "base/diagnostic.h"
#include "base/monitor.h"
#include "generator/region_map.h"

#include <unordered_map>

namespace oddsmith::layout {

/// A graph as a file has it. Nodes are numbered in the order in which the file first names them.
class ImportedGraph {
public:
    struct Node {
        std::string name;
        std::optional<Space::Point> position; ///< With y downwards.
    };

    /// These two throw a Failure for a graph that is too large.
    int add(const std::string& id);
    void join(int first, int second);
    [[nodiscard]] std::optional<int> find(const std::string& id) const;

    std::string file;
    std::vector<Node> nodes;
    std::vector<std::pair<int, int>> edges;

private:
    std::unordered_map<std::string, int> mNumbers;
};

/// The readers throw a Failure at the first fault.
void readGraphMl(std::string_view text, ImportedGraph& graph);
void readDot(std::string_view text, ImportedGraph& graph);
void readJsonGraph(std::string_view text, ImportedGraph& graph);

/// Reads a graph in whichever format the text has. Edges lose their direction.
Space importGraph(std::string_view text, const std::string& file, const Monitor& monitor);

} // namespace oddsmith::layout
