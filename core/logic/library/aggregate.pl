% Aggregates, and collectors written as `Goal => Group / Collector`.

aggregate(Function, Value, Group, Goal, (Group, Result)) :-
    '$each_group'(Group, Goal),
    all(Goal-Value, call(Goal), Answers),
    pairs_values(Answers, Values),
    call(Function, Values, Result).

% Taking one group at a time keeps the uncertain answers of different groups from multiplying.
'$each_group'(Group, Goal) :- all(Group, possible(call(Goal)), Groups), member(Group, Groups).

sum(Numbers, Sum) :- sum_list(Numbers, Sum).
min(Numbers, Least) :- min_list(Numbers, Least).
max(Numbers, Most) :- max_list(Numbers, Most).
avg(Numbers, Mean) :- sum_list(Numbers, Sum), length(Numbers, Count), Mean is Sum / Count.

aggregate_all(count, Goal, Count) :- '$count'(call(Goal), Count).
aggregate_all(sum(Value), Goal, Sum) :- findall(Value, call(Goal), All), sum_list(All, Sum).
aggregate_all(min(Value), Goal, Least) :- all(Value, call(Goal), All), min_list(All, Least).
aggregate_all(max(Value), Goal, Most) :- all(Value, call(Goal), All), max_list(All, Most).
aggregate_all(bag(Value), Goal, Bag) :- findall(Value, call(Goal), Bag).
aggregate_all(set(Value), Goal, Set) :- all_or_none(Value, call(Goal), All), sort(All, Set).

(Goal => How) :-
    (How = Group / Collector -> true ; Group = none, Collector = How),
    Collector =.. [Kind|Arguments],
    atom_concat(collect_, Kind, Name),
    Collecting =.. [Name, Goal, Group|Arguments],
    call(Collecting).

collectgroup(Goal, Value, Group, Values) :-
    '$each_group'(Group, Goal), all(Value, call(Goal), Values).

collect_list(Goal, Group, Value, Values) :- collectgroup(Goal, Value, Group, Values).
collect_list(Goal, Value, Values) :- collectgroup(Goal, Value, none, Values).
