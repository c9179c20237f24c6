#include "diagram/distribution.h"

#include "diagram/wide.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace oddsmith::diagram {

using Node = Diagram::Node;

namespace {

/// Where a walk that waits at a node is after a level has had its outcome.
Node follow(const Diagram& diagram, Node node, int level, std::size_t outcome)
{
    if (diagram.level(node) != level)
        return node;
    return diagram.target(diagram.firstEdge(node) + static_cast<std::uint32_t>(outcome));
}

} // namespace

Distribution::Distribution(std::shared_ptr<const Diagram> diagram, OutcomeTable priors,
                           const Monitor& monitor)
    : mDiagram(std::move(diagram)), mPriors(std::move(priors)), mEdgeOdds(mDiagram->edgeCount())
{
    Pulse pulse(monitor);
    std::vector<Wide> below(mDiagram->nodeCount());
    below[mDiagram->accept()] = Wide(1);
    for (Node node = mDiagram->accept(); node-- > 0;) {
        pulse.step();
        const auto prior = mPriors[mDiagram->level(node)];
        const std::uint32_t first = mDiagram->firstEdge(node);
        const auto through = [&](std::uint32_t outcome) {
            return below[mDiagram->target(first + outcome)] * prior[outcome];
        };
        Wide total;
        for (std::uint32_t outcome = 0; outcome < prior.size(); ++outcome)
            total = total + through(outcome);
        below[node] = total;
        for (std::uint32_t outcome = 0; outcome < prior.size() && !total.zero(); ++outcome)
            mEdgeOdds[first + outcome] = through(outcome) / total;
    }
    mPossible = !below[mDiagram->root()].zero();
    mLogProbability = below[mDiagram->root()].log();
}

std::span<const double> Distribution::oddsAt(Node node, int level) const
{
    const auto prior = mPriors[level];
    if (mDiagram->level(node) != level)
        return prior;
    return {&mEdgeOdds[mDiagram->firstEdge(node)], prior.size()};
}

void Distribution::draw(Random& random, std::span<int> outcomes) const
{
    Node node = mDiagram->root();
    for (int level = 0; level < mPriors.size(); ++level) {
        const std::size_t outcome = random.pick(oddsAt(node, level));
        outcomes[level] = static_cast<int>(outcome);
        node = follow(*mDiagram, node, level, outcome);
    }
}

OutcomeTable Distribution::marginals(const Monitor& monitor) const
{
    Pulse pulse(monitor);
    OutcomeTable result = mPriors.zeroed();
    std::vector<double> mass(mDiagram->nodeCount());
    mass[mDiagram->root()] = 1;
    for (Node node = 0; node < mDiagram->accept(); ++node) {
        pulse.step();
        const auto row = result[mDiagram->level(node)];
        const std::uint32_t first = mDiagram->firstEdge(node);
        for (std::uint32_t outcome = 0; outcome < row.size(); ++outcome) {
            const double flow = mass[node] * mEdgeOdds[first + outcome];
            row[outcome] += flow;
            mass[mDiagram->target(first + outcome)] += flow;
        }
    }

    // Walks that skip a level leave it at its prior. Rounding must not pass for such walks.
    constexpr double rounding = 1e-12;
    for (int level = 0; level < result.size(); ++level) {
        const auto row = result[level];
        const double decided = std::accumulate(row.begin(), row.end(), 0.0);
        const bool skipped = 1 - decided > rounding;
        for (std::size_t outcome = 0; outcome < row.size(); ++outcome) {
            row[outcome] = skipped ? row[outcome] + (1 - decided) * mPriors[level][outcome]
                                   : row[outcome] / decided;
        }
    }
    return result;
}

