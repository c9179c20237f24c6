#include "logic/program/translate.h"

#include "logic/syntax/operators.h"
#include "logic/syntax/printer.h"

#include <algorithm>

namespace oddsmith::logic {
namespace {

class Translator {
public:
    Translator(const Sentence& sentence, Terms& terms) : mSentence(sentence), mTerms(terms) {}

    Statement run()
    {
        mStatement.variableCount = static_cast<std::uint32_t>(mSentence.variableNames.size());
        Term heads = mSentence.term;
        if (mTerms.is(heads, ":-"_atom, 2) || mTerms.is(heads, "<-"_atom, 2)) {
            mStatement.body = mTerms.argument(heads, 1);
            heads = mTerms.argument(heads, 0);
        }
        const std::vector<Term> alternatives = mTerms.operands(heads, ";"_atom);
        for (const Term alternative : alternatives)
            addHead(alternative, alternatives.size() > 1);
        countWithoutLists();
        compileBody(mStatement, mTerms);
        return std::move(mStatement);
    }

private:
    [[nodiscard]] SyntaxError errorAt(Term part, Phrase message) const
    {
        return {mSentence.spanOf(part), std::move(message)};
    }

    [[nodiscard]] std::string quote(Term part) const
    {
        return printBriefly(mTerms, part, mSentence.variableNames);
    }

    void addHead(Term term, bool amongOthers)
    {
        checkProbabilitySpelling(term);
        Statement::Head head{term};
        if (mTerms.is(term, "::"_atom, 2))
            head = {mTerms.argument(term, 1), mTerms.argument(term, 0)};
        else if (amongOthers)
            throw errorAt(
                term, phrase("each alternative needs a probability, as in 0.5::%1", quote(term)));
        if (mTerms.is(head.atom, "\\+"_atom, 1) || mTerms.is(head.atom, "not"_atom, 1)) {
            head.atom = mTerms.argument(head.atom, 0);
            head.negative = true;
        }
        checkDefinable(head.atom);
        if (mTerms.is(head.atom, "-"_atom, 1))
            checkDefinable(mTerms.argument(head.atom, 0));
        head.atom = withoutAggregate(withoutRanges(head.atom, 0));
        mStatement.heads.push_back(head);
    }

    /// A number, or a fraction such as 1/3.
    [[nodiscard]] bool looksLikeProbability(Term term) const
    {
        return mTerms.isNumber(mTerms.is(term, "/"_atom, 2) ? mTerms.argument(term, 0) : term);
    }

    /// `0.5:a`, `a:0.5`, `a::0.5` and `0,5::a` all parse, as something else.
    void checkProbabilitySpelling(Term head) const
    {
        if (mTerms.arity(head) != 2)
            return;
        const Term name = mTerms.name(head);
        const Term left = mTerms.argument(head, 0);
        const Term right = mTerms.argument(head, 1);
        if (name == ":"_atom && looksLikeProbability(left))
            throw errorAt(head, phrase("a probability takes two colons; write %1::%2", quote(left),
                                       quote(right)));
        if ((name == ":"_atom || name == "::"_atom) && looksLikeProbability(right) &&
            mTerms.isCallable(left))
            throw errorAt(head, phrase("the probability comes first; write %1::%2", quote(right),
                                       quote(left)));
        if (name == ","_atom && left.isSmall() && mTerms.is(right, "::"_atom, 2) &&
            mTerms.argument(right, 0).isSmall())
            throw errorAt(head, phrase("a number takes a decimal point, not a comma, as in 0.5::%1",
                                       quote(mTerms.argument(right, 1))));
    }

    void checkDefinable(Term atom) const
    {
        if (mTerms.is(atom, ":"_atom, 2))
            throw errorAt(atom, phrase("scopes are not supported"));
        if (mTerms.is(atom, "~"_atom, 2))
            throw errorAt(atom, phrase("continuous distributions are not supported; list the "
                                       "values as alternatives with their probabilities"));
        if (mTerms.is(atom, ","_atom, 2))
            throw errorAt(atom, phrase("a comma cannot join facts; end each with a full stop, or "
                                       "put ; between alternatives"));
        if (!mTerms.isCallable(atom) || isControl(mTerms, atom) || isComparison(atom) ||
            mTerms.is(atom, "."_atom, 2))
            throw errorAt(atom, phrase("%1 cannot be a fact or the head of a rule", quote(atom)));
    }

