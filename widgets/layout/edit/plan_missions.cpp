#include "layout/edit/plan_missions.h"

#include "base/files.h"
#include "graph/mission_json.h"
#include "layout/check.h"
#include "layout/edit/plan_edits.h"
#include "layout/file/layout_file.h"

#include <algorithm>
#include <cmath>

namespace oddsmith::layout {
namespace {

using Names = std::map<std::string, std::string>;

/// Where cells may stay unused, a region without a size could shrink to a single one.
Region newRegion(const Plan& plan, const std::string& name)
{
    return {name, plan.removal ? std::optional(Bounds{3, 8}) : std::nullopt};
}

void followNodes(Layout& layout, const PlanPath& path, const Mission& graph)
{
    Plan& plan = planAt(layout, path);
    const bool renaming = graph.nodes.size() == plan.regions.size();
    for (int index = 0; index < std::ssize(graph.nodes); ++index) {
        const Mission::Node& node = graph.nodes[index];
        if (renaming && plan.regions[index].name != node.id)
            renameRegion(layout, path, index, node.id);
        while (index < std::ssize(plan.regions) && plan.regions[index].name != node.id)
            removePart(layout, {Part::Kind::Region, index, path});
        if (index == std::ssize(plan.regions)) {
            const int model = regionNamed(plan, node.symbol);
            plan.regions.push_back(model >= 0 ? plan.regions[model] : newRegion(plan, node.id));
            plan.regions.back().name = node.id;
        }
        plan.regions[index].position = node.position;
    }
    while (plan.regions.size() > graph.nodes.size())
        removePart(layout, {Part::Kind::Region, static_cast<int>(graph.nodes.size()), path});
}

void followEdges(Layout& layout, const PlanPath& path, const Mission& graph)
{
    Plan& plan = planAt(layout, path);
    std::multiset<std::pair<std::string, std::string>> drawn;
    for (const Mission::Edge& edge : graph.edges)
        drawn.emplace(edge.from, edge.to);
    for (int index = 0; index < std::ssize(plan.links);) {
        if (drawn.extract({plan.links[index].first, plan.links[index].second}))
            ++index;
        else
            removePart(layout, {Part::Kind::Link, index, path});
    }
    for (const auto& [from, to] : drawn) {
        if (from == to || linkBetween(plan, from, to) >= 0)
            continue;
        plan.links.push_back({from, to});
        for (const auto type : {Constraint::Type::Apart, Constraint::Type::Free})
            dropConstraints(plan, type, from, to);
    }
}

/// Builds a plan from a mission.
class Importer {
public:
    explicit Importer(Plan& plan) : mPlan(&plan) {}

    void run(const Mission& mission)
    {
        for (const Mission::Node& node : mission.nodes)
            mNames[node.id] = addRegion(node.symbol.empty() ? "room" : node.symbol);
        for (const Mission::Edge& edge : mission.edges) {
            if (edge.type != unlocksEdge)
                continue;
            const std::string& key = mNames.at(edge.from);
            mPlan->regions[regionNamed(*mPlan, key)].keys = {key};
            mNeeds[mNames.at(edge.to)].insert(key);
        }
        // Locked ways go first, so that the way back through a lock does not stand in for it.
        for (const bool locked : {true, false}) {
            for (const Mission::Edge& edge : mission.edges) {
                if (edge.type != unlocksEdge && mNeeds.contains(mNames.at(edge.to)) == locked)
                    addWay(mNames.at(edge.from), mNames.at(edge.to));
            }
        }
        for (const Link& link : mPlan->links) {
            for (const std::string& end : {link.first, link.second})
                mPlan->regions[regionNamed(*mPlan, end)].size->most.value() += 2;
        }
    }

private:
    std::string addRegion(std::string stem)
    {
        std::ranges::replace(stem, '/', '_');
        std::string name = unusedName(mTaken, stem);
        mTaken.insert(name);
        mPlan->regions.push_back({name, Bounds{3, 4}});
        return name;
    }