// One sweep carries the mass down to where each event starts, so an event costs only the levels
// that it spans.
std::vector<double> Distribution::probabilities(std::span<const Diagram> events,
                                                std::size_t maxSteps, const Monitor& monitor) const
{
    const auto topOf = [&](std::size_t event) { return events[event].level(events[event].root()); };
    std::vector<std::size_t> byTop(events.size());
    std::iota(byTop.begin(), byTop.end(), 0);
    std::ranges::stable_sort(byTop, {}, topOf);

    Pulse pulse(monitor);
    std::vector<double> mass(mDiagram->nodeCount());
    std::vector<Node> reached = {mDiagram->root()};
    mass[mDiagram->root()] = 1;
    Node next = 0;

    std::vector<double> result(events.size());
    for (const std::size_t event : byTop) {
        for (; mDiagram->level(next) < topOf(event); ++next) {
            pulse.step();
            for (auto edge = mDiagram->firstEdge(next); edge < mDiagram->firstEdge(next + 1);
                 ++edge) {
                const double flow = mass[next] * mEdgeOdds[edge];
                const Node target = mDiagram->target(edge);
                if (flow > 0 && mass[target] == 0)
                    reached.push_back(target);
                mass[target] += flow;
            }
        }
        std::erase_if(reached, [&](Node node) { return node < next; });
        std::vector<Arrival> arrivals;
        arrivals.reserve(reached.size());
        for (const Node node : reached)
            arrivals.push_back({node, mass[node]});
        result[event] = probabilityFrom(arrivals, events[event], maxSteps, pulse);
    }
    return result;
}

double Distribution::probabilityFrom(std::span<const Arrival> arrivals, const Diagram& event,
                                     std::size_t& stepsLeft, Pulse& pulse) const
{
    double accepted = 0;
    double rejected = 0;
    std::map<int, KeyedList<double>> waiting;
    const auto arrive = [&](Node node, Node eventNode, double mass) {
        if (eventNode == event.accept()) {
            accepted += mass;
        } else if (eventNode == event.reject()) {
            rejected += mass;
        } else if (mass > 0) {
            const int level = std::min(mDiagram->level(node), event.level(eventNode));
            waiting[level][pairKey(node, eventNode)] += mass;
        }
    };
    for (const Arrival& arrival : arrivals)
        arrive(arrival.node, event.root(), arrival.mass);

    while (!waiting.empty()) {
        const auto pairs = waiting.extract(waiting.begin());
        const int level = pairs.key();
        if (pairs.mapped().size() > stepsLeft)
            throw TooBig{};
        stepsLeft -= pairs.mapped().size();
        for (const auto& [key, mass] : pairs.mapped()) {
            pulse.step();
            const auto node = static_cast<Node>(key >> 32U);
            const auto odds = oddsAt(node, level);
            for (std::size_t outcome = 0; outcome < odds.size(); ++outcome) {
                arrive(follow(*mDiagram, node, level, outcome),
                       follow(event, static_cast<Node>(key), level, outcome), mass * odds[outcome]);
            }
        }
    }
    return accepted / (accepted + rejected);
}

std::vector<int> Distribution::mostProbable(const Monitor& monitor) const
{
    const auto likeliest = [&](int level) { return std::ranges::max_element(mPriors[level]); };

    // Scores are relative to each level's likeliest outcome, so a skipped level costs nothing.
    Pulse pulse(monitor);
    std::vector<double> score(mDiagram->nodeCount(), -HUGE_VAL);
    std::vector<int> bestOutcome(mDiagram->nodeCount());
    score[mDiagram->accept()] = 0;
    for (Node node = mDiagram->accept(); node-- > 0;) {
        pulse.step();
        const int level = mDiagram->level(node);
        const double peak = *likeliest(level);
        for (std::size_t outcome = 0; outcome < mPriors[level].size(); ++outcome) {
            const double through = std::log(mPriors[level][outcome] / peak) +
                                   score[follow(*mDiagram, node, level, outcome)];
            if (through > score[node]) {
                score[node] = through;
                bestOutcome[node] = static_cast<int>(outcome);
            }
        }
    }

    std::vector<int> outcomes(mPriors.size());
    Node node = mDiagram->root();
    for (int level = 0; level < mPriors.size(); ++level) {
        const auto unconstrained = static_cast<int>(likeliest(level) - mPriors[level].begin());
        outcomes[level] = mDiagram->level(node) == level ? bestOutcome[node] : unconstrained;
        node = follow(*mDiagram, node, level, outcomes[level]);
    }
    return outcomes;
}

} // namespace oddsmith::diagram
