% Lists. Every call is tabled, so walking a list here costs a table for each item. Lists whose
% length is known therefore go to built-ins, and the recursive clauses serve those still open.

member(Item, List) :- '$member'(Item, List).

append(Front, Back, Whole) :- '$closed'(Front), '$append'(Front, Back, Whole).
append(Front, Back, Whole) :-
    '$open'(Front), '$closed'(Whole), '$split'(Front, Back, Whole).
append(Front, Back, Whole) :-
    '$open'(Front), '$open'(Whole),
    % With both free there are endlessly many answers, and length/2 says which has no value.
    ( var(Front), var(Whole), length(Front, _)
    ; Front = [], Back = Whole
    ; Front = [Item|Shorter], Whole = [Item|Rest], append(Shorter, Back, Rest)
    ).

append([], []).
append([List|Lists], Whole) :- append(List, Rest, Whole), append(Lists, Rest).

prefix(Front, Whole) :- append(Front, _, Whole).

% As in ProbLog, Before and After are the lists around the part, not their lengths.
sub_list(Whole, Before, Length, After, Part) :-
    append(Before, Rest, Whole), append(Part, After, Rest), length(Part, Length).

head([First|_], First).

nextto(First, Second, List) :- '$nextto'(First, Second, List).

nth0(Index, List, Item) :- '$nth'(0, Index, List, Item).
nth1(Index, List, Item) :- '$nth'(1, Index, List, Item).
nth0(Index, List, Item, Rest) :- '$take'(0, Index, List, Item, Rest).
nth1(Index, List, Item, Rest) :- '$take'(1, Index, List, Item, Rest).

'$take'(Base, Index, List, Item, Rest) :-
    '$closed'(List), '$nth'(Base, Index, List, Item), '$without'(Base, Index, List, Rest).
'$take'(Base, Index, List, Item, Rest) :-
    '$open'(List), append(Front, Back, Rest), length(Front, Count), Index is Base + Count,
    append(Front, [Item|Back], List).

select(Item, List, Rest) :- '$take'(0, _, List, Item, Rest).

select(Old, [Old|Rest], New, [New|Rest]).
select(Old, [Item|Olds], New, [Item|News]) :- select(Old, Olds, New, News).

selectchk(Item, [Item|Rest], Rest).
selectchk(Item, [Other|Items], [Other|Rest]) :- Item \= Other, selectchk(Item, Items, Rest).

selectchk(Old, [Old|Rest], New, [New|Rest]).
selectchk(Old, [Other|Olds], New, [Other|News]) :- Old \= Other, selectchk(Old, Olds, New, News).

same_length(First, Second) :- '$closed'(First), length(First, Count), length(Second, Count).
same_length(First, Second) :- '$open'(First), length(Second, Count), length(First, Count).

reverse(List, Reversed) :- '$closed'(List), '$reverse'(List, Reversed).
reverse(List, Reversed) :- '$open'(List), '$reverse'(Reversed, List).

reverse(List, Tail, Whole) :- reverse(List, Reversed), append(Reversed, Tail, Whole).

permutation(List, Shuffled) :- '$closed'(List), '$permute'(List, Shuffled).
permutation(List, Shuffled) :- '$open'(List), length(Shuffled, _), '$permute'(Shuffled, List).

'$permute'([], []).
'$permute'(List, [First|Others]) :- select(First, List, Rest), '$permute'(Rest, Others).

proper_length(List, Count) :- '$closed'(List), length(List, Count).

delete(List, Item, Rest) :- subtract(List, [Item], Rest).
union(First, Second, Both) :- subtract(First, Second, Extra), append(Extra, Second, Both).
subset(Part, Whole) :- subtract(Part, Whole, []).
is_set(List) :- '$closed'(List), list_to_set(List, Set), Set == List.

zip([], [], []).
zip([Left|Lefts], [Right|Rights], [(Left, Right)|Pairs]) :- zip(Lefts, Rights, Pairs).
unzip(Pairs, Lefts, Rights) :- zip(Lefts, Rights, Pairs).

pairs_keys_values([], [], []).
pairs_keys_values([Key-Value|Pairs], [Key|Keys], [Value|Values]) :-
    pairs_keys_values(Pairs, Keys, Values).
pairs_keys(Pairs, Keys) :- pairs_keys_values(Pairs, Keys, _).
pairs_values(Pairs, Values) :- pairs_keys_values(Pairs, _, Values).

enum_groups(Pairs, Group, Members) :-
    zip(Groups, Values, Pairs), enum_groups(Groups, Values, Group, Members).

% Neighbours [Key|Value] with the same key become [Key, Values], the latest value first.
groupby(Rows, Groups) :- foldl('$add_row', Rows, [], Backward), reverse(Backward, Groups).

'$add_row'([Key|Value], Groups, Grown) :-
    ( Groups = [[Key, Values]|Earlier]
    -> Grown = [[Key, [Value|Values]]|Earlier]
    ; Grown = [[Key, [Value]]|Groups]
    ).

% A draw is a row of tosses, one for each value, and the first toss to be won decides.
select_weighted(Id, Weights, Values, Value, Rest) :-
    '$candidate'(Weights, Values, Index, Toss, Earlier),
    nth0(Index, Values, Value, Rest),
    '$all_lost'(Id, Earlier),
    '$won'(Id, Toss).
select_weighted(Id, Pairs, Value, Rest) :-
    zip(Weights, Values, Pairs), select_weighted(Id, Weights, Values, Value, Rest).
select_uniform(Id, Values, Value, Rest) :-
    length(Values, Count), make_list(Count, 1, Weights),
    select_weighted(Id, Weights, Values, Value, Rest).

sample_uniform1(Id, Values, Value) :- select_uniform(Id, Values, Value, _).

'$won'(_, last).
Chance::'$won'(_, toss(Chance, _, _)).

'$all_lost'(_, []).
'$all_lost'(Id, [Toss|Earlier]) :- '$all_lost'(Id, Earlier), \+ '$won'(Id, Toss).
