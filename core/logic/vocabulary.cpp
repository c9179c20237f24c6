#include "logic/outline.h"

namespace oddsmith::logic {
namespace {

using Words = std::vector<Outline::Predicate>;

Words coreWords()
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
        {"all_or_none", 3,
         phrase("all_or_none(X, Goal, List): each different X; [] if there is none")},
        {"once", 1, phrase("once(Goal): the same as call(Goal)")},
        {"try_call", 1, phrase("try_call(Goal, ...): like call, but fails if Goal is not defined")},
        {"possible", 1, phrase("possible(Goal): Goal holds in some world")},
        {"subquery", 3,
         phrase("subquery(Goal, P, Evidence): the probability given a list of evidence")},
        {"clause", 2, phrase("clause(Head, Body): each clause of the program")},
        {"clause", 3, phrase("clause(Head, Body, P): each clause, with its probability")},
        {"consult", 1, phrase("consult(File): load another file, after :-")},
        {"use_module", 1, phrase("use_module(File): load a file or library(Name), after :-")},
    };
}

Words listWords()
{
    return {
        {"member", 2, phrase("member(X, List): X is an item of List")},
        {"memberchk", 2, phrase("memberchk(X, List): X is the first item that matches")},
        {"append", 3, phrase("append(Front, Back, Whole): two lists joined")},
        {"append", 2, phrase("append(Lists, Whole): many lists joined")},
        {"prefix", 2, phrase("prefix(Front, List): List starts with Front")},
        {"sub_list", 5,
         phrase("sub_list(List, Before, Length, After, Part): List is Before, Part, After")},
        {"select", 3, phrase("select(X, List, Rest): Rest is List without one X")},
        {"select", 4, phrase("select(Old, Olds, New, News): one item replaced")},
        {"selectchk", 3, phrase("selectchk(X, List, Rest): Rest is List without its first X")},
        {"select_uniform", 4,
         phrase("select_uniform(Id, Values, Value, Rest): one fair draw for each Id")},
        {"select_weighted", 5,
         phrase("select_weighted(Id, Weights, Values, Value, Rest): one draw for each Id")},
        {"select_weighted", 4,
         phrase("select_weighted(Id, Pairs, Value, Rest): a draw from pairs (Weight, Value)")},
        {"nth0", 3, phrase("nth0(N, List, X): X is item N, counting from 0")},
        {"nth1", 3, phrase("nth1(N, List, X): X is item N, counting from 1")},
        {"nextto", 3, phrase("nextto(X, Y, List): Y comes right after X")},
        {"last", 2, phrase("last(List, X): X is the last item")},
        {"reverse", 2, phrase("reverse(List, Reversed): back to front")},
        {"permutation", 2, phrase("permutation(List, Shuffled): each order of the items")},
        {"flatten", 2, phrase("flatten(Nested, Flat): the items of lists inside lists")},
        {"delete", 3, phrase("delete(List, X, Rest): Rest is List without any X")},
        {"subtract", 3,
         phrase("subtract(List, Unwanted, Rest): the items that are not in Unwanted")},
        {"intersection", 3, phrase("intersection(A, B, Both): the items of A that are in B")},
        {"union", 3, phrase("union(A, B, Either): the items that are in A or B")},
        {"subset", 2, phrase("subset(Part, Whole): every item of Part is in Whole")},
        {"list_to_set", 2, phrase("list_to_set(List, Set): without repeats, in the same order")},
        {"is_set", 1, phrase("is_set(List): no item comes twice")},
        {"same_length", 2, phrase("same_length(A, B): the lists have as many items")},
        {"sum_list", 2, phrase("sum_list(Numbers, Sum): their total")},
        {"max_list", 2, phrase("max_list(Numbers, Most): the largest")},
        {"min_list", 2, phrase("min_list(Numbers, Least): the smallest")},
        {"max_member", 2, phrase("max_member(X, List): the last in the order of terms")},
        {"min_member", 2, phrase("min_member(X, List): the first in the order of terms")},
        {"numlist", 3, phrase("numlist(Low, High, List): the whole numbers from Low to High")},
        {"make_list", 3, phrase("make_list(N, X, List): N copies of X")},
        {"zip", 3, phrase("zip(As, Bs, Pairs): a pair (A, B) for each position")},
        {"unzip", 3, phrase("unzip(Pairs, As, Bs): the two sides of pairs (A, B)")},
        {"enum_groups", 3, phrase("enum_groups(Pairs, Key, Values): the values of each key")},
        {"keysort", 2, phrase("keysort(Pairs, Sorted): pairs Key-Value, in order of key")},
        {"maplist", 2, phrase("maplist(Test, List): Test holds of every item")},
        {"maplist", 3, phrase("maplist(Goal, As, Bs): Goal holds of each A and its B")},
        {"foldl", 4, phrase("foldl(Goal, List, Start, End): Goal(X, Before, After) in turn")},
        {"scanl", 4, phrase("scanl(Goal, List, Start, Steps): like foldl, keeping each step")},
        {"include", 3, phrase("include(Test, List, Passed): the items that pass")},
        {"exclude", 3, phrase("exclude(Test, List, Failed): the items that fail")},
        {"partition", 4,
         phrase("partition(Test, List, Passed, Failed): the items, split by a test")},
        {"convlist", 3, phrase("convlist(Goal, As, Bs): a B for each A that has one")},
    };
}

