% Control and counting.

forall(Condition, Action) :- \+ (call(Condition), \+ call(Action)).

ignore(Goal) :- call(Goal).
ignore(Goal) :- \+ call(Goal).

count_between(Low, High, Goal) :- count(call(Goal), Count), Count >= Low, Count =< High.

on_fail(Goal, Otherwise) :- (call(Goal) -> true ; call(Otherwise)).
