#include "grammar/survey.h"

#include "grammar/derive/derivation.h"

#include <algorithm>

namespace oddsmith::grammar {
namespace {

/// Whether some rule turns the symbol into another, or deletes it.
bool isRewritten(const Rulebook& book, int symbol)
{
    for (int rule = 0; rule < std::ssize(book.rewrites); ++rule) {
        const std::vector<int>& left = book.left(rule).symbols;
        for (std::size_t node = 0; node < left.size(); ++node) {
            const auto changes = [&](const Rewrite& rewrite) {
                return rewrite.symbols[node] != wildcard && rewrite.symbols[node] != symbol;
            };
            if ((left[node] == symbol || left[node] == wildcard) &&
                std::ranges::any_of(book.rewrites[rule], changes))
                return true;
        }
    }
    return false;
}

bool isInAStage(const Rulebook& book, int rule)
{
    return std::ranges::any_of(book.stages, [&](const Rulebook::Stage& stage) {
        return std::ranges::count(stage.rules, rule) > 0;
    });
}

} // namespace

Survey survey(const Rulebook& book, const Monitor& monitor)
{
    constexpr int mostMissions = 1000;
    constexpr std::size_t mostWork = 100'000;
    Survey result;
    for (const auto& sides : book.rewrites)
        result.firings.emplace_back(sides.size());
    result.missionsUsing.resize(book.rewrites.size());
    result.missionsLeftWith.resize(book.grammar.alphabet.size());

    Derivation derivation(book);
    Random random(0);
    std::vector<int> lastUse(book.rewrites.size(), -1);
    for (std::size_t work = 0; result.missions < mostMissions && work < mostWork;
         ++result.missions) {
        derive(book, derivation, random, monitor);
        work += derivation.chain().size() + derivation.matches().size();
        for (std::size_t index = 0; index < derivation.chain().size(); ++index) {
            const Chain::Step step = derivation.chain()[index];
            ++result.firings[step.rule][step.side];
            result.missionsUsing[step.rule] += lastUse[step.rule] == result.missions ? 0 : 1;
            lastUse[step.rule] = result.missions;
        }
        for (std::size_t symbol = 0; symbol < result.missionsLeftWith.size(); ++symbol)
            result.missionsLeftWith[symbol] += derivation.host().bySymbol()[symbol].empty() ? 0 : 1;
    }
    return result;
}

std::vector<Diagnostic> warningsOf(const Rulebook& book, const Survey& trial)
{
    const Grammar& grammar = book.grammar;
    std::vector<Diagnostic> warnings;
    const auto warn = [&](const Provenance& provenance, Phrase message) {
        warnings.push_back({Severity::Warning, provenance.place, std::move(message)});
    };
    for (int index = 0; index < std::ssize(grammar.rules); ++index) {
        const Rule& rule = grammar.rules[index];
        // A rule that the recipe leaves out may be there for another recipe.
        const bool meant =
            isInAStage(book, index) || (rule.weight > 0 && grammar.recipes.size() < 2);
        if (trial.missionsUsing[index] == 0 && meant)
            warn(rule.provenance,
                 phrase("rule '%1' never fired in %2 trial missions", rule.name, trial.missions));
    }
    for (int index = 0; index < std::ssize(grammar.alphabet); ++index) {
        const Symbol& symbol = grammar.alphabet[index];
        if (!symbol.terminal && !isRewritten(book, index))
            warn(symbol.provenance,
                 phrase("no rule rewrites the non-terminal '%1'; add one, or make it a terminal",
                        symbol.name));
    }
    if (book.staleSituations > 0)
        warn(grammar.training.front().provenance,
             phrase("the rules have changed since teaching, so %1 of the %2 learnt situations fall "
                    "back on the weights; teach again",
                    book.staleSituations, grammar.training.size()));
    return warnings;
}

} // namespace oddsmith::grammar
