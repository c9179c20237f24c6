#include "grammar/learn/rewind.h"

#include <numeric>

namespace oddsmith::grammar {
namespace {

/// Hashes the whole graph with its nodes sorted by their surroundings. So graphs with one hash are
/// the same graph, which a Weisfeiler-Lehman hash does not promise and a proof needs.
std::uint64_t shapeOf(const Graph& graph, int firstLoose)
{
    constexpr int rounds = 2;
    const auto labelOf = [&](int node) {
        return combine(node >= firstLoose ? 1 : 0, graph.symbols[node]);
    };
    std::vector<std::uint64_t> colours(graph.size());
    std::vector<int> order;
    for (int node = 0; node < graph.size(); ++node) {
        colours[node] = labelOf(node);
        if (graph.symbols[node] != gone)
            order.push_back(node);
    }
    for (int round = 0; round < rounds; ++round) {
        const std::vector<std::uint64_t> last = colours;
        for (const Graph::Edge& edge : graph.edges) {
            colours[edge.from] += scramble(last[edge.to] + edge.type);
            colours[edge.to] += scramble(~last[edge.from] + edge.type);
        }
    }
    std::ranges::sort(order, {}, [&](int node) { return std::pair(colours[node], node); });
    std::uint64_t hash = 0;
    for (const int node : order)
        colours[node] = hash = combine(hash, labelOf(node));
    for (const Graph::Edge& edge : graph.edges)
        hash += combine(colours[edge.from] + edge.type, colours[edge.to]);
    return hash;
}

/// False if the graph is not as the rule would have left it.
bool takeBack(Graph& graph, const Undo& undo, std::vector<int>& nodes)
{
    for (int slot = 0; slot < undo.size; ++slot) {
        if (nodes[slot] < 0) {
            nodes[slot] = graph.size();
            graph.symbols.push_back(undo.symbols[slot]);
        } else if (slot >= std::ssize(undo.symbols)) {
            graph.symbols[nodes[slot]] = gone;
        } else if (undo.symbols[slot] != wildcard) {
            graph.symbols[nodes[slot]] = undo.symbols[slot];
        }
    }
    for (const Graph::Edge& edge : undo.dropped)
        std::erase(graph.edges, placed(edge, nodes));
    for (const Graph::Edge& restored : undo.restored) {
        const Graph::Edge edge = placed(restored, nodes);
        const auto position = std::ranges::lower_bound(graph.edges, edge);
        if (position != graph.edges.end() && *position == edge)
            return false;
        graph.edges.insert(position, edge);
    }
    return std::ranges::none_of(graph.edges, [&](const Graph::Edge& edge) {
        return graph.symbols[edge.from] == gone || graph.symbols[edge.to] == gone;
    });
}

void insertEdge(Graph& graph, const Graph::Edge& edge)
{
    const auto position = std::ranges::lower_bound(graph.edges, edge);
    if (position == graph.edges.end() || *position != edge)
        graph.edges.insert(position, edge);
}

bool matches(int wanted, int symbol)
{
    return wanted == wildcard || wanted == symbol;
}

const Pattern::Plan& anyPlanOf(const Pattern& pattern)
{
    static const Pattern::Plan empty;
    return pattern.fromNode.empty() ? empty : pattern.fromNode.front();
}

} // namespace

Rewind::Rewind(const Rulebook& book, const Undos& undos, Effort& effort)
    : mBook(book), mUndos(undos), mEffort(effort), mMatcher(book.grammar.alphabet.size(), effort),
      mContexts(book.grammar.alphabet.size(), effort), mForbidden(book.grammar.rules.size())
{
    for (const Rulebook::Sought& sought : book.sought) {
        if (sought.bars)
            mForbidden[sought.rule].push_back(&sought.pattern);
    }
}

Moment Rewind::end(const Graph& mission) const
{
    const std::size_t rules = mBook.grammar.rules.size();
    return {.graph = mission,
            .stage = static_cast<int>(mBook.stages.size()),
            .uses = std::vector<int>(rules),
            .debts = std::vector<Moment::Debt>(rules)};
}

std::vector<Move> Rewind::moves(const Moment& moment)
{
    constexpr int costOfMove = 4;
    std::vector<Move> found;
    if (moment.stage == std::ssize(mBook.stages) || mBook.grammar.applications == moment.steps ||
        mBook.stages[moment.stage].most == moment.stepsInStage)
        return found;
    mMatcher.load(moment.graph, mFirstLoose);
    const Host& host = mMatcher.host();
    for (const int index : mUndos.byStage[moment.stage]) {
        const Undo& undo = mUndos.all[index];
        const auto isAbsent = [&](int symbol) {
            return symbol != wildcard && host.bySymbol()[symbol].empty();
        };
        if (mBook.grammar.rules[undo.rule].cap == moment.uses[undo.rule] ||
            std::ranges::any_of(undo.result.symbols, isAbsent))
            continue;
        const auto fits = [&](int wanted, int node) {
            return matches(undo.result.symbols[wanted], host.symbol(node)) &&
                   (undo.degrees[wanted] < 0 ||
                    static_cast<int>(host.degree(node)) <= undo.degrees[wanted]);
        };
        mMatcher.any(undo.result, undo.plan, fits, [&](const std::vector<int>& match) {
            found.push_back({index, undo.nodesOf(match)});
            return !mEffort.spend(costOfMove);
        });
    }
    return found;
}

std::optional<Moment> Rewind::before(const Moment& moment, Move& move)
{
    const Undo& undo = mUndos.all[move.undo];
    mEffort.spend(moment.graph.size() + 1);
    Moment earlier = moment;
    if (!takeBack(earlier.graph, undo, move.nodes))
        return std::nullopt;
    // A loose node may only have been presumed to have the left side's edges.
    if (mFirstLoose < earlier.graph.size()) {
        for (const Graph::Edge& edge : mBook.left(undo.rule).edges)
            insertEdge(earlier.graph, placed(edge, move.nodes));
    }
    if (!mForbidden[undo.rule].empty()) {
        mContexts.load(earlier.graph);
        if (barred(undo.rule, move.nodes))
            return std::nullopt;
    }
    ++earlier.steps;
    ++earlier.stepsInStage;
    if (mBook.grammar.rules[undo.rule].cap)
        ++earlier.uses[undo.rule];
    return earlier;
}

bool Rewind::barred(int rule, const std::vector<int>& nodes)
{
    const int leftSize = mBook.left(rule).size();
    return std::ranges::any_of(mForbidden[rule], [&](const Pattern* context) {
        const auto fits = [&](int wanted, int node) {
            return (wanted >= leftSize || nodes[wanted] == node) &&
                   matches(context->graph.symbols[wanted], mContexts.host().symbol(node));
        };
        return mContexts.any(context->graph, anyPlanOf(*context), fits,
                             [](const std::vector<int>&) { return true; });
    });
}

bool Rewind::hasOpenMatch(int rule)
{
    const Pattern& left = mBook.sought[rule].pattern;
    const auto fits = [&](int wanted, int node) {
        return matches(left.graph.symbols[wanted], mMatcher.host().symbol(node));
    };
    return mMatcher.any(left.graph, anyPlanOf(left), fits,
                        [&](const std::vector<int>& nodes) { return !barred(rule, nodes); });
}

/// A stage without a most ends only when each rule that matches has reached a cap.
bool Rewind::endStage(Moment& moment)
{
    const bool mayBeCapped = moment.steps == 0 && mBook.grammar.applications;
    mMatcher.load(moment.graph);
    mContexts.load(moment.graph);
    for (const int rule : mBook.stages[moment.stage].rules) {
        const bool mayBeBarred = mFirstLoose < moment.graph.size() && !mForbidden[rule].empty();
        if (mayBeBarred || !hasOpenMatch(rule))
            continue;
        if (mBook.grammar.rules[rule].cap && moment.uses[rule] == 0)
            moment.debts[rule] =
                mayBeCapped ? Moment::Debt::AllUsesOrFullLength : Moment::Debt::AllUses;
        else if (mayBeCapped)
            moment.fullLength = true;
        else
            return false;
    }
    return true;
}

std::optional<Moment> Rewind::stageBefore(const Moment& moment)
{
    Moment earlier = moment;
    if (moment.stage < std::ssize(mBook.stages) &&
        moment.stepsInStage < mBook.stages[moment.stage].least) {
        if (!mBook.grammar.applications || moment.steps > moment.stepsInStage)
            return std::nullopt;
        earlier.fullLength = true;
    }
    --earlier.stage;
    earlier.stepsInStage = 0;
    if (earlier.stage >= 0 && !mBook.stages[earlier.stage].most && !endStage(earlier))
        return std::nullopt;
    return earlier;
}

int Rewind::owed(const Moment& moment, bool evenAtFullLength) const
{
    int count = 0;
    for (std::size_t rule = 0; rule < moment.debts.size(); ++rule) {
        const Moment::Debt debt = moment.debts[rule];
        if (evenAtFullLength ? debt == Moment::Debt::AllUses : debt != Moment::Debt::None)
            count += std::min(*mBook.grammar.rules[rule].cap - moment.uses[rule], 1000);
    }
    return count;
}

std::optional<std::vector<int>> Rewind::beginning(const Moment& moment)
{
    const Graph& axiom = mBook.axiom;
    const Graph& graph = moment.graph;
    const bool full = mBook.grammar.applications == moment.steps;
    if ((moment.fullLength && !full) || owed(moment, full) > 0 ||
        graph.size() - std::ranges::count(graph.symbols, gone) != axiom.size())
        return std::nullopt;
    mMatcher.load(graph, mFirstLoose);
    const auto fits = [&](int wanted, int node) {
        return axiom.symbols[wanted] == graph.symbols[node];
    };
    std::optional<std::vector<int>> found;
    mMatcher.any(axiom, mUndos.axiomPlan, fits, [&](const std::vector<int>& nodes) {
        const auto isThere = [&](const Graph::Edge& edge) {
            return std::ranges::binary_search(graph.edges, placed(edge, nodes));
        };
        if (std::ranges::count_if(axiom.edges, isThere) == std::ssize(graph.edges))
            found = nodes;
        return found.has_value();
    });
    return found;
}

std::uint64_t Rewind::keyOf(const Moment& moment) const
{
    std::uint64_t key = combine(shapeOf(moment.graph, mFirstLoose), moment.stage);
    if (mBook.grammar.applications) {
        key = combine(key, moment.steps);
        key = combine(key, (moment.fullLength ? 2 : 0) + (moment.steps > moment.stepsInStage));
    }
    if (moment.stage < std::ssize(mBook.stages)) {
        const Rulebook::Stage& stage = mBook.stages[moment.stage];
        key = combine(key, std::min(moment.stepsInStage, stage.most.value_or(stage.least)));
    }
    for (std::size_t rule = 0; rule < moment.uses.size(); ++rule) {
        if (mBook.grammar.rules[rule].cap)
            key = combine(combine(key, moment.uses[rule]), static_cast<int>(moment.debts[rule]));
    }
    return key;
}

} // namespace oddsmith::grammar
