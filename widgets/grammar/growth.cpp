#include "grammar/growth.h"

#include "paint/mission_arrangement.h"

#include <algorithm>
#include <cmath>

namespace oddsmith::grammar {
namespace {

Mission::Edge edgeOf(const Rulebook& book, int from, int to, int type)
{
    return {std::to_string(from), std::to_string(to), book.edgeTypes[type]};
}

void addNode(Mission& mission, const Rulebook& book, const Host& host, int node)
{
    mission.nodes.push_back({std::to_string(node), book.grammar.alphabet[host.symbol(node)].name});
    for (const Host::Link& link : host.out(node))
        mission.edges.push_back(edgeOf(book, node, link.node, link.type));
}

/// The free crossing of a grid that is nearest to a node's placed neighbours.
Mission::Point roomFor(const Host& host, int node, const Positions& positions)
{
    Mission::Point middle;
    int neighbours = 0;
    for (const auto links : {host.in(node), host.out(node)}) {
        for (const Host::Link& link : links) {
            if (const auto found = positions.find(link.node); found != positions.end()) {
                middle = {middle.x + found->second.x, middle.y + found->second.y};
                ++neighbours;
            }
        }
    }
    middle = {middle.x / std::max(neighbours, 1), middle.y / std::max(neighbours, 1)};
    const auto isFree = [&](Mission::Point point) {
        return std::ranges::none_of(positions, [&](const auto& other) {
            return std::hypot(other.second.x - point.x, other.second.y - point.y) <
                   0.8 * missionPitch;
        });
    };
    for (int ring = 0;; ++ring) {
        for (int across = ring; across >= -ring; --across) {
            const int down = ring - std::abs(across);
            for (const int sign : {1, -1}) {
                const Mission::Point point{middle.x + across * missionPitch,
                                           middle.y + sign * down * missionPitch};
                if (isFree(point))
                    return point;
            }
        }
    }
}

/// The chance that a stage which has applied so many times goes on, if it can.
double chanceOfGoingOn(const Rulebook::Stage& stage, int done)
{
    if (!stage.most || done < stage.least)
        return 1;
    const double left = std::max(*stage.most - done, 0);
    return left / (left + 1);
}

void addStepsOfStage(std::vector<NextStep>& steps, const Rulebook& book, Derivation& derivation,
                     int stage, double reach)
{
    const std::vector<double> odds = derivation.odds(stage);
    auto chance = odds.begin();
    for (const int rule : derivation.applicable(stage)) {
        const std::vector<int>& open = derivation.matches().open(rule);
        for (int side = 0; side < std::ssize(book.rewrites[rule]); ++side, ++chance) {
            for (const int match : open) {
                const std::span<const int> nodes = derivation.matches().nodes(match);
                steps.push_back({rule,
                                 side,
                                 stage,
                                 {nodes.begin(), nodes.end()},
                                 reach * *chance / static_cast<double>(open.size())});
            }
        }
    }
}

/// Those of the present stage, and of each later one that the recipe may move on to.
std::vector<NextStep> nextSteps(const Rulebook& book, Derivation& derivation)
{
    const Chain& chain = derivation.chain();
    int stage = chain.size() == 0 ? 0 : chain[chain.size() - 1].stage;
    int done = 0;
    for (std::size_t index = 0; index < chain.size(); ++index)
        done += chain[index].stage == stage ? 1 : 0;

    std::vector<NextStep> steps;
    for (double reach = 1; stage < std::ssize(book.stages) && reach > 0; ++stage, done = 0) {
        const Rulebook::Stage& plan = book.stages[stage];
        const double goesOn =
            derivation.applicable(stage).empty() ? 0 : chanceOfGoingOn(plan, done);
        if (goesOn > 0)
            addStepsOfStage(steps, book, derivation, stage, reach * goesOn);
        reach *= done < plan.least ? 0 : 1 - goesOn;
    }
    std::ranges::stable_sort(steps, std::greater(), &NextStep::chance);
    return steps;
}

void listSteps(Frame& frame, std::vector<NextStep> steps, const std::optional<Chain::Step>& taken)
{
    const auto found = std::ranges::find_if(steps, [&](const NextStep& step) {
        return taken && step.rule == taken->rule && step.side == taken->side &&
               step.stage == taken->stage && std::ranges::equal(step.nodes, taken->nodes);
    });
    const std::size_t listed = std::min(steps.size(), Frame::mostStepsListed);
    if (found != steps.end()) {
        frame.taken = static_cast<int>(std::min<std::size_t>(found - steps.begin(), listed - 1));
        std::iter_swap(found, steps.begin() + frame.taken);
    }
    frame.unlisted = steps.size() - listed;
    steps.resize(listed);
    frame.next = std::move(steps);
}

} // namespace

Positions arrangeChain(const Rulebook& book, const Chain& chain, QSizeF area,
                       const Monitor& monitor)
{
    Derivation derivation(book);
    derivation.restart(monitor);
    const Host& host = derivation.host();
    Mission all; // The last mission, and each deleted node as it was last seen.
    for (std::size_t index = 0; index < chain.size() && host.size() < Frame::mostNodesShown;
         ++index) {
        const Chain::Step step = chain[index];
        for (std::size_t at = 0; at < step.nodes.size(); ++at) {
            if (book.rewrites[step.rule][step.side].symbols[at] != Rewrite::deleted)
                continue;
            addNode(all, book, host, step.nodes[at]);
            for (const Host::Link& link : host.in(step.nodes[at]))
                all.edges.push_back(edgeOf(book, link.node, step.nodes[at], link.type));
        }
        derivation.apply(step, monitor);
    }
    for (int node = 0; node < std::min(host.size(), 2 * Frame::mostNodesShown); ++node) {
        if (host.exists(node))
            addNode(all, book, host, node);
    }
    Positions positions;
    for (const Mission::Node& node : arranged(std::move(all), area).nodes)
        positions[std::stoi(node.id)] = node.position.value_or(Mission::Point());
    return positions;
}

Frame frameOf(const Rulebook& book, const Chain& chain, std::size_t count, Positions& positions,
              const Monitor& monitor)
{
    Derivation derivation(book);
    derivation.replay(chain, count, monitor);
    const Host& host = derivation.host();
    Frame frame;
    for (const std::vector<int>& nodes : host.bySymbol())
        frame.nodeCount += static_cast<int>(nodes.size());
    for (int node = 0; node < host.size() && frame.nodeCount <= Frame::mostNodesShown; ++node) {
        if (!host.exists(node))
            continue;
        monitor.check();
        if (!positions.contains(node))
            positions.emplace(node, roomFor(host, node, positions));
        addNode(frame.mission, book, host, node);
        frame.mission.nodes.back().position = positions[node];
    }
    listSteps(frame, nextSteps(book, derivation),
              count < chain.size() ? std::optional(chain[count]) : std::nullopt);
    return frame;
}

Chain finished(const Rulebook& book, const Chain& chain, std::uint64_t seed, const Monitor& monitor)
{
    constexpr int mostTries = 1000;
    Derivation derivation(book);
    Random random(seed);
    for (int tries = 0; tries < mostTries; ++tries) {
        monitor.check();
        derivation.replay(chain, chain.size(), monitor);
        if (!derivation.finish(random, monitor))
            return derivation.chain();
    }
    throw Failure(
        Ending::OutOfBudget, Place(),
        phrase("From here the recipe fell short in each of %1 tries. Go back a step.", mostTries));
}

std::vector<int> matchedEdges(const Rulebook& book, const Mission& mission, const NextStep& step)
{
    std::vector<int> edges;
    for (const Graph::Edge& edge : book.left(step.rule).edges) {
        const auto found = std::ranges::find(
            mission.edges, edgeOf(book, step.nodes[edge.from], step.nodes[edge.to], edge.type));
        if (found != mission.edges.end())
            edges.push_back(static_cast<int>(found - mission.edges.begin()));
    }
    return edges;
}

} // namespace oddsmith::grammar
