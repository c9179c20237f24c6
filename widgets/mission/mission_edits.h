#pragma once

#include "generator/mission.h"

#include <QPointF>

namespace oddsmith {

/// Nodes and edges by index, which tells apart even nodes that share an id.
struct Picked {
    std::vector<int> nodes; ///< In the order in which they were picked.
    std::vector<int> edges;

    [[nodiscard]] bool empty() const { return nodes.empty() && edges.empty(); }
    [[nodiscard]] bool holds(const Picked& other) const;
    void add(const Picked& other);
    void remove(const Picked& other);

    bool operator==(const Picked&) const = default;
};

/// The same nodes and edges in another version of a mission, as far as they are still there.
Picked carriedOver(const Picked& picked, const Mission& from, const Mission& to);

Mission::Point positionAt(QPointF point);

/// Returns the new node's index. Its id is the symbol, with a number if that is taken.
int appendNode(Mission& mission, const std::string& symbol, QPointF at);
/// Returns the edge's index. An equal edge that is already there is not added again.
int join(Mission& mission, int from, int to, const std::string& type = {});
void renameNode(Mission& mission, int node, const std::string& id);
/// The edges of a node go with it.
void erase(Mission& mission, const Picked& picked);

/// The picked nodes, with the edges between them.
Mission excerpt(const Mission& mission, const Picked& picked);
/// Adds a part, with new ids and no marks where its own are taken. Returns what was added.
Picked merge(Mission& mission, Mission part);

/// A short move, or none, that takes a group of points clear of those taken.
QPointF freeShift(const std::vector<QPointF>& taken, const std::vector<QPointF>& group);

} // namespace oddsmith