    /// A door has one lock, so each further key gets a gate of its own on the way.
    void addWay(std::string from, const std::string& to)
    {
        if (from == to || !mJoined.insert(std::minmax(std::as_const(from), to)).second)
            return;
        const auto needs = mNeeds.find(to);
        if (needs == mNeeds.end()) {
            mPlan->links.push_back({from, to});
            return;
        }
        for (const std::string& key : needs->second) {
            const std::string next = key == *needs->second.rbegin() ? to : addRegion("gate");
            mPlan->links.push_back({from, next, key});
            from = next;
        }
    }

    Plan* mPlan;
    Names mNames; ///< By node id.
    std::set<std::string> mTaken;
    std::map<std::string, std::set<std::string>> mNeeds;
    std::set<std::pair<std::string, std::string>> mJoined;
};

/// The first region that no link leads into.
std::string entranceOf(const Plan& plan)
{
    const auto found = std::ranges::find_if(plan.regions, [&](const Region& region) {
        return std::ranges::count(plan.links, region.name, &Link::second) == 0;
    });
    return (found != plan.regions.end() ? *found : plan.regions.front()).name;
}

std::string farthestFrom(const Plan& plan, const std::string& start)
{
    std::vector<std::string> reached{start};
    for (std::size_t next = 0; next < reached.size(); ++next) {
        for (const Link& link : plan.links) {
            if (link.first == reached[next] && std::ranges::count(reached, link.second) == 0)
                reached.push_back(link.second);
        }
    }
    return reached.back();
}

} // namespace

Mission graphOf(const Plan& plan)
{
    Mission graph;
    for (const Region& region : plan.regions)
        graph.nodes.push_back({region.name, region.name, {}, region.position});
    for (const Link& link : plan.links)
        graph.edges.push_back({link.first, link.second});
    return graph;
}

void followGraph(Layout& layout, const PlanPath& path, const Mission& graph)
{
    followNodes(layout, path, graph);
    followEdges(layout, path, graph);
}

void importMission(Layout& layout, const PlanPath& path, const Mission& mission)
{
    Plan& plan = planAt(layout, path);
    while (!plan.regions.empty())
        removePart(layout, {Part::Kind::Region, static_cast<int>(plan.regions.size()) - 1, path});
    plan.links.clear();
    plan.constraints.clear();
    plan.contact = Plan::Contact::Walls;
    plan.removal = true;
    Importer(plan).run(mission);
    if (path != PlanPath() || plan.regions.empty())
        return;

    layout.start = entranceOf(plan);
    layout.goal = regionNamed(plan, "goal") >= 0 ? "goal" : farthestFrom(plan, layout.start);
    constexpr double cellsForEach = 13;
    const auto side = static_cast<int>(
        std::ceil(std::sqrt(cellsForEach * static_cast<double>(plan.regions.size()))));
    const SpaceSpec& space = layout.space;
    if (space.type != SpaceSpec::Type::Graph && !space.blocks &&
        static_cast<double>(space.width) * space.height < side * side)
        layout = resized(layout, std::max(space.width, side), std::max(space.height, side));
}

Mission readMissionFile(const std::filesystem::path& path)
{
    const Json root = Json::parse(readText(path), path.string());
    const Json& graph = root.find("graph") != nullptr ? root.at("graph") : root;
    if (graph.find("nodes") == nullptr)
        graph.fail(phrase("this is no mission: export a sample of a grammar as JSON"));
    Mission mission = readMission(graph);
    if (mission.nodes.empty() || std::ssize(mission.nodes) > mostRegions)
        graph.fail(phrase("a mission needs from 1 to %1 nodes to be laid out", mostRegions));
    std::set<std::string> ids;
    for (const Mission::Node& node : mission.nodes) {
        if (!ids.insert(node.id).second)
            throw Failure(Ending::Fault, node.provenance.place,
                          phrase("two nodes have the id '%1'", node.id));
    }
    for (const Mission::Edge& edge : mission.edges) {
        for (const std::string& end : {edge.from, edge.to}) {
            if (!ids.contains(end))
                throw Failure(Ending::Fault, edge.provenance.place,
                              phrase("there is no node '%1'", end));
        }
    }
    return mission;
}

} // namespace oddsmith::layout