Words otherWords()
{
    return {
        {"cut", 1, phrase("cut(Goal): the lowest-numbered rule for Goal that holds")},
        {"cut", 2, phrase("cut(Goal, Number): the same, with the number of the rule")},
        {"aggregate", 5,
         phrase("aggregate(Function, X, Group, Goal, (Group, Result)): a result a group")},
        {"aggregate_all", 3,
         phrase("aggregate_all(count, Goal, N): also sum(X), min(X), max(X), bag(X)")},
        {"concat", 2, phrase("concat(Parts, Name): the parts written as one name")},
        {"join", 3, phrase("join(Separator, Parts, Name): the same, with a separator")},
        {"str2lst", 2, phrase("str2lst(Name, Letters): a name taken apart")},
        {"lst2str", 2, phrase("lst2str(Letters, Name): a name put together")},
        {"sub_string", 5,
         phrase("sub_string(Name, Before, Length, After, Part): a stretch of a name")},
        {"groupby", 2, phrase("groupby(Rows, Groups): neighbours [Key|Value], gathered by key")},
        {"atom_concat", 3, phrase("atom_concat(Front, Back, Whole): two names joined")},
        {"atom_length", 2, phrase("atom_length(Name, N): Name has N letters")},
        {"atom_number", 2,
         phrase("atom_number(Name, Number): a number as text, or text as a number")},
        {"compare", 3, phrase("compare(Order, A, B): Order is <, = or > in the order of terms")},
        {"copy_term", 2, phrase("copy_term(Term, Copy): the same, with new variables")},
        {"subsumes_term", 2,
         phrase("subsumes_term(General, Specific): Specific is a case of General")},
        {"var", 1, phrase("var(X): X has no value yet")},
        {"nonvar", 1, phrase("nonvar(X): X has a value")},
        {"float", 1, phrase("float(X): X is a number with a decimal point")},
        {"atomic", 1, phrase("atomic(X): X is a name, a number or a string")},
        {"compound", 1, phrase("compound(X): X has arguments")},
        {"is_list", 1, phrase("is_list(X): X is a list")},
        {"seq", 1, phrase("seq(N): a new number for each call")},
        {"write", 1, phrase("write(X, ...): show a message while grounding")},
        {"writenl", 1, phrase("writenl(X, ...): show a message while grounding")},
        {"debugprint", 1, phrase("debugprint(X, ...): show a message while grounding")},
        {"error", 1, phrase("error(X, ...): stop with this message")},
        {"true", 0, phrase("always holds")},
        {"fail", 0, phrase("never holds")},
    };
}

} // namespace

std::vector<Outline::Predicate> builtInPredicates()
{
    Words all;
    for (const Words& group : {coreWords(), listWords(), otherWords()})
        all.insert(all.end(), group.begin(), group.end());
    return all;
}

} // namespace oddsmith::logic
