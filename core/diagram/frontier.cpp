#include "diagram/frontier.h"

#include "base/sorting.h"
#include "graph/disjoint_sets.h"

#include <algorithm>
#include <array>
#include <bit>
#include <utility>

namespace oddsmith::diagram {
namespace {

constexpr int maxWidth = 16;

/// For each place on the frontier, the number of its component; 0 where the place is empty.
/// Components are numbered in order of appearance, so that equal states are equal arrays.
using State = std::array<std::uint8_t, maxWidth>;
constexpr std::uint8_t hasTerminal = 0x20;
constexpr std::uint8_t numberMask = 0x1f;

/// One end of an edge, as the frontier sees it.
struct End {
    int place = 0;
    bool enters = false;
    bool leaves = false;
    bool terminal = false;
};

struct Step {
    std::array<End, 2> ends;
    Function open;
    bool terminalsToCome = false;
};

/// Edges lead to a state's index in the next layer, or to one of these.
constexpr std::uint32_t accepted = UINT32_MAX;
constexpr std::uint32_t rejected = UINT32_MAX - 1;

/// Planar graphs have up to a Catalan number of states, and other graphs have more.
double likelyStates(int width)
{
    double catalan = 1;
    for (int n = 0; n < width; ++n)
        catalan *= 2.0 * (2 * n + 1) / (n + 2);
    return catalan;
}

std::vector<Step> schedule(const Connectivity& question, std::size_t stepsLeft)
{
    std::vector<int> edgesLeft(question.vertexCount);
    for (const auto& edge : question.edges) {
        ++edgesLeft[edge.first];
        ++edgesLeft[edge.second];
    }
    std::vector<bool> terminal(question.vertexCount);
    for (const int vertex : question.terminals)
        terminal[vertex] = true;
    std::size_t terminalsToCome = question.terminals.size();

    std::vector<Step> steps;
    std::vector<int> occupants(maxWidth, -1);
    double states = 0;
    for (const auto& edge : question.edges) {
        const auto endAt = [&](int vertex) {
            auto place = std::ranges::find(occupants, vertex);
            const bool enters = place == occupants.end();
            if (enters)
                place = std::ranges::find(occupants, -1);
            if (place == occupants.end())
                throw TooBig{};
            *place = vertex;
            terminalsToCome -= enters && terminal[vertex] ? 1 : 0;
            return End{static_cast<int>(place - occupants.begin()), enters,
                       --edgesLeft[vertex] == 0, terminal[vertex]};
        };
        steps.push_back({{endAt(edge.first), endAt(edge.second)}, edge.open, terminalsToCome > 0});
        for (const End& end : steps.back().ends) {
            if (end.leaves)
                occupants[end.place] = -1;
        }
        states += likelyStates(maxWidth - static_cast<int>(std::ranges::count(occupants, -1)));
    }
    if (states > static_cast<double>(stepsLeft))
        throw TooBig{};
    return steps;
}

/// The distinct states after one step.
class Layer {
public:
    std::uint32_t add(const State& state)
    {
        const auto words = std::bit_cast<std::array<std::uint64_t, 2>>(state);
        const auto fresh = static_cast<std::uint32_t>(mStates.size());
        const auto index = mTable.intern(combine(scramble(words[0]), words[1]), fresh,
                                         [&](std::uint32_t old) { return mStates[old] == state; });
        if (index == fresh)
            mStates.push_back(state);
        return index;
    }

