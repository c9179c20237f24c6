% Goals applied to the items of lists.

maplist(_, []).
maplist(Goal, [A|As]) :- call(Goal, A), maplist(Goal, As).
maplist(_, [], []).
maplist(Goal, [A|As], [B|Bs]) :- call(Goal, A, B), maplist(Goal, As, Bs).
maplist(_, [], [], []).
maplist(Goal, [A|As], [B|Bs], [C|Cs]) :- call(Goal, A, B, C), maplist(Goal, As, Bs, Cs).
maplist(_, [], [], [], []).
maplist(Goal, [A|As], [B|Bs], [C|Cs], [D|Ds]) :-
    call(Goal, A, B, C, D), maplist(Goal, As, Bs, Cs, Ds).

foldl(_, [], Last, Last).
foldl(Goal, [A|As], Now, Last) :- call(Goal, A, Now, Next), foldl(Goal, As, Next, Last).
foldl(_, [], [], Last, Last).
foldl(Goal, [A|As], [B|Bs], Now, Last) :-
    call(Goal, A, B, Now, Next), foldl(Goal, As, Bs, Next, Last).
foldl(_, [], [], [], Last, Last).
foldl(Goal, [A|As], [B|Bs], [C|Cs], Now, Last) :-
    call(Goal, A, B, C, Now, Next), foldl(Goal, As, Bs, Cs, Next, Last).
foldl(_, [], [], [], [], Last, Last).
foldl(Goal, [A|As], [B|Bs], [C|Cs], [D|Ds], Now, Last) :-
    call(Goal, A, B, C, D, Now, Next), foldl(Goal, As, Bs, Cs, Ds, Next, Last).

scanl(_, [], Last, [Last]).
scanl(Goal, [A|As], Now, [Now|Later]) :- call(Goal, A, Now, Next), scanl(Goal, As, Next, Later).
scanl(_, [], [], Last, [Last]).
scanl(Goal, [A|As], [B|Bs], Now, [Now|Later]) :-
    call(Goal, A, B, Now, Next), scanl(Goal, As, Bs, Next, Later).
scanl(_, [], [], [], Last, [Last]).
scanl(Goal, [A|As], [B|Bs], [C|Cs], Now, [Now|Later]) :-
    call(Goal, A, B, C, Now, Next), scanl(Goal, As, Bs, Cs, Next, Later).
scanl(_, [], [], [], [], Last, [Last]).
scanl(Goal, [A|As], [B|Bs], [C|Cs], [D|Ds], Now, [Now|Later]) :-
    call(Goal, A, B, C, D, Now, Next), scanl(Goal, As, Bs, Cs, Ds, Next, Later).

include(Test, List, Passed) :- partition(Test, List, Passed, _).
exclude(Test, List, Failed) :- partition(Test, List, _, Failed).

partition(_, [], [], []).
partition(Test, [Item|Items], Passed, Failed) :-
    ( call(Test, Item)
    -> Passed = [Item|MorePassed], Failed = MoreFailed
    ; Passed = MorePassed, Failed = [Item|MoreFailed]
    ),
    partition(Test, Items, MorePassed, MoreFailed).

partition(_, [], [], [], []).
partition(Compare, [Item|Items], Less, Equal, Greater) :-
    call(Compare, Item, Order),
    partition(Compare, Items, Ls, Es, Gs),
    ( Order = '<', Less = [Item|Ls], Equal = Es, Greater = Gs
    ; Order = '=', Less = Ls, Equal = [Item|Es], Greater = Gs
    ; Order = '>', Less = Ls, Equal = Es, Greater = [Item|Gs]
    ).

convlist(_, [], []).
convlist(Goal, [Item|Items], Results) :-
    (call(Goal, Item, Result) -> Results = [Result|Rest] ; Results = Rest),
    convlist(Goal, Items, Rest).
