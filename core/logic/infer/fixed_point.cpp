#include "logic/infer/fixed_point.h"

#include <algorithm>
#include <deque>
#include <map>
#include <set>

namespace oddsmith::logic {
namespace {

using diagram::Function;

std::vector<Function> byIteration(diagram::Forest& forest, const Fixpoint& rules,
                                  std::span<const Function> enablers)
{
    std::vector<std::vector<std::size_t>> users(rules.atomCount);
    std::deque<std::size_t> due;
    for (std::size_t rule = 0; rule < rules.rules.size(); ++rule) {
        for (const int atom : rules.rules[rule].body)
            users[atom].push_back(rule);
        due.push_back(rule);
    }
    std::vector<bool> isDue(due.size(), true);
    std::vector<Function> atoms(rules.atomCount, Function::never());
    for (; !due.empty(); due.pop_front()) {
        const auto& [head, body] = rules.rules[due.front()];
        isDue[due.front()] = false;
        Function fires = enablers[due.front()];
        for (const int atom : body)
            fires = forest.both(fires, atoms[atom]);
        const Function grown = forest.either(atoms[head], fires);
        if (std::exchange(atoms[head], grown) == grown)
            continue;
        for (const std::size_t user : users[head]) {
            if (!isDue[user])
                due.push_back(user);
            isDue[user] = true;
        }
    }
    return atoms;
}

/// Solves rules with at most one atom in each body as one solves linear equations. Iteration passes
/// through "reachable in so many steps", whose diagrams are far larger than those of the answer.
class Elimination {
public:
    Elimination(diagram::Forest& forest, const Fixpoint& rules, std::span<const Function> enablers)
        : mForest(forest), mValues(rules.atomCount, Function::never()), mInto(rules.atomCount),
          mOutOf(rules.atomCount)
    {
        for (std::size_t rule = 0; rule < rules.rules.size(); ++rule) {
            const auto& [head, body] = rules.rules[rule];
            if (body.empty())
                mValues[head] = forest.either(mValues[head], enablers[rule]);
            else
                addWay(body.front(), head, enablers[rule]);
        }
    }

    std::vector<Function> solve()
    {
        const std::vector<int> order = eliminateAll();
        for (auto atom = order.rbegin(); atom != order.rend(); ++atom) {
            for (const auto& [from, way] : mInto[*atom])
                mValues[*atom] = mForest.either(mValues[*atom], mForest.both(mValues[from], way));
        }
        return mValues;
    }

private:
    void addWay(int from, int to, Function way)
    {
        mForest.spend(1);
        if (from == to)
            return;
        Function& ways = mInto[to].try_emplace(from, Function::never()).first->second;
        ways = mForest.either(ways, way);
        mOutOf[from].insert(to);
    }

    [[nodiscard]] std::size_t cost(int atom) const
    {
        return mInto[atom].size() * mOutOf[atom].size();
    }

    /// Takes the atoms that add the fewest ways first. A cost is brought up to date when it is met.
    std::vector<int> eliminateAll()
    {
        std::set<std::pair<std::size_t, int>> waiting;
        for (int atom = 0; atom < std::ssize(mValues); ++atom)
            waiting.emplace(cost(atom), atom);
        std::vector<int> order;
        while (!waiting.empty()) {
            const auto [listed, atom] = waiting.extract(waiting.begin()).value();
            if (cost(atom) > listed) {
                waiting.emplace(cost(atom), atom);
                continue;
            }
            eliminate(atom);
            order.push_back(atom);
        }
        return order;
    }

    /// Routes every way through the atom around it. The ways into it stay, to give its value later.
    void eliminate(int atom)
    {
        for (const int to : mOutOf[atom]) {
            const Function onward = mInto[to].extract(atom).mapped();
            mValues[to] = mForest.either(mValues[to], mForest.both(mValues[atom], onward));
            for (const auto& [from, way] : mInto[atom]) {
                if (from != to)
                    addWay(from, to, mForest.both(way, onward));
            }
        }
        for (const auto& [from, way] : mInto[atom])
            mOutOf[from].erase(atom);
    }

    diagram::Forest& mForest;
    std::vector<Function> mValues;
    std::vector<std::map<int, Function>> mInto;
    std::vector<std::set<int>> mOutOf;
};

} // namespace

std::vector<Function> leastFixedPoint(diagram::Forest& forest, const Fixpoint& rules,
                                      std::span<const Function> enablers)
{
    const bool linear = std::ranges::all_of(
        rules.rules, [](const Fixpoint::Rule& rule) { return rule.body.size() <= 1; });
    return linear ? Elimination(forest, rules, enablers).solve()
                  : byIteration(forest, rules, enablers);
}

} // namespace oddsmith::logic
