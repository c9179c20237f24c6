% Ordered rules: of the clauses numbered by their first argument, the lowest that holds applies.

cut(Goal) :- cut(Goal, _).

cut(Goal, Number) :-
    Goal =.. [Name|Arguments],
    Rule =.. [Name, Number|Arguments],
    findall(Number, clause(Rule, _), Numbers),
    sort(Numbers, Ascending),
    '$first_to_hold'(Ascending, Number, Rule).

cut(Goal, Numbers, Number) :-
    Goal =.. [Name|Arguments],
    Rule =.. [Name, Number|Arguments],
    '$first_to_hold'(Numbers, Number, Rule).

'$first_to_hold'([Lowest|Higher], Number, Rule) :-
    ( Number = Lowest, call(Rule)
    -> true
    ; '$first_to_hold'(Higher, Number, Rule)
    ).
