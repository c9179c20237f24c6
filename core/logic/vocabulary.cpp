#include "logic/outline.h"

namespace oddsmith::logic {

std::vector<Outline::Predicate> builtInPredicates()
{
    return {
        {"query", 1, phrase("query(Atom): show Atom in samples, and give its probability")},
        {"evidence", 1, phrase("evidence(Atom): keep only the worlds where Atom holds")},
        {"evidence", 2, phrase("evidence(Atom, false): keep only the worlds where Atom fails")},
        {"param", 2, phrase("param(Name, Value): a setting, with a slider")},
        {"prefer", 2, phrase("prefer(Atom, Weight): worlds with Atom weigh Weight times as much")},
        {"metric", 2, phrase("metric(Name, Value): a number to measure in each sample")},
        {"picture", 1, phrase("picture(Shape): what to draw, such as passage(A, B)")},
        {"between", 3, phrase("between(Low, High, N): each whole number from Low to High")},
        {"count", 2, phrase("count(Goal, N): Goal has N different answers")},
        {"count_between", 3, phrase("count_between(Low, High, Goal): Goal has that many answers")},
        {"has_loop", 1, phrase("has_loop(Edge): the edges Edge(A, B) form a cycle")},
        {"findall", 3, phrase("findall(X, Goal, List): X for each proof of Goal")},
        {"all", 3, phrase("all(X, Goal, List): each different X; fails if there is none")},
        {"forall", 2, phrase("forall(Condition, Goal): Goal holds wherever Condition does")},
        {"call", 1, phrase("call(Goal, ...): run Goal, with more arguments if given")},
        {"subquery", 2, phrase("subquery(Goal, P): Goal has the probability P")},
        {"length", 2, phrase("length(List, N): List has N items")},
        {"sort", 2, phrase("sort(List, Sorted): in order, without repeats")},
        {"msort", 2, phrase("msort(List, Sorted): in order, keeping repeats")},
        {"succ", 2, phrase("succ(N, M): M is N + 1")},
        {"plus", 3, phrase("plus(A, B, Sum): any one from the other two")},
        {"functor", 3, phrase("functor(Term, Name, Arity)")},
        {"arg", 3, phrase("arg(N, Term, Argument)")},
        {"integer", 1, phrase("integer(X): X is a whole number")},
        {"number", 1, phrase("number(X): X is a number")},
        {"atom", 1, phrase("atom(X): X is a name")},
        {"ground", 1, phrase("ground(X): X has no free variable")},
        {"true", 0, phrase("always holds")},
        {"fail", 0, phrase("never holds")},
    };
}

} // namespace oddsmith::logic
