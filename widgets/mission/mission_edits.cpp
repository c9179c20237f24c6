#include "mission/mission_edits.h"

#include "paint/mission_arrangement.h"

#include <QLineF>

#include <map>
#include <set>

namespace oddsmith {
namespace {

using Names = std::set<std::string>;

Names idsOf(const Mission& mission)
{
    Names ids;
    for (const Mission::Node& node : mission.nodes)
        ids.insert(node.id);
    return ids;
}

/// Also those that only an edge to nowhere names, which a new node must not adopt.
Names idsInUse(const Mission& mission)
{
    Names ids = idsOf(mission);
    for (const Mission::Edge& edge : mission.edges)
        ids.insert({edge.from, edge.to});
    return ids;
}

std::string freshId(const Names& taken, const std::string& wanted)
{
    const std::string stem = wanted.substr(0, wanted.find_last_not_of("0123456789") + 1);
    std::string id = wanted;
    for (int number = 2; taken.contains(id); ++number)
        id = stem + std::to_string(number);
    return id;
}

template <typename Item>
void eraseAt(std::vector<Item>& items, const std::vector<int>& indices)
{
    const std::set<int> doomed(indices.begin(), indices.end());
    std::vector<Item> kept;
    for (int i = 0; i < std::ssize(items); ++i) {
        if (!doomed.contains(i))
            kept.push_back(std::move(items[i]));
    }
    items = std::move(kept);
}

template <typename Item, typename Same>
std::vector<int> findAgain(const std::vector<int>& indices, const std::vector<Item>& from,
                           const std::vector<Item>& to, Same same)
{
    std::vector<int> found;
    for (const int index : indices) {
        const auto matches = [&](const Item& item) { return same(item, from[index]); };
        if (index < std::ssize(to) && matches(to[index]))
            found.push_back(index);
        else if (const auto moved = std::ranges::find_if(to, matches); moved != to.end())
            found.push_back(static_cast<int>(moved - to.begin()));
    }
    return found;
}

} // namespace

bool Picked::holds(const Picked& other) const
{
    Picked rest = other;
    rest.remove(*this);
    return rest.empty();
}

void Picked::add(const Picked& other)
{
    remove(other);
    nodes.insert(nodes.end(), other.nodes.begin(), other.nodes.end());
    edges.insert(edges.end(), other.edges.begin(), other.edges.end());
}

void Picked::remove(const Picked& other)
{
    for (const auto list : {&Picked::nodes, &Picked::edges}) {
        const std::set<int> doomed((other.*list).begin(), (other.*list).end());
        std::erase_if(this->*list, [&doomed](int index) { return doomed.contains(index); });
    }
}

Picked carriedOver(const Picked& picked, const Mission& from, const Mission& to)
{
    return {findAgain(picked.nodes, from.nodes, to.nodes,
                      [](const auto& one, const auto& other) { return one.id == other.id; }),
            findAgain(picked.edges, from.edges, to.edges, [](const auto& one, const auto& other) {
                return std::minmax(one.from, one.to) == std::minmax(other.from, other.to);
            })};
}

Mission::Point positionAt(QPointF point)
{
    return {std::round(point.x()), std::round(point.y())};
}

int appendNode(Mission& mission, const std::string& symbol, QPointF at)
{
    const std::string id = freshId(idsInUse(mission), symbol == anySymbol ? "any" : symbol);
    mission.nodes.push_back({id, symbol, {}, positionAt(at)});
    return static_cast<int>(mission.nodes.size()) - 1;
}

int join(Mission& mission, int from, int to, const std::string& type)
{
    const Mission::Edge edge{mission.nodes[from].id, mission.nodes[to].id, type};
    const auto found = std::ranges::find_if(mission.edges, [&edge](const Mission::Edge& other) {
        return other.from == edge.from && other.to == edge.to && other.type == edge.type;
    });
    const auto index = static_cast<int>(found - mission.edges.begin());
    if (found == mission.edges.end())
        mission.edges.push_back(edge);
    return index;
}

void renameNode(Mission& mission, int node, const std::string& id)
{
    const std::string old = std::exchange(mission.nodes[node].id, id);
    if (idsOf(mission).contains(old))
        return;
    for (Mission::Edge& edge : mission.edges) {
        for (std::string* end : {&edge.from, &edge.to}) {
            if (*end == old)
                *end = id;
        }
    }
}

void erase(Mission& mission, const Picked& picked)
{
    Names gone = idsOf(mission);
    eraseAt(mission.nodes, picked.nodes);
    eraseAt(mission.edges, picked.edges);
    for (const Mission::Node& node : mission.nodes)
        gone.erase(node.id);
    std::erase_if(mission.edges, [&gone](const Mission::Edge& edge) {
        return gone.contains(edge.from) || gone.contains(edge.to);
    });
}

Mission excerpt(const Mission& mission, const Picked& picked)
{
    Mission part;
    for (const int node : picked.nodes)
        part.nodes.push_back(mission.nodes[node]);
    const Names ids = idsOf(part);
    std::ranges::copy_if(mission.edges, std::back_inserter(part.edges), [&ids](const auto& edge) {
        return ids.contains(edge.from) && ids.contains(edge.to);
    });
    return part;
}

Picked merge(Mission& mission, Mission part)
{
    Names ids = idsInUse(mission);
    Names marks;
    for (const Mission::Node& node : mission.nodes)
        marks.insert(node.mark);

    Picked added;
    std::map<std::string, std::string> newIds;
    for (Mission::Node& node : part.nodes) {
        const std::string id = freshId(ids, node.id);
        ids.insert(id);
        newIds.emplace(std::exchange(node.id, id), id);
        if (!marks.insert(node.mark).second)
            node.mark.clear();
        added.nodes.push_back(static_cast<int>(mission.nodes.size()));
        mission.nodes.push_back(std::move(node));
    }
    for (Mission::Edge& edge : part.edges) {
        if (!newIds.contains(edge.from) || !newIds.contains(edge.to))
            continue;
        edge.from = newIds.at(edge.from);
        edge.to = newIds.at(edge.to);
        added.edges.push_back(static_cast<int>(mission.edges.size()));
        mission.edges.push_back(std::move(edge));
    }
    return added;
}

QPointF freeShift(const std::vector<QPointF>& taken, const std::vector<QPointF>& group)
{
    // Sorted by height, so that only a band of the points need be looked at.
    constexpr qreal room = missionPitch * 0.7;
    std::multimap<qreal, QPointF> byHeight;
    for (const QPointF point : taken)
        byHeight.emplace(point.y(), point);
    const auto isTaken = [&byHeight](QPointF point) {
        return std::any_of(
            byHeight.lower_bound(point.y() - room), byHeight.upper_bound(point.y() + room),
            [point](const auto& other) { return QLineF(point, other.second).length() < room; });
    };
    for (int step = 0; step < 400; ++step) {
        const int rows = step % 2 == 1 ? (step + 1) / 2 : -step / 2;
        const QPointF shift(0, rows * missionPitch * 0.9);
        if (std::ranges::none_of(group, [&](QPointF point) { return isTaken(point + shift); }))
            return shift;
    }
    return {};
}

} // namespace oddsmith