    [[nodiscard]] const std::vector<State>& states() const { return mStates; }

private:
    std::vector<State> mStates;
    IndexTable mTable;
};

void join(State& state, std::uint8_t first, std::uint8_t second)
{
    const std::uint8_t joined = first | (second & hasTerminal);
    for (std::uint8_t& component : state)
        component = component == first || component == second ? joined : component;
}

void renumber(State& state)
{
    std::array<std::uint8_t, numberMask + 1> numbers{};
    std::uint8_t count = 0;
    for (std::uint8_t& component : state) {
        std::uint8_t& number = numbers[component & numberMask];
        if (number == 0 && component != 0)
            number = ++count;
        component = number | (component & hasTerminal);
    }
}

std::uint32_t advance(State state, const Step& step, bool open, bool noLoops, Layer& next)
{
    std::uint8_t freshNumber = maxWidth + 1;
    for (const End& end : step.ends) {
        if (end.enters)
            state[end.place] = freshNumber++ | (end.terminal ? hasTerminal : 0);
    }
    if (open) {
        const std::uint8_t first = state[step.ends[0].place];
        const std::uint8_t second = state[step.ends[1].place];
        if (first == second && noLoops)
            return rejected;
        join(state, first, second);
    }
    for (const End& end : step.ends) {
        if (!end.leaves)
            continue;
        const std::uint8_t component = std::exchange(state[end.place], 0);
        if ((component & hasTerminal) == 0 || std::ranges::count(state, component) > 0)
            continue;
        // A component that leaves the frontier can never grow, so it must hold every terminal.
        const auto marked = [](std::uint8_t other) { return (other & hasTerminal) != 0; };
        if (step.terminalsToCome || std::ranges::any_of(state, marked))
            return rejected;
        if (!noLoops)
            return accepted;
    }
    renumber(state);
    return next.add(state);
}

Function build(Forest& forest, const std::vector<Step>& steps, bool noLoops)
{
    struct Branches {
        std::uint32_t open;
        std::uint32_t shut;
    };
    std::vector<std::vector<Branches>> layers;
    Layer current;
    current.add({});
    for (const Step& step : steps) {
        Layer next;
        auto& branches = layers.emplace_back();
        branches.reserve(current.states().size());
        for (const State& state : current.states()) {
            forest.spend(1);
            branches.push_back({advance(state, step, true, noLoops, next),
                                advance(state, step, false, noLoops, next)});
        }
        current = std::move(next);
    }

    std::vector<Function> below(current.states().size(), Function::always());
    const auto functionOf = [&](std::uint32_t target) {
        if (target >= rejected)
            return target == accepted ? Function::always() : Function::never();
        return below[target];
    };
    for (auto step = steps.rbegin(); step != steps.rend(); ++step) {
        std::vector<Function> functions;
        functions.reserve(layers.back().size());
        for (const auto& [open, shut] : layers.back())
            functions.push_back(forest.choose(step->open, functionOf(open), functionOf(shut)));
        below = std::move(functions);
        layers.pop_back();
    }
    return below.front();
}

/// Contracts the edges that are always open and drops those that cannot matter. What the question
/// then still needs of single edges goes into `demands`.
Connectivity simplified(const Connectivity& question, std::vector<Function>& demands)
{
    DisjointSets groups(question.vertexCount);
    for (const auto& edge : question.edges) {
        if (edge.open == Function::always() && !groups.join(edge.first, edge.second) &&
            question.noLoops)
            demands.push_back(Function::never());
    }

    Connectivity result{question.vertexCount, {}, {}, question.noLoops};
    std::vector<bool> hasEdge(question.vertexCount);
    for (const auto& edge : question.edges) {
        const int first = groups.find(edge.first);
        const int second = groups.find(edge.second);
        if (edge.open.constant())
            continue;
        if (first != second) {
            result.edges.push_back({first, second, edge.open});
            hasEdge[first] = hasEdge[second] = true;
        } else if (question.noLoops) {
            demands.push_back(~edge.open);
        }
    }

    for (const int vertex : question.terminals)
        result.terminals.push_back(groups.find(vertex));
    sortDistinct(result.terminals);
    if (result.terminals.size() < 2)
        result.terminals.clear();
    if (!std::ranges::all_of(result.terminals, [&](int vertex) { return hasEdge[vertex]; }))
        demands.push_back(Function::never());
    return result;
}

} // namespace

std::optional<Function> compileByFrontier(Forest& forest, const Connectivity& question)
{
    std::vector<Function> demands;
    Connectivity core = simplified(question, demands);
    const Function demanded = forest.all(demands);
    if (demanded == Function::never() || (core.terminals.empty() && !core.noLoops))
        return demanded;

    std::ranges::stable_sort(core.edges, {},
                             [&](const auto& edge) { return forest.top(edge.open); });
    const auto overlap = [&](const Connectivity::Edge& upper, const Connectivity::Edge& lower) {
        return forest.bottom(upper.open) >= forest.top(lower.open);
    };
    if (std::ranges::adjacent_find(core.edges, overlap) != core.edges.end())
        return std::nullopt;

    const std::vector<Step> steps = schedule(core, forest.stepsLeft());
    return forest.both(demanded, build(forest, steps, core.noLoops));
}

} // namespace oddsmith::diagram
