#include "grammar/learn/counting.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace oddsmith::grammar {
namespace {

/// So many imagined choices, made by the weights, keep every possible choice possible.
constexpr double smoothing = 0.2;

double sumOf(const std::vector<double>& values)
{
    return std::accumulate(values.begin(), values.end(), 0.0);
}

std::set<std::string> rulesOf(const Situation& situation)
{
    std::set<std::string> names;
    for (const Situation::Choice& choice : situation.choices)
        names.insert(choice.rule);
    return names;
}

bool stillFits(const Situation& situation, const Grammar& grammar)
{
    return std::ranges::all_of(situation.choices, [&](const Situation::Choice& choice) {
        const auto rule = std::ranges::find(grammar.rules, choice.rule, &Rule::name);
        return rule != grammar.rules.end() && rule->rights.size() == choice.odds.size();
    });
}

} // namespace

void Counter::add(const Chain& chain, double weight, const Monitor& monitor)
{
    monitor.check();
    mDerivation.restart(monitor);
    for (std::size_t index = 0; index < chain.size(); ++index) {
        const Chain::Step step = chain[index];
        const std::vector<int>& rules = mDerivation.applicable(step.stage);
        std::size_t sides = 0;
        std::optional<std::size_t> chosen;
        for (const int rule : rules) {
            if (rule == step.rule)
                chosen = sides + step.side;
            sides += mBook->sideWeights[rule].size();
        }
        if (chosen && sides > 1)
            mCounts.try_emplace(rules, sides).first->second[*chosen] += weight;
        mDerivation.apply(step, monitor);
    }
}

Situation Counter::situationOf(const std::vector<int>& rules,
                               const std::vector<double>& counts) const
{
    constexpr int digits = 4;
    double ruleWeights = 0;
    for (const int rule : rules)
        ruleWeights += mBook->grammar.rules[rule].weight;
    Situation situation;
    auto count = counts.begin();
    for (const int index : rules) {
        const Rule& rule = mBook->grammar.rules[index];
        const std::vector<double>& sides = mBook->sideWeights[index];
        situation.choices.push_back({rule.name});
        for (const double side : sides) {
            const double prior = rule.weight / ruleWeights * side / sumOf(sides);
            const double odds = (*count++ + smoothing * prior) / (sumOf(counts) + smoothing);
            situation.choices.back().odds.push_back(
                parseNumber(formatNumber(odds, digits)).value());
        }
    }
    return situation;
}

std::vector<Situation> Counter::training() const
{
    std::map<std::set<std::string>, Situation> byRules;
    for (const Situation& situation : mBook->grammar.training) {
        if (stillFits(situation, mBook->grammar))
            byRules[rulesOf(situation)] = situation;
    }
    for (const auto& [rules, counts] : mCounts) {
        const Situation situation = situationOf(rules, counts);
        byRules[rulesOf(situation)].choices = situation.choices;
    }
    std::vector<Situation> result;
    result.reserve(byRules.size());
    for (auto& [rules, situation] : byRules)
        result.push_back(std::move(situation));
    return result;
}

} // namespace oddsmith::grammar
