#include "logic/lint/lint.h"
#include "logic/syntax/printer.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <utility>

namespace oddsmith::logic {
namespace {

/// A statement with one head and a probability that is written out.
struct Toss {
    const Statement* statement = nullptr;
    Term atom;
    double probability = 0;
    Term difference; ///< The name or argument that sets it apart from its siblings.
};
using Family = std::vector<Toss>;

std::optional<Toss> tossOf(const Statement& statement, const Terms& terms)
{
    const Statement::Head& head = statement.heads.front();
    if (statement.written == nullptr || statement.heads.size() > 1 || head.negative ||
        !head.probability || !terms.isGround(*head.probability))
        return std::nullopt;
    const Monitor unwatched;
    Effort effort(UINT64_MAX, unwatched);
    try {
        return Toss{&statement, head.atom,
                    toDouble(evaluate(terms, {}, *head.probability, effort))};
    } catch (const GoalError&) {
        return std::nullopt;
    }
}

std::set<Term> differencesOf(const Family& family)
{
    std::set<Term> differences;
    for (const Toss& toss : family)
        differences.insert(toss.difference);
    return differences;
}

bool sumsToOne(const Family& family)
{
    constexpr double rounding = 2e-3; // Thirds are written as 0.333.
    double sum = 0;
    for (const Toss& toss : family) {
        if (toss.probability <= 0 || toss.probability >= 1)
            return false;
        sum += toss.probability;
    }
    return family.size() > 1 && std::abs(sum - 1) < rounding &&
           differencesOf(family).size() == family.size();
}

class SiblingCheck {
public:
    SiblingCheck(const Program& program, Terms& terms) : mProgram(program), mTerms(terms) {}

    std::vector<Diagnostic> run()
    {
        KeyedList<Family> byPredicate;
        std::vector<Family> runs;
        for (const Statement& statement : mProgram.statements) {
            std::optional<Toss> toss = tossOf(statement, mTerms);
            if (!toss)
                continue;
            toss->difference = mTerms.name(toss->atom);
            byPredicate[predicateKey(mTerms, toss->atom)].push_back(*toss);
            if (runs.empty() || !differOnlyInName(runs.back().back(), *toss))
                runs.emplace_back();
            runs.back().push_back(*toss);
        }
        for (const Family& family : runs) {
            if (sumsToOne(family) && !looksLikeCoins(family))
                warnOf(family);
        }
        for (const auto& [key, tosses] : byPredicate)
            checkArguments(tosses);
        return std::move(mWarnings);
    }

private:
    [[nodiscard]] bool differOnlyInName(const Toss& before, const Toss& after) const
    {
        return before.statement->number + 1 == after.statement->number &&
               before.statement->body == after.statement->body &&
               mTerms.arguments(before.atom) == mTerms.arguments(after.atom);
    }

    /// Two halves add up to 1 by accident, so they count only if they have words for values.
    [[nodiscard]] bool looksLikeCoins(const Family& family) const
    {
        const auto isLabel = [&](const Toss& toss) {
            const std::string text = plainText(mTerms, toss.difference);
            return text.size() == 1 || text.find_first_of("0123456789") != std::string::npos;
        };
        return family.size() == 2 && family[0].probability == family[1].probability &&
               std::ranges::any_of(family, isLabel);
    }

    /// The tosses that agree in their bodies and in all arguments but one.
    std::vector<Family> familiesApartFrom(int position, const Family& tosses)
    {
        std::vector<Family> families;
        std::map<std::vector<Term>, std::size_t> known;
        for (Toss toss : tosses) {
            std::vector<Term> shared = mTerms.arguments(toss.atom);
            toss.difference = std::exchange(shared[position], toss.statement->body);
            const auto [entry, isNew] = known.try_emplace(std::move(shared), families.size());
            if (isNew)
                families.emplace_back();
            families[entry->second].push_back(toss);
        }
        return families;
    }

    /// Every family of the predicate must add up: in a list of edges, some will by chance.
    void checkArguments(const Family& tosses)
    {
        for (int position = mTerms.arity(tosses.front().atom); position-- > 0;) {
            const std::vector<Family> families = familiesApartFrom(position, tosses);
            if (!std::ranges::all_of(families, sumsToOne))
                continue;
            const std::set<Term> values = differencesOf(families.front());
            const bool sameValues =
                families.size() > 1 && std::ranges::all_of(families, [&](const Family& family) {
                    return differencesOf(family) == values;
                });
            if (sameValues || !looksLikeCoins(families.front()))
                return warnOf(families.front());
        }
    }

    void warnOf(const Family& family)
    {
        if (mWarnings.size() == maxWarnings)
            return;
        const auto quote = [&](const Toss& toss) {
            return printBriefly(mTerms, toss.atom, toss.statement->written->variableNames);
        };
        mWarnings.push_back(
            {Severity::Warning, mProgram.place(*family.front().statement),
             phrase("the %1 probabilities from %2 to %3 add up to 1, but each is a toss of its "
                    "own, so several may hold or none; for one choice, join them with ;",
                    family.size(), quote(family.front()), quote(family.back()))});
    }

    const Program& mProgram;
    Terms& mTerms;
    std::vector<Diagnostic> mWarnings;
};

} // namespace

std::vector<Diagnostic> lintSiblings(const Program& program, Terms& terms)
{
    return SiblingCheck(program, terms).run();
}

} // namespace oddsmith::logic
