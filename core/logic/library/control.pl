% Control and counting.

forall(Condition, Action) :- \+ (call(Condition), \+ call(Action)).

ignore(Goal) :- call(Goal).
ignore(Goal) :- \+ call(Goal).

count_between(Low, High, Goal) :- count(Goal, Count), Count >= Low, Count =< High.

aggregate_all(count, Goal, Count) :- '$count'(call(Goal), Count).