    [[nodiscard]] bool isComparison(Term atom) const
    {
        constexpr int comparisonPriority = 700;
        const std::string name = mTerms.text(mTerms.name(atom));
        const auto form = infixOperator(name);
        return mTerms.arity(atom) == 2 && form && form->priority == comparisonPriority &&
               name != "=>" && name != "as";
    }

    /// `cell(1..25)` becomes `cell(X) :- between(1, 25, X)`.
    Term withoutRanges(Term term, int depth)
    {
        constexpr int deepest = 8;
        if (mTerms.is(term, ".."_atom, 2)) {
            const Term value = mStatement.freshVariable();
            const Term range = mTerms.compound(
                "$range"_atom, {mTerms.argument(term, 0), mTerms.argument(term, 1), value});
            const Term body = mStatement.body;
            mStatement.body =
                body == "true"_atom ? range : mTerms.compound(","_atom, {body, range});
            return value;
        }
        if (depth == deepest)
            return term;
        std::vector<Term> arguments = mTerms.arguments(term);
        for (Term& argument : arguments)
            argument = withoutRanges(argument, depth + 1);
        return mTerms.compound(mTerms.name(term), arguments);
    }

    /// `p(Group, avg<X>) :- Body` becomes a call of aggregate/5, grouped by the other arguments.
    Term withoutAggregate(Term atom)
    {
        std::vector<Term> arguments = mTerms.arguments(atom);
        const auto isAggregate = [&](Term each) { return mTerms.is(each, "$aggregate"_atom, 2); };
        const auto found = std::ranges::find_if(arguments, isAggregate);
        if (found == arguments.end())
            return atom;
        if (std::ranges::count_if(arguments, isAggregate) > 1)
            throw errorAt(atom, phrase("a head may have only one aggregate"));

        const Term aggregate = *found;
        std::vector<Term> others = arguments;
        std::erase(others, aggregate);
        const Term group = mTerms.list(others);
        *found = mStatement.freshVariable();
        mStatement.body = mTerms.compound(
            "aggregate"_atom, {mTerms.argument(aggregate, 0), mTerms.argument(aggregate, 1), group,
                               mStatement.body, mTerms.compound(","_atom, {group, *found})});
        return mTerms.compound(mTerms.name(atom), arguments);
    }

    /// `findall(_, Goal, L), length(L, N)` has a list for every subset of uncertain answers, but
    /// only one count for each N. Where nothing else looks at L, count directly.
    void countWithoutLists()
    {
        std::vector<Term> goals = mTerms.operands(mStatement.body, ","_atom);
        bool changed = false;
        for (std::size_t i = 0; i + 1 < goals.size(); ++i) {
            if (!mTerms.is(goals[i], "findall"_atom, 3) ||
                !mTerms.is(goals[i + 1], "length"_atom, 2))
                continue;
            const Term list = mTerms.argument(goals[i], 2);
            if (!list.isVariable() || mTerms.argument(goals[i + 1], 0) != list ||
                std::ranges::count(mSentence.parts, list, &Sentence::Part::term) != 2)
                continue;
            goals[i] = mTerms.compound(
                "$count"_atom, {mTerms.argument(goals[i], 1), mTerms.argument(goals[i + 1], 1)});
            goals[i + 1] = "true"_atom;
            changed = true;
        }
        if (changed)
            mStatement.body = makeRule("true"_atom, goals, mTerms).body;
    }

    const Sentence& mSentence;
    Terms& mTerms;
    Statement mStatement;
};

} // namespace

Statement translate(const Sentence& sentence, Terms& terms)
{
    return Translator(sentence, terms).run();
}

} // namespace oddsmith::logic
